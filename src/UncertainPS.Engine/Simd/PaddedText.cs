using System.Runtime.CompilerServices;

namespace UncertainPS.Simd;

/// <summary>Lets a kernel read whole words and vectors at the ends of a text.</summary>
internal static class PaddedText
{
    /// <summary>
    /// As many bytes as the buffer holds, from a position on. If they reach outside the text they are copied to the
    /// buffer, with zeros for those outside.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<byte> Slice(ReadOnlySpan<byte> text, int position, Span<byte> buffer)
    {
        bool isInside = position >= 0 && position <= text.Length - buffer.Length;
        return isInside ? text.Slice(position, buffer.Length) : Copy(text, position, buffer);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Span<byte> Copy(ReadOnlySpan<byte> text, int position, Span<byte> buffer)
    {
        buffer.Clear();
        int first = Math.Max(position, 0);
        int end = Math.Min(position + buffer.Length, text.Length);
        if (first < end)
        {
            text[first..end].CopyTo(buffer[(first - position)..]);
        }

        return buffer;
    }
}
