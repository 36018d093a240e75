using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace UncertainPS.Storage;

/// <summary>
/// Writes values of varying length for <see cref="ByteReader"/>. A <em>varint</em> is a number in groups of seven bits,
/// the lowest first, each but the last with the eighth bit set. A signed one is doubled, and inverted if negative.
/// </summary>
internal sealed class ByteWriter(int expectedLength = 0)
{
    public const int VarintBits = 7;
    public const int VarintMore = 1 << VarintBits;

    private readonly List<byte> bytes = new(expectedLength);

    public int Length => bytes.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Varint(ulong value)
    {
        while (value >= VarintMore)
        {
            bytes.Add((byte)(value | VarintMore));
            value >>= VarintBits;
        }

        bytes.Add((byte)value);
    }

    public void Count(int value) => Varint((uint)value);

    public void Signed(long value) => Varint((ulong)(value < 0 ? ~(value << 1) : value << 1));

    public void LowBytes(ulong value, int count) =>
        Bytes(MemoryMarshal.AsBytes(new ReadOnlySpan<ulong>(in value))[..count]);

    public void Single(float value) => Bytes(MemoryMarshal.AsBytes(new ReadOnlySpan<float>(in value)));

    public void Double(double value) => Bytes(MemoryMarshal.AsBytes(new ReadOnlySpan<double>(in value)));

    /// <summary>Text as the length of the prefix that it shares with earlier text, and the bytes after that.</summary>
    public void Text(ReadOnlySpan<byte> text, ReadOnlySpan<byte> earlier)
    {
        int shared = text.CommonPrefixLength(earlier);
        Count(shared);
        Count(text.Length - shared);
        Bytes(text[shared..]);
    }

    public byte[] ToArray() => [.. bytes];

    private void Bytes(ReadOnlySpan<byte> more) => bytes.AddRange(more);
}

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
