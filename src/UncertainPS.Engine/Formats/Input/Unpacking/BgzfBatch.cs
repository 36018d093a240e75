using System.Buffers;
using System.Runtime.ExceptionServices;

namespace UncertainPS.Formats.Input.Unpacking;

/// <summary>Consecutive whole blocks of BGZF, which any thread may inflate.</summary>
internal sealed class BgzfBatch
{
    private readonly byte[] packed = ArrayPool<byte>.Shared.Rent(UnpackedPiece.Size);
    private int packedLength;
    private int contentLength;

    // Until then, any block still fits, both packed and inflated.
    private bool IsFull => Math.Max(packedLength, contentLength) > UnpackedPiece.Size - Bgzf.LargestBlock;

    /// <summary>Takes blocks off the input for as long as whole ones come.</summary>
    public static IEnumerable<BgzfBatch> AllOf(PackedInput input)
    {
        bool hasMore = true;
        while (hasMore)
        {
            var batch = new BgzfBatch();
            while (hasMore && !batch.IsFull)
            {
                hasMore = batch.TryAddBlock(input);
            }

            yield return batch;
        }
    }

    /// <summary>Call it once. It gives the blocks before any damaged one, and nothing of that.</summary>
    public UnpackedPiece Inflate()
    {
        byte[] content = ArrayPool<byte>.Shared.Rent(UnpackedPiece.Size);
        bool isSound = TryInflate(new ArraySegment<byte>(packed, 0, packedLength), content.AsSpan(0, contentLength));
        UnpackedPiece piece = isSound ? new UnpackedPiece(content, contentLength) : InflateUntilDamage(content);
        ArrayPool<byte>.Shared.Return(packed);
        return piece;
    }

    /// <summary>Whether the blocks pass their checksums, and fill <paramref name="content"/> exactly.</summary>
    private static bool TryInflate(ArraySegment<byte> blocks, Span<byte> content)
    {
        using var gzip = new WholeGzipStream(new PackedInput(blocks));
        try
        {
            int count = gzip.ReadAtLeast(content, content.Length, throwOnEndOfStream: false);
            return count == content.Length && gzip.ReadByte() < 0;
        }
        catch (UncertainException)
        {
            return false;
        }
    }

    private UnpackedPiece InflateUntilDamage(byte[] content)
    {
        int start = 0;
        int soundLength = 0;
        while (start < packedLength)
        {
            var block = new ArraySegment<byte>(packed, start, Bgzf.BlockSize(packed.AsSpan(start)));
            int length = (int)Bgzf.ContentLength(block);
            if (!TryInflate(block, content.AsSpan(soundLength, length)))
            {
                break;
            }

            start += block.Count;
            soundLength += length;
        }

        var fault = new UncertainException(ErrorId.InvalidGzip, "the gzip data is damaged from here on.");
        return new UnpackedPiece(content, soundLength, ExceptionDispatchInfo.Capture(fault));
    }

    private bool TryAddBlock(PackedInput input)
    {
        int size = Bgzf.BlockSize(input.Peek(Bgzf.HeaderSize));
        ReadOnlySpan<byte> atHand = input.Peek(size);
        if (size == 0 || atHand.Length < size)
        {
            return false;
        }

        ReadOnlySpan<byte> block = atHand[..size];
        uint length = Bgzf.ContentLength(block);
        if (length > Bgzf.LargestBlock)
        {
            return false;
        }

        block.CopyTo(packed.AsSpan(packedLength));
        input.Skip(size);
        packedLength += size;
        contentLength += (int)length;
        return true;
    }
}
