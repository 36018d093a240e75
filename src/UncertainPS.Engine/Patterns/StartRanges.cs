using System.Runtime.CompilerServices;

namespace UncertainPS.Patterns;

/// <summary>Lists of ranges that ascend, are not empty and do not overlap.</summary>
internal static class StartRanges
{
    /// <summary>Adds a range that starts no earlier than the last, and joins the two if they meet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Append(List<StartRange> ranges, StartRange range)
    {
        if (range.IsEmpty)
        {
            return;
        }

        if (ranges.Count > 0 && range.First <= ranges[^1].End)
        {
            ranges[^1] = ranges[^1] with { End = Math.Max(ranges[^1].End, range.End) };
        }
        else
        {
            ranges.Add(range);
        }
    }

    /// <summary>Joins ranges that touch or overlap.</summary>
    /// <param name="ranges">In order of their first starts.</param>
    public static List<StartRange> Joined(IEnumerable<StartRange> ranges)
    {
        var joined = new List<StartRange>();
        foreach (StartRange range in ranges)
        {
            Append(joined, range);
        }

        return joined;
    }

    public static List<StartRange> Intersect(List<StartRange> ones, List<StartRange> others)
    {
        var shared = new List<StartRange>();
        int one = 0;
        int other = 0;
        while (one < ones.Count && other < others.Count)
        {
            Append(shared, ones[one].Within(others[other]));
            if (ones[one].End < others[other].End)
            {
                one++;
            }
            else
            {
                other++;
            }
        }

        return shared;
    }
}
