using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace UncertainPS.Simd;

/// <summary>128 bits, in lanes of type <typeparamref name="T"/>.</summary>
internal readonly struct BitLanes128<T>(Vector128<T> lanes) : IBitLanes<BitLanes128<T>, T>
    where T : unmanaged, IBinaryInteger<T>, IUnsignedNumber<T>
{
    private readonly Vector128<T> lanes = lanes;

    public static int Count => Vector128<T>.Count;

    public bool IsZero
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => lanes == Vector128<T>.Zero;
    }

    public ulong TopBits
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => lanes.ExtractMostSignificantBits();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanes128<T> Repeat(T value) => new(Vector128.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanes128<T> Load(ref T source, nint offset) =>
        new(Vector128.LoadUnsafe(ref source, (nuint)offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(ref T destination, nint offset) => lanes.StoreUnsafe(ref destination, (nuint)offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong EqualBits(BitLanes128<T> left, BitLanes128<T> right) =>
        Vector128.Equals(left.lanes, right.lanes).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanes128<T> AndNot(BitLanes128<T> left, BitLanes128<T> right) =>
        new(Vector128.AndNot(left.lanes, right.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanes128<T> operator &(BitLanes128<T> left, BitLanes128<T> right) => new(left.lanes & right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanes128<T> operator |(BitLanes128<T> left, BitLanes128<T> right) => new(left.lanes | right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanes128<T> operator ^(BitLanes128<T> left, BitLanes128<T> right) => new(left.lanes ^ right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanes128<T> operator ~(BitLanes128<T> value) => new(~value.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanes128<T> operator +(BitLanes128<T> left, BitLanes128<T> right) => new(left.lanes + right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanes128<T> operator -(BitLanes128<T> left, BitLanes128<T> right) => new(left.lanes - right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanes128<T> operator <<(BitLanes128<T> value, int bits) => new(value.lanes << bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BitLanes128<T> operator >>>(BitLanes128<T> value, int bits) => new(value.lanes >>> bits);
}
