using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace UncertainPS.Simd;

/// <summary>512 bits, in lanes of type <typeparamref name="T"/>.</summary>
internal readonly struct BitLanes512<T>(Vector512<T> lanes) : IBitLanes<BitLanes512<T>, T>
    where T : unmanaged, IBinaryInteger<T>, IUnsignedNumber<T>
{
    private readonly Vector512<T> lanes = lanes;

    public static int Count => Vector512<T>.Count;

    public bool IsZero
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => lanes == Vector512<T>.Zero;
    }

    public ulong TopBits
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => lanes.ExtractMostSignificantBits();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanes512<T> Repeat(T value) => new(Vector512.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanes512<T> Load(ref T source, nint offset) =>
        new(Vector512.LoadUnsafe(ref source, (nuint)offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(ref T destination, nint offset) => lanes.StoreUnsafe(ref destination, (nuint)offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong EqualBits(BitLanes512<T> left, BitLanes512<T> right) =>
        Vector512.Equals(left.lanes, right.lanes).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanes512<T> AndNot(BitLanes512<T> left, BitLanes512<T> right) =>
        new(Vector512.AndNot(left.lanes, right.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanes512<T> operator &(BitLanes512<T> left, BitLanes512<T> right) => new(left.lanes & right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanes512<T> operator |(BitLanes512<T> left, BitLanes512<T> right) => new(left.lanes | right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanes512<T> operator ^(BitLanes512<T> left, BitLanes512<T> right) => new(left.lanes ^ right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanes512<T> operator ~(BitLanes512<T> value) => new(~value.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanes512<T> operator +(BitLanes512<T> left, BitLanes512<T> right) => new(left.lanes + right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanes512<T> operator -(BitLanes512<T> left, BitLanes512<T> right) => new(left.lanes - right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanes512<T> operator <<(BitLanes512<T> value, int bits) => new(value.lanes << bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanes512<T> operator >>>(BitLanes512<T> value, int bits) => new(value.lanes >>> bits);
}
