using System.Runtime.CompilerServices;
using UncertainPS.Indexing;
using UncertainPS.Patterns;
using UncertainPS.Search.Planning;

namespace UncertainPS.Search.Finding;

/// <summary>Looks up one pattern after another in the index of a unit. It reuses its lists, so it serves one thread.</summary>
internal sealed class SegmentSearch(Scope scope, Query query, Demand demand, CancellationToken cancellation)
{
    private readonly DenseSegment segment = (DenseSegment)scope.Unit.Segment!;
    private readonly Planner planner = new((DenseSegment)scope.Unit.Segment!, query);

    // A document's likeliest hit may lie in the overlap with the next segment. It is a true hit all the same, and a
    // maximum may see it twice.
    private readonly StartRange starts =
        demand.Need == Need.BestPerDocument ? new StartRange(0, scope.Unit.Text.Length) : scope.Starts;

    // A document's likeliest hit says nothing of those that lie where they count.
    private readonly bool needsOnlyDocumentBest = demand.Need == Need.BestPerDocument && !scope.RestrictsStarts;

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

        Threshold guess = planner.GuessForBest(strands[0], demand.Count);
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
            Route route = planner.Choose(bound, threshold, needsOnlyDocumentBest);
            RouteCounts[(int)route]++;
            if (route.IsScan())
            {
                return false;
            }

            planner.Plan.Run(segment, bound, threshold, starts.First, starts.End, Hits, cancellation);
        }

        Hits.SortDistinct();
        return true;
    }
}
