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
        long cells = 0;
        while (!IsEnough(sample.Count, cells) && rows.MoveNext())
        {
            sample.Add(rows.Current);
            cells += rows.Current.Cells.Length;
        }

        return sample;
    }

    public static IEnumerable<TableRow> Rest(IEnumerator<TableRow> rows)
    {
        while (rows.MoveNext())
        {
            yield return rows.Current;
        }
    }

    private static bool IsEnough(int rows, long cells) =>
        rows >= MostRows || (rows >= FewestRows && cells >= MostCells);
}
