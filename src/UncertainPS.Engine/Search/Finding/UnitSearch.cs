using System.Runtime.CompilerServices;
using UncertainPS.Patterns;
using UncertainPS.Scanning.Seeds;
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

    /// <summary>The reduced hits of all patterns. Those of one pattern stay together and in order.</summary>
    public HitList Run()
    {
        var found = new HitList();
        Run(found);
        return found;
    }

    /// <summary>The same, into an empty list.</summary>
    public void Run(HitList found)
    {
        if (scope.Unit.Segment is null || query.Routing == Routing.Scan)
        {
            var scan = new UnitScan(scope, binding, demand, reduce, found, cancellation);
            List<SeedGroup> groups = scan.GroupAll();
            if (!scope.Unit.IsWindow)
            {
                routes.Add(WhyScanned(groups));
            }

            Run(scan, groups);
            return;
        }

        // What the index is no help with is scanned afterwards, so that those patterns can share a pass.
        List<int> unhelped = LookUpAll(found);
        if (unhelped.Count > 0)
        {
            var scan = new UnitScan(scope, binding, demand, reduce, found, cancellation);
            Run(scan, scan.Group(unhelped));
        }
    }

    private Route WhyScanned(List<SeedGroup> groups)
    {
        if (groups is [{ Patterns.Count: 0 }])
        {
            return Route.NoSuchSymbol;
        }

        return scope.Unit.WasCutAgain ? Route.ScanAcrossCuts : Route.Scan;
    }

    /// <summary>Returns the patterns that are better scanned for.</summary>
    private List<int> LookUpAll(HitList found)
    {
        if (binding.PatternCount <= PatternsPerTask)
        {
            return LookUp(task: 0, found, cancellation).Unhelped;
        }

        int taskCount = (binding.PatternCount + PatternsPerTask - 1) / PatternsPerTask;
        LookedUp[] tasks =
        [
            .. OrderedPipeline.Select(
                _ => Enumerable.Range(0, taskCount),
                (task, stop) => LookUp(task, found: [], stop),
                OrderedPipeline.DefaultWorkers,
                cancellation
            ),
        ];
        var unhelped = new List<int>();
        found.EnsureCapacity(tasks.Sum(task => task.Found.Count));
        foreach (LookedUp task in tasks)
        {
            found.AddRange(task.Found);
            unhelped.AddRange(task.Unhelped);
        }

        return unhelped;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private LookedUp LookUp(int task, HitList found, CancellationToken stop)
    {
        var search = new SegmentSearch(scope, query, demand, stop);
        var result = new LookedUp(found, Unhelped: []);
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

    private void Run(UnitScan scan, List<SeedGroup> groups)
    {
        scan.Run(groups);
        foreach (SeedGroup group in groups)
        {
            if (group.Table is not null)
            {
                routes.Add(Route.SharedPass);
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
