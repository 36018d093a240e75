using UncertainPS.Patterns;

namespace UncertainPS.Search.Finding;

/// <summary>The ranges of starts that were proposed to each matcher of a <see cref="ClueTable"/>.</summary>
internal sealed class Candidates(int matcherCount)
{
    private readonly List<StartRange>?[] rangesOfMatcher = new List<StartRange>?[matcherCount];

    /// <summary>In any order. Ranges may overlap, and reach outside the block.</summary>
    public void Add(int matcher, StartRange starts)
    {
        ref List<StartRange>? ranges = ref rangesOfMatcher[matcher];
        ranges ??= [];
        ranges.Add(starts);
    }

    public bool HasAnyFor(int matcher) => rangesOfMatcher[matcher] is not null;

    /// <summary>Gives up a matcher's candidates: those inside some ranges, ascending and each once.</summary>
    /// <param name="allowed">They ascend, and do not overlap.</param>
    public List<StartRange> Take(int matcher, List<StartRange> allowed)
    {
        List<StartRange> proposed = rangesOfMatcher[matcher] ?? [];
        rangesOfMatcher[matcher] = null;
        proposed.Sort((one, other) => one.First.CompareTo(other.First));
        var inside = new List<StartRange>();
        foreach (StartRange range in StartRanges.Joined(proposed))
        {
            for (int i = FirstEndingAfter(allowed, range.First); i < allowed.Count && allowed[i].First < range.End; i++)
            {
                inside.Add(range.Within(allowed[i]));
            }
        }

        return inside;
    }

    private static int FirstEndingAfter(List<StartRange> ranges, int start)
    {
        int low = 0;
        int high = ranges.Count;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (ranges[middle].End > start)
            {
                high = middle;
            }
            else
            {
                low = middle + 1;
            }
        }

        return low;
    }
}
