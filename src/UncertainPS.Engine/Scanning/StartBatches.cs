using System.Runtime.CompilerServices;
using UncertainPS.Patterns;

namespace UncertainPS.Scanning;

/// <summary>Cuts long ranges of starts and joins near ones, into batches of a size that suits a filter.</summary>
/// <param name="ranges">They ascend, are not empty and do not overlap.</param>
/// <param name="bounds">No batch reaches outside these.</param>
/// <param name="mostStarts">Of a batch.</param>
/// <param name="longestGap">That a batch bridges between two ranges.</param>
internal ref struct StartBatches(ReadOnlySpan<StartRange> ranges, StartRange bounds, int mostStarts, int longestGap)
{
    private readonly ReadOnlySpan<StartRange> ranges = ranges;

    // The first range that no batch has covered to its end.
    private int unfinished;

    public StartRange Current { get; private set; } = new(bounds.First, bounds.First);

    /// <summary>Those that the current batch meets.</summary>
    public ReadOnlySpan<StartRange> Ranges { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool MoveNext()
    {
        while (unfinished < ranges.Length && ranges[unfinished].End <= Current.End)
        {
            unfinished++;
        }

        if (unfinished == ranges.Length)
        {
            return false;
        }

        int firstRange = unfinished;
        int first = Math.Max(Current.End, ranges[unfinished].First);
        int limit = (int)Math.Min(bounds.End, (long)first + mostStarts);
        while (unfinished + 1 < ranges.Length && IsJoinedToNext(limit))
        {
            unfinished++;
        }

        Current = new StartRange(first, Math.Min(limit, ranges[unfinished].End));
        Ranges = ranges[firstRange..(unfinished + 1)];
        return first < bounds.End;
    }

    private readonly bool IsJoinedToNext(int limit)
    {
        int next = ranges[unfinished + 1].First;
        return next < limit && next - ranges[unfinished].End <= longestGap;
    }
}
