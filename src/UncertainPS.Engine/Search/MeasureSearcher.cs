using System.Runtime.CompilerServices;
using UncertainPS.Patterns;
using UncertainPS.Scanning;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Search;

/// <summary>Totals for each pattern, with no object for any match.</summary>
internal sealed class MeasureSearcher(Query query, Notices notices) : Searcher(query, notices)
{
    private readonly Totals[] totals = new Totals[query.Patterns.Count];
    private long documentsSeen;

    public static Searcher For(Query query, Notices notices) =>
        query.IsSifted ? new SiftedMeasureSearcher(query, notices) : new MeasureSearcher(query, notices);

    protected override IEnumerable<object> Examine(Unit unit, Threshold threshold, CancellationToken cancellation)
    {
        DocumentTable documents = unit.Slice.Text.Documents;
        List<Part> parts = Finder.Collect<Part>(
            unit,
            new Demand(threshold),
            (hits, rows) => rows.Add(Sum(hits, documents)),
            cancellation
        );
        return InOrder(() => Merge(unit.Slice, parts));
    }

    protected override IEnumerable<object> Conclude() => Totals.Measures(Query, totals);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Part Sum(Span<Hit> hits, DocumentTable documents)
    {
        int first = documents.Holding(hits[0].Start);
        int document = first;
        Totals sum = default;
        foreach (Hit hit in hits)
        {
            document = documents.Holding(hit.Start, document);
            sum.Add(document + 1, hit.Probability);
        }

        return new Part(hits[0].Pattern, first + 1, sum);
    }

    private void Merge(TextSlice slice, List<Part> parts)
    {
        // Documents are numbered across the whole search, so that one that was cut counts once.
        long shift = documentsSeen - (slice.Text.IsResumed(slice.FirstDocument) ? 1 : 0) - slice.FirstDocument;
        documentsSeen = shift + slice.EndDocument;
        foreach ((int pattern, int firstDocument, Totals part) in parts)
        {
            totals[pattern].Add(shift + firstDocument, part with { LastDocument = shift + part.LastDocument });
        }
    }

    private readonly record struct Part(int Pattern, int FirstDocument, Totals Totals);
}
