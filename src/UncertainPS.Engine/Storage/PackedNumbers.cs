using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace UncertainPS.Storage;

/// <summary>A column of numbers from 0 up, each in the fewest bits that hold the largest, high bit first.</summary>
internal readonly struct PackedNumbers
{
    /// <summary>What one load is sure to reach, since a number may begin at the last bit of a byte.</summary>
    public const int BitsPerLoad = 57;

    /// <summary>The most numbers that a column is sure to hold.</summary>
    public const int Longest = 1 << 29;

    private const int Padding = 2 * sizeof(ulong);

    private readonly Column<byte> bytes;

    private PackedNumbers(int bits, int length, Column<byte> bytes) =>
        (Bits, Length, this.bytes) = (Math.Max(1, bits), length, bytes);

    public int Bits { get; }

    public int Length { get; }

    public int this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (int)(From(index) >> (64 - Bits));
    }

    public static PackedNumbers Of(ReadOnlySpan<int> numbers, int largest)
    {
        var builder = new Builder(largest, numbers.Length);
        builder.Append(numbers);
        return builder.Build();
    }

    public static PackedNumbers Load(ExtentReader reader) =>
        new(reader.Int32(largest: 31), reader.Int32(), reader.Column<byte>());

    public void Save(ExtentWriter writer)
    {
        writer.Write(Bits);
        writer.Write(Length);
        writer.Write(bytes);
    }

    /// <summary>The numbers from an index on, at the top of 64 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong From(int index)
    {
        long bit = (long)index * Bits;
        return BinaryPrimitives.ReadUInt64BigEndian(bytes.Slice((int)(bit >> 3), sizeof(ulong))) << (int)(bit & 7);
    }

    private static int BitsFor(int largest) => int.Log2(Math.Max(1, largest)) + 1;

    internal sealed class Builder(int largest, int length)
    {
        private readonly int bits = BitsFor(largest);
        private readonly byte[] bytes = new byte[((long)length * BitsFor(largest) / 8) + Padding];
        private int written;

        // The bits that do not yet fill a byte, at the bottom.
        private ulong pending;
        private int pendingBits;

        public void Append(ReadOnlySpan<int> numbers) => Append(numbers, bits);

        /// <param name="numbers">Of the same width. They are copied three bytes at a time.</param>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Append(PackedNumbers numbers)
        {
            const int Chunk = 24;
            ReadOnlySpan<byte> source = numbers.bytes.All;
            for (long left = (long)numbers.Length * bits; left > 0; left -= Chunk)
            {
                int width = (int)Math.Min(left, Chunk);
                Append([(int)(BinaryPrimitives.ReadUInt32BigEndian(source) >> (32 - width))], width);
                source = source[(Chunk / 8)..];
            }
        }

        public PackedNumbers Build() => new(bits, length, bytes);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Append(ReadOnlySpan<int> numbers, int width)
        {
            (ulong held, int heldBits, int at) = (pending, pendingBits, written);
            foreach (int number in numbers)
            {
                (held, heldBits) = ((held << width) | (uint)number, heldBits + width);
                BinaryPrimitives.WriteUInt64BigEndian(bytes.AsSpan(at), held << (64 - heldBits));
                (at, heldBits) = (at + (heldBits >> 3), heldBits & 7);
            }

            (pending, pendingBits, written) = (held, heldBits, at);
        }
    }
}
