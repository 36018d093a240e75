using System.Runtime.InteropServices;
using UncertainPS.Patterns;
using UncertainPS.Scanning.Seeds;
using UncertainPS.Simd;
using UncertainPS.Text;

namespace UncertainPS.Scanning;

/// <summary>
/// The scans and shared passes for numbered patterns, as they suit texts like a sample. Each is made on first use. Safe
/// to call from several threads.
/// </summary>
internal sealed class PatternScans(TextSample sample, int patternCount, VectorWidth width, PatternScans.Binder bind)
{
    private readonly FilterLimits limits = new(sample);
    private readonly Dictionary<PlanKey, List<SeedGroup>> plans = [];

    // A race only repeats the work.
    private Scanner[]?[]? scanners;
    private List<SeedGroup>? eachAlone;

    /// <summary>Gives the strands of a pattern that can occur in a block.</summary>
    public delegate BoundPattern[] Binder(int pattern, TextBlock text);

    /// <summary>Groups all the patterns that can occur. The groups are right for any ranges and threshold.</summary>
    public List<SeedGroup> GroupAll(TextBlock text, List<StartRange> ranges, Threshold threshold)
    {
        if (patternCount < SeedPlanner.FewestPatterns)
        {
            return eachAlone ??= Group(Possible(text), text, ranges, threshold);
        }

        var key = PlanKey.Of(new Workload(text, ranges, threshold, width));
        lock (plans)
        {
            if (!plans.TryGetValue(key, out List<SeedGroup>? groups))
            {
                groups = Group(Possible(text), text, ranges, threshold);
                plans[key] = groups;
            }

            return groups;
        }
    }

    /// <summary>The last group has the patterns that are scanned alone.</summary>
    public List<SeedGroup> Group(List<int> patterns, TextBlock text, List<StartRange> ranges, Threshold threshold)
    {
        if (patterns.Count < SeedPlanner.FewestPatterns)
        {
            return [new SeedGroup(patterns, Table: null)];
        }

        var work = new Workload(text, ranges, threshold, width);
        return new SeedPlanner(work, sample, limits, pattern => bind(pattern, text)).Divide(patterns);
    }

    public SeedPass NewPass(SeedTable table, TextBlock text, PassRequest request) =>
        new(table, text, request, limits, width);

    /// <summary>Scans for one pattern alone. Its hits come in order for each strand.</summary>
    public void Scan(
        int pattern,
        TextBlock text,
        List<StartRange> ranges,
        Threshold threshold,
        HitList hits,
        CancellationToken cancellation
    )
    {
        foreach (Scanner scanner in ScannersOf(pattern, text))
        {
            scanner.Scan(text, CollectionsMarshal.AsSpan(ranges), threshold, width, hits, cancellation);
        }
    }

    private List<int> Possible(TextBlock text) =>
        [.. Enumerable.Range(0, patternCount).Where(pattern => bind(pattern, text).Length > 0)];

    private Scanner[] ScannersOf(int pattern, TextBlock text)
    {
        scanners ??= new Scanner[patternCount][];
        return scanners[pattern] ??= MakeScanners(bind(pattern, text));
    }

    private Scanner[] MakeScanners(BoundPattern[] strands) =>
        Array.ConvertAll(strands, bound => new Scanner(bound, sample, limits));

    /// <summary>Coarse, so that a search makes few plans however its thresholds and documents vary.</summary>
    private readonly record struct PlanKey(int Strictness, int RangeLength)
    {
        private const int LongestRangeClass = 2;
        private const int OctavesPerRangeClass = 3;

        public static PlanKey Of(Workload work)
        {
            double cost = 1 - Math.Log(work.Threshold.Floor);
            int octaves = int.Log2((int)work.MeanRangeLength);
            return new PlanKey((int)(2 * Math.Log2(cost)), Math.Min(LongestRangeClass, octaves / OctavesPerRangeClass));
        }
    }
}
