using UncertainPS.Indexing;
using UncertainPS.Patterns;
using UncertainPS.Search.Planning;

namespace UncertainPS.Search.Finding;

/// <summary>Finds bound patterns by a dense segment's sorted entries and their bounds.</summary>
internal sealed class DenseLookup(DenseSegment segment, Scope scope, Query query, Need need) : ISegmentLookup
{
    private readonly Planner planner = new(segment, query);

    // A document's likeliest hit may lie in the overlap with the next segment. It is a true hit all the same, and a
    // maximum may see it twice.
    private readonly StartRange starts =
        need == Need.BestPerDocument ? new StartRange(0, segment.Text.Length) : scope.Starts;

    // A document's likeliest hit says nothing of those that lie where they count.
    private readonly bool needsOnlyDocumentBest = need == Need.BestPerDocument && !scope.RestrictsStarts;

    public Route Find(BoundPattern bound, Threshold threshold, HitList hits, CancellationToken cancellation)
    {
        Route route = planner.Choose(bound, threshold, needsOnlyDocumentBest);
        if (!route.IsScan())
        {
            planner.Plan.Run(segment, bound, threshold, starts, hits, cancellation);
        }

        return route;
    }

    public Threshold GuessForBest(BoundPattern bound, int count) => planner.GuessForBest(bound, count);
}
