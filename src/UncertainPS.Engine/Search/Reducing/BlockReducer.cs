using UncertainPS.Patterns;
using UncertainPS.Text;

namespace UncertainPS.Search.Reducing;

/// <summary>
/// Merges and thins the hits of one block, on any core. What reaches across a cut is left to <see cref="CutDocument"/>.
/// </summary>
internal sealed class BlockReducer(Query query)
{
    private readonly bool choosesSites = query.ChoosesSites;

    /// <summary>The first step, on one pattern's hits.</summary>
    public void ReducePattern(TextBlock text, HitList hits)
    {
        if (choosesSites)
        {
            BlockSites.Choose(text, hits);
        }

        if (query.Merge)
        {
            MergeRuns(hits);
        }
    }

    /// <summary>The second step, on the hits of all patterns, in order.</summary>
    public void ReduceDocuments(TextBlock text, HitList hits)
    {
        if (query.BestPerDocument)
        {
            KeepBestOfEachDocument(text, hits);
        }
    }

    /// <summary>Leaves one hit for each run of overlapping ones on one strand, with their best probability.</summary>
    private static void MergeRuns(HitList list)
    {
        Span<Hit> hits = list.All;
        Span<int> lastRunOnStrand = [-1, -1];
        int runs = 0;
        foreach (Hit hit in hits)
        {
            ref int last = ref lastRunOnStrand[hit.IsReverse ? 1 : 0];

            // Hits that compete overlap only in a piece, until their sites are chosen.
            if (last >= 0 && hit.Start < hits[last].End && !hit.Competes)
            {
                Hit run = hits[last];
                hits[last] = run with
                {
                    Length = hit.End - run.Start,
                    Probability = Math.Max(run.Probability, hit.Probability),
                };
            }
            else
            {
                last = runs;
                hits[runs] = hit;
                runs++;
            }
        }

        list.Truncate(runs);
    }

    private void KeepBestOfEachDocument(TextBlock text, HitList list)
    {
        Span<Hit> hits = list.All;
        int kept = 0;
        int first = 0;
        int document = -1;
        while (first < hits.Length)
        {
            document = text.Documents.Holding(hits[first].Start, document);
            int documentEnd = text.Documents.End(document);
            int end = first;
            double best = 0;
            while (end < hits.Length && hits[end].Start < documentEnd)
            {
                best = Math.Max(best, hits[end].Probability);
                end++;
            }

            // In a piece, any run may turn out to be part of a better one, and any hit may displace the best.
            bool keepsAll = (query.Merge || choosesSites) && text.IsPiece(document);
            var bar = new Threshold(keepsAll ? 0 : best);
            foreach (Hit hit in hits[first..end])
            {
                if (bar.Admits(hit.Probability))
                {
                    hits[kept] = hit;
                    kept++;
                }
            }

            first = end;
        }

        list.Truncate(kept);
    }
}
