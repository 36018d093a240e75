using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace UncertainPS.Simd;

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
    public static Vector256Lanes WhereDifferent(Vector256Lanes left, Vector256Lanes right, Vector256Lanes value) =>
        new(Vector256.AndNot(value.lanes, Vector256.Equals(left.lanes, right.lanes)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256Lanes Min(Vector256Lanes left, Vector256Lanes right) =>
        new(Vector256.Min(left.lanes, right.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256Lanes AddSaturating(Vector256Lanes left, Vector256Lanes right) =>
        new(
            Avx2.IsSupported
                ? Avx2.AddSaturate(left.lanes, right.lanes)
                : left.lanes + Vector256.Min(right.lanes, ~left.lanes)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256Lanes SubtractSaturating(Vector256Lanes left, Vector256Lanes right) =>
        new(
            Avx2.IsSupported
                ? Avx2.SubtractSaturate(left.lanes, right.lanes)
                : left.lanes - Vector256.Min(left.lanes, right.lanes)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong AtMost(Vector256Lanes value, Vector256Lanes limit) =>
        Vector256.LessThanOrEqual(value.lanes, limit.lanes).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint AtLeast(ReadOnlySpan<ushort> values, ushort minimum) =>
        Vector256.GreaterThanOrEqual(Vector256.Create(values), Vector256.Create(minimum)).ExtractMostSignificantBits();
}
