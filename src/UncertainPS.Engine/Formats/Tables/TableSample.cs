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
        for (
            long cells = 0;
            sample.Count < MostRows && (cells < MostCells || sample.Count < FewestRows) && rows.MoveNext();
            cells += rows.Current.Cells.Length
        )
        {
            sample.Add(rows.Current);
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
}
