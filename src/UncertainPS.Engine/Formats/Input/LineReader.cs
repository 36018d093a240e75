using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace UncertainPS.Formats.Input;

/// <summary>
/// Lines of UTF-8 that end in LF, CRLF, CR or the end of the file. A span that it gives is good until the next call.
/// </summary>
internal sealed class LineReader
{
    private const int FirstBufferSize = 1 << 16;

    // With this many bytes at hand, the next record of a live stream is taken to be whole.
    private const int LiveLookahead = 1 << 14;

    private readonly Stream stream;
    private readonly int lineLimit;

    // The bytes from start to end have been taken from the stream and not yet used.
    private byte[] buffer;
    private int start;
    private int end;
    private long lineNumber;
    private long bytesRead;
    private bool isExhausted;
    private bool isMidLine;
    private ArrayBufferWriter<byte>? recording;

    // A fault met while looking ahead waits until the good bytes before it are used, and so has the right line.
    private ExceptionDispatchInfo? fault;

    public LineReader(Stream stream, CancellationToken cancellation, int? longestLine = null)
    {
        this.stream = stream;
        Cancellation = cancellation;
        lineLimit = longestLine ?? InputLimits.LongestLine;
        buffer = GC.AllocateUninitializedArray<byte>(FirstBufferSize);
    }

    /// <summary>Reads these bytes where they are, and no others.</summary>
    public LineReader(ArraySegment<byte> bytes, CancellationToken cancellation)
    {
        stream = Stream.Null;
        Cancellation = cancellation;
        buffer = bytes.Array!;
        start = bytes.Offset;
        end = start + bytes.Count;
        bytesRead = bytes.Count;
        isExhausted = true;
    }

    /// <summary>How many bytes have been used.</summary>
    public long Position => bytesRead - (end - start);

    /// <summary>Of the line last read, from 1. For part of a file, set it to the number of lines before.</summary>
    public long LineNumber
    {
        get => lineNumber;
        init => lineNumber = value;
    }

    /// <summary>What lies under the stream, if its bytes arrive over time.</summary>
    public ILiveStream? Live { get; init; }

    /// <inheritdoc cref="ReadOptions.MostBytes"/>
    public long MostBytes { get; init; } = long.MaxValue;

    public bool IsAtLineStart => !isMidLine;

    /// <summary>Some bytes have been taken from the stream and not yet used.</summary>
    public bool HasUnread => end > start;

    public CancellationToken Cancellation { get; }

    /// <summary>The lines read since <see cref="StartRecording"/>, with their line breaks.</summary>
    public ReadOnlySpan<byte> Recorded => recording!.WrittenSpan;

    private ReadOnlySpan<byte> Unread => buffer.AsSpan(start, end - start);

    /// <summary>
    /// The next bytes, without using them up. There are fewer only at the end of the file, or when a live stream is
    /// idle after at least one whole line.
    /// </summary>
    public ReadOnlySpan<byte> Peek(int count)
    {
        while (end - start < count && !isExhausted && !IsIdleAfterLine())
        {
            // Whoever asks for much is likely to detach it, and whatever was read beyond it would then be copied.
            int missing = count - (end - start);
            Fill(most: Math.Max(missing, FirstBufferSize));
        }

        // Before the first line there is no reader to name the place: see ThrowIfBroken.
        if (start == end && lineNumber > 0)
        {
            fault?.Throw();
        }

        return buffer.AsSpan(start, Math.Min(count, end - start));
    }

    /// <summary>For a format without lines. There are fewer bytes only at the end of a sound file.</summary>
    public ReadOnlySpan<byte> PeekBinary(int count)
    {
        while (end - start < count && !isExhausted)
        {
            Fill();
        }

        if (end - start < count)
        {
            fault?.Throw();
        }

        return buffer.AsSpan(start, Math.Min(count, end - start));
    }

    /// <summary>Whether reading another record may have to wait for a live stream. This call never waits.</summary>
    public bool MayHaveToWait()
    {
        if (Live is null)
        {
            return false;
        }

        while (end - start < LiveLookahead && !isExhausted)
        {
            if (Live.IsIdle)
            {
                return true;
            }

            Fill();
        }

        return false;
    }

    /// <summary>Throws a fault that looking ahead has met, with its line.</summary>
    public void ThrowIfBroken()
    {
        if (fault is not null)
        {
            var met = (UncertainException)fault.SourceException;
            long line = lineNumber + Unread.Count((byte)'\n') + 1;
            throw met.At($"line {line}");
        }
    }

    /// <summary>Uses up whole lines that were seen with <see cref="Peek"/>. They are not recorded.</summary>
    public void Skip(int bytes, int lines)
    {
        start += bytes;
        lineNumber += lines;
    }

    /// <summary>
    /// Like <see cref="Skip"/>, but the caller gets the bytes for good, in an array that it should return to
    /// <see cref="ArrayPool{T}.Shared"/>.
    /// </summary>
    public ArraySegment<byte> Detach(int bytes, int lines)
    {
        var detached = new ArraySegment<byte>(buffer, start, bytes);
        Skip(bytes, lines);

        // Whichever is smaller is copied: the detached bytes, or those that are left.
        if (bytes < Unread.Length)
        {
            byte[] copy = ArrayPool<byte>.Shared.Rent(bytes);
            detached.CopyTo(copy);
            return new ArraySegment<byte>(copy, 0, bytes);
        }

        // The buffer's size is a power of two, so the pool accepts it in exchange.
        MoveUnreadTo(ArrayPool<byte>.Shared.Rent(buffer.Length));
        return detached;
    }

    /// <summary>Begins <see cref="Recorded"/> anew.</summary>
    public void StartRecording()
    {
        recording ??= new ArrayBufferWriter<byte>();
        recording.Clear();
    }

    public bool TryReadLine(out ReadOnlySpan<byte> line) => TryRead(wholeLine: true, out line);

    /// <summary>A line or, if it is very long, the next part of it.</summary>
    public bool TryReadPart(out ReadOnlySpan<byte> part, out bool startsLine)
    {
        startsLine = IsAtLineStart;
        return TryRead(wholeLine: false, out part);
    }

    private bool IsIdleAfterLine() =>
        Live is { IsIdle: true } && Unread.TrimStart(Utf8Text.WhiteSpace).Contains((byte)'\n');

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryRead(bool wholeLine, out ReadOnlySpan<byte> line)
    {
        if (!isMidLine)
        {
            lineNumber++;
        }

        // So many unread bytes are known to hold no line break.
        int length = 0;
        while (true)
        {
            ReadOnlySpan<byte> unread = Unread;
            int found = unread[length..].IndexOfAny((byte)'\n', (byte)'\r');
            length = found < 0 ? unread.Length : length + found;
            int breakLength = BreakLength(unread[length..]);
            if (breakLength > 0)
            {
                line = unread[..length];
                Consume(length + breakLength);
                isMidLine = false;
                return true;
            }

            bool isEnoughForPart = !wholeLine && length >= buffer.Length / 2;
            if (isExhausted || isEnoughForPart)
            {
                return TryTakeUnfinished(length, out line);
            }

            Fill();
        }
    }

    /// <summary>The length of the line break that these bytes begin with; 0 if that is not yet known.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int BreakLength(ReadOnlySpan<byte> rest) =>
        rest switch
        {
            [] => 0,
            [(byte)'\n', ..] => 1,
            [(byte)'\r', (byte)'\n', ..] => 2,

            // A CR at the end of the buffer may be half of a CRLF.
            [_] when !isExhausted => 0,
            _ => 1,
        };

    /// <summary>Takes bytes that no line break follows. False at the end of the file.</summary>
    private bool TryTakeUnfinished(int length, out ReadOnlySpan<byte> line)
    {
        if (isExhausted)
        {
            fault?.Throw();
        }

        line = Unread[..length];
        if (length > 0)
        {
            Consume(length);
            isMidLine = true;
            return true;
        }

        // The line that was counted does not exist.
        if (!isMidLine)
        {
            lineNumber--;
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Consume(int count)
    {
        recording?.Write(Unread[..count]);
        start += count;
    }

    /// <summary>Reads from the stream once. A fault ends the stream, and is kept for later.</summary>
    private void Fill(int most = int.MaxValue)
    {
        Cancellation.ThrowIfCancellationRequested();
        MakeRoom();
        int count = 0;
        try
        {
            int room = Math.Min(most, buffer.Length - end);
            count = stream.Read(buffer.AsSpan(end, room));
        }
        catch (UncertainException thrown)
        {
            fault = ExceptionDispatchInfo.Capture(thrown);
        }

        end += count;
        isExhausted = count == 0;
        bytesRead += count;
        if (bytesRead > MostBytes)
        {
            throw new OperationCanceledException();
        }
    }

    private void MoveUnreadTo(byte[] newBuffer)
    {
        Unread.CopyTo(newBuffer);
        buffer = newBuffer;
        end -= start;
        start = 0;
    }

    private void MakeRoom()
    {
        if (start > 0)
        {
            MoveUnreadTo(buffer);
        }

        if (end < buffer.Length)
        {
            return;
        }

        if (end >= lineLimit)
        {
            throw new UncertainException(
                ErrorId.LimitExceeded,
                $"a line must be shorter than {Wording.Count(lineLimit, "byte")}."
            );
        }

        Array.Resize(ref buffer, 2 * buffer.Length);
    }
}
