using System.Text;

namespace UncertainPS.Formats.Input;

/// <summary>The file as characters, for parsers that want them. Lines end in LF, and a read never passes one, so faults of the input have the right line.</summary>
internal sealed class CharReader(LineReader lines) : TextReader
{
    private readonly Decoder decoder = new UTF8Encoding(false, throwOnInvalidBytes: true).GetDecoder();
    private char[] chars = new char[1024];
    private int start;
    private int end;

    /// <summary>Sees the length of each part that is read, and may refuse it.</summary>
    public Action<int>? OnRead { get; set; }

    public override int Peek() => start < end || Fill() ? chars[start] : -1;

    public override int Read() => start < end || Fill() ? chars[start++] : -1;

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        int count = start < end || Fill() ? Math.Min(buffer.Length, end - start) : 0;
        chars.AsSpan(start, count).CopyTo(buffer);
        start += count;
        return count;
    }

    private bool Fill()
    {
        (start, end) = (0, 0);
        for (bool more = true; more && end == 0; )
        {
            more = lines.TryReadPart(out ReadOnlySpan<byte> part, out _);
            if (chars.Length < part.Length + 4)
            {
                chars = new char[2 * (part.Length + 4)];
            }

            try
            {
                end = decoder.GetChars(part, chars, flush: !more || lines.IsAtLineStart);
            }
            catch (DecoderFallbackException)
            {
                throw Utf8Text.NotUtf8();
            }

            if (more && lines.IsAtLineStart)
            {
                chars[end++] = '\n';
            }
        }

        OnRead?.Invoke(end);
        return end > 0;
    }
}
