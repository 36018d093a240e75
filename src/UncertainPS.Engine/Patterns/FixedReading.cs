using UncertainPS.Text;

namespace UncertainPS.Patterns;

/// <summary>Works out the <see cref="Reading"/> of a hit of a pattern of fixed length.</summary>
internal static class FixedReading
{
    // Past this many cells, the positions that differ stand for the edit distance. They are never fewer.
    private const long LargestTable = 100_000_000;

    public static Reading Of(TextBlock text, int start, BoundPattern pattern)
    {
        int[] bestGuess = new int[pattern.Length];
        int[] symbols = new int[pattern.Length];
        var departures = new List<(double Ratio, int Offset)>();
        for (int offset = 0; offset < pattern.Length; offset++)
        {
            ReadOnlySpan<Choice> choices = text.Distribution(start + offset);
            bestGuess[offset] = choices.IsEmpty ? 0 : choices[0].Symbol;
            Choice accepted = LikeliestAccepted(choices, pattern, offset);
            symbols[offset] = accepted.Symbol;
            if (!Accepts(pattern, offset, bestGuess[offset]))
            {
                double ratio = choices.IsEmpty ? 0 : accepted.Probability / choices[0].Probability;
                departures.Add((ratio, offset));
            }
        }

        // The mismatches are spent where the pattern's symbol is least likely.
        departures.Sort();
        foreach ((_, int offset) in departures.Take(pattern.Mismatches))
        {
            symbols[offset] = bestGuess[offset];
        }

        return new Reading(
            Array.ConvertAll(symbols, symbol => new ReadingStep(symbol)),
            Distance(bestGuess, pattern, differing: departures.Count)
        );
    }

    private static bool Accepts(BoundPattern pattern, int offset, int symbol) =>
        symbol == 0 ? pattern.Keys[offset] == BoundPattern.Any : pattern.Accepts(offset, symbol);

    private static Choice LikeliestAccepted(ReadOnlySpan<Choice> choices, BoundPattern pattern, int offset)
    {
        foreach (Choice choice in choices)
        {
            if (pattern.Accepts(offset, choice.Symbol))
            {
                return choice;
            }
        }

        return default;
    }

    /// <summary>
    /// The two are equally long, so an insertion needs a deletion too. A better alignment than position by position
    /// therefore strays from the diagonal by less than half of the positions that differ.
    /// </summary>
    private static int Distance(int[] bestGuess, BoundPattern pattern, int differing)
    {
        int band = (differing - 1) / 2;
        if (band <= 0 || (long)band * bestGuess.Length > LargestTable)
        {
            return differing;
        }

        // One row of the table, overwritten in place. A cell outside the band counts as too far.
        int[] row =
        [
            .. Enumerable.Range(0, bestGuess.Length + 1).Select(column => column <= band ? column : differing),
        ];
        for (int taken = 1; taken <= pattern.Length; taken++)
        {
            int first = Math.Max(1, taken - band);
            int diagonal = row[first - 1];
            row[first - 1] = taken <= band ? taken : differing;
            for (int column = first; column <= Math.Min(bestGuess.Length, taken + band); column++)
            {
                int substitution = Accepts(pattern, taken - 1, bestGuess[column - 1]) ? diagonal : diagonal + 1;
                diagonal = row[column];
                row[column] = Math.Min(substitution, 1 + Math.Min(row[column], row[column - 1]));
            }
        }

        return Math.Min(differing, row[^1]);
    }
}
