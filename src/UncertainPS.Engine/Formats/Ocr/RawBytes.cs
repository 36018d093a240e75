using UncertainPS.Formats.Input;

namespace UncertainPS.Formats.Ocr;

/// <summary>Reads a file's bytes as they are, for formats in which lines mean nothing.</summary>
internal static class RawBytes
{
    /// <summary>The most that one read gives.</summary>
    public const int PartSize = 1 << 16;

    /// <summary>Fills some of a buffer, and says how much. It gives 0 only at the end of the file.</summary>
    public static int Read(LineReader lines, Span<byte> buffer)
    {
        ReadOnlySpan<byte> part = lines.Peek(Math.Min(buffer.Length, PartSize));
        if (part.IsEmpty)
        {
            // If the file did not end but broke off, this throws.
            lines.TryReadPart(out _, out _);
            return 0;
        }

        part.CopyTo(buffer);
        lines.Skip(part.Length, CountLines(part));
        return part.Length;
    }

    /// <summary>The line breaks in some text, whether they are LF, CRLF or CR.</summary>
    public static int CountLines(ReadOnlySpan<byte> text)
    {
        int lineFeeds = text.Count((byte)'\n');
        return lineFeeds > 0 ? lineFeeds : text.Count((byte)'\r');
    }
}
