using System.Runtime.CompilerServices;
using UncertainPS.Patterns;
using UncertainPS.Scanning;
using UncertainPS.Search.Planning;
using UncertainPS.Text;

namespace UncertainPS.Search.Finding;

/// <summary>
/// Finds a binding's patterns in one unit, each by its cheapest route: the index, a pass that many patterns share, or a
/// scan of its own.
/// </summary>
internal sealed class UnitSearch(
    Scope scope,
    Query query,
    Binding binding,
    Demand demand,
    HitReduction reduce,
    RouteTally routes,
    CancellationToken cancellation
)
{
    private const int PatternsPerTask = 2048;

    private readonly TextBlock text = scope.Unit.Text;

    // The ranges of starts for the length that was last asked for. The next pattern mostly has the same.
    private List<StartRange>? lastRanges;
    private int lastLength;

    /// <summary>The reduced hits of all patterns. Those of one pattern stay together and in order.</summary>
    public HitList Run()
    {
        if (scope.Unit.Segment is null || query.Routing == Routing.Scan)
        {
            var scanned = new HitList();
            List<SeedGroup> groups = binding.GroupAll(text);
            if (!scope.Unit.IsWindow)
            {
                routes.Add(WhyScanned(groups));
            }

            Scan(groups, scanned);
            return scanned;
        }

        // What the index is no help with is scanned afterwards, so that those patterns can share a pass.
        (HitList found, List<int> unhelped) = LookUpAll();
        if (unhelped.Count > 0)
        {
            Scan(binding.Group(unhelped, text), found);
        }

        return found;
    }

    private Route WhyScanned(List<SeedGroup> groups)
    {
        if (groups is [{ Patterns.Count: 0 }])
        {
            return Route.NoSuchSymbol;
        }

        return scope.Unit.WasCutAgain ? Route.ScanAcrossCuts : Route.Scan;
    }

    private LookedUp LookUpAll()
    {
        if (binding.PatternCount <= PatternsPerTask)
        {
            return LookUp(task: 0, cancellation);
        }

        int taskCount = (binding.PatternCount + PatternsPerTask - 1) / PatternsPerTask;
        LookedUp[] tasks =
        [
            .. OrderedPipeline.Select(
                _ => Enumerable.Range(0, taskCount),
                LookUp,
                OrderedPipeline.DefaultWorkers,
                cancellation
            ),
        ];
        var all = new LookedUp([], []);
        all.Found.Capacity = tasks.Sum(task => task.Found.Count);
        foreach (LookedUp task in tasks)
        {
            all.Found.AddRange(task.Found);
            all.Unhelped.AddRange(task.Unhelped);
        }

        return all;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private LookedUp LookUp(int task, CancellationToken stop)
    {
        var search = new SegmentSearch(scope, query, demand, stop);
        var result = new LookedUp([], []);
        int first = task * PatternsPerTask;
        int end = Math.Min(binding.PatternCount, first + PatternsPerTask);
        for (int pattern = first; pattern < end && !demand.IsMetBy(result.Found); pattern++)
        {
            if (search.TryFind(pattern, binding.BindForIndex(pattern, text)))
            {
                Keep(search.Hits, result.Found);
            }
            else
            {
                result.Unhelped.Add(pattern);
            }
        }

        routes.Add(search.RouteCounts);
        return result;
    }

    private void Scan(List<SeedGroup> groups, HitList found)
    {
        HitList hits = scope.NewList(demand);
        foreach (SeedGroup group in groups)
        {
            if (TrySharedPass(group, found))
            {
                continue;
            }

            foreach (int pattern in group.Patterns)
            {
                if (demand.IsMetBy(found))
                {
                    return;
                }

                hits.Clear();
                List<StartRange> ranges = RangesFor(binding.LongestOf(pattern, text));
                binding.Scan(pattern, text, ranges, demand.ThresholdOf(pattern), hits, cancellation);
                Keep(hits, found);
            }
        }
    }

    /// <summary>False if the group has no seeds, or if the pass finds that a scan for each pattern is cheaper.</summary>
    private bool TrySharedPass(SeedGroup group, HitList found)
    {
        if (group.Table is null)
        {
            return false;
        }

        HitList hits = scope.NewList(demand);
        var pass = new SeedPass(group.Table, text, LowestThreshold(group), demand.ThresholdOf, hits);
        foreach (StartRange starts in RangesFor(group.Table.LongestPattern))
        {
            if (!pass.TryRun(starts, cancellation))
            {
                return false;
            }
        }

        routes.Add(Route.SharedPass);
        hits.SortDistinct();
        hits.Sort(ByPatternThenStart);
        KeepEachPattern(hits.All, found);
        return true;
    }

    private Threshold LowestThreshold(SeedGroup group) =>
        demand.Raised is null ? demand.Threshold : group.Patterns.Select(demand.Raised).MinBy(one => one.Value);

    private List<StartRange> RangesFor(int longest)
    {
        // Only a match's distance from the end depends on its length.
        if (lastRanges is null || (scope.NearEnd is not null && longest != lastLength))
        {
            lastRanges = scope.RangesFor(shortest: 1, longest);
            lastLength = longest;
        }

        return lastRanges;
    }

    private static int ByPatternThenStart(Hit one, Hit other) =>
        one.Pattern != other.Pattern ? one.Pattern.CompareTo(other.Pattern) : one.CompareTo(other);

    private void KeepEachPattern(ReadOnlySpan<Hit> byPattern, HitList found)
    {
        var hits = new HitList();
        for (int i = 0; i < byPattern.Length; i++)
        {
            hits.Add(byPattern[i]);
            bool isLastOfPattern = i + 1 == byPattern.Length || byPattern[i + 1].Pattern != byPattern[i].Pattern;
            if (isLastOfPattern)
            {
                Keep(hits, found);
                hits.Clear();
            }
        }
    }

    /// <param name="hits">Of one pattern, in order.</param>
    /// <param name="found">Receives what is left of them.</param>
    private void Keep(HitList hits, HitList found)
    {
        scope.DropExcluded(hits);
        if (hits.Count > 0)
        {
            reduce(text, hits);
            found.AddRange(hits.All);
        }
    }

    /// <param name="Unhelped">The patterns that are better scanned for.</param>
    private readonly record struct LookedUp(HitList Found, List<int> Unhelped);
}
