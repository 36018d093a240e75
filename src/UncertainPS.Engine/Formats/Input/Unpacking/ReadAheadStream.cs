using System.Buffers;

namespace UncertainPS.Formats.Input.Unpacking;

/// <summary>Unpacks a file on other threads while its reader parses.</summary>
internal sealed class ReadAheadStream : ForwardStream
{
    // A short file is done before a thread has started.
    private const int PiecesBeforeThreads = 2;

    private readonly IEnumerator<UnpackedPiece> pieces;
    private UnpackedPiece? current;
    private ReadOnlyMemory<byte> pending;

    private ReadAheadStream(Stream unpacked, IEnumerable<UnpackedPiece> pieces)
        : base(unpacked) => this.pieces = pieces.GetEnumerator();

    /// <summary>For data that can only be unpacked in order, which takes one thread.</summary>
    public static ReadAheadStream Of(UnpackingStream unpacked, CancellationToken cancellation) =>
        new(unpacked, InOrder(unpacked, cancellation));

    /// <summary>
    /// Inflates blocks on all the cores. Whatever follows the last whole block, be it a cut block, padding or plain
    /// gzip, is left to a stream that knows all of gzip.
    /// </summary>
    public static ReadAheadStream OfBgzf(PackedInput input, CancellationToken cancellation)
    {
        var rest = new WholeGzipStream(input);
        IEnumerable<UnpackedPiece> blocks = UnpackAhead(
            BgzfBatch.AllOf(input),
            batch => batch.Inflate(),
            OrderedPipeline.DefaultWorkers,
            cancellation
        );
        return new ReadAheadStream(rest, blocks.Concat(InOrder(rest, cancellation)));
    }

    public override int Read(Span<byte> buffer)
    {
        while (pending.IsEmpty)
        {
            if (!TryTakePiece())
            {
                return 0;
            }
        }

        return Deliver(ref pending, buffer);
    }

    protected override void Dispose(bool disposing)
    {
        // This ends the threads, which must come before closing what they read.
        pieces.Dispose();
        pending = default;
        ReturnPiece();
        base.Dispose(disposing);
    }

    // Listing the pieces is what unpacks them, so the worker has nothing left to do.
    private static IEnumerable<UnpackedPiece> InOrder(Stream unpacked, CancellationToken cancellation) =>
        UnpackAhead(UnpackedPiece.AllOf(unpacked), piece => piece, workers: 1, cancellation);

    /// <summary>Unpacks the first items on the caller's thread, and the rest on others if there are cores.</summary>
    private static IEnumerable<UnpackedPiece> UnpackAhead<TItem>(
        IEnumerable<TItem> items,
        Func<TItem, UnpackedPiece> unpack,
        int workers,
        CancellationToken cancellation
    )
    {
        using IEnumerator<TItem> source = items.GetEnumerator();
        bool hasOtherCores = OrderedPipeline.DefaultWorkers > 1;
        long piecesOnThisThread = hasOtherCores ? PiecesBeforeThreads : long.MaxValue;
        for (long taken = 0; taken < piecesOnThisThread; taken++)
        {
            if (!source.MoveNext())
            {
                yield break;
            }

            yield return unpack(source.Current);
        }

        IEnumerable<UnpackedPiece> later = OrderedPipeline.Select(
            _ => Enumerators.Rest(source),
            (item, _) => unpack(item),
            workers,
            cancellation
        );
        foreach (UnpackedPiece piece in later)
        {
            yield return piece;
        }
    }

    private bool TryTakePiece()
    {
        // The piece stays, so every later read fails in the same way.
        current?.Fault?.Throw();
        ReturnPiece();
        if (!pieces.MoveNext())
        {
            return false;
        }

        current = pieces.Current;
        pending = current.Bytes.AsMemory(0, current.Count);
        return true;
    }

    private void ReturnPiece()
    {
        if (current is not null)
        {
            ArrayPool<byte>.Shared.Return(current.Bytes);
            current = null;
        }
    }
}
