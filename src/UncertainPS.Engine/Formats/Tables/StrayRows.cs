using UncertainPS.Text;

namespace UncertainPS.Formats.Tables;

/// <summary>
/// Tells the rows that people put among and under a table's data: comments, headers again, notes and totals.
/// </summary>
internal static class StrayRows
{
    public static bool IsRepeatedHeader(TableRow row, TableHeader header) =>
        row.Cells.AsSpan(0, row.Extent).SequenceEqual(header.Names)
        && !Array.TrueForAll(header.Names, CellValues.IsNumber);

    /// <summary>
    /// The end of a code fence, or words after a #. A # may also be a symbol, but then numbers follow it.
    /// </summary>
    public static bool IsComment(TableRow row)
    {
        if (row.Cells is ["```"])
        {
            return true;
        }

        string first = row[0];
        if (!first.StartsWith('#') || row.Cells.Skip(1).Any(CellValues.IsNumber))
        {
            return false;
        }

        return first == "#" || first.StartsWith("# ", StringComparison.Ordinal) || row.Extent == 1;
    }

    public static bool IsComment(TableRow row, TableOptions options)
    {
        // In a list of words with no numbers, # may begin a word.
        bool isWordList = options.SymbolColumn is not null && options.ProbabilityColumn is null;
        return !isWordList && IsComment(row);
    }

    /// <summary>Words with no number, which are more than a lone word could be.</summary>
    public static bool IsRemark(TableRow row)
    {
        string first = row[0];
        if (first.Length == 0 || char.IsAsciiDigit(first[0]) || row.Cells.Any(CellValues.IsNumber))
        {
            return false;
        }

        return row.Extent > 1 || first.AsSpan().ContainsAny(' ', ':');
    }

    public static bool IsSummary(TableRow row) => (IsTotal(row) || IsMean(row)) && row.Extent > 1;

    /// <summary>Whether a row could be one of the notes or totals under this table.</summary>
    public static bool IsNote(TableRow row, TableLayout layout)
    {
        if (layout.IsLong)
        {
            // Without a column of probabilities, a row of data has no number either.
            return layout.Probability >= 0 && IsRemark(row);
        }

        if (IsRemark(row))
        {
            return true;
        }

        if (!IsSummary(row) || layout.Document == 0)
        {
            return false;
        }

        // A total that sums to 1 is a position with the label "total". Means sum to 1 anyway.
        double sum = layout.SymbolColumns.Sum(column => Numbers.ParseOrZero(row[column]));
        return IsMean(row) || sum is not (> RowParser.LeastWholeSum and < PositionRules.LargestSum);
    }

    private static bool IsTotal(TableRow row) => row[0].ToUpperInvariant() is "TOTAL" or "TOTALS" or "SUM";

    private static bool IsMean(TableRow row) => row[0].ToUpperInvariant() is "MEAN" or "AVERAGE";
}
