using UncertainPS.Patterns;
using UncertainPS.Scanning;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Search;

/// <summary>The best matches of each pattern, best first. Only those that get among the best so far become objects.</summary>
internal sealed class BestMatchSearcher(Query query, int count, Notices notices) : Searcher(query, notices)
{
    private readonly BestList<UncertainMatch>[] best =
    [
        .. query.Patterns.Select(_ => new BestList<UncertainMatch>(count)),
    ];

    protected override IEnumerable<object> Examine(Unit unit, Threshold threshold, CancellationToken cancellation)
    {
        var demand = new Demand(threshold, Need.Best)
        {
            Count = count,
            Raised = pattern => best[pattern].Raise(threshold),
        };
        List<Hit> found = Finder.Collect<Hit>(
            unit,
            demand,
            (hits, rows) => rows.AddRange(hits.ToArray().OrderByDescending(hit => hit.Probability).Take(count)),
            cancellation
        );
        TextBlock text = unit.Slice.Text;
        return InOrder(() =>
        {
            foreach (Hit hit in found.Where(hit => best[hit.Pattern].Wants(hit.Probability)))
            {
                best[hit.Pattern].Add(Query.Describe(text, text.Documents.Holding(hit.Start), hit), hit.Probability);
            }
        });
    }

    protected override IEnumerable<object> Conclude() => best.SelectMany(matches => matches.BestFirst());
}
