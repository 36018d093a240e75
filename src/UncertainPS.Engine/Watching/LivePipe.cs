using System.Diagnostics;
using UncertainPS.Formats.Input;

namespace UncertainPS.Watching;

/// <summary>A pipe, read on another thread: not every system can tell whether a read of one would wait.</summary>
internal sealed class LivePipe : LiveBytes
{
    private const int LongestRead = 1 << 16;
    private const int PollMilliseconds = 50;

    // Long enough for a read that need not wait to finish.
    private const int GraceMilliseconds = 1;

    private readonly byte[] buffer = new byte[LongestRead];
    private readonly TimeSpan? patience;
    private readonly CancellationTokenSource stop;
    private ReadOnlyMemory<byte> received;
    private Task<int>? reading;

    private LivePipe(Stream pipe, TimeSpan? patience, CancellationTokenSource stop)
        : base(pipe)
    {
        this.patience = patience;
        this.stop = stop;
    }

    public override bool IsIdle => received.IsEmpty && End == StreamEnd.None && !HasReadWithin(GraceMilliseconds);

    public static LivePipe Of(string path, TimeSpan? patience, CancellationToken cancellation)
    {
        var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        return new LivePipe(new FileBytes(path, stop.Token).Open(), patience, stop);
    }

    public override int Read(Span<byte> buffer)
    {
        long waitingSince = Stopwatch.GetTimestamp();
        while (received.IsEmpty && End == StreamEnd.None)
        {
            if (HasReadWithin(PollMilliseconds))
            {
                TakeRead();
            }
            else if (Stopwatch.GetElapsedTime(waitingSince) >= patience)
            {
                End = StreamEnd.TimedOut;
            }
        }

        return Deliver(ref received, buffer);
    }

    protected override void Dispose(bool disposing)
    {
        if (reading is not null)
        {
            // A read that was left to wait would take the data from whoever opens the pipe next.
            stop.Cancel();
            Task.WaitAny(reading);
            reading = null;
        }

        stop.Dispose();
        base.Dispose(disposing);
    }

    private bool HasReadWithin(int milliseconds)
    {
        reading ??= Task.Run(() => Inner.Read(buffer));
        return Task.WaitAny([reading], milliseconds, stop.Token) >= 0;
    }

    private void TakeRead()
    {
        int count = reading!.GetAwaiter().GetResult();
        received = buffer.AsMemory(0, count);
        reading = null;
        if (received.IsEmpty)
        {
            End = StreamEnd.Closed;
        }
    }
}
