namespace UncertainPS.Formats.Tables;

/// <summary>
/// Reads a delimited table, and passes over what people put around one: titles, comments, repeated headers and notes.
/// </summary>
internal sealed class CsvReader : DocumentReader
{
    private const int MostNotes = 20;

    private readonly TableTarget target;

    // Rows that look like notes. They are skipped if the table ends with them.
    private readonly List<TableRow> notes = [];
    private char delimiter;
    private IEnumerator<TableRow>? rows;
    private TableLayout? layout;
    private TableWriter? writer;

    public CsvReader(ReadContext context)
        : base(context) =>
        target = new TableTarget(
            Text,
            context.FileName,
            context.Path,
            context.Options.Table,
            context.Options.Normalize,
            context.Notices
        );

    public override string? Place => target.Line is null ? null : $"line {target.Line}";

    public static bool Recognizes(ReadOnlySpan<byte> sample) => CsvShape.Recognizes(sample);

    public override bool Advance()
    {
        if (writer is null && !TryStart())
        {
            return false;
        }

        if (!rows!.MoveNext())
        {
            if (notes.Count > 0)
            {
                target.Warn(
                    "notes",
                    $"the rows from line {notes[0].Line} on are taken for notes or totals, and skipped."
                );
            }

            writer!.Finish();
            return false;
        }

        TableRow row = rows.Current;
        if (StrayRows.IsRepeatedHeader(row, layout!.Header))
        {
            target.Warn(
                "header",
                $"the header comes again on line {row.Line}. The rows after it go on from those before it."
            );
        }
        else if (StrayRows.IsNote(row, layout) && notes.Count < MostNotes)
        {
            notes.Add(row);
        }
        else
        {
            // They were not under the table after all.
            notes.ForEach(writer!.Add);
            notes.Clear();
            writer!.Add(row);
        }

        return true;
    }

    /// <summary>Works out the layout from the first rows. False for a table with none.</summary>
    private bool TryStart()
    {
        TableOptions options = Context.Options.Table;
        IEnumerator<TableRow> unread = ReadRows().GetEnumerator();
        List<TableRow> sample = TableSample.Take(unread);
        TableHeader? header = null;
        if (sample.Count > 0)
        {
            target.Line = sample[0].Line;
            header = HeaderFinder.TakeFrom(sample, options, mayHaveRowNames: delimiter != ',');
        }

        target.Line = null;
        sample.RemoveAll(IsComment);
        if (header is null || sample.Count == 0)
        {
            target.Warn("empty", "the table has no rows.");
            return false;
        }

        layout = new TableLayout(header, DataRows(sample, header), options, target.Normalize, target.Warn);
        Context.Notices.Explain($"{Context.Path} has {layout.Describe()}.");
        writer = new TableWriter(layout, target);
        IEnumerable<TableRow> rest = Enumerators.Rest(unread).Where(row => !IsComment(row));
        rows = sample.Concat(rest).GetEnumerator();
        return true;
    }

    private bool IsComment(TableRow row) => StrayRows.IsComment(row, Context.Options.Table);

    /// <summary>The notes under a short table are in its sample, and must not decide its columns.</summary>
    private List<TableRow> DataRows(List<TableRow> sample, TableHeader header)
    {
        int end = sample.FindLastIndex(row => !StrayRows.IsRemark(row) && !StrayRows.IsSummary(row)) + 1;
        List<TableRow> data = sample[..end].FindAll(row => !StrayRows.IsRepeatedHeader(row, header));
        foreach (TableRow row in data)
        {
            if (row.Extent > header.Names.Length)
            {
                target.Line = row.Line;
                throw header.Overlong(row);
            }
        }

        return data.Count > 0 ? data : sample;
    }

    private IEnumerable<TableRow> ReadRows()
    {
        var file = new DelimitedFile(Lines, Context.Options.Table.Delimiter, spacesMaySeparate: true);
        delimiter = file.Delimiter;
        TableRow? row = NextRow(file);
        while (row is not null)
        {
            yield return row.Value;
            row = NextRow(file);
        }
    }

    private TableRow? NextRow(DelimitedFile file)
    {
        try
        {
            return file.Next();
        }
        finally
        {
            target.Line = file.Line;
        }
    }
}
