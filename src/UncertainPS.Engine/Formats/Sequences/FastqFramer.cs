using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using UncertainPS.Formats.Input;

namespace UncertainPS.Formats.Sequences;

/// <summary>Where the lines of one read start among some bytes.</summary>
/// <param name="Length">The number of bases, and of qualities.</param>
/// <param name="End">Just past the last line break.</param>
internal readonly record struct ReadFrame(int Title, int Bases, int Plus, int Qualities, int Length, int End)
{
    public const int LineCount = 4;
}

/// <summary>
/// Finds reads as instruments write them, in four lines, without looking at their names, letters or qualities.
/// A frame is certain: whatever is inside, <see cref="FastqReader"/> would either read those four lines as one read,
/// or meet a fault within them. So the next read can be framed before this one is parsed.
/// </summary>
internal sealed class FastqFramer(LineReader lines, int blockCapacity)
{
    // A block's columns then stay off the large object heap, whose collections cost as much as all the parsing.
    public const int LargestChunk = 82_000;

    private const int LongestRead = 1 << 23;
    private const int NoLine = -1;

    private readonly int chunkSize = ChunkSizeFor(blockCapacity);
    private ReadFrame[] found = new ReadFrame[64];

    /// <summary>In bytes. Each position takes a letter and a quality.</summary>
    public static int ChunkSizeFor(int blockCapacity) => (int)Math.Min(2L * blockCapacity, LargestChunk);

    /// <summary>The next four-line reads, without using them up. None if something else comes first.</summary>
    /// <param name="bytes">What the frames point into. Both are good until the next call.</param>
    public ReadOnlySpan<ReadFrame> Peek(out ReadOnlySpan<byte> bytes)
    {
        int wanted = chunkSize;
        while (true)
        {
            bytes = lines.Peek(wanted);
            int count = FindFrames(bytes);
            bool mayBeLongRead = count == 0 && bytes.Length == wanted && bytes.Count((byte)'\n') < ReadFrame.LineCount;
            if (!mayBeLongRead || wanted >= LongestRead)
            {
                return found.AsSpan(0, count);
            }

            wanted *= 2;
        }
    }

    /// <summary>Uses up the first reads that <see cref="Peek"/> gave.</summary>
    public void Skip(int reads) => lines.Skip(found[reads - 1].End, reads * ReadFrame.LineCount);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FindFrames(ReadOnlySpan<byte> bytes)
    {
        int count = 0;
        int start = 0;
        int lastLength = 0;
        while (TryFrame(bytes, start, lastLength, out ReadFrame frame))
        {
            if (count == found.Length)
            {
                Array.Resize(ref found, 2 * count);
            }

            found[count++] = frame;
            start = frame.End;
            lastLength = frame.Length;
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryFrame(ReadOnlySpan<byte> bytes, int title, int likelyLength, out ReadFrame frame)
    {
        frame = default;
        if (!HasAt(bytes, title, '@'))
        {
            return false;
        }

        int bases = NextLine(bytes, LineEnd(bytes, title));
        if (bases == NoLine)
        {
            return false;
        }

        int basesEnd = LineEnd(bytes, bases, likelyLength);
        int length = basesEnd - bases;
        int plus = NextLine(bytes, basesEnd);
        if (!HasAt(bytes, plus, '+'))
        {
            return false;
        }

        // The + is nearly always alone on its line.
        int plusEnd = HasAt(bytes, plus + 1, '\n') ? plus + 1 : LineEnd(bytes, plus);
        int qualities = NextLine(bytes, plusEnd);
        if (qualities == NoLine)
        {
            return false;
        }

        int qualitiesEnd = LineEnd(bytes, qualities, length);
        int end = NextLine(bytes, qualitiesEnd);
        if (end == NoLine || qualitiesEnd - qualities != length)
        {
            return false;
        }

        // Blanks at the end of a line do not count, so with them equal lengths would prove nothing.
        frame = new ReadFrame(title, bases, plus, qualities, length, end);
        return !IsBlank(bytes[basesEnd - 1]) && !IsBlank(bytes[qualitiesEnd - 1]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsBlank(byte value) => value is (byte)' ' or (byte)'\t';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasAt(ReadOnlySpan<byte> bytes, int index, char expected) =>
        (uint)index < (uint)bytes.Length && bytes[index] == expected;

    /// <summary>
    /// To check a guess is quicker than to search, because what comes next need not wait for the answer.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int LineEnd(ReadOnlySpan<byte> bytes, int start, int likelyLength)
    {
        if (HasAt(bytes, start + likelyLength, '\n') && IsSurelyOneLine(bytes.Slice(start, likelyLength)))
        {
            return start + likelyLength;
        }

        return LineEnd(bytes, start);
    }

    // The loads are in bounds: there is at least a vector of bytes, and the last load overlaps the one before it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsSurelyOneLine(ReadOnlySpan<byte> bytes)
    {
        int last = bytes.Length - Vector<byte>.Count;
        if (!Vector.IsHardwareAccelerated || last < 0)
        {
            return false;
        }

        ref byte first = ref MemoryMarshal.GetReference(bytes);
        Vector<byte> least = Vector.LoadUnsafe(ref first, (nuint)last);
        for (int at = 0; at < last; at += Vector<byte>.Count)
        {
            least = Vector.Min(least, Vector.LoadUnsafe(ref first, (nuint)at));
        }

        return Vector.GreaterThanAll(least, new Vector<byte>((byte)'\r'));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int LineEnd(ReadOnlySpan<byte> bytes, int start)
    {
        // Lines are short, so a call would cost as much as the search.
        while (Vector256.IsHardwareAccelerated && start <= bytes.Length - Vector256<byte>.Count)
        {
            var some = Vector256.Create(bytes.Slice(start, Vector256<byte>.Count));
            Vector256<byte> isLineFeed = Vector256.Equals(some, Vector256.Create((byte)'\n'));
            Vector256<byte> isReturn = Vector256.Equals(some, Vector256.Create((byte)'\r'));
            uint breaks = (isLineFeed | isReturn).ExtractMostSignificantBits();
            if (breaks != 0)
            {
                return start + BitOperations.TrailingZeroCount(breaks);
            }

            start += Vector256<byte>.Count;
        }

        int length = bytes[start..].IndexOfAny((byte)'\n', (byte)'\r');
        return length < 0 ? bytes.Length : start + length;
    }

    /// <summary>Where the next line starts, or <see cref="NoLine"/> unless there is an LF or a CRLF here.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int NextLine(ReadOnlySpan<byte> bytes, int lineEnd)
    {
        if (HasAt(bytes, lineEnd, '\n'))
        {
            return lineEnd + 1;
        }

        bool isCrLf = HasAt(bytes, lineEnd, '\r') && HasAt(bytes, lineEnd + 1, '\n');
        return isCrLf ? lineEnd + 2 : NoLine;
    }
}
