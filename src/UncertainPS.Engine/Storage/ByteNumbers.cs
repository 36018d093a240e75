using System.Runtime.CompilerServices;

namespace UncertainPS.Storage;

/// <summary>
/// A column of numbers from 0 up, each in the fewest whole bytes that hold the largest, low byte first. Unlike
/// <see cref="PackedNumbers"/>, they can be written in any order.
/// </summary>
internal readonly struct ByteNumbers(int width, Column<byte> bytes)
{
    private const int BitsInByte = 8;

    public int this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            ReadOnlySpan<byte> own = bytes.Slice(index * width, width);
            int number = 0;
            for (int i = 0; i < own.Length; i++)
            {
                number |= own[i] << (BitsInByte * i);
            }

            return number;
        }
    }

    public static int WidthFor(int largest) => (int.Log2(Math.Max(1, largest)) / BitsInByte) + 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Set(Span<byte> bytes, int width, int index, int number)
    {
        Span<byte> own = bytes.Slice(index * width, width);
        for (int i = 0; i < own.Length; i++)
        {
            own[i] = (byte)(number >> (BitsInByte * i));
        }
    }

    public static ByteNumbers Load(ExtentReader reader) =>
        new(reader.Int32(largest: sizeof(int)), reader.Column<byte>());

    public void Save(ExtentWriter writer)
    {
        writer.Write(width);
        writer.Write(bytes);
    }
}
