using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace UncertainPS.Simd;

/// <summary>256 bits, in lanes of type <typeparamref name="T"/>.</summary>
internal readonly struct BitLanes256<T>(Vector256<T> lanes) : IBitLanes<BitLanes256<T>, T>
    where T : unmanaged, IBinaryInteger<T>, IUnsignedNumber<T>
{
    private readonly Vector256<T> lanes = lanes;

    public static int Count => Vector256<T>.Count;

    public bool IsZero
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => lanes == Vector256<T>.Zero;
    }

    public ulong TopBits
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => lanes.ExtractMostSignificantBits();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanes256<T> Repeat(T value) => new(Vector256.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanes256<T> Load(ref T source, nint offset) =>
        new(Vector256.LoadUnsafe(ref source, (nuint)offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(ref T destination, nint offset) => lanes.StoreUnsafe(ref destination, (nuint)offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong EqualBits(BitLanes256<T> left, BitLanes256<T> right) =>
        Vector256.Equals(left.lanes, right.lanes).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanes256<T> AndNot(BitLanes256<T> left, BitLanes256<T> right) =>
        new(Vector256.AndNot(left.lanes, right.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanes256<T> operator &(BitLanes256<T> left, BitLanes256<T> right) => new(left.lanes & right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanes256<T> operator |(BitLanes256<T> left, BitLanes256<T> right) => new(left.lanes | right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanes256<T> operator ^(BitLanes256<T> left, BitLanes256<T> right) => new(left.lanes ^ right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanes256<T> operator ~(BitLanes256<T> value) => new(~value.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanes256<T> operator +(BitLanes256<T> left, BitLanes256<T> right) => new(left.lanes + right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanes256<T> operator -(BitLanes256<T> left, BitLanes256<T> right) => new(left.lanes - right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanes256<T> operator <<(BitLanes256<T> value, int bits) => new(value.lanes << bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanes256<T> operator >>>(BitLanes256<T> value, int bits) => new(value.lanes >>> bits);
}
