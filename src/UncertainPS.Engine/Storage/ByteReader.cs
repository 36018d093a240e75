using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace UncertainPS.Storage;

/// <summary>Reads what <see cref="ByteWriter"/> wrote. Reading past the end throws, as a span does.</summary>
internal ref struct ByteReader(ReadOnlySpan<byte> bytes)
{
    private readonly ReadOnlySpan<byte> bytes = bytes;
    private int next;

    public readonly bool HasMore => next < bytes.Length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Varint()
    {
        ulong value = 0;
        int shift = 0;
        byte group;
        do
        {
            group = bytes[next];
            next++;
            value |= (ulong)(group % ByteWriter.VarintMore) << shift;
            shift += ByteWriter.VarintBits;
        } while (group >= ByteWriter.VarintMore);

        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Count() => checked((int)Varint());

    public long Signed()
    {
        ulong doubled = Varint();
        long half = (long)(doubled >> 1);
        return doubled % 2 == 0 ? half : ~half;
    }

    public ulong LowBytes(int count)
    {
        ulong value = 0;
        Bytes(count).CopyTo(MemoryMarshal.AsBytes(new Span<ulong>(ref value)));
        return value;
    }

    public float Single() => BinaryPrimitives.ReadSingleLittleEndian(Bytes(sizeof(float)));

    public double Double() => BinaryPrimitives.ReadDoubleLittleEndian(Bytes(sizeof(double)));

    /// <summary>Gives the bytes of a text after the prefix that it shares with the earlier one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Text(out int shared)
    {
        shared = Count();
        return Bytes(Count());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<byte> Bytes(int length)
    {
        ReadOnlySpan<byte> taken = bytes.Slice(next, length);
        next += length;
        return taken;
    }
}
