namespace UncertainPS.Text;

/// <summary>How far a search for best guesses may rely on the heavy symbols of a table.</summary>
/// <param name="HighestPenalty">
/// Of the rows whose first choice is not their heavy symbol, because the case variants of another add up to more. Null
/// if there is no such row.
/// </param>
/// <param name="LeastProbability">Of any row's first choice.</param>
internal sealed record BestGuessSummary(byte? HighestPenalty, double LeastProbability)
{
    public static BestGuessSummary Of(DistributionTable table)
    {
        var merger = new ChoiceMerger();
        int[] keys = table.Alphabet.Keys(caseSensitive: false);
        byte? highestPenalty = null;
        double leastProbability = 1;
        for (int row = 0; row < table.Count; row++)
        {
            ReadOnlySpan<Choice> choices = table[row];
            if (choices.IsEmpty)
            {
                continue;
            }

            leastProbability = Math.Min(leastProbability, choices[0].Probability);
            ReadOnlySpan<Choice> byKey = merger.ByKey(choices, keys);
            if (byKey[0].Symbol != keys[choices[0].Symbol])
            {
                highestPenalty = Math.Max(highestPenalty ?? 0, Sketch.Of(byKey).Penalty);
            }
        }

        return new BestGuessSummary(highestPenalty, leastProbability);
    }
}
