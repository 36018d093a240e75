using UncertainPS.Patterns;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Search.Collectors;

/// <summary>
/// The best matches of each pattern, best first. Only hits that get among the best so far become objects.
/// </summary>
internal sealed class BestMatchCollector(Query query, int count) : Collector<UncertainMatch>
{
    private readonly BestList<UncertainMatch>[] best =
    [
        .. query.Patterns.Select(_ => new BestList<UncertainMatch>(count)),
    ];

    public override bool NeedsDocumentOrder => false;

    public override Demand DemandFor(Unit unit, Threshold threshold) =>
        new(threshold, Need.Best) { Count = count, Raised = pattern => best[pattern].Raise(threshold) };

    public override void Condense(TextBlock text, HitList hits)
    {
        if (hits.Count <= count)
        {
            return;
        }

        // The sort is stable, so the earlier of two equals stays.
        Hit[] likeliest = [.. hits.OrderByDescending(hit => hit.Probability).Take(count)];
        hits.Clear();
        hits.AddRange(likeliest);
        hits.Sort();
    }

    public override void Add(in PlacedHit hit, IResultSink<UncertainMatch> results)
    {
        BestList<UncertainMatch> ofPattern = best[hit.Hit.Pattern];
        if (ofPattern.Wants(hit.Hit.Probability))
        {
            ofPattern.Add(hit.ToMatch(query, Provenance), hit.Hit.Probability);
        }
    }

    public override void Finish(IResultSink<UncertainMatch> results)
    {
        foreach (UncertainMatch match in best.SelectMany(ofPattern => ofPattern.BestFirst()))
        {
            results.Add(match);
        }
    }
}
