using System.Text.Unicode;

namespace UncertainPS.Formats.Input;

/// <summary>Small operations on text that is still in UTF-8 bytes.</summary>
internal static class Utf8Text
{
    public static ReadOnlySpan<byte> Blanks => " \t"u8;

    public static ReadOnlySpan<byte> WhiteSpace => " \t\r\n"u8;

    /// <summary>The byte order mark.</summary>
    public static ReadOnlySpan<byte> Mark => [0xEF, 0xBB, 0xBF];

    /// <summary>Files that were joined end to end have a byte order mark at each joint.</summary>
    public static ReadOnlySpan<byte> WithoutMark(this ReadOnlySpan<byte> line) =>
        line.StartsWith(Mark) ? line[Mark.Length..] : line;

    /// <summary>Without the byte order mark and the blanks that it begins with.</summary>
    public static ReadOnlySpan<byte> Unindented(this ReadOnlySpan<byte> line) => line.WithoutMark().TrimStart(Blanks);

    public static ReadOnlySpan<byte> FirstWord(this ReadOnlySpan<byte> text)
    {
        text = text.TrimStart(Blanks);
        int end = text.IndexOfAny((byte)' ', (byte)'\t');
        return end < 0 ? text : text[..end];
    }

    /// <summary>Takes the first line off a sample.</summary>
    public static ReadOnlySpan<byte> TakeLine(this scoped ref ReadOnlySpan<byte> sample)
    {
        int end = sample.IndexOfAny((byte)'\n', (byte)'\r');
        if (end < 0)
        {
            ReadOnlySpan<byte> lastLine = sample;
            sample = [];
            return lastLine;
        }

        ReadOnlySpan<byte> line = sample[..end];
        int breakLength = sample[end..].StartsWith("\r\n"u8) ? 2 : 1;
        sample = sample[(end + breakLength)..];
        return line;
    }

    /// <summary>Each LF, CRLF or CR is one.</summary>
    public static int CountLineBreaks(this ReadOnlySpan<byte> text)
    {
        int feeds = text.Count((byte)'\n');
        int returns = text.Count((byte)'\r');
        int pairs = returns == 0 ? 0 : text.Count("\r\n"u8);
        return feeds + returns - pairs;
    }

    /// <summary>The same text, or a fault if it is not valid UTF-8.</summary>
    public static ReadOnlySpan<byte> Checked(this ReadOnlySpan<byte> text)
    {
        if (!Utf8.IsValid(text))
        {
            throw NotUtf8();
        }

        return text;
    }

    public static UncertainException NotUtf8() =>
        new(
            ErrorId.InvalidEncoding,
            "the text is not valid UTF-8. Name its encoding with -Encoding, for example -Encoding windows-1252."
        );
}
