using UncertainPS.Formats.Input;

namespace UncertainPS.Formats.Tables;

/// <summary>Tells from the first lines of a file what separates its cells.</summary>
internal static class Delimiters
{
    private const int MostLines = 200;

    // A tie goes to the first: a comma is also a decimal mark and a part of prose, and the others seldom are.
    private const string Usual = "\t;|,";

    public static bool IsAllowed(char delimiter) =>
        delimiter is '\t' or (>= ' ' and <= '~' and not '"') && !char.IsAsciiLetterOrDigit(delimiter);

    /// <summary>Null if no line has a delimiter.</summary>
    public static char? Detect(ReadOnlySpan<byte> sample, bool spacesMaySeparate)
    {
        (char? Delimiter, int Score) best = (null, 0);
        foreach (char candidate in Usual)
        {
            int score = Score(sample, (byte)candidate);
            best = score > best.Score ? (candidate, score) : best;
        }

        if (!spacesMaySeparate)
        {
            return best.Delimiter;
        }

        // Spaces come in titles, labels and dates too, so they must reach a header that the commas do not, or far more lines.
        int spaces = Score(sample, (byte)' ');
        return
            spaces
            > (
                best.Delimiter == ',' && !HasWordsBetweenCommas(sample)
                    ? best.Score
                    : 2 * (best.Score + Math.Sign(best.Score))
            )
            ? ' '
            : best.Delimiter;
    }

    /// <summary>How many lines have the delimiter, from the first that could be the header. A line after that without it counts against it.</summary>
    private static int Score(ReadOnlySpan<byte> sample, byte delimiter)
    {
        var counts = new List<int>();
        while (!sample.IsEmpty && counts.Count < MostLines)
        {
            if (sample.TakeLine().Trim((byte)' ') is not ([] or [(byte)'#', ..]) and var line)
            {
                counts.Add(CountOutsideQuotes(line, delimiter));
            }
        }

        int usual = counts
            .Where(count => count > 0)
            .GroupBy(count => count)
            .MaxBy(same => (same.Count(), same.Key))
            ?.Key
            ?? int.MaxValue;

        // Notes under a table have no delimiter either.
        return counts
            .Take(counts.FindLastIndex(count => count > 0) + 1)
            .SkipWhile(count => count < usual - (delimiter == ',' || usual == 1 ? 0 : 1))
            .Sum(count => count > 0 ? 1 : -1);
    }

    private static int CountOutsideQuotes(ReadOnlySpan<byte> line, byte delimiter)
    {
        int count = 0;
        bool inQuotes = false;
        for (int i = 0; i < line.Length; i++)
        {
            inQuotes ^= line[i] == '"';
            count += !inQuotes && line[i] == delimiter && !(delimiter == ' ' && line[i - 1] == ' ') ? 1 : 0;
        }

        return count;
    }

    private static bool HasWordsBetweenCommas(ReadOnlySpan<byte> sample)
    {
        for (int i = 1; i < sample.Length - 1; i++)
        {
            if (sample[i] == ',' && !(char.IsAsciiDigit((char)sample[i - 1]) && char.IsAsciiDigit((char)sample[i + 1])))
            {
                return true;
            }
        }

        return false;
    }
}
