using System.Numerics;
using System.Runtime.CompilerServices;

namespace UncertainPS.Reads.Gzip;

/// <summary>Some bytes that are written as a copy of earlier ones (RFC 1951, section 3.2.5).</summary>
/// <param name="Start">Where they are in the text.</param>
/// <param name="Length">
/// From 11 to <see cref="Longest"/>. Deflate has other symbols for shorter ones, and for 258.
/// </param>
/// <param name="Distance">How far back their original is, up to <see cref="Farthest"/>.</param>
internal readonly record struct Repeat(int Start, int Length, int Distance)
{
    public const int Longest = 257;
    public const int Farthest = 1 << 15;

    private const int ShortestInDeflate = 3;
    private const int FirstLengthSymbol = 257;

    public int End => Start + Length;

    /// <summary>Four symbols share each power of two.</summary>
    public CodedNumber CodedLength
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => CodedNumber.Of(Length - ShortestInDeflate, leadingBits: 2, FirstLengthSymbol);
    }

    /// <summary>Two symbols share each power of two.</summary>
    public CodedNumber CodedDistance
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => CodedNumber.Of(Distance - 1, leadingBits: 1, firstSymbol: 0);
    }
}

/// <summary>A number as deflate writes it: a symbol for its size and leading bits, then its other bits.</summary>
internal readonly record struct CodedNumber(int Symbol, uint Extra, int ExtraCount)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CodedNumber Of(int value, int leadingBits, int firstSymbol)
    {
        int extraCount = BitOperations.Log2((uint)(value | (1 << leadingBits))) - leadingBits;
        int symbol = firstSymbol + (extraCount << leadingBits) + (value >> extraCount);
        return new CodedNumber(symbol, (uint)value & ((1u << extraCount) - 1), extraCount);
    }
}
