using System.Text;
using UncertainPS.Formats.Input;

namespace UncertainPS.Formats.Tables;

/// <summary>
/// Delimited text as rows of cells. Rows with nothing in them, and Excel's <c>sep=</c> line, are left out.
/// </summary>
internal sealed class DelimitedFile : IDisposable
{
    private const int SampleSize = 1 << 16;
    private const int LargestSample = 1 << 24;
    private const int FewestSampleLines = 4;
    private const int LongestPreambleLine = 16;

    private readonly LineReader lines;
    private readonly LineFeed feed;
    private readonly ICsvRecords records;
    private long nextLine;

    /// <param name="delimiter">Null to detect it. A space stands for any run of blanks.</param>
    /// <param name="spacesMaySeparate">Whether a space may be detected, which suits numbers but not phrases.</param>
    public DelimitedFile(LineReader lines, char? delimiter = null, bool spacesMaySeparate = false)
    {
        this.lines = lines;
        char? declared = SkipPreamble(lines);
        ReadOnlySpan<byte> sample = lines.Peek(SampleSize);
        if (sample.Length == SampleSize && sample.Count((byte)'\n') < FewestSampleLines)
        {
            sample = lines.Peek(LargestSample);
        }

        Delimiter = delimiter ?? declared ?? Delimiters.Detect(sample, spacesMaySeparate) ?? ',';
        nextLine = lines.LineNumber + 1;
        feed = new LineFeed(lines, Delimiter);
        records = PrivateLibraries.Get<ICsvLibrary>().Open(feed, Delimiter);
    }

    public char Delimiter { get; }

    /// <summary>Where the last row began, or where the fault is.</summary>
    public long Line { get; private set; } = 1;

    /// <summary>Null at the end. A fault states only its cause.</summary>
    public TableRow? Next()
    {
        while (ReadRecord())
        {
            nextLine += Math.Max(1, records.Raw.Count('\n'));
            string[] cells = new string[records.Count];
            bool isEmpty = true;
            for (int column = 0; column < cells.Length; column++)
            {
                ReadOnlySpan<char> cell = records[column].Trim();
                cells[column] = cell.Length == 1 ? Text.Symbols.Of(cell[0]) : cell.ToString();
                isEmpty &= cell.IsEmpty;
            }

            if (!isEmpty)
            {
                return new TableRow(cells, Line);
            }
        }

        return null;
    }

    public void Dispose()
    {
        records.Dispose();
        feed.Dispose();
    }

    /// <returns>The delimiter that a <c>sep=</c> line declares, if any.</returns>
    private static char? SkipPreamble(LineReader lines)
    {
        char? declared = null;
        while (true)
        {
            ReadOnlySpan<byte> ahead = lines.Peek(LongestPreambleLine);
            if (ahead.IsEmpty)
            {
                return declared;
            }

            ReadOnlySpan<byte> line = ahead.TakeLine();
            char? named = DeclaredDelimiter(line);
            if (named is null && !line.IsEmpty)
            {
                return declared;
            }

            declared = named ?? declared;
            lines.TryReadLine(out _);
        }
    }

    private static char? DeclaredDelimiter(ReadOnlySpan<byte> line)
    {
        ReadOnlySpan<byte> key = "sep="u8;
        line = line.TrimStart((byte)'"');
        if (line.Length <= key.Length || !Ascii.EqualsIgnoreCase(line[..key.Length], key))
        {
            return null;
        }

        char named = (char)line[key.Length];
        return Delimiters.IsAllowed(named) ? named : null;
    }

    private bool ReadRecord()
    {
        Line = nextLine;
        try
        {
            if (records.Read())
            {
                return true;
            }
        }
        catch (FormatException thrown) when (feed.Fault is null)
        {
            throw new UncertainException(
                ErrorId.InvalidTable,
                "the row's quotes are out of order. "
                    + "A quoted cell must end with a quote, and a quote inside it must be doubled.",
                thrown
            );
        }
        catch (FormatException)
        {
            // The feed's fault cut a quoted cell short, and is the cause to report.
        }

        Line = Math.Max(1, lines.LineNumber);
        if (feed.Fault is not null)
        {
            throw feed.Fault;
        }

        return false;
    }
}
