using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UncertainPS.Text;

namespace UncertainPS.Formats.Sequences;

/// <summary>
/// Turns a read's letters and qualities into a block's three columns. <see cref="BaseCalls"/> numbers the rows of
/// A, C, G and T so that, for Phred qualities, vectors can work out all three columns with no look-up.
/// </summary>
internal sealed class BaseCallTranslator(QualityEncoding encoding)
{
    // At quality Q, a wrong base has the penalty 16 · (ln 3 + Q · ln 10 / 10). These are its two terms with eight bits
    // after the point, rounded down so as to err towards a match.
    private const ushort PenaltyAtZero = 4499;
    private const ushort PenaltyPerQuality = 943;
    private const int PenaltyFractionBits = 8;

    // Past this the penalty would overflow; a smaller one only lets more starts through.
    public const byte LargestPenalizedQuality = 64;

    // Where each base has a quarter: for N, and at quality 1 or less.
    public const byte EvenPenalty = 22;

    private readonly BaseCalls calls = BaseCalls.For(encoding);
    private readonly byte lowestQuality = (byte)BaseCalls.LowestQuality(encoding);

    /// <summary>
    /// False if a letter is no base or a quality is out of range.
    /// Every span must be at least as long as <paramref name="bases"/>.
    /// </summary>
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
        bool isPhred = encoding is QualityEncoding.Phred33 or QualityEncoding.Phred64;
        bool suitsVectors = isPhred && Vector.IsHardwareAccelerated && length >= Vector<byte>.Count;
        if (
            suitsVectors && TryVectors(bases, qualities[..length], rows[..length], heavy[..length], penalties[..length])
        )
        {
            return true;
        }

        // The vectors know only the usual letters. The table knows them all.
        return TryTable(bases, qualities, rows, heavy, penalties);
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
        int[] offsetOf = calls.LetterOffsets;
        ushort[] rowOf = calls.Rows;
        Sketch[] sketches = calls.Table.Sketches;
        for (int i = 0; i < bases.Length; i++)
        {
            ushort row = rowOf[offsetOf[bases[i]] + qualities[i]];
            Sketch sketch = sketches[row];
            rows[i] = row;
            heavy[i] = sketch.Heavy;
            penalties[i] = sketch.Penalty;
        }

        return !rows[..bases.Length].Contains((ushort)DistributionTable.EmptyRow);
    }

    // The loads and stores are in bounds: the spans are equally long, they hold at least a vector, and the last step
    // overlaps the one before it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryVectors(
        ReadOnlySpan<byte> bases,
        ReadOnlySpan<byte> qualities,
        Span<ushort> rows,
        Span<byte> heavy,
        Span<byte> penalties
    )
    {
        var zeroScore = new Vector<byte>(lowestQuality);
        var bestScore = new Vector<byte>((byte)(BaseCalls.HighestQuality - lowestQuality));
        var rowsPerBase = new Vector<ushort>((ushort)(BaseCalls.HighestQuality - lowestQuality));
        Vector<byte> valid = Vector<byte>.AllBitsSet;
        nuint last = (nuint)(bases.Length - Vector<byte>.Count);
        nuint at = 0;
        while (true)
        {
            Vector<byte> letter = Vector.LoadUnsafe(ref MemoryMarshal.GetReference(bases), at);
            Vector<byte> isC = Is(letter, 'C');
            Vector<byte> isG = Is(letter, 'G');
            Vector<byte> isT = Is(letter, 'T') | Is(letter, 'U');
            Vector<byte> isN = Is(letter, 'N');
            valid &= Is(letter, 'A') | isC | isG | isT | isN;

            // A quality that is too low wraps around, and is then too high.
            Vector<byte> score = Vector.LoadUnsafe(ref MemoryMarshal.GetReference(qualities), at) - zeroScore;
            valid &= Vector.Equals(Vector.Min(score, bestScore), score);

            // Scores 0 and 1 give each base a quarter, so they share a row. An N is an A with such a score.
            score = Vector.Max(Vector.AndNot(score, isN), Vector<byte>.One);
            Vector.Widen(score, out Vector<ushort> firstScores, out Vector<ushort> secondScores);

            // A, C, G and T have the codes 0 to 3, and the symbols 1 to 4.
            Vector<byte> code = (isC & Vector<byte>.One) | (isG & new Vector<byte>(2)) | (isT & new Vector<byte>(3));
            Vector.Widen(code, out Vector<ushort> firstCodes, out Vector<ushort> secondCodes);
            Vector<byte> symbol = code + Vector<byte>.One;

            Vector<ushort> firstRows = (firstCodes * rowsPerBase) + firstScores;
            Vector<ushort> secondRows = (secondCodes * rowsPerBase) + secondScores;
            Vector<byte> penalty = Vector.Narrow(Penalty(firstScores), Penalty(secondScores));
            penalty = Vector.Max(penalty, new Vector<byte>(EvenPenalty));

            firstRows.StoreUnsafe(ref MemoryMarshal.GetReference(rows), at);
            secondRows.StoreUnsafe(ref MemoryMarshal.GetReference(rows), at + (nuint)Vector<ushort>.Count);
            symbol.StoreUnsafe(ref MemoryMarshal.GetReference(heavy), at);
            penalty.StoreUnsafe(ref MemoryMarshal.GetReference(penalties), at);
            if (at == last)
            {
                return valid == Vector<byte>.AllBitsSet;
            }

            at = Math.Min(at + (nuint)Vector<byte>.Count, last);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<byte> Is(Vector<byte> letters, char letter) =>
        Vector.Equals(letters, new Vector<byte>((byte)letter));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<ushort> Penalty(Vector<ushort> scores)
    {
        Vector<ushort> capped = Vector.Min(scores, new Vector<ushort>(LargestPenalizedQuality));
        Vector<ushort> scaled = (capped * new Vector<ushort>(PenaltyPerQuality)) + new Vector<ushort>(PenaltyAtZero);
        return scaled >>> PenaltyFractionBits;
    }
}
