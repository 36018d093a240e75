using System.Numerics;

namespace UncertainPS.Simd;

/// <summary>
/// A vector whose lanes are unsigned words of type <typeparamref name="T"/>, with what bit-parallel kernels need of it.
/// The scalar twin is a vector of one lane, so each kernel is written once.
/// </summary>
internal interface IBitLanes<TSelf, T>
    where TSelf : struct, IBitLanes<TSelf, T>
    where T : unmanaged, IBinaryInteger<T>, IUnsignedNumber<T>
{
    static abstract int Count { get; }

    bool IsZero { get; }

    /// <summary>Each lane's highest bit, with the first lane's as bit 0.</summary>
    ulong TopBits { get; }

    static abstract TSelf Repeat(T value);

    /// <summary>Unchecked: the caller proves that a whole vector lies at the offset.</summary>
    static abstract TSelf Load(ref T source, nint offset);

    /// <summary>Unchecked, as <see cref="Load"/> is.</summary>
    void Store(ref T destination, nint offset);

    /// <summary>A bit for each lane in which the two are equal.</summary>
    static abstract ulong EqualBits(TSelf left, TSelf right);

    /// <summary>The bits of <paramref name="left"/> that <paramref name="right"/> lacks.</summary>
    static abstract TSelf AndNot(TSelf left, TSelf right);

    static abstract TSelf operator &(TSelf left, TSelf right);

    static abstract TSelf operator |(TSelf left, TSelf right);

    static abstract TSelf operator ^(TSelf left, TSelf right);

    static abstract TSelf operator ~(TSelf value);

    static abstract TSelf operator +(TSelf left, TSelf right);

    static abstract TSelf operator -(TSelf left, TSelf right);

    static abstract TSelf operator <<(TSelf value, int bits);

    static abstract TSelf operator >>>(TSelf value, int bits);
}
