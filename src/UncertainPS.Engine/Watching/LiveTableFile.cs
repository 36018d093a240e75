using System.Text;
using UncertainPS.Formats.Input;
using UncertainPS.Formats.Tables;

namespace UncertainPS.Watching;

/// <summary>
/// Feeds the lines of one delimited file to a live table. Each line is a row, so that a stray quote cannot swallow all
/// that follows it in silence.
/// </summary>
internal sealed class LiveTableFile
{
    private const int MostSampleRows = 2000;
    private const int MostTitleRows = 50;

    private readonly WholeLines text;
    private readonly LineReader lines;
    private readonly TableOptions options;
    private readonly LiveTable table;
    private readonly char delimiter;
    private CellSplitter splitter;
    private char[] characters = [];

    // The rows and bad lines so far, until they are enough to work out the layout from.
    private List<ParsedLine>? held = [];

    public LiveTableFile(WholeLines text, TableOptions options, LiveTable table, CancellationToken cancellation)
    {
        this.text = text;
        this.options = options;
        this.table = table;
        lines = new LineReader(text, cancellation) { Live = text };
        delimiter = new DelimitedFile(lines, options.Delimiter, spacesMaySeparate: true).Delimiter;
        splitter = new CellSplitter(delimiter);
    }

    /// <summary>Goes on until the stream ends.</summary>
    /// <param name="beforeWait">Is called whenever all that has arrived is searched.</param>
    public void Follow(Action beforeWait)
    {
        table.BeginFile();
        while (lines.TryReadLine(out ReadOnlySpan<byte> line))
        {
            Take(Parse(line));
            bool isDrained = !lines.HasUnread && text.IsIdle;
            if (held is not null && (isDrained || held.Count >= MostSampleRows))
            {
                StartIfReady(hasEnded: false);
            }

            if (isDrained)
            {
                table.Flush();
                beforeWait();
            }
        }

        if (held is not null)
        {
            StartIfReady(hasEnded: true);
        }

        table.Flush();
    }

    private ParsedLine Parse(ReadOnlySpan<byte> utf8)
    {
        if (characters.Length < utf8.Length)
        {
            characters = new char[2 * utf8.Length];
        }

        try
        {
            int length = Encoding.UTF8.GetChars(utf8.WithoutMark().Checked(), characters);
            string[]? cells = splitter.Split(characters.AsSpan(0, length));
            if (cells is null)
            {
                throw OpenQuote();
            }

            return new ParsedLine(new TableRow(cells, lines.LineNumber), Fault: null);
        }
        catch (UncertainException fault)
        {
            splitter = new CellSplitter(delimiter);
            return new ParsedLine(new TableRow([], lines.LineNumber), fault);
        }
    }

    private static UncertainException OpenQuote() =>
        new(ErrorId.InvalidTable, "the line ends inside a quoted cell. A live table must have one row on each line.");

    private void Take(ParsedLine line)
    {
        if (line.Fault is null && line.Row.Extent == 0)
        {
            return;
        }

        if (held?.Count == 0 && table.IsContinuedBy(line.Row))
        {
            held = null;
        }

        if (held is not null)
        {
            held.Add(line);
        }
        else if (line.Fault is not null)
        {
            table.AddBadLine(line.Fault, line.Row.Line);
        }
        else if (!StrayRows.IsComment(line.Row, options))
        {
            table.Add(line.Row);
        }
    }

    /// <summary>Lays out the table and gives it the lines that were held, if they show enough.</summary>
    private void StartIfReady(bool hasEnded)
    {
        List<ParsedLine> all = held!;
        List<TableRow> sample = [.. all.Where(line => line.Fault is null).Select(line => line.Row)];

        // Titles and a header may come one by one, and must not be taken for a header and its data.
        bool hasData = options.SymbolColumn is not null || sample.Exists(row => row.Cells.Any(CellValues.IsNumber));
        if (!hasData && !hasEnded && all.Count <= MostTitleRows)
        {
            return;
        }

        if (sample.Count == 0)
        {
            ThrowFirstFault(all);
            return;
        }

        TableHeader header = HeaderFinder.TakeFrom(sample, options, mayHaveRowNames: delimiter != ',');
        sample.RemoveAll(row => StrayRows.IsComment(row, options) || StrayRows.IsRepeatedHeader(row, header));
        if (sample.Count == 0)
        {
            return;
        }

        // A bad row gets its own error, and must not decide the columns.
        List<TableRow> sound = sample.FindAll(row => row.Extent <= header.Names.Length);
        table.LayOut(header, sound.Count > 0 ? sound : sample);
        held = null;
        all.RemoveAll(line => line.Fault is null && line.Row.Line < sample[0].Line);
        all.ForEach(Take);
    }

    private static void ThrowFirstFault(List<ParsedLine> bad)
    {
        if (bad.Count > 0)
        {
            throw bad[0].Fault!.At($"line {bad[0].Row.Line}");
        }
    }

    /// <param name="Fault">Why the line has no cells, if it is bad.</param>
    private readonly record struct ParsedLine(TableRow Row, UncertainException? Fault);
}
