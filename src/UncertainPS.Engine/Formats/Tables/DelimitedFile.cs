using System.Text;
using UncertainPS.Formats.Input;

namespace UncertainPS.Formats.Tables;

/// <summary>
/// Delimited text as rows of cells. Rows with nothing in them, and Excel's <c>sep=</c> line, are left out.
/// </summary>
internal sealed class DelimitedFile
{
    private const int SampleSize = 1 << 16;
    private const int LargestSample = 1 << 24;
    private const int FewestSampleLines = 4;
    private const int LongestPreambleLine = 16;
    private const int MostSpareRoom = 1 << 16;

    private readonly LineReader lines;
    private readonly CellSplitter splitter;
    private char[] characters = [];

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
        splitter = new CellSplitter(Delimiter);
    }

    public char Delimiter { get; }

    /// <summary>Where the last row began, or where the fault is.</summary>
    public long Line { get; private set; } = 1;

    /// <summary>Null at the end. A fault states only its cause.</summary>
    public TableRow? Next()
    {
        while (true)
        {
            long firstLine = lines.LineNumber + 1;
            string[]? cells = ReadRow(firstLine);
            if (cells is null)
            {
                return null;
            }

            if (Array.Exists(cells, cell => cell.Length > 0))
            {
                return new TableRow(cells, firstLine);
            }
        }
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

    /// <summary>Null at the end of the file.</summary>
    private string[]? ReadRow(long firstLine)
    {
        while (TryReadLine(out ReadOnlySpan<char> line))
        {
            Line = firstLine;
            string[]? cells = splitter.Split(line);
            if (cells is not null)
            {
                return cells;
            }
        }

        if (splitter.IsInQuotes)
        {
            throw new UncertainException(
                ErrorId.InvalidTable,
                "the file ends inside a quoted cell. It is cut short, or a quote is missing."
            );
        }

        return null;
    }

    private bool TryReadLine(out ReadOnlySpan<char> line)
    {
        try
        {
            bool hasLine = lines.TryReadLine(out ReadOnlySpan<byte> utf8);
            if (characters.Length < utf8.Length)
            {
                characters = new char[utf8.Length + Math.Min(utf8.Length, MostSpareRoom)];
            }

            line = characters.AsSpan(0, Encoding.UTF8.GetChars(utf8.WithoutMark().Checked(), characters));
            return hasLine;
        }
        finally
        {
            Line = Math.Max(1, lines.LineNumber);
        }
    }
}
