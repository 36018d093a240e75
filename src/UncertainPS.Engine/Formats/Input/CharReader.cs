using System.Text;

namespace UncertainPS.Formats.Input;

/// <summary>
/// The file as characters, for parsers that want them. Every line break is an LF. A read never passes the end of a
/// line, so a fault in the input is reported with the right line number.
/// </summary>
internal sealed class CharReader(LineReader lines) : TextReader
{
    // Room for a character that the previous part began, and for the LF.
    private const int SpareChars = 4;

    private readonly Decoder decoder = new UTF8Encoding(
        encoderShouldEmitUTF8Identifier: false,
        throwOnInvalidBytes: true
    ).GetDecoder();

    // Those from start to end are decoded and not yet read.
    private char[] chars = new char[1024];
    private int start;
    private int end;

    /// <summary>Sees the length of each part that is read, and may refuse it.</summary>
    public Action<int>? OnRead { get; set; }

    public override int Peek() => HasChars() ? chars[start] : -1;

    public override int Read()
    {
        if (!HasChars())
        {
            return -1;
        }

        char next = chars[start];
        start++;
        return next;
    }

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        if (!HasChars())
        {
            return 0;
        }

        int count = Math.Min(buffer.Length, end - start);
        chars.AsSpan(start, count).CopyTo(buffer);
        start += count;
        return count;
    }

    private bool HasChars() => start < end || Fill();

    private bool Fill()
    {
        start = 0;
        end = 0;

        // A part that holds only the beginning of a character decodes to nothing.
        bool hasMore = true;
        while (hasMore && end == 0)
        {
            hasMore = lines.TryReadPart(out ReadOnlySpan<byte> part, out _);
            Decode(part, isComplete: !hasMore || lines.IsAtLineStart);
            if (hasMore && lines.IsAtLineStart)
            {
                chars[end] = '\n';
                end++;
            }
        }

        OnRead?.Invoke(end);
        return end > 0;
    }

    private void Decode(ReadOnlySpan<byte> part, bool isComplete)
    {
        int needed = part.Length + SpareChars;
        if (chars.Length < needed)
        {
            chars = new char[2 * needed];
        }

        try
        {
            end = decoder.GetChars(part, chars, flush: isComplete);
        }
        catch (DecoderFallbackException)
        {
            throw Utf8Text.NotUtf8();
        }
    }
}
