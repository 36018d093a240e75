using System.Runtime.InteropServices;
using UncertainPS.Indexing;
using UncertainPS.Patterns;
using UncertainPS.Scanning;
using UncertainPS.Search.Planning;

namespace UncertainPS.Search.Finding;

/// <summary>Finds bound patterns by a sampled segment's seeds.</summary>
internal sealed class SampledLookup(SampledSegment segment, Scope scope, Query query) : ISegmentLookup
{
    // From about this many starts on, filtering a range is faster than verifying each.
    private const int FewestToFilter = 16;

    private readonly SampledPlanner planner = new(segment, query);
    private readonly List<StartRange> longRanges = [];
    private TextSample? sample;

    public Route Find(BoundPattern bound, Threshold threshold, HitList hits, CancellationToken cancellation)
    {
        Route route = planner.Choose(bound, threshold);
        if (route.IsScan())
        {
            return route;
        }

        if (!planner.Plan.TryPropose(scope.Starts, bound.Length, cancellation))
        {
            return Route.ScanAsCheaper;
        }

        longRanges.Clear();
        foreach (StartRange candidates in planner.Plan.Candidates)
        {
            if (candidates.Count >= FewestToFilter)
            {
                longRanges.Add(candidates);
            }
            else if (!hits.HasEnough)
            {
                bound.Verify(segment.Text, candidates, threshold, hits, cancellation);
            }
        }

        if (longRanges.Count > 0)
        {
            sample ??= TextSample.OfBeginning(segment.Text);
            var scanner = new Scanner(bound, sample, new FilterLimits(sample));
            ReadOnlySpan<StartRange> ranges = CollectionsMarshal.AsSpan(longRanges);
            scanner.Scan(segment.Text, ranges, threshold, query.Width, hits, cancellation);
        }

        return route;
    }

    public Threshold GuessForBest(BoundPattern bound, int count) => default;
}
