using System.Runtime.CompilerServices;
using UncertainPS.Indexing.Transform;
using UncertainPS.Patterns;
using UncertainPS.Storage;

namespace UncertainPS.Indexing.Bounds;

/// <summary>
/// For each of a series of thresholds (<em>steps</em>), an entry's <em>link</em> is the lengths over which it counts and stays at or
/// above the step (paper, section 7). Range maxima of the links' upper ends bound patterns of any length, so they serve
/// approximate search and are the blocks for long patterns too (section 4.2).
/// </summary>
internal sealed class Links(Column<double> steps, MaximaTree[] reaches)
{
    // A finer tolerance changes no answer, only how many entries a block lets through to be checked.
    private const int MostToleranceSteps = 100;

    // The thresholds that people ask for. At one of these, the bound is exact.
    private static readonly double[] RoundSteps =
    [
        0.001,
        0.002,
        0.005,
        0.01,
        0.02,
        0.03,
        0.05,
        0.075,
        .. Enumerable.Range(2, 18).Select(twentieths => twentieths / 20.0),
        0.98,
        0.99,
        0.999,
        1,
    ];

    /// <summary>Highest first, down to the minimum threshold; none if no query would use them.</summary>
    public Column<double> Steps { get; } = steps;

    public static Links Build(EntryBlocks blocks, IndexSettings settings)
    {
        int shallowest = settings.Tolerance is null ? LengthBounds.Longest + 1 : 1;
        double[] steps = blocks.LargeDepth < shallowest ? [] : StepsFor(settings);
        long[] budgets = [.. steps.Select(step => Cost.Budget(new Threshold(step)))];
        ushort[][] reaches = [.. steps.Select(_ => new ushort[blocks.Count])];
        blocks.ForEachStretch((first, end) => Fill(blocks, first, end, shallowest, budgets, reaches));
        return new Links(steps, [.. reaches.Select(MaximaTree.Of)]);
    }

    public static Links Load(ExtentReader reader) => new(reader.Column<double>(), MaximaTree.LoadAll(reader));

    public void Save(ExtentWriter writer)
    {
        writer.Write(Steps);
        MaximaTree.SaveAll(writer, reaches);
    }

    /// <summary>The links that a length stabs at the highest step that loses no match.</summary>
    public BlockTest Test(int length, long budget)
    {
        // 0.1 + 4 × 0.05 is the step for 0.3, though their last bits differ. Every budget has far more than this to spare.
        const long Spare = 2;
        int step = 0;
        for (int last = Steps.Length - 1; step < last; )
        {
            int middle = (step + last) >>> 1;
            (step, last) =
                Cost.Budget(new Threshold(Steps[middle])) + Spare < budget ? (middle + 1, last) : (step, middle);
        }

        return TestAt(step, length);
    }

    public BlockTest TestAt(int step, int length) => new(reaches[step], (ushort)Math.Min(length, ushort.MaxValue));

    private static double[] StepsFor(IndexSettings settings)
    {
        double minimum = settings.MinimumThreshold;
        IEnumerable<double> steps = RoundSteps.Where(step => step > minimum);
        if (settings.Tolerance is double tolerance)
        {
            double stride = tolerance * Math.Ceiling(1 / (tolerance * MostToleranceSteps));
            steps = steps.Concat(
                Enumerable.Range(1, MostToleranceSteps).Select(j => minimum + (j * stride)).Where(step => step < 1)
            );
        }

        return [.. steps.Prepend(minimum).DistinctBy(step => Math.Round(step, 12)).OrderDescending()];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Fill(EntryBlocks blocks, int first, int end, int shallowest, long[] budgets, ushort[][] reaches)
    {
        var entries = new Entry[EntryBlocks.Size];
        int[] farthest = new int[budgets.Length];
        for (int block = first; block < end && budgets.Length > 0; block++)
        {
            int depth = blocks.Depths[block];
            if (depth < shallowest)
            {
                continue;
            }

            blocks.Decode(block, entries);
            FindFarthest(
                blocks,
                entries,
                depth < blocks.Deepest ? Math.Min(depth, ushort.MaxValue) : ushort.MaxValue,
                budgets,
                farthest
            );
            for (int step = 0; step < budgets.Length; step++)
            {
                reaches[step][block] = (ushort)farthest[step];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FindFarthest(EntryBlocks blocks, Entry[] entries, int limit, long[] budgets, int[] farthest)
    {
        Array.Clear(farthest);
        foreach (Entry entry in entries)
        {
            // An entry matters only if it gets past the best so far. Lengths grow with the step, so its last cost is a floor.
            int longest = Math.Min(limit, blocks.Heavy.Length - entry.Start);
            long extra = blocks.Extras[entry.Factor];
            long cost = extra;
            for (int step = 0; step < budgets.Length && cost <= budgets[^1]; step++)
            {
                if (
                    cost <= budgets[step]
                    && Math.Max(farthest[step] + 1, entry.Shortest) is int length
                    && length <= longest
                    && (cost = blocks.CostOf(entry, length)) <= budgets[step]
                )
                {
                    int reach =
                        blocks.Heavy.Extend(
                            entry.Start,
                            entry.Start + length,
                            entry.Start + longest,
                            budgets[step] - extra
                        ) - entry.Start;
                    for (int lower = step; lower < farthest.Length && farthest[lower] < reach; lower++)
                    {
                        farthest[lower] = reach;
                    }
                }
            }
        }
    }
}
