using UncertainPS.Indexing.Parts;

namespace UncertainPS.Indexing.Editing;

/// <summary>
/// Chooses the parts to build again. Only neighbours merge, which keeps documents in order. A merge at least doubles
/// the part that each position is in, and a part is purged only once half of it is removed. So over time both cost
/// about what was changed.
/// </summary>
internal static class MergePolicy
{
    private const int FewestToMerge = 4;

    /// <summary>Runs of parts, in order, that cover them all.</summary>
    public static List<PartRun> Plan(IReadOnlyList<PartSummary> parts, int capacity)
    {
        var runs = new List<PartRun>();
        for (int i = 0; i < parts.Count; i++)
        {
            PartSummary part = parts[i];
            bool isHalfRemoved = part.LiveLength <= part.Length / 2;
            bool staysFull = part.IsFull && !isHalfRemoved;
            runs.Add(new PartRun(i, Count: 1, part.LiveLength, IsRebuilt: isHalfRemoved, IsFull: staysFull));

            // One merge can make another worthwhile.
            int count = CountToMerge(runs, capacity);
            while (count > 1)
            {
                MergeLast(runs, count);
                count = CountToMerge(runs, capacity);
            }
        }

        return runs;
    }

    /// <summary>The most runs at the end of the list that are worth making into one.</summary>
    private static int CountToMerge(List<PartRun> runs, int capacity)
    {
        int best = 1;
        long total = 0;
        long largest = 0;
        bool areAllRebuilt = true;
        for (int count = 1; count <= runs.Count; count++)
        {
            PartRun run = runs[^count];
            total += run.Length;
            if (run.IsFull || total > capacity)
            {
                break;
            }

            largest = Math.Max(largest, run.Length);
            bool doublesEach = count >= FewestToMerge && 2 * largest <= total;

            // Joining runs that are built again anyway costs nothing.
            areAllRebuilt &= run.IsRebuilt;
            if (areAllRebuilt || doublesEach)
            {
                best = count;
            }
        }

        return best;
    }

    private static void MergeLast(List<PartRun> runs, int count)
    {
        List<PartRun> last = runs[^count..];
        int partCount = last.Sum(run => run.Count);
        long length = last.Sum(run => run.Length);
        runs.RemoveRange(runs.Count - count, count);
        runs.Add(new PartRun(last[0].First, partCount, length, IsRebuilt: true, IsFull: false));
    }
}

/// <summary>Consecutive parts that become one, or a single part that stays.</summary>
internal readonly record struct PartRun(int First, int Count, long Length, bool IsRebuilt, bool IsFull)
{
    public Range Parts => First..(First + Count);
}
