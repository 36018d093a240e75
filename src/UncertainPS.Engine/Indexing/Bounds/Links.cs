using System.Runtime.CompilerServices;
using UncertainPS.Indexing.Transform;
using UncertainPS.Patterns;
using UncertainPS.Storage;

namespace UncertainPS.Indexing.Bounds;

/// <summary>
/// Bounds for patterns of any length (paper, section 7), which serve long patterns and approximate search. Fix a
/// threshold, called a <em>step</em>. An entry's <em>reach</em> is the greatest length at which it still meets the
/// step; it is the upper end of the paper's link. For each step, a tree holds the greatest reach in each block.
/// A pattern that is longer than a block's reach has no match there at that step, nor at any higher threshold.
/// </summary>
/// <remarks>
/// Say that an entry's positions have 0.9, 0.8, 0.5 and 0.5, so that its prefixes have 0.9, 0.72, 0.36 and 0.18. Its
/// reach is 2 at step 0.5, 3 at step 0.3 and 4 at step 0.1. A search at 0.32 uses step 0.3, the highest that is not
/// above it. For this entry's sake a pattern of 3 symbols would visit the block, and one of 4 would not.
/// </remarks>
internal sealed class Links(Column<double> steps, MaximaTree[] reaches)
{
    // A finer tolerance changes no answer, only how many entries a block lets through to be checked.
    private const int MostToleranceSteps = 100;

    // Steps that agree to this many decimals are one step.
    private const int StepDecimals = 12;

    // 0.1 + 4 × 0.05 is the step for 0.3, though their last bits differ. Every budget has far more than this to spare.
    private const long SpareCost = 2;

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
        // Without a tolerance, the length bounds serve the short patterns.
        int shortestServed = settings.Tolerance is null ? LengthBounds.Longest + 1 : 1;
        if (blocks.LargeDepth < shortestServed)
        {
            return new Links(Array.Empty<double>(), reaches: []);
        }

        double[] steps = StepsFor(settings);
        long[] budgets = [.. steps.Select(BudgetOf)];
        ushort[][] reaches = [.. steps.Select(_ => new ushort[blocks.Count])];
        blocks.ForEachStretch((first, end) => FillReaches(blocks, first, end, shortestServed, budgets, reaches));
        return new Links(steps, [.. reaches.Select(MaximaTree.Of)]);
    }

    public static Links Load(ExtentReader reader) => new(reader.Column<double>(), MaximaTree.LoadAll(reader));

    public void Save(ExtentWriter writer)
    {
        writer.Write(Steps);
        MaximaTree.SaveAll(writer, reaches);
    }

    /// <summary>Passes the blocks that reach a length, at the highest step that loses no match in the budget.</summary>
    public BlockTest Test(int length, long budget)
    {
        // Steps fall, so their budgets rise. Find the first that is at least the query's.
        int low = 0;
        int high = Steps.Length - 1;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (BudgetOf(Steps[middle]) + SpareCost < budget)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return TestAt(low, length);
    }

    /// <summary>Passes the blocks that reach a length at one of the <see cref="Steps"/>, given by its index.</summary>
    public BlockTest TestAt(int step, int length) => new(reaches[step], (ushort)Math.Min(length, ushort.MaxValue));

    private static long BudgetOf(double step) => Cost.Budget(new Threshold(step));

    private static double[] StepsFor(IndexSettings settings)
    {
        double minimum = settings.MinimumThreshold;
        List<double> steps = [minimum, .. RoundSteps.Where(step => step > minimum)];
        if (settings.Tolerance is not null)
        {
            // The least multiple of the tolerance that gives no more steps than are allowed.
            double tolerance = settings.Tolerance.Value;
            double stride = tolerance * Math.Ceiling(1 / (tolerance * MostToleranceSteps));
            for (int strides = 1; strides <= MostToleranceSteps; strides++)
            {
                double step = minimum + (strides * stride);
                if (step < 1)
                {
                    steps.Add(step);
                }
            }
        }

        return [.. steps.DistinctBy(step => Math.Round(step, StepDecimals)).OrderDescending()];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FillReaches(
        EntryBlocks blocks,
        int first,
        int end,
        int shortestServed,
        long[] budgets,
        ushort[][] reaches
    )
    {
        var entries = new Entry[EntryBlocks.Size];
        int[] farthest = new int[budgets.Length];
        for (int block = first; block < end; block++)
        {
            int depth = blocks.Depths[block];
            if (depth < shortestServed)
            {
                continue;
            }

            // A reach past the block's depth is never asked for. But where counting stopped, the depth may be anything.
            int limit = depth < blocks.Deepest ? Math.Min(depth, ushort.MaxValue) : ushort.MaxValue;
            blocks.Decode(block, entries);
            FindFarthest(blocks, entries, limit, budgets, farthest);
            for (int step = 0; step < budgets.Length; step++)
            {
                reaches[step][block] = (ushort)farthest[step];
            }
        }
    }

    /// <summary>Sets <paramref name="farthest"/> to the entries' greatest reach at each step, up to a limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FindFarthest(EntryBlocks blocks, Entry[] entries, int limit, long[] budgets, int[] farthest)
    {
        Array.Clear(farthest);
        foreach (Entry entry in entries)
        {
            int longest = Math.Min(limit, blocks.Heavy.Length - entry.Start);
            long extra = blocks.Extras[entry.Factor];

            // The lengths that are tried only grow from step to step, so the last cost is a floor for the next.
            long cost = extra;
            for (int step = 0; step < budgets.Length && cost <= budgets[^1]; step++)
            {
                if (cost > budgets[step])
                {
                    continue;
                }

                // An entry matters only if it gets past the farthest so far.
                int length = Math.Max(farthest[step] + 1, entry.Shortest);
                if (length > longest)
                {
                    continue;
                }

                cost = blocks.CostOf(entry, length);
                if (cost > budgets[step])
                {
                    continue;
                }

                int start = entry.Start;
                int end = blocks.Heavy.Extend(start, start + length, start + longest, budgets[step] - extra);
                int reach = end - start;

                // What meets this step meets every lower one.
                for (int lower = step; lower < farthest.Length && farthest[lower] < reach; lower++)
                {
                    farthest[lower] = reach;
                }
            }
        }
    }
}
