namespace UncertainPS.Formats.Tables;

/// <summary>The first rows of a table, from which its layout is worked out.</summary>
internal static class TableSample
{
    private const int MostRows = 2000;
    private const int FewestRows = 8;
    private const int MostCells = 1 << 19;

    public static List<TableRow> Take(IEnumerator<TableRow> rows)
    {
        var sample = new List<TableRow>();
        // Short rows count as wide as the widest, since the layout is worked out column by column.
        long width = 0;
        while (!IsEnough(sample.Count, sample.Count * width) && rows.MoveNext())
        {
            sample.Add(rows.Current);
            width = Math.Max(width, rows.Current.Cells.Length);
        }

        return sample;
    }

    private static bool IsEnough(int rows, long cells) =>
        rows >= MostRows || (rows >= FewestRows && cells >= MostCells);
}
