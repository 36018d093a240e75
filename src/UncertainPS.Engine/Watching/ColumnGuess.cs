using UncertainPS.Formats.Tables;
using UncertainPS.Text;

namespace UncertainPS.Watching;

/// <summary>
/// Checks symbol columns that were guessed from very few rows against the next ones. In a single row, a bed's number
/// may look just like a probability.
/// </summary>
internal sealed class ColumnGuess(List<TableRow> sample, TableOptions options)
{
    private const int EnoughRows = 32;
    private const double LeastWholeSum = 2 - PositionRules.LargestSum;

    private readonly List<TableRow> rows = sample.Count < EnoughRows ? [.. sample] : sample[..EnoughRows];

    /// <summary>Other columns, if this row refutes the layout's and they sum to 1 in every row so far. Else null.</summary>
    public TableLayout? Correct(TableLayout layout, TableRow row)
    {
        if (rows.Count == EnoughRows || row.Line <= rows[^1].Line || row.Extent > layout.Header.Names.Length)
        {
            return null;
        }

        rows.Add(row);
        if (SumsToOne(layout, row))
        {
            return null;
        }

        TableLayout? other = TryLayOut(layout.Header);
        if (other is not null && rows.TrueForAll(each => SumsToOne(other, each)))
        {
            return other;
        }

        // It is a bad row, or one that leaves something unlisted.
        rows.RemoveAt(rows.Count - 1);
        return null;
    }

    private static bool SumsToOne(TableLayout layout, TableRow row)
    {
        double sum = 0;
        foreach (int column in layout.SymbolColumns)
        {
            sum += Numbers.ParseOrZero(row[column]);
        }

        return sum is >= LeastWholeSum and <= PositionRules.LargestSum;
    }

    private TableLayout? TryLayOut(TableHeader header)
    {
        try
        {
            return new TableLayout(header, rows, options, normalize: false, warn: _ => { });
        }
        catch (UncertainException)
        {
            return null;
        }
    }
}
