using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace UncertainPS.Simd;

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
    public static Vector512Lanes WhereDifferent(Vector512Lanes left, Vector512Lanes right, Vector512Lanes value) =>
        new(Vector512.AndNot(value.lanes, Vector512.Equals(left.lanes, right.lanes)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512Lanes Min(Vector512Lanes left, Vector512Lanes right) =>
        new(Vector512.Min(left.lanes, right.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512Lanes AddSaturating(Vector512Lanes left, Vector512Lanes right) =>
        new(
            Avx512BW.IsSupported
                ? Avx512BW.AddSaturate(left.lanes, right.lanes)
                : left.lanes + Vector512.Min(right.lanes, ~left.lanes)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512Lanes SubtractSaturating(Vector512Lanes left, Vector512Lanes right) =>
        new(
            Avx512BW.IsSupported
                ? Avx512BW.SubtractSaturate(left.lanes, right.lanes)
                : left.lanes - Vector512.Min(left.lanes, right.lanes)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong AtMost(Vector512Lanes value, Vector512Lanes limit) =>
        Vector512.LessThanOrEqual(value.lanes, limit.lanes).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint AtLeast(ReadOnlySpan<ushort> values, ushort minimum) =>
        (uint)
            Vector512
                .GreaterThanOrEqual(Vector512.Create(values), Vector512.Create(minimum))
                .ExtractMostSignificantBits();
}
