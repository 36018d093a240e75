using System.Text;
using UncertainPS.Formats.Input;

namespace UncertainPS.Formats.Tables;

/// <summary>Reads a delimited table, and passes over what people put around one: titles, comments, repeated headers and notes.</summary>
internal sealed class CsvReader : DocumentReader
{
    private const int MostNotes = 20;

    private readonly TableTarget target;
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

    public override string? Place => target.Line is long line ? $"line {line}" : null;

    /// <summary>Prose has commas too, so most lines must hold something that could be a probability.</summary>
    public static bool Recognizes(ReadOnlySpan<byte> sample)
    {
        if (sample.StartsWith("sep="u8) || sample.StartsWith("\"sep="u8))
        {
            return true;
        }

        if (
            sample.TrimStart(Utf8Text.WhiteSpace) is [(byte)'{' or (byte)'[' or (byte)'<', ..]
            || Delimiters.Detect(sample, spacesMaySeparate: true) is not char delimiter
        )
        {
            return false;
        }

        (int lines, int fitting, int since) = (0, 0, 0);
        while (!sample.IsEmpty && lines < 200)
        {
            string[] cells =
            [
                .. Encoding
                    .UTF8.GetString(sample.TakeLine())
                    .Split(delimiter)
                    .Select(cell => cell.Trim().Trim('"'))
                    .Where(cell => cell.Length > 0),
            ];
            bool fits =
                lines > 0
                && cells.Length > 1
                && cells.Any(cell => Numbers.TryParse(cell, out double value) && value is >= 0 and <= 1)
                && (delimiter != ' ' || 2 * cells.Count(CellValues.IsNumber) >= cells.Length);
            lines += cells.Length > 0 ? 1 : 0;
            fitting += fits ? 1 : 0;
            since += cells.Length > 0 && fitting > 0 ? 1 : 0;
        }

        return fitting > 0 && 2 * fitting >= since && lines - since <= 4 + (2 * fitting);
    }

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
        if (IsRepeatedHeader(row, layout!.Header))
        {
            target.Warn(
                "header",
                $"the header comes again on line {row.Line}. The rows after it go on from those before it."
            );
        }
        else if (IsNote(row) && notes.Count < MostNotes)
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

    private static bool IsRepeatedHeader(TableRow row, TableHeader header) =>
        row.Cells.AsSpan(0, TableHeader.Extent(row)).SequenceEqual(header.Names)
        && !Array.TrueForAll(header.Names, CellValues.IsNumber);

    private static bool IsComment(TableRow row) =>
        row.Cells is ["```"]
        || (
            row[0].StartsWith('#')
            && !row.Cells.Skip(1).Any(CellValues.IsNumber)
            && (row[0].StartsWith("# ", StringComparison.Ordinal) || row[0] == "#" || TableHeader.Extent(row) == 1)
        );

    private static bool IsSummary(TableRow row) =>
        row[0].ToUpperInvariant() is "TOTAL" or "TOTALS" or "SUM" or "MEAN" or "AVERAGE"
        && row.Cells.Skip(1).Any(cell => cell.Length > 0);

    private static bool IsRemark(TableRow row) =>
        !char.IsAsciiDigit(row[0].FirstOrDefault('0'))
        && !row.Cells.Any(CellValues.IsNumber)
        && (TableHeader.Extent(row) > 1 || row[0].AsSpan().ContainsAny(' ', ':'));

    // Where a row may be a word or a symbol with no number, none is a note.
    private bool IsNote(TableRow row) =>
        layout!.IsLong
            ? layout.Probability >= 0 && IsRemark(row)
            : IsRemark(row)
                || (
                    IsSummary(row)
                    && layout.Document != 0
                    && !(
                        layout.SymbolColumns.Sum(column => Numbers.TryParse(row[column], out double value) ? value : 0)
                            is > 0.95
                                and < 1.05
                        && row[0].ToUpperInvariant() is not ("MEAN" or "AVERAGE")
                    )
                );

    private bool TryStart()
    {
        TableOptions options = Context.Options.Table;
        IEnumerator<TableRow> unread = ReadRows().GetEnumerator();
        List<TableRow> sample = TableSample.Take(unread);
        target.Line = sample.Count > 0 ? sample[0].Line : null;
        TableHeader? header =
            sample.Count > 0 ? TableHeader.TakeFrom(sample, options, mayHaveRowNames: delimiter != ',') : null;
        target.Line = null;

        // In a list of words with no numbers, # may begin a word.
        bool hasComments = options.SymbolColumn is null || options.ProbabilityColumn is not null;
        sample.RemoveAll(row => hasComments && IsComment(row));
        if (header is null || sample.Count == 0)
        {
            target.Warn("empty", "the table has no rows.");
            return false;
        }

        // The notes under a short table are in its sample, and must not decide its columns.
        List<TableRow> body =
        [
            .. sample
                .Take(sample.FindLastIndex(row => !IsRemark(row) && !IsSummary(row)) + 1)
                .Where(row => !IsRepeatedHeader(row, header)),
        ];
        if (body.Find(row => TableHeader.Extent(row) > header.Names.Length) is { Cells: not null } overlong)
        {
            target.Line = overlong.Line;
            throw TableWriter.Overlong(overlong, header);
        }

        layout = new TableLayout(header, body.Count > 0 ? body : sample, options, target.Normalize, message =>
            target.Warn(message, message)
        );
        Context.Notices.Explain($"{Context.Path} has {layout.Describe()}.");
        writer = new TableWriter(layout, target);
        rows = sample.Concat(TableSample.Rest(unread).Where(row => !hasComments || !IsComment(row))).GetEnumerator();
        return true;
    }

    private IEnumerable<TableRow> ReadRows()
    {
        using var file = new DelimitedFile(Lines, Context.Options.Table.Delimiter, spacesMaySeparate: true);
        delimiter = file.Delimiter;
        while (NextRow(file) is TableRow row)
        {
            yield return row;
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
