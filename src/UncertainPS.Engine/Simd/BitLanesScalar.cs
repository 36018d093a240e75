using System.Numerics;
using System.Runtime.CompilerServices;

namespace UncertainPS.Simd;

/// <summary>The scalar twin: one word as a vector of one lane.</summary>
internal readonly struct BitLanesScalar<T>(T lanes) : IBitLanes<BitLanesScalar<T>, T>
    where T : unmanaged, IBinaryInteger<T>, IUnsignedNumber<T>
{
    private readonly T lanes = lanes;

    public static int Count => 1;

    public bool IsZero
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => lanes == T.Zero;
    }

    public ulong TopBits
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ulong.CreateTruncating(lanes >>> ((Unsafe.SizeOf<T>() * 8) - 1));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanesScalar<T> Repeat(T value) => new(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanesScalar<T> Load(ref T source, nint offset) => new(Unsafe.Add(ref source, offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(ref T destination, nint offset) => Unsafe.Add(ref destination, offset) = lanes;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong EqualBits(BitLanesScalar<T> left, BitLanesScalar<T> right) =>
        left.lanes == right.lanes ? 1UL : 0UL;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanesScalar<T> AndNot(BitLanesScalar<T> left, BitLanesScalar<T> right) =>
        new(left.lanes & ~right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanesScalar<T> operator &(BitLanesScalar<T> left, BitLanesScalar<T> right) =>
        new(left.lanes & right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanesScalar<T> operator |(BitLanesScalar<T> left, BitLanesScalar<T> right) =>
        new(left.lanes | right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanesScalar<T> operator ^(BitLanesScalar<T> left, BitLanesScalar<T> right) =>
        new(left.lanes ^ right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanesScalar<T> operator ~(BitLanesScalar<T> value) => new(~value.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanesScalar<T> operator +(BitLanesScalar<T> left, BitLanesScalar<T> right) =>
        new(left.lanes + right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanesScalar<T> operator -(BitLanesScalar<T> left, BitLanesScalar<T> right) =>
        new(left.lanes - right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanesScalar<T> operator <<(BitLanesScalar<T> value, int bits) => new(value.lanes << bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanesScalar<T> operator >>>(BitLanesScalar<T> value, int bits) => new(value.lanes >>> bits);
}
