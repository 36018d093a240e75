using System.Runtime.Intrinsics;

namespace UncertainPS.Simd;

/// <summary>
/// A set of bytes that a vector can test with two table look-ups. Bytes that differ only in their top bit count as
/// one, which only lets more through a filter.
/// </summary>
/// <param name="Rows">A byte's low four bits choose one of these rows, and its next three a bit in that row.</param>
internal readonly record struct ByteClass(Vector128<byte> Rows)
{
    public const byte RowMask = 0x0F;

    /// <summary>The bit within a row, for each value of a byte's high four bits.</summary>
    public static Vector128<byte> Bits => Vector128.Create(0x8040201008040201).AsByte();

    public ByteClass With(byte value) => new(Rows.WithElement(value & RowMask, (byte)(RowOf(value) | BitOf(value))));

    public bool Contains(byte value) => (RowOf(value) & BitOf(value)) != 0;

    private static int BitOf(byte value) => 1 << ((value >> 4) & 7);

    private byte RowOf(byte value) => Rows.GetElement(value & RowMask);
}
