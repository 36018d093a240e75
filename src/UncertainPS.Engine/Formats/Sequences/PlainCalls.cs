using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UncertainPS.Text;

namespace UncertainPS.Formats.Sequences;

/// <summary>
/// Turns a read's letters and qualities into a block's three columns. <see cref="BaseCalls"/> numbers the rows of A, C, G and T
/// so that, for Phred qualities, all three columns are sums and products, which vectors work out with no look-up.
/// </summary>
internal sealed class PlainCalls(QualityEncoding encoding)
{
    // A wrong base costs 16 · (ln 3 + Q · ln 10 / 10) sixteenths. These are that in 256ths, rounded down so as to err towards a match.
    private const ushort PenaltyAtZero = 4499;
    private const ushort PenaltyPerQuality = 943;

    // Past this the penalty would overflow; a smaller one only lets more starts through.
    private const byte LargestPenalizedQuality = 64;

    // Where each base has a quarter: for N, and at quality 1 or less.
    private const byte EvenPenalty = 22;

    private readonly BaseCalls calls = BaseCalls.For(encoding);
    private readonly byte lowest = (byte)BaseCalls.LowestQuality(encoding);

    /// <summary>False if a letter is no base or a quality is out of range. All five spans must be as long as <paramref name="bases"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryTranslate(
        ReadOnlySpan<byte> bases,
        ReadOnlySpan<byte> qualities,
        Span<ushort> rows,
        Span<byte> heavy,
        Span<byte> penalties
    )
    {
        int length = bases.Length;
        return (
                Vector.IsHardwareAccelerated
                && length >= Vector<byte>.Count
                && encoding != QualityEncoding.Solexa
                && TryVectors(bases, qualities[..length], rows[..length], heavy[..length], penalties[..length])
            ) || TryTable(bases, qualities, rows, heavy, penalties);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryTable(
        ReadOnlySpan<byte> bases,
        ReadOnlySpan<byte> qualities,
        Span<ushort> rows,
        Span<byte> heavy,
        Span<byte> penalties
    )
    {
        (int[] stretches, ushort[] rowOf, Sketch[] sketches) = (calls.Stretches, calls.Rows, calls.Table.Sketches);
        for (int i = 0; i < bases.Length; i++)
        {
            (heavy[i], penalties[i]) = sketches[rows[i] = rowOf[stretches[bases[i]] + qualities[i]]];
        }

        return !rows[..bases.Length].Contains((ushort)DistributionTable.EmptyRow);
    }

    // The loads and stores are in bounds: the spans are equally long, at least a vector, and the last step overlaps the one before it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryVectors(
        ReadOnlySpan<byte> bases,
        ReadOnlySpan<byte> qualities,
        Span<ushort> rows,
        Span<byte> heavy,
        Span<byte> penalties
    )
    {
        var offset = new Vector<byte>(lowest);
        var best = new Vector<byte>((byte)('~' - lowest));
        var rowsPerBase = new Vector<ushort>((ushort)('~' - lowest));
        Vector<byte> valid = Vector<byte>.AllBitsSet;
        nuint last = (nuint)(bases.Length - Vector<byte>.Count);
        for (nuint at = 0; ; at = Math.Min(at + (nuint)Vector<byte>.Count, last))
        {
            Vector<byte> letter = Vector.LoadUnsafe(ref MemoryMarshal.GetReference(bases), at);
            Vector<byte> quality = Vector.LoadUnsafe(ref MemoryMarshal.GetReference(qualities), at) - offset;
            Vector<byte> isC = Vector.Equals(letter, new Vector<byte>((byte)'C'));
            Vector<byte> isG = Vector.Equals(letter, new Vector<byte>((byte)'G'));
            Vector<byte> isT =
                Vector.Equals(letter, new Vector<byte>((byte)'T')) | Vector.Equals(letter, new Vector<byte>((byte)'U'));
            Vector<byte> isN = Vector.Equals(letter, new Vector<byte>((byte)'N'));
            valid &=
                (Vector.Equals(letter, new Vector<byte>((byte)'A')) | isC | isG | isT | isN)
                & Vector.Equals(Vector.Min(quality, best), quality);

            // Qualities 0 and 1 give each base a quarter, so they share a row; an N is such an A.
            Vector<byte> code = (isC & Vector<byte>.One) | (isG & new Vector<byte>(2)) | (isT & new Vector<byte>(3));
            quality = Vector.Max(Vector.AndNot(quality, isN), Vector<byte>.One);
            Vector.Widen(code, out Vector<ushort> lowCodes, out Vector<ushort> highCodes);
            Vector.Widen(quality, out Vector<ushort> low, out Vector<ushort> high);
            ((lowCodes * rowsPerBase) + low).StoreUnsafe(ref MemoryMarshal.GetReference(rows), at);
            ((highCodes * rowsPerBase) + high).StoreUnsafe(
                ref MemoryMarshal.GetReference(rows),
                at + (nuint)Vector<ushort>.Count
            );
            (code + Vector<byte>.One).StoreUnsafe(ref MemoryMarshal.GetReference(heavy), at);
            Vector
                .Max(Vector.Narrow(Penalty(low), Penalty(high)), new Vector<byte>(EvenPenalty))
                .StoreUnsafe(ref MemoryMarshal.GetReference(penalties), at);
            if (at == last)
            {
                return valid == Vector<byte>.AllBitsSet;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ushort> Penalty(Vector<ushort> quality) =>
        (
            (Vector.Min(quality, new Vector<ushort>(LargestPenalizedQuality)) * new Vector<ushort>(PenaltyPerQuality))
            + new Vector<ushort>(PenaltyAtZero)
        ) >>> 8;
}
