using UncertainPS.Formats.Tables;

namespace UncertainPS.Patterns.Files;

/// <summary>
/// Where a table has its header, and its patterns with their names and their mates' patterns. -1 where it has none.
/// </summary>
/// <param name="Rivals">When <paramref name="Text"/> is -1, the columns that could each hold the patterns.</param>
internal sealed record PatternColumns(int HeaderRow, int Text, int Name, int Mate, int[] Rivals)
{
    private const int MostTitleRows = 20;
    private const int MostSampleRows = 1000;
    private const int MostColumnsOfBases = 64;

    public static PatternColumns Find(List<TableRow> rows)
    {
        List<TableRow> sample = rows[..Math.Min(rows.Count, MostSampleRows)];
        return UnderHeading(sample, Headings.OfPatterns)
            ?? ByBases(sample)
            ?? UnderHeading(sample, Headings.OfTerms)
            ?? Unclear(headerRow: 0, rivals: []);
    }

    private static PatternColumns Unclear(int headerRow, int[] rivals) =>
        new(headerRow, Text: -1, Name: -1, Mate: -1, rivals);

    private static PatternColumns? UnderHeading(List<TableRow> rows, string[] headings)
    {
        int searched = Math.Min(rows.Count, MostTitleRows);
        int headerRow = rows.FindIndex(0, searched, row => Headings.Find(row.Cells, headings) >= 0);
        return headerRow < 0 ? null : WithPatternsIn(rows, headerRow, Headings.Find(rows[headerRow].Cells, headings));
    }

    /// <summary>Null if no column holds bases.</summary>
    private static PatternColumns? ByBases(List<TableRow> rows)
    {
        int width = rows.Max(row => row.Extent);
        int firstData = rows.FindIndex(row => row.Extent > 1 && row.Cells.Any(Headings.IsBases));
        if (firstData < 0)
        {
            return null;
        }

        List<TableRow> data = rows[firstData..];
        int[] columns = [.. Enumerable.Range(0, width).Where(column => HoldsBases(data, column))];
        if (columns.Length == 0)
        {
            return null;
        }

        // The header is the row above the first that has bases in any of these columns.
        int headerRow = rows.FindIndex(row => columns.Any(column => Headings.IsMostlyBases(row[column]))) - 1;
        if (headerRow < 0 || !CanHead(rows[headerRow], columns))
        {
            return Unclear(headerRow: -1, columns);
        }

        if (columns.Length > MostColumnsOfBases)
        {
            return Unclear(headerRow, columns);
        }

        string[] header = rows[headerRow].Cells;
        int[] firsts = [.. columns.Except(columns.Select(column => Headings.MateOf(header, column)))];
        int[] suggested = Array.FindAll(firsts, column => Headings.SuggestsSequences(header[column]));
        int[] likeliest = suggested.Length > 0 ? suggested : firsts;
        return likeliest.Length == 1 ? WithPatternsIn(rows, headerRow, likeliest[0]) : Unclear(headerRow, columns);
    }

    /// <summary>A title above a table with no header is not as wide as the table.</summary>
    private static bool CanHead(TableRow row, int[] columns) => row.Extent > Math.Max(1, columns[^1]);

    private static bool HoldsBases(List<TableRow> rows, int column)
    {
        int filled = rows.Count(row => row[column].Length > 0);
        return 2 * rows.Count(row => Headings.IsBases(row[column])) > filled;
    }

    private static PatternColumns WithPatternsIn(List<TableRow> rows, int headerRow, int text)
    {
        string[] header = rows[headerRow].Cells;
        int mate = Headings.MateOf(header, text);
        int name = Headings.Find(header, Headings.OfNames);
        if (name < 0)
        {
            List<TableRow> data = rows[(headerRow + 1)..];
            IEnumerable<int> used = Enumerable
                .Range(0, header.Length)
                .Where(column => rows.Skip(headerRow).Any(row => row[column].Length > 0));
            int[] others = [.. used.Except([text, mate])];
            name = others.Length == 1 ? others[0] : UniqueColumn(data, text, others);
        }

        return new PatternColumns(headerRow, text, name, mate, Rivals: []);
    }

    /// <summary>In a library of sequences, the first column that differs in every row names them.</summary>
    private static int UniqueColumn(List<TableRow> data, int text, int[] others)
    {
        if (!HoldsBases(data, text))
        {
            return -1;
        }

        return others.FirstOrDefault(
            column => !GroupingColumns.HasRepeats(data, column) && !HoldsBases(data, column),
            -1
        );
    }
}
