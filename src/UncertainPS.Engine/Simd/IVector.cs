namespace UncertainPS.Simd;

/// <summary>
/// What the kernels need of a vector, so that each is written once. .NET keeps its own such interface internal.
/// </summary>
internal interface IVector<TSelf>
    where TSelf : struct, IVector<TSelf>
{
    static abstract int Bytes { get; }

    static abstract TSelf Repeat(byte value);

    /// <summary>Unchecked: the caller proves that a whole vector lies at the offset.</summary>
    static abstract TSelf Load(ref byte source, int offset);

    /// <summary>Unchecked, as <see cref="Load"/> is.</summary>
    static abstract void Store(TSelf value, ref byte destination, int offset);

    /// <summary>The <see cref="SureCodeKernel.CodeOf"/> of each byte.</summary>
    static abstract TSelf Codes(TSelf bytes);

    /// <summary><paramref name="value"/> in the lanes where the two differ, and zero elsewhere.</summary>
    static abstract TSelf WhereDifferent(TSelf left, TSelf right, TSelf value);

    /// <summary><paramref name="value"/> in the lanes whose byte the class lacks, and zero elsewhere.</summary>
    static abstract TSelf WhereOutside(TSelf bytes, ByteClass members, TSelf value);

    static abstract TSelf Min(TSelf left, TSelf right);

    static abstract TSelf AddSaturating(TSelf left, TSelf right);

    static abstract TSelf SubtractSaturating(TSelf left, TSelf right);

    /// <summary>A bit for each byte that is at most its limit.</summary>
    static abstract ulong AtMost(TSelf value, TSelf limit);

    /// <summary>A bit for each of the first <c>Bytes / 2</c> values that is at least the minimum.</summary>
    static abstract uint AtLeast(ReadOnlySpan<ushort> values, ushort minimum);
}
