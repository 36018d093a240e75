using UncertainPS.Patterns;
using UncertainPS.Scanning;
using UncertainPS.Search.Sifting;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Search;

/// <summary>A search whose matches are merged into runs, or thinned to each document's best, or first the one and then the other.</summary>
internal abstract class SiftedSearcher(Query query, Notices notices) : Searcher(query, notices)
{
    private readonly CutDocument cut = new(query);

    /// <summary>Rises from one document to the next, and stays the same within one.</summary>
    protected long DocumentNumber { get; private set; }

    /// <summary>Takes a match that is kept, in order, and gives it back if it is a result already.</summary>
    protected abstract UncertainMatch? Take(Kept kept);

    protected sealed override IEnumerable<object> Examine(
        Unit unit,
        Threshold threshold,
        CancellationToken cancellation
    )
    {
        List<Hit> hits = Finder.Collect<Hit>(
            unit,
            new Demand(threshold),
            Query.Merge ? BlockSieve.Merge : (found, rows) => rows.AddRange(found),
            cancellation
        );
        hits.Sort();
        if (Query.BestPerDocument)
        {
            BlockSieve.KeepBest(hits, unit.Slice.Text, sparesPieces: Query.Merge);
        }

        return Results(Sift(unit.Slice, hits));
    }

    protected override IEnumerable<object> Conclude() => Results(cut.Abandon());

    private IEnumerable<object> Results(IEnumerable<Kept> kept) => kept.Select(Take).OfType<UncertainMatch>();

    private IEnumerable<Kept> Sift(TextSlice slice, List<Hit> hits)
    {
        TextBlock text = slice.Text;
        foreach (Kept kept in text.IsResumed(slice.FirstDocument) ? [] : cut.Abandon())
        {
            yield return kept;
        }

        for (int document = slice.FirstDocument, next = 0; document < slice.EndDocument; document++)
        {
            DocumentNumber += text.IsResumed(document) ? 0 : 1;
            bool isPiece = text.IsPiece(document);
            for (; next < hits.Count && hits[next].Start < text.Documents.End(document); next++)
            {
                if (isPiece)
                {
                    cut.Add(text, document, hits[next]);
                }
                else
                {
                    yield return new Kept(hits[next].Pattern, Query.Describe(text, document, hits[next]));
                }
            }

            foreach (Kept kept in isPiece ? cut.EndPiece(text, document) : [])
            {
                yield return kept;
            }
        }
    }
}
