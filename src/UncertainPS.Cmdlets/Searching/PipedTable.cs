using System.Management.Automation;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Formats.Tables;
using UncertainPS.Watching;

namespace UncertainPS.Cmdlets.Searching;

/// <summary>Feeds the objects of a pipeline to a live table, and searches each before the next is taken.</summary>
/// <param name="arrayColumns">The names for the elements of an array.</param>
internal sealed class PipedTable(LiveTable table, string[] arrayColumns, CancellationToken cancellation)
{
    private readonly RowArguments rows = new(arrayColumns);

    // The rows that brought a new column, as a hashtable may at any time. The layout is worked out from them.
    private readonly List<TableRow> sample = [];
    private int columns;

    public void Add(PSObject? item)
    {
        rows.Add(item);
        List<TableRow> latest = rows.Take(cancellation);
        if (latest.Count > 0 && latest[0].Cells.Length > columns)
        {
            LayOut(latest);
        }

        latest.ForEach(table.Add);
        table.Flush();
    }

    public void Close() => table.Close();

    private void LayOut(List<TableRow> latest)
    {
        columns = latest[0].Cells.Length;
        sample.AddRange(TableSample.Take(latest.GetEnumerator()));
        table.LayOut(new TableHeader(rows.Names), sample.ConvertAll(Padded));
    }

    private TableRow Padded(TableRow row)
    {
        string[] cells = [.. row.Cells, .. Enumerable.Repeat("", columns - row.Cells.Length)];
        return row with { Cells = cells };
    }
}
