using System.Runtime.CompilerServices;
using UncertainPS.Indexing;
using UncertainPS.Patterns;
using UncertainPS.Scanning;
using UncertainPS.Search.Planning;
using UncertainPS.Sources;

namespace UncertainPS.Search;

/// <summary>Looks up one pattern after another in the index of a unit. It reuses its lists, so it serves one thread.</summary>
internal sealed class SegmentSearch(Unit unit, Query query, Demand demand, CancellationToken cancellation)
{
    private readonly Planner planner = new((DenseSegment)unit.Segment!, query);

    // A document's leader may lie in the overlap with the next segment. It is a true match all the same, and a maximum may see it twice.
    private readonly int start = demand.Need == Need.BestPerDocument ? 0 : unit.Slice.OwnedStart;
    private readonly int end = demand.Need == Need.BestPerDocument ? unit.Slice.Text.Length : unit.Slice.OwnedEnd;

    /// <summary>Of the last pattern, in order.</summary>
    public HitList Hits { get; } = demand.NewList(query, unit);

    public long[] RouteCounts { get; } = new long[RouteTally.RouteCount];

    /// <summary>False if the pattern is better scanned for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryFind(int pattern, BoundPattern[] readings)
    {
        Threshold threshold = demand.ThresholdOf(pattern);
        RouteCounts[(int)Route.NoSuchSymbol] += readings.Length == 0 ? 1 : 0;

        // For the best few, a threshold that not many more reach is tried first.
        if (
            demand.Need == Need.Best
            && readings is [{ IsLiteral: true } reading, ..]
            && planner.GuessForBest(reading, demand.Count) is Threshold guess
            && guess.Value > threshold.Value
            && TryFind(pattern, readings, guess)
        )
        {
            query.DropExcluded(unit, Hits);
            if (Hits.Count >= demand.Count)
            {
                return true;
            }
        }

        return TryFind(pattern, readings, threshold);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryFind(int pattern, BoundPattern[] readings, Threshold threshold)
    {
        cancellation.ThrowIfCancellationRequested();
        Hits.Clear();
        foreach (BoundPattern reading in readings)
        {
            Route route = planner.Choose(
                reading,
                threshold,
                demand.Need == Need.BestPerDocument && query.MaximumStart is null
            );
            RouteCounts[(int)route]++;
            if (route.IsScan())
            {
                return false;
            }

            planner.Plan.Run((DenseSegment)unit.Segment!, pattern, reading, threshold, start, end, Hits, cancellation);
        }

        Hits.SortDistinct();
        return true;
    }
}
