using System.Text;
using UncertainPS.Formats.Input;

namespace UncertainPS.Formats.Tables;

/// <summary>Tells from its first lines whether a file is a table of probabilities.</summary>
internal static class CsvShape
{
    private const int MostLines = 200;

    // Titles and the header may take this many lines, and two more for each line of data.
    private const int UsualLeadingLines = 4;

    /// <summary>Prose has commas too, so most lines must hold something that could be a probability.</summary>
    public static bool Recognizes(ReadOnlySpan<byte> sample)
    {
        if (sample.StartsWith("sep="u8) || sample.StartsWith("\"sep="u8))
        {
            return true;
        }

        bool isJsonOrMarkup = sample.TrimStart(Utf8Text.WhiteSpace) is [(byte)'{' or (byte)'[' or (byte)'<', ..];
        if (isJsonOrMarkup)
        {
            return false;
        }

        char? delimiter = Delimiters.Detect(sample, spacesMaySeparate: true);
        return delimiter is not null && IsMostlyData(sample, delimiter.Value);
    }

    private static bool IsMostlyData(ReadOnlySpan<byte> sample, char delimiter)
    {
        // The body begins at the first line of data. The first line of all is taken for the header.
        int leadingLines = 0;
        int bodyLines = 0;
        int dataLines = 0;
        while (!sample.IsEmpty && leadingLines + bodyLines < MostLines)
        {
            string[] cells = FilledCells(sample.TakeLine(), delimiter);
            if (cells.Length == 0)
            {
                continue;
            }

            if (leadingLines > 0 && IsData(cells, delimiter))
            {
                dataLines++;
            }

            if (dataLines > 0)
            {
                bodyLines++;
            }
            else
            {
                leadingLines++;
            }
        }

        return dataLines > 0 && 2 * dataLines >= bodyLines && leadingLines <= UsualLeadingLines + (2 * dataLines);
    }

    private static string[] FilledCells(ReadOnlySpan<byte> line, char delimiter)
    {
        string[] cells = Encoding.UTF8.GetString(line).Split(delimiter);
        return [.. cells.Select(cell => cell.Trim().Trim('"')).Where(cell => cell.Length > 0)];
    }

    private static bool IsData(string[] cells, char delimiter)
    {
        if (cells.Length < 2 || !cells.Any(IsProbability))
        {
            return false;
        }

        // Any sentence has spaces, so there half of the cells must be numbers.
        return delimiter != ' ' || 2 * cells.Count(CellValues.IsNumber) >= cells.Length;
    }

    private static bool IsProbability(string cell) =>
        Numbers.TryParse(cell, out double value) && value is >= 0 and <= 1;
}
