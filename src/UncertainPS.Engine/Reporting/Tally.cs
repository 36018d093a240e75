using System.Runtime.InteropServices;
using UncertainPS.Search.Collectors;

namespace UncertainPS.Reporting;

/// <summary>What all matches of one pattern add up to, listed or not.</summary>
internal sealed class Tally
{
    private Totals totals;

    public Totals Totals => totals;

    /// <summary>
    /// The matches at each of the <see cref="ThresholdSteps"/> that fall short of the next, and the sum of their
    /// probabilities.
    /// </summary>
    public Dictionary<int, (long Count, double Expected)> Steps { get; } = [];

    /// <summary>In the order of their documents.</summary>
    public void Add(long document, double probability)
    {
        totals.Add(document, probability);
        int step = ThresholdSteps.Of(probability);
        ref (long Count, double Expected) sums = ref CollectionsMarshal.GetValueRefOrAddDefault(Steps, step, out _);
        sums.Count++;
        sums.Expected += probability;
    }
}
