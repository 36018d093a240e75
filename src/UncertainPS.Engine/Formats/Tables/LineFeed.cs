using System.Text;
using UncertainPS.Formats.Input;

namespace UncertainPS.Formats.Tables;

/// <summary>
/// Hands lines to the CSV library, each ended by LF, and without the blanks that people put around quoted or aligned
/// cells.
/// </summary>
internal sealed class LineFeed(LineReader lines, char delimiter) : TextReader
{
    private const int MostSpareRoom = 1 << 16;

    // The part of the line from start to end has not been handed over yet.
    private char[] line = new char[256];
    private int start;
    private int end;
    private bool inQuotes;

    /// <summary>
    /// The library reads ahead, so a fault ends the text here and waits until the rows before it are used.
    /// </summary>
    public UncertainException? Fault { get; private set; }

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        int written = 0;
        while (written < buffer.Length && (start < end || TryFill()))
        {
            int count = Math.Min(end - start, buffer.Length - written);
            line.AsSpan(start, count).CopyTo(buffer[written..]);
            start += count;
            written += count;
        }

        return written;
    }

    private bool TryFill()
    {
        if (Fault is not null)
        {
            return false;
        }

        try
        {
            return TryReadLine();
        }
        catch (UncertainException fault)
        {
            Fault = fault;
            return false;
        }
    }

    private bool TryReadLine()
    {
        if (!lines.TryReadLine(out ReadOnlySpan<byte> utf8))
        {
            if (inQuotes)
            {
                throw new UncertainException(
                    ErrorId.InvalidTable,
                    "the file ends inside a quoted cell. It is cut short, or a quote is missing."
                );
            }

            return false;
        }

        if (line.Length <= utf8.Length)
        {
            line = new char[utf8.Length + Math.Min(utf8.Length, MostSpareRoom) + 1];
        }

        int length = Encoding.UTF8.GetChars(utf8.WithoutMark().Checked(), line);
        if (inQuotes || delimiter == ' ' || utf8.Contains((byte)'"'))
        {
            length = Tidy(line.AsSpan(0, length));
        }

        line[length] = '\n';
        start = 0;
        end = length + 1;
        return true;
    }

    /// <returns>The line's new length.</returns>
    private int Tidy(Span<char> text)
    {
        int length = 0;
        bool atCellStart = !inQuotes;
        bool afterQuotes = false;
        foreach (char original in text)
        {
            bool isTabAsSpace = original == '\t' && delimiter == ' ' && !inQuotes;
            char next = isTabAsSpace ? ' ' : original;
            bool isAtCellEdge = atCellStart || (afterQuotes && delimiter != ' ');
            if (next == ' ' && !inQuotes && isAtCellEdge)
            {
                continue;
            }

            // Only a cell's first character opens quotes. A doubled quote closes them and opens them again.
            bool isQuote = next == '"' && (inQuotes || atCellStart || afterQuotes);
            inQuotes ^= isQuote;
            afterQuotes = isQuote && !inQuotes;
            atCellStart = !inQuotes && next == delimiter;
            text[length++] = next;
        }

        bool endsInSpace = delimiter == ' ' && atCellStart && length > 0;
        return endsInSpace ? length - 1 : length;
    }
}
