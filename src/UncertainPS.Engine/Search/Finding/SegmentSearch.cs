using System.Runtime.CompilerServices;
using UncertainPS.Indexing;
using UncertainPS.Patterns;
using UncertainPS.Search.Planning;

namespace UncertainPS.Search.Finding;

/// <summary>
/// Looks up one pattern after another in the index of a unit. It reuses its lists, so it serves one thread.
/// </summary>
internal sealed class SegmentSearch(Scope scope, Query query, Demand demand, CancellationToken cancellation)
{
    private readonly ISegmentLookup lookup = scope.Unit.Segment is SampledSegment sampled
        ? new SampledLookup(sampled, scope, query)
        : new DenseLookup((DenseSegment)scope.Unit.Segment!, scope, query, demand.Need);

    /// <summary>Of the last pattern, in order.</summary>
    public HitList Hits { get; } = scope.NewList(demand);

    public long[] RouteCounts { get; } = new long[RouteTally.RouteCount];

    /// <summary>False if the pattern is better scanned for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryFind(int pattern, BoundPattern[] strands)
    {
        if (strands.Length == 0)
        {
            RouteCounts[(int)Route.NoSuchSymbol]++;
        }

        Threshold threshold = demand.ThresholdOf(pattern);
        if (demand.Need == Need.Best && TryFindBest(strands, threshold))
        {
            return true;
        }

        return TryFind(strands, threshold);
    }

    /// <summary>Tries a higher threshold, which the bounds say that not many more than the best few reach.</summary>
    private bool TryFindBest(BoundPattern[] strands, Threshold threshold)
    {
        if (strands.Length == 0 || !strands[0].IsLiteral)
        {
            return false;
        }

        Threshold guess = lookup.GuessForBest(strands[0], demand.Count);
        if (guess.Value <= threshold.Value || !TryFind(strands, guess))
        {
            return false;
        }

        scope.DropExcluded(Hits);
        return Hits.Count >= demand.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryFind(BoundPattern[] strands, Threshold threshold)
    {
        cancellation.ThrowIfCancellationRequested();
        Hits.Clear();
        foreach (BoundPattern bound in strands)
        {
            Route route = lookup.Find(bound, threshold, Hits, cancellation);
            RouteCounts[(int)route]++;
            if (route.IsScan())
            {
                return false;
            }
        }

        Hits.SortDistinct();
        return true;
    }
}
