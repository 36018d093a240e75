using UncertainPS.Formats.Input;

namespace UncertainPS.Watching;

/// <summary>Live text as UTF-8, in whole lines only. A line that is half written waits for its line break.</summary>
/// <param name="text">What <paramref name="bytes"/> decodes to.</param>
internal sealed class WholeLines(Stream text, LiveBytes bytes) : ForwardStream(text), ILiveStream
{
    private const int FirstBufferSize = 1 << 16;

    // The whole lines that are ready come first, and the half-written one lies from halfStart to halfEnd.
    private byte[] buffer = new byte[FirstBufferSize];
    private ReadOnlyMemory<byte> ready;
    private int halfStart;
    private int halfEnd;
    private bool hasEnded;

    public bool IsIdle
    {
        get
        {
            while (ready.IsEmpty && !hasEnded && !bytes.IsIdle)
            {
                Fill();
            }

            return ready.IsEmpty && !hasEnded;
        }
    }

    /// <summary>The stream ended in a line that never got its line break.</summary>
    public bool HasDroppedLine => hasEnded && !Half.Trim(Utf8Text.WhiteSpace).IsEmpty;

    private ReadOnlySpan<byte> Half => buffer.AsSpan(halfStart..halfEnd);

    /// <summary>
    /// The lines that are ready, without using them up. It waits for one, and is empty only at the end.
    /// </summary>
    public ReadOnlySpan<byte> Peek()
    {
        while (ready.IsEmpty && !hasEnded)
        {
            Fill();
        }

        return ready.Span;
    }

    public override int Read(Span<byte> buffer) => Peek().IsEmpty ? 0 : Deliver(ref ready, buffer);

    private void Fill()
    {
        MakeRoom();
        int count = Inner.Read(buffer.AsSpan(halfEnd));
        int lastBreak = buffer.AsSpan(halfEnd, count).LastIndexOf((byte)'\n');
        hasEnded = count == 0;

        // A writer that closes its pipe has finished its last line, with or without a line break.
        if (lastBreak >= 0 || (hasEnded && bytes.End == StreamEnd.Closed))
        {
            halfStart = halfEnd + lastBreak + 1;
            ready = buffer.AsMemory(0, halfStart);
        }

        halfEnd += count;
    }

    private void MakeRoom()
    {
        if (halfStart > 0)
        {
            Half.CopyTo(buffer);
            halfEnd -= halfStart;
            halfStart = 0;
        }

        if (halfEnd < buffer.Length)
        {
            return;
        }

        if (halfEnd >= InputLimits.LongestLine)
        {
            throw new UncertainException(
                ErrorId.LimitExceeded,
                $"a line must be shorter than {Wording.Count(InputLimits.LongestLine, "byte")}."
            );
        }

        Array.Resize(ref buffer, 2 * buffer.Length);
    }
}
