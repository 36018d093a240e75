using System.Runtime.InteropServices;
using UncertainPS.Patterns;
using UncertainPS.Scanning;
using UncertainPS.Text;

namespace UncertainPS.Search.Sifting;

/// <summary>Merges and thins the hits of one block. What reaches across a cut is left to <see cref="CutDocument"/>.</summary>
internal static class BlockSieve
{
    /// <summary>Adds one hit for each run of overlapping ones on one strand, with their best probability.</summary>
    public static void Merge(Span<Hit> hits, List<Hit> runs)
    {
        Span<int> lastOnStrand = [-1, -1];
        foreach (Hit hit in hits)
        {
            ref int last = ref lastOnStrand[hit.IsReverse ? 1 : 0];
            if (last >= 0 && runs[last] is Hit run && hit.Start < run.End)
            {
                runs[last] = run with
                {
                    Length = hit.End - run.Start,
                    Probability = Math.Max(run.Probability, hit.Probability),
                };
            }
            else
            {
                last = runs.Count;
                runs.Add(hit);
            }
        }
    }

    /// <summary>Drops all but each document's best hits.</summary>
    /// <param name="hits">In order.</param>
    /// <param name="text">Their block.</param>
    /// <param name="sparesPieces">Runs in a cut document stay, since any may turn out to be part of a better one.</param>
    public static void KeepBest(List<Hit> hits, TextBlock text, bool sparesPieces)
    {
        Span<Hit> all = CollectionsMarshal.AsSpan(hits);
        int kept = 0;
        for (int first = 0, end = 0; first < all.Length; first = end)
        {
            int document = text.Documents.Holding(all[first].Start);
            double best = 0;
            for (int limit = text.Documents.End(document); end < all.Length && all[end].Start < limit; end++)
            {
                best = Math.Max(best, all[end].Probability);
            }

            var bar = new Threshold(sparesPieces && text.IsPiece(document) ? 0 : best);
            foreach (Hit hit in all[first..end])
            {
                all[kept] = hit;
                kept += bar.Admits(hit.Probability) ? 1 : 0;
            }
        }

        hits.RemoveRange(kept, hits.Count - kept);
    }
}
