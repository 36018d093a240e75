using UncertainPS.Text;

namespace UncertainPS.Formats.Tables;

/// <summary>Reads a table whose header and rows are already apart, such as objects in a pipeline.</summary>
internal static class RowTable
{
    /// <param name="rows">At least one, numbered from 1.</param>
    public static List<UncertainString> Read(
        string[] names,
        IEnumerable<TableRow> rows,
        string id,
        TableOptions options,
        bool normalize,
        Notices notices
    )
    {
        var target = new TableTarget(
            new TextBlockBuilder(BlockShape.WholeDocuments),
            id,
            Path: null,
            options,
            normalize,
            notices
        );
        using IEnumerator<TableRow> next = rows.GetEnumerator();
        try
        {
            List<TableRow> sample = TableSample.Take(next);
            var layout = new TableLayout(new TableHeader(names), sample, options, normalize, target.Warn);
            notices.Explain($"The table has {layout.Describe()}.");
            var writer = new TableWriter(layout, target) { MostHeldRows = int.MaxValue };
            foreach (TableRow row in sample.Concat(Enumerators.Rest(next)))
            {
                writer.Add(row);
            }

            writer.Finish();
        }
        catch (UncertainException fault) when (target.Line is not null)
        {
            throw fault.At($"row {target.Line}");
        }

        return [.. target.Text.Drain().SelectMany(UncertainString.AllOf)];
    }
}
