using System.Runtime.InteropServices;
using UncertainPS.Patterns;

namespace UncertainPS.Scanning.Edits;

/// <summary>The ranges of starts that the passes could not rule out, gathered by target.</summary>
internal sealed class Suspects(int targetCount)
{
    // Confirming a gap this short costs less than beginning again after it.
    private const int LongestBridgedGap = 16;
    private const int None = 0;

    // Each target's ranges form a chain from its latest one. Entry 0 stands for none.
    private readonly int[] latestOfTarget = new int[targetCount];
    private readonly List<Entry> entries = [default];
    private readonly List<int> targets = [];

    /// <summary>The targets that have any.</summary>
    public IReadOnlyList<int> Targets => targets;

    /// <summary>Adds the part of <paramref name="range"/> that lies in <paramref name="allowed"/>.</summary>
    public void Add(int target, StartRange range, StartRange allowed)
    {
        range = range.Within(allowed);
        if (range.IsEmpty)
        {
            return;
        }

        int latest = latestOfTarget[target];
        if (latest == None)
        {
            targets.Add(target);
        }
        else
        {
            // Joining at once keeps the list short in a repeat, where every position is suspect.
            ref StartRange last = ref CollectionsMarshal.AsSpan(entries)[latest].Range;
            int gap = Math.Max(range.First - last.End, last.First - range.End);
            if (gap <= LongestBridgedGap && allowed.Contains(last.First))
            {
                last = new StartRange(Math.Min(last.First, range.First), Math.Max(last.End, range.End));
                return;
            }
        }

        latestOfTarget[target] = entries.Count;
        entries.Add(new Entry { Range = range, Previous = latest });
    }

    /// <summary>Replaces the list's contents with a target's ranges, which then ascend and do not touch.</summary>
    public void Collect(int target, List<StartRange> ranges)
    {
        ranges.Clear();
        bool isSorted = true;
        for (int entry = latestOfTarget[target]; entry != None; entry = entries[entry].Previous)
        {
            StartRange range = entries[entry].Range;
            isSorted &= ranges.Count == 0 || range.First <= ranges[^1].First;
            ranges.Add(range);
        }

        ranges.Reverse();
        if (!isSorted)
        {
            ranges.Sort(static (left, right) => left.First.CompareTo(right.First));
        }

        JoinTouching(ranges);
    }

    private static void JoinTouching(List<StartRange> ranges)
    {
        Span<StartRange> all = CollectionsMarshal.AsSpan(ranges);
        int count = 0;
        foreach (StartRange range in all)
        {
            if (count > 0 && range.First <= all[count - 1].End)
            {
                all[count - 1] = all[count - 1] with { End = Math.Max(all[count - 1].End, range.End) };
            }
            else
            {
                all[count] = range;
                count++;
            }
        }

        CollectionsMarshal.SetCount(ranges, count);
    }

    private struct Entry
    {
        public StartRange Range;
        public int Previous;
    }
}
