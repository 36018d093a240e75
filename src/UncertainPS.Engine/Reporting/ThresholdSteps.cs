using System.Globalization;
using UncertainPS.Patterns;

namespace UncertainPS.Reporting;

/// <summary>
/// The thresholds at which a report counts matches: round numbers, which a user can type into the next search.
/// They have two significant digits, with finer steps just under 1 and coarser ones below 1e-12.
/// </summary>
internal static class ThresholdSteps
{
    private static readonly double[] Values =
    [
        0,
        .. Enumerable.Range(-300, 288).SelectMany(exponent => Steps(1, 9, exponent)),
        .. Enumerable.Range(-13, 12).SelectMany(exponent => Steps(10, 99, exponent)),
        .. Steps(991, 999, -3),
        .. Steps(9991, 9999, -4),
        1,
    ];

    private static readonly double[] Floors = Array.ConvertAll(Values, value => new Threshold(value).Floor);

    public static int Count => Values.Length;

    public static double Value(int step) => Values[step];

    /// <summary>The highest step at which a probability above 0 matches.</summary>
    public static int Of(double probability)
    {
        int found = Floors.AsSpan().BinarySearch(probability);
        return found >= 0 ? found : ~found - 1;
    }

    // Parsed, so that each is the very number that typing it gives.
    private static IEnumerable<double> Steps(int first, int last, int exponent) =>
        Enumerable
            .Range(first, last - first + 1)
            .Select(digits =>
                double.Parse(FormattableString.Invariant($"{digits}e{exponent}"), CultureInfo.InvariantCulture)
            );
}
