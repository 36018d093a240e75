using System.Buffers;
using System.Runtime.ExceptionServices;

namespace UncertainPS.Formats.Input.Unpacking;

/// <summary>Some unpacked bytes, in an array from the shared pool, and the fault that came after them.</summary>
internal sealed record UnpackedPiece(byte[] Bytes, int Count, ExceptionDispatchInfo? Fault = null)
{
    /// <summary>Large enough that threads seldom wait for each other, and small enough to stay in the cache.</summary>
    public const int Size = 1 << 19;

    /// <summary>Reads a stream to its end, or to its first fault.</summary>
    public static IEnumerable<UnpackedPiece> AllOf(Stream unpacked)
    {
        bool hasMore = true;
        while (hasMore)
        {
            UnpackedPiece piece = Read(unpacked);
            hasMore = piece.Count == Size;
            yield return piece;
        }
    }

    private static UnpackedPiece Read(Stream unpacked)
    {
        byte[] bytes = ArrayPool<byte>.Shared.Rent(Size);
        int total = 0;
        try
        {
            int count;
            do
            {
                count = unpacked.Read(bytes.AsSpan(total..Size));
                total += count;
            } while (count > 0 && total < Size);

            return new UnpackedPiece(bytes, total);
        }
        catch (UncertainException fault)
        {
            return new UnpackedPiece(bytes, total, ExceptionDispatchInfo.Capture(fault));
        }
    }
}
