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

    private const int MostBits = 31;
    private const int WordBits = 64;

    // So that a whole word can be loaded or stored at the last number.
    private const int Padding = 2 * sizeof(ulong);

    private readonly Column<byte> bytes;

    private PackedNumbers(int bits, int length, Column<byte> bytes)
    {
        Bits = Math.Max(1, bits);
        Length = length;
        this.bytes = bytes;
    }

    public int Bits { get; }

    public int Length { get; }

    public int this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (int)(From(index) >> (WordBits - Bits));
    }

    public static PackedNumbers Of(ReadOnlySpan<int> numbers, int largest)
    {
        var builder = new Builder(largest, numbers.Length);
        builder.Append(numbers);
        return builder.Build();
    }

    public static PackedNumbers Load(ExtentReader reader) =>
        new(reader.Int32(MostBits), reader.Int32(), reader.Column<byte>());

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
        ulong word = BinaryPrimitives.ReadUInt64BigEndian(bytes.Slice((int)(bit >> 3), sizeof(ulong)));
        return word << (int)(bit & 7);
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
            const int BytesAtOnce = 3;
            const int BitsAtOnce = 8 * BytesAtOnce;
            ReadOnlySpan<byte> source = numbers.bytes.All;
            for (long bitsLeft = (long)numbers.Length * bits; bitsLeft > 0; bitsLeft -= BitsAtOnce)
            {
                int width = (int)Math.Min(bitsLeft, BitsAtOnce);
                uint next = BinaryPrimitives.ReadUInt32BigEndian(source);
                int topBits = (int)(next >> ((8 * sizeof(uint)) - width));
                Append([topBits], width);
                source = source[BytesAtOnce..];
            }
        }

        public PackedNumbers Build() => new(bits, length, bytes);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Append(ReadOnlySpan<int> numbers, int width)
        {
            // In locals, the state stays in registers.
            ulong held = pending;
            int heldBits = pendingBits;
            int at = written;
            foreach (int number in numbers)
            {
                held = (held << width) | (uint)number;
                heldBits += width;
                BinaryPrimitives.WriteUInt64BigEndian(bytes.AsSpan(at), held << (WordBits - heldBits));
                at += heldBits >> 3;
                heldBits &= 7;
            }

            pending = held;
            pendingBits = heldBits;
            written = at;
        }
    }
}
