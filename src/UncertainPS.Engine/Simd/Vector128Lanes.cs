using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace UncertainPS.Simd;

/// <summary>16 lanes of a byte each.</summary>
internal readonly struct Vector128Lanes(Vector128<byte> lanes) : IVector<Vector128Lanes>
{
    private readonly Vector128<byte> lanes = lanes;

    public static int Bytes => Vector128<byte>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128Lanes Repeat(byte value) => new(Vector128.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128Lanes Load(ref byte source, int offset) =>
        new(Vector128.LoadUnsafe(ref source, (uint)offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Vector128Lanes value, ref byte destination, int offset) =>
        value.lanes.StoreUnsafe(ref destination, (uint)offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128Lanes Codes(Vector128Lanes bytes) =>
        new(LookUp(ByteClass.Bits, bytes.lanes & Vector128.Create(SureCodeKernel.CodeMask)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128Lanes WhereDifferent(Vector128Lanes left, Vector128Lanes right, Vector128Lanes value) =>
        new(Vector128.AndNot(value.lanes, Vector128.Equals(left.lanes, right.lanes)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128Lanes WhereOutside(Vector128Lanes bytes, ByteClass members, Vector128Lanes value)
    {
        Vector128<byte> lowHalves = bytes.lanes & Vector128.Create(ByteClass.RowMask);
        Vector128<byte> highHalves = (bytes.lanes.AsUInt16() >>> 4).AsByte() & Vector128.Create(ByteClass.RowMask);
        Vector128<byte> found = LookUp(members.Rows, lowHalves) & LookUp(ByteClass.Bits, highHalves);
        return new(value.lanes & Vector128.Equals(found, Vector128<byte>.Zero));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128Lanes Min(Vector128Lanes left, Vector128Lanes right) =>
        new(Vector128.Min(left.lanes, right.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128Lanes AddSaturating(Vector128Lanes left, Vector128Lanes right)
    {
        if (Sse2.IsSupported)
        {
            return new(Sse2.AddSaturate(left.lanes, right.lanes));
        }

        // The complement of a byte is the room that is left above it.
        return new(left.lanes + Vector128.Min(right.lanes, ~left.lanes));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128Lanes SubtractSaturating(Vector128Lanes left, Vector128Lanes right)
    {
        if (Sse2.IsSupported)
        {
            return new(Sse2.SubtractSaturate(left.lanes, right.lanes));
        }

        return new(left.lanes - Vector128.Min(left.lanes, right.lanes));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong AtMost(Vector128Lanes value, Vector128Lanes limit) =>
        Vector128.LessThanOrEqual(value.lanes, limit.lanes).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint AtLeast(ReadOnlySpan<ushort> values, ushort minimum) =>
        Vector128.GreaterThanOrEqual(Vector128.Create(values), Vector128.Create(minimum)).ExtractMostSignificantBits();

    /// <param name="indices">Each is below 16.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> LookUp(Vector128<byte> table, Vector128<byte> indices) =>
        Ssse3.IsSupported ? Ssse3.Shuffle(table, indices) : Vector128.Shuffle(table, indices);
}
