using UncertainPS.Indexing.Parts;

namespace UncertainPS.Indexing.Editing;

/// <summary>
/// Chooses the parts to build again. Only neighbours merge, which keeps documents in order. A merge at least doubles the part
/// that each position is in, and a part is purged only once half of it is removed, so both cost about what was changed.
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
            bool isHollow = parts[i].LiveLength <= parts[i].Length / 2;
            runs.Add(new PartRun(i, 1, parts[i].LiveLength, IsRebuilt: isHollow, IsFull: parts[i].IsFull && !isHollow));
            for (int count; (count = LastToMerge(runs, capacity)) > 1; )
            {
                List<PartRun> merged = runs[^count..];
                runs.RemoveRange(runs.Count - count, count);
                runs.Add(
                    new PartRun(
                        merged[0].First,
                        merged.Sum(run => run.Count),
                        merged.Sum(run => run.Length),
                        IsRebuilt: true,
                        IsFull: false
                    )
                );
            }
        }

        return runs;
    }

    private static int LastToMerge(List<PartRun> runs, int capacity)
    {
        (int best, long total, long largest, bool allRebuilt) = (1, 0, 0, true);
        for (
            int count = 1;
            count <= runs.Count && runs[^count] is { IsFull: false } run && (total += run.Length) <= capacity;
            count++
        )
        {
            largest = Math.Max(largest, run.Length);

            // Joining runs that are built again anyway costs nothing.
            allRebuilt &= run.IsRebuilt;
            best = allRebuilt || (count >= FewestToMerge && 2 * largest <= total) ? count : best;
        }

        return best;
    }
}

/// <summary>Consecutive parts that become one, or a single part that stays.</summary>
internal readonly record struct PartRun(int First, int Count, long Length, bool IsRebuilt, bool IsFull);
