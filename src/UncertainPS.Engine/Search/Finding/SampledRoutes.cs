using UncertainPS.Indexing;
using UncertainPS.Patterns;
using UncertainPS.Search.Planning;

namespace UncertainPS.Search.Finding;

/// <summary>Tells whether a sampled index is of any help with a list of patterns.</summary>
internal static class SampledRoutes
{
    // Of many patterns, so many stand for all in the choice between a segment's index and its windows.
    private const int PatternsToTry = 16;

    /// <summary>The route of some pattern that is looked up, or else a reason to scan.</summary>
    public static Route Best(SampledSegment segment, Query query, Binding binding, Demand demand)
    {
        var planner = new SampledPlanner(segment, query);
        Route best = Route.NoSuchSymbol;
        int step = 1 + (binding.PatternCount / PatternsToTry);
        for (int pattern = 0; pattern < binding.PatternCount; pattern += step)
        {
            foreach (BoundPattern bound in binding.BindForIndex(pattern, segment.Text))
            {
                best = planner.Choose(bound, demand.ThresholdOf(pattern));
                if (!best.IsScan())
                {
                    return best;
                }
            }
        }

        return best;
    }
}
