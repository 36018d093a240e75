using System.Runtime.CompilerServices;
using UncertainPS.Patterns;
using UncertainPS.Scanning;
using UncertainPS.Scanning.Seeds;
using UncertainPS.Text;

namespace UncertainPS.Search.Finding;

/// <summary>
/// Finds a binding's patterns in one unit without an index: by passes that many share, or each alone.
/// </summary>
/// <param name="found">Receives the reduced hits. Those of one pattern stay together and in order.</param>
internal sealed class UnitScan(
    Scope scope,
    Binding binding,
    Demand demand,
    HitReduction reduce,
    HitList found,
    CancellationToken cancellation
)
{
    private readonly TextBlock text = scope.Unit.Text;
    private readonly PatternScans scans = binding.ScansFor(scope.Unit.Text, scope.Starts);

    // Of one pattern.
    private readonly HitList hits = scope.NewList(demand);

    // The ranges of starts for the length that was last asked for. The next pattern mostly has the same.
    private List<StartRange>? lastRanges;
    private int lastLength;

    /// <summary>Groups all the patterns that can occur.</summary>
    public List<SeedGroup> GroupAll() =>
        scans.GroupAll(text, RangesFor(longest: 1), LowestThreshold(Enumerable.Range(0, binding.PatternCount)));

    public List<SeedGroup> Group(List<int> patterns) =>
        scans.Group(patterns, text, RangesFor(longest: 1), LowestThreshold(patterns));

    public void Run(List<SeedGroup> groups)
    {
        foreach (SeedGroup group in groups)
        {
            if (group.Table is null)
            {
                foreach (int pattern in group.Patterns)
                {
                    ScanAlone(pattern);
                }
            }
            else if (!demand.IsMetBy(found))
            {
                RunPass(group, group.Table);
            }
        }
    }

    public void ScanAlone(int pattern)
    {
        if (demand.IsMetBy(found))
        {
            return;
        }

        int longest = 0;
        foreach (BoundPattern bound in binding.Bound(pattern, text))
        {
            longest = Math.Max(longest, bound.Length);
        }

        scans.Scan(pattern, text, RangesFor(longest), demand.ThresholdOf(pattern), hits, cancellation);
        hits.EnsureSorted();
        KeepHits();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RunPass(SeedGroup group, SeedTable table)
    {
        var request = new PassRequest(RangesFor(table.LongestPattern), LowestThreshold(group.Patterns), demand.Raised)
        {
            Enough = hits.Enough,
        };
        using SeedPass pass = scans.NewPass(table, text, request);
        List<StartRange> givenUp = pass.Run(cancellation);

        // What the pass gave up is scanned for every pattern. Otherwise only those with hits have work left.
        int count = givenUp.Count > 0 ? group.Patterns.Count : pass.Hits.PatternCount;
        for (int place = 0; place < count && !demand.IsMetBy(found); place++)
        {
            int member = givenUp.Count > 0 ? place : pass.Hits.PatternAt(place);
            pass.Hits.CopyTo(member, hits);
            if (givenUp.Count > 0)
            {
                int pattern = group.Patterns[member];
                scans.Scan(pattern, text, givenUp, demand.ThresholdOf(pattern), hits, cancellation);
            }

            hits.SortDistinct();
            KeepHits();
        }
    }

    private void KeepHits()
    {
        if (!scope.AreRangesExact)
        {
            scope.DropExcluded(hits);
        }

        if (hits.Count > 0)
        {
            reduce(text, hits);
            found.AddRange(hits.All);
            hits.Clear();
        }
    }

    private Threshold LowestThreshold(IEnumerable<int> patterns)
    {
        if (demand.Raised is null)
        {
            return demand.Threshold;
        }

        double lowest = 1;
        foreach (int pattern in patterns)
        {
            lowest = Math.Min(lowest, demand.Raised(pattern).Value);
        }

        return new Threshold(lowest);
    }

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
}
