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

    public void Signed(long value)
    {
        long doubled = value << 1;
        Varint((ulong)(value < 0 ? ~doubled : doubled));
    }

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
