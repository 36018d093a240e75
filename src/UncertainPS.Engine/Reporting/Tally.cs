using System.Runtime.InteropServices;
using UncertainPS.Search.Collectors;

namespace UncertainPS.Reporting;

/// <summary>What all matches of one pattern add up to, listed or not.</summary>
internal sealed class Tally
{
    private Totals totals;

    public Totals Totals => totals;

    /// <summary>
    /// The matches at each of the <see cref="ThresholdSteps"/> that fall short of the next, the sum of their
    /// probabilities, and how many of them plain search would miss.
    /// </summary>
    public Dictionary<int, (long Count, double Expected, long Missed)> Steps { get; } = [];

    /// <summary>In the order of their documents.</summary>
    public void Add(long document, UncertainMatch match, int step)
    {
        totals.Add(document, match.Probability);
        ref var sums = ref CollectionsMarshal.GetValueRefOrAddDefault(Steps, step, out _);
        sums.Count++;
        sums.Expected += match.Probability;
        if (match.Distance > 0)
        {
            sums.Missed++;
        }
    }
}
