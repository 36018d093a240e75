using UncertainPS.Patterns;
using UncertainPS.Text;

namespace UncertainPS.Scanning.Seeds;

/// <summary>
/// Estimates how many readings of a window are likely enough to be looked up, from a sample of positions.
/// </summary>
internal sealed class ReadingForecast
{
    private const int StretchLength = 16;

    // Costs are logarithms, counted in steps of which this many lead down to the floor.
    private const int Steps = 24;

    // The cost of each choice of each sampled position.
    private readonly List<double> costs = [];
    private readonly int positions;

    public ReadingForecast(TextBlock text, StartRange within, int largestClass, bool spellsAny)
    {
        var merger = new ChoiceMerger();
        int[] keys = text.Alphabet.Keys(caseSensitive: false);
        foreach (StartRange stretch in TextSample.Stretches(within, StretchLength))
        {
            positions += stretch.Count;
            for (int position = stretch.First; position < stretch.End; position++)
            {
                ReadOnlySpan<Choice> byKey = merger.ByKey(text.Table[text.Rows[position]], keys);
                for (int choice = 0; choice < byKey.Length; choice++)
                {
                    costs.Add(-Math.Log(DoubtfulSites.ShareOf(byKey, choice, largestClass, spellsAny)));
                }
            }
        }
    }

    /// <summary>For each length of window, up to the longest seed. It takes positions to be independent.</summary>
    public double[] ReadingsByLength(double floor)
    {
        double[] ofPosition = ChoicesByCost(floor);
        double[] readings = new double[SeedHash.LongestSeed + 1];
        double[] ofWindow = new double[Steps + 1];
        ofWindow[0] = 1;
        for (int length = 0; length < readings.Length; length++)
        {
            // The heavy text is looked up however unlikely it is.
            readings[length] = Math.Max(1, ofWindow.Sum());
            ofWindow = Lengthen(ofWindow, ofPosition);
        }

        return readings;
    }

    private static double[] Lengthen(double[] ofWindow, double[] ofPosition)
    {
        double[] longer = new double[Steps + 1];
        for (int soFar = 0; soFar <= Steps; soFar++)
        {
            for (int added = 0; soFar + added <= Steps; added++)
            {
                longer[soFar + added] += ofWindow[soFar] * ofPosition[added];
            }
        }

        return longer;
    }

    /// <summary>How many choices of each cost a position has on average.</summary>
    private double[] ChoicesByCost(double floor)
    {
        double budget = -Math.Log(floor);
        double[] counts = new double[Steps + 1];
        foreach (double cost in costs)
        {
            if (cost <= budget)
            {
                counts[(int)Math.Round(Steps * cost / budget)] += 1.0 / positions;
            }
        }

        return counts;
    }
}
