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
        char? best = null;
        int bestScore = 0;
        foreach (char candidate in Usual)
        {
            int score = Score(sample, (byte)candidate);
            if (score > bestScore)
            {
                best = candidate;
                bestScore = score;
            }
        }

        if (!spacesMaySeparate)
        {
            return best;
        }

        // Spaces come in titles, labels and dates too, so they must reach far more lines than another delimiter. But
        // commas that stand only between digits may be decimal marks, and then one line more is enough.
        bool mayBeDecimalCommas = best == ',' && !HasCommaOutsideNumbers(sample);
        int scoreToBeat = best is null || mayBeDecimalCommas ? bestScore : 2 * (bestScore + 1);
        return Score(sample, (byte)' ') > scoreToBeat ? ' ' : best;
    }

    /// <summary>
    /// How many lines have the delimiter, from the first that could be the header. A line after that without it counts
    /// against it.
    /// </summary>
    private static int Score(ReadOnlySpan<byte> sample, byte delimiter)
    {
        List<int> counts = CountsByLine(sample, delimiter);
        int last = counts.FindLastIndex(count => count > 0);
        if (last < 0)
        {
            return 0;
        }

        // R writes a header that is one cell short of its rows, though never with commas.
        int usual = Commonest(counts);
        int leastInHeader = delimiter == ',' || usual == 1 ? usual : usual - 1;
        int header = counts.FindIndex(count => count >= leastInHeader);

        // Notes under a table have no delimiter either, so the lines after the last that has one do not count.
        int score = 0;
        for (int line = header; line <= last; line++)
        {
            if (counts[line] > 0)
            {
                score++;
            }
            else
            {
                score--;
            }
        }

        return score;
    }

    /// <summary>The commonest count above 0. A tie goes to the larger.</summary>
    private static int Commonest(List<int> counts)
    {
        IEnumerable<IGrouping<int, int>> groups = counts.Where(count => count > 0).GroupBy(count => count);
        return groups.MaxBy(same => (same.Count(), same.Key))!.Key;
    }

    /// <summary>The delimiters in each line that is neither blank nor a comment.</summary>
    private static List<int> CountsByLine(ReadOnlySpan<byte> sample, byte delimiter)
    {
        var counts = new List<int>();
        while (!sample.IsEmpty && counts.Count < MostLines)
        {
            ReadOnlySpan<byte> line = sample.TakeLine().Trim((byte)' ');
            if (!line.IsEmpty && line[0] != '#')
            {
                counts.Add(CountOutsideQuotes(line, delimiter));
            }
        }

        return counts;
    }

    /// <param name="line">Does not begin with a space. A run of spaces counts once.</param>
    private static int CountOutsideQuotes(ReadOnlySpan<byte> line, byte delimiter)
    {
        int count = 0;
        bool inQuotes = false;
        for (int i = 0; i < line.Length; i++)
        {
            if (line[i] == '"')
            {
                inQuotes = !inQuotes;
            }

            bool continuesRun = line[i] == ' ' && line[i - 1] == ' ';
            if (!inQuotes && line[i] == delimiter && !continuesRun)
            {
                count++;
            }
        }

        return count;
    }

    private static bool HasCommaOutsideNumbers(ReadOnlySpan<byte> sample)
    {
        for (int i = 1; i < sample.Length - 1; i++)
        {
            bool isBetweenDigits = char.IsAsciiDigit((char)sample[i - 1]) && char.IsAsciiDigit((char)sample[i + 1]);
            if (sample[i] == ',' && !isBetweenDigits)
            {
                return true;
            }
        }

        return false;
    }
}
