using System.Text;
using UncertainPS.Formats.Input;

namespace UncertainPS.Formats.Tables;

/// <summary>Hands lines to the CSV library, each ended by LF, and without the blanks that people put around quoted or aligned cells.</summary>
internal sealed class LineFeed(LineReader lines, char delimiter) : TextReader
{
    private char[] line = new char[256];
    private int start;
    private int end;
    private bool inQuotes;

    /// <summary>The library reads ahead, so a fault ends the text here and waits until the rows before it are used.</summary>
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
        try
        {
            if (Fault is not null || !lines.TryReadLine(out ReadOnlySpan<byte> utf8))
            {
                return inQuotes
                    ? throw new UncertainException(
                        ErrorId.InvalidTable,
                        "the file ends inside a quoted cell. It is cut short, or a quote is missing."
                    )
                    : false;
            }

            if (line.Length <= utf8.Length)
            {
                line = new char[utf8.Length + Math.Min(utf8.Length, 1 << 16) + 1];
            }

            (start, end) = (0, Encoding.UTF8.GetChars(utf8.WithoutMark().Checked(), line));
            if (inQuotes || delimiter == ' ' || utf8.Contains((byte)'"'))
            {
                end = Tidy(line.AsSpan(0, end));
            }

            line[end++] = '\n';
            return true;
        }
        catch (UncertainException fault)
        {
            Fault ??= fault;
            return false;
        }
    }

    /// <returns>The line's new length.</returns>
    private int Tidy(Span<char> text)
    {
        int length = 0;
        bool atCellStart = !inQuotes;
        bool afterQuotes = false;
        foreach (char original in text)
        {
            char next = !inQuotes && delimiter == ' ' && original == '\t' ? ' ' : original;
            if (!inQuotes && next == ' ' && (atCellStart || (afterQuotes && delimiter != ' ')))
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

        return delimiter == ' ' && atCellStart && length > 0 ? length - 1 : length;
    }
}
