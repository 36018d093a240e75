using System.Runtime.InteropServices;
using UncertainPS.Search.Collectors;

namespace UncertainPS.Reporting;

/// <summary>Of the matches that meet one of the <see cref="ThresholdSteps"/>, and fall short of the next.</summary>
/// <param name="Expected">The sum of their probabilities.</param>
/// <param name="Missed">Those that plain search would miss.</param>
internal record struct StepTotals(long Count, double Expected, long Missed);

/// <summary>What all matches of one pattern add up to, listed or not.</summary>
internal sealed class Tally
{
    private Totals totals;

    public Totals Totals => totals;

    /// <summary>For each step that has a match.</summary>
    public Dictionary<int, StepTotals> Steps { get; } = [];

    /// <summary>In the order of their documents.</summary>
    public void Add(long document, UncertainMatch match, int step)
    {
        totals.Add(document, match.Probability);
        ref StepTotals sums = ref CollectionsMarshal.GetValueRefOrAddDefault(Steps, step, out _);
        sums.Count++;
        sums.Expected += match.Probability;
        if (match.Distance > 0)
        {
            sums.Missed++;
        }
    }
}
