using System.Globalization;
using UncertainPS.Patterns;

namespace UncertainPS.Reporting;

/// <summary>
/// The thresholds at which a report counts matches: round numbers, which a user can type into the next search.
/// They have two significant digits, with finer steps just under 1 and coarser ones below 1e-12.
/// </summary>
internal static class ThresholdSteps
{
    private static readonly double[] Values = AllSteps();

    // The least probability that meets each step, allowing for rounding.
    private static readonly double[] Floors = Array.ConvertAll(Values, value => new Threshold(value).Floor);

    public static int Count => Values.Length;

    public static double Value(int step) => Values[step];

    /// <summary>The highest step at which a probability above 0 matches.</summary>
    public static int Of(double probability)
    {
        int found = Floors.AsSpan().BinarySearch(probability);
        return found >= 0 ? found : ~found - 1;
    }

    private static double[] AllSteps()
    {
        List<double> steps = [0];

        // From 1e-300 to 9e-13.
        for (int exponent = -300; exponent <= -13; exponent++)
        {
            AddSteps(steps, first: 1, last: 9, exponent);
        }

        // From 1.0e-12 to 0.99.
        for (int exponent = -13; exponent <= -2; exponent++)
        {
            AddSteps(steps, first: 10, last: 99, exponent);
        }

        AddSteps(steps, first: 991, last: 999, exponent: -3);
        AddSteps(steps, first: 9991, last: 9999, exponent: -4);
        steps.Add(1);
        return [.. steps];
    }

    private static void AddSteps(List<double> steps, int first, int last, int exponent)
    {
        for (int digits = first; digits <= last; digits++)
        {
            // Parsed, so that each is the very number that typing it gives.
            string typed = FormattableString.Invariant($"{digits}e{exponent}");
            steps.Add(double.Parse(typed, CultureInfo.InvariantCulture));
        }
    }
}
