using UncertainPS.Patterns;
using UncertainPS.Scanning;
using UncertainPS.Sources;

namespace UncertainPS.Search;

/// <summary>Whether any pattern matches anywhere. It stops at the first match.</summary>
internal sealed class AnyMatchSearcher(Query query, Notices notices) : Searcher(query, notices)
{
    private bool found;

    public override bool IsSettled => found;

    protected override IEnumerable<object> Examine(Unit unit, Threshold threshold, CancellationToken cancellation) =>
        Finder
            .Collect<Hit>(unit, new Demand(threshold, Need.Any), (hits, rows) => rows.Add(hits[0]), cancellation)
            .Count > 0
            ? InOrder(() => found = true)
            : [];

    protected override IEnumerable<object> Conclude() => [found];
}
