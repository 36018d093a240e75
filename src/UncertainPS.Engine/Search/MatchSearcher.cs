using UncertainPS.Patterns;
using UncertainPS.Scanning;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Search;

/// <summary>Every match: by document, then start, then pattern, then strand.</summary>
internal sealed class MatchSearcher(Query query, Notices notices) : Searcher(query, notices)
{
    /// <summary>The search that gives a query's matches, or each pattern's best few.</summary>
    public static Searcher For(Query query, int? top, Notices notices) =>
        query.IsSifted ? new SiftedMatchSearcher(query, top, notices)
        : top is int count ? new BestMatchSearcher(query, count, notices)
        : new MatchSearcher(query, notices);

    protected override IEnumerable<object> Examine(Unit unit, Threshold threshold, CancellationToken cancellation)
    {
        List<Hit> found = Finder.Collect<Hit>(
            unit,
            new Demand(threshold),
            (hits, rows) => rows.AddRange(hits),
            cancellation
        );
        if (Query.Patterns.Count > 1)
        {
            found.Sort();
        }

        return found.Count == 0 ? [] : Describe(unit.Slice.Text, found);
    }

    private IEnumerable<object> Describe(TextBlock text, List<Hit> found)
    {
        int document = -1;
        foreach (Hit hit in found)
        {
            document = text.Documents.Holding(hit.Start, document);
            yield return Query.Describe(text, document, hit);
        }
    }
}
