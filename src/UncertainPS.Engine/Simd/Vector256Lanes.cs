using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace UncertainPS.Simd;

/// <summary>32 lanes of a byte each.</summary>
internal readonly struct Vector256Lanes(Vector256<byte> lanes) : IVector<Vector256Lanes>
{
    private readonly Vector256<byte> lanes = lanes;

    public static int Bytes => Vector256<byte>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256Lanes Repeat(byte value) => new(Vector256.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256Lanes Load(ref byte source, int offset) =>
        new(Vector256.LoadUnsafe(ref source, (uint)offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Vector256Lanes value, ref byte destination, int offset) =>
        value.lanes.StoreUnsafe(ref destination, (uint)offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256Lanes Codes(Vector256Lanes bytes) =>
        new(LookUp(ByteClass.Bits, bytes.lanes & Vector256.Create(SureCodeKernel.CodeMask)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256Lanes WhereDifferent(Vector256Lanes left, Vector256Lanes right, Vector256Lanes value) =>
        new(Vector256.AndNot(value.lanes, Vector256.Equals(left.lanes, right.lanes)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256Lanes WhereOutside(Vector256Lanes bytes, ByteClass members, Vector256Lanes value)
    {
        Vector256<byte> lowHalves = bytes.lanes & Vector256.Create(ByteClass.RowMask);
        Vector256<byte> highHalves = (bytes.lanes.AsUInt16() >>> 4).AsByte() & Vector256.Create(ByteClass.RowMask);
        Vector256<byte> found = LookUp(members.Rows, lowHalves) & LookUp(ByteClass.Bits, highHalves);
        return new(value.lanes & Vector256.Equals(found, Vector256<byte>.Zero));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256Lanes Min(Vector256Lanes left, Vector256Lanes right) =>
        new(Vector256.Min(left.lanes, right.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256Lanes AddSaturating(Vector256Lanes left, Vector256Lanes right)
    {
        if (Avx2.IsSupported)
        {
            return new(Avx2.AddSaturate(left.lanes, right.lanes));
        }

        // The complement of a byte is the room that is left above it.
        return new(left.lanes + Vector256.Min(right.lanes, ~left.lanes));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256Lanes SubtractSaturating(Vector256Lanes left, Vector256Lanes right)
    {
        if (Avx2.IsSupported)
        {
            return new(Avx2.SubtractSaturate(left.lanes, right.lanes));
        }

        return new(left.lanes - Vector256.Min(left.lanes, right.lanes));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong AtMost(Vector256Lanes value, Vector256Lanes limit) =>
        Vector256.LessThanOrEqual(value.lanes, limit.lanes).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint AtLeast(ReadOnlySpan<ushort> values, ushort minimum) =>
        Vector256.GreaterThanOrEqual(Vector256.Create(values), Vector256.Create(minimum)).ExtractMostSignificantBits();

    /// <param name="indices">Each is below 16.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<byte> LookUp(Vector128<byte> table, Vector256<byte> indices)
    {
        // The instruction looks up within each 16 bytes, so each gets a copy of the table.
        Vector256<byte> copies = Vector256.Create(table, table);
        return Avx2.IsSupported ? Avx2.Shuffle(copies, indices) : Vector256.Shuffle(copies, indices);
    }
}
