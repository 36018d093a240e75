using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace UncertainPS.Simd;

/// <summary>64 lanes of a byte each.</summary>
internal readonly struct Vector512Lanes(Vector512<byte> lanes) : IVector<Vector512Lanes>
{
    private readonly Vector512<byte> lanes = lanes;

    public static int Bytes => Vector512<byte>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512Lanes Repeat(byte value) => new(Vector512.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512Lanes Load(ref byte source, int offset) =>
        new(Vector512.LoadUnsafe(ref source, (uint)offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Vector512Lanes value, ref byte destination, int offset) =>
        value.lanes.StoreUnsafe(ref destination, (uint)offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512Lanes Codes(Vector512Lanes bytes) =>
        new(LookUp(ByteClass.Bits, bytes.lanes & Vector512.Create(SureCodeKernel.CodeMask)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512Lanes WhereDifferent(Vector512Lanes left, Vector512Lanes right, Vector512Lanes value) =>
        new(Vector512.AndNot(value.lanes, Vector512.Equals(left.lanes, right.lanes)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512Lanes WhereOutside(Vector512Lanes bytes, ByteClass members, Vector512Lanes value)
    {
        Vector512<byte> lowHalves = bytes.lanes & Vector512.Create(ByteClass.RowMask);
        Vector512<byte> highHalves = (bytes.lanes.AsUInt16() >>> 4).AsByte() & Vector512.Create(ByteClass.RowMask);
        Vector512<byte> found = LookUp(members.Rows, lowHalves) & LookUp(ByteClass.Bits, highHalves);
        return new(value.lanes & Vector512.Equals(found, Vector512<byte>.Zero));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512Lanes Min(Vector512Lanes left, Vector512Lanes right) =>
        new(Vector512.Min(left.lanes, right.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512Lanes AddSaturating(Vector512Lanes left, Vector512Lanes right)
    {
        if (Avx512BW.IsSupported)
        {
            return new(Avx512BW.AddSaturate(left.lanes, right.lanes));
        }

        // The complement of a byte is the room that is left above it.
        return new(left.lanes + Vector512.Min(right.lanes, ~left.lanes));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512Lanes SubtractSaturating(Vector512Lanes left, Vector512Lanes right)
    {
        if (Avx512BW.IsSupported)
        {
            return new(Avx512BW.SubtractSaturate(left.lanes, right.lanes));
        }

        return new(left.lanes - Vector512.Min(left.lanes, right.lanes));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong AtMost(Vector512Lanes value, Vector512Lanes limit) =>
        Vector512.LessThanOrEqual(value.lanes, limit.lanes).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint AtLeast(ReadOnlySpan<ushort> values, ushort minimum) =>
        (uint)
            Vector512
                .GreaterThanOrEqual(Vector512.Create(values), Vector512.Create(minimum))
                .ExtractMostSignificantBits();

    /// <param name="indices">Each is below 16.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<byte> LookUp(Vector128<byte> table, Vector512<byte> indices)
    {
        // The instruction looks up within each 16 bytes, so each gets a copy of the table.
        Vector256<byte> twice = Vector256.Create(table, table);
        Vector512<byte> copies = Vector512.Create(twice, twice);
        return Avx512BW.IsSupported ? Avx512BW.Shuffle(copies, indices) : Vector512.Shuffle(copies, indices);
    }
}
