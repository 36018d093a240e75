using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace UncertainPS.Formats.Input;

/// <summary>Lines of UTF-8 that end in LF, CRLF, CR or the end of the file. A span holds until the next call.</summary>
internal sealed class LineReader(Stream stream, CancellationToken cancellation, int longestLine = 1 << 30)
{
    private byte[] buffer = GC.AllocateUninitializedArray<byte>(1 << 16);
    private int start;
    private int end;
    private bool exhausted;
    private bool midLine;

    // A fault met while looking ahead waits until the good bytes before it are used, and so has the right line.
    private ExceptionDispatchInfo? fault;

    /// <summary>Of the line last read, from 1.</summary>
    public long LineNumber { get; private set; }

    public bool IsAtLineStart => !midLine;

    public CancellationToken Cancellation => cancellation;

    /// <summary>The next bytes, without using them up. Fewer only at the end of the file.</summary>
    public ReadOnlySpan<byte> Peek(int count)
    {
        while (end - start < count && Fill()) { }

        // Before the first line there is no reader to name the place: see ThrowIfBroken.
        if (start == end && LineNumber > 0)
        {
            fault?.Throw();
        }

        return buffer.AsSpan(start, Math.Min(count, end - start));
    }

    /// <summary>Throws a fault that looking ahead has met, with its line.</summary>
    public void ThrowIfBroken()
    {
        if (fault?.SourceException is UncertainException met)
        {
            throw met.At($"line {LineNumber + buffer.AsSpan(start..end).Count((byte)'\n') + 1}");
        }
    }

    /// <summary>Uses up whole lines that were seen with <see cref="Peek"/>.</summary>
    public void Skip(int bytes, int lines) => (start, LineNumber) = (start + bytes, LineNumber + lines);

    public bool TryReadLine(out ReadOnlySpan<byte> line) => TryRead(whole: true, out line, out _);

    /// <summary>A line or, if it is very long, the next part of it.</summary>
    public bool TryReadPart(out ReadOnlySpan<byte> part, out bool startsLine) =>
        TryRead(whole: false, out part, out startsLine);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryRead(bool whole, out ReadOnlySpan<byte> line, out bool startsLine)
    {
        startsLine = !midLine;
        LineNumber += midLine ? 0 : 1;
        for (int searched = 0; ; )
        {
            int found = buffer.AsSpan(start + searched, end - start - searched).IndexOfAny((byte)'\n', (byte)'\r');
            int length = found < 0 ? end - start : searched + found;
            int next = start + length + 1;

            // A CR at the end of the buffer may be half of a CRLF.
            if (found >= 0 && (next < end || buffer[next - 1] == '\n' || exhausted))
            {
                line = buffer.AsSpan(start, length);
                start = next < end && buffer[next - 1] == '\r' && buffer[next] == '\n' ? next + 1 : next;
                midLine = false;
                return true;
            }

            if (exhausted || (!whole && length >= buffer.Length / 2))
            {
                return TakeUnfinished(length, out line);
            }

            searched = length;
            Fill();
        }
    }

    private bool TakeUnfinished(int length, out ReadOnlySpan<byte> line)
    {
        if (exhausted)
        {
            fault?.Throw();
        }

        LineNumber -= length == 0 && !midLine ? 1 : 0;
        line = buffer.AsSpan(start, length);
        start += length;
        midLine |= length > 0;
        return length > 0;
    }

    private bool Fill()
    {
        if (exhausted)
        {
            return false;
        }

        cancellation.ThrowIfCancellationRequested();
        int held = end - start;
        if (held == buffer.Length)
        {
            Array.Resize(
                ref buffer,
                held < longestLine
                    ? 2 * held
                    : throw new UncertainException(
                        ErrorId.LimitExceeded,
                        $"a line must be shorter than {Wording.Count(longestLine, "byte")}."
                    )
            );
        }
        else if (start > 0)
        {
            buffer.AsSpan(start, held).CopyTo(buffer);
            (start, end) = (0, held);
        }

        int count = 0;
        try
        {
            count = stream.Read(buffer.AsSpan(end));
        }
        catch (UncertainException thrown)
        {
            fault = ExceptionDispatchInfo.Capture(thrown);
        }

        end += count;
        exhausted = count == 0;
        return !exhausted;
    }
}
