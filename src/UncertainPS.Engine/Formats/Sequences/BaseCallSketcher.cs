using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UncertainPS.Storage;
using UncertainPS.Text;
using static UncertainPS.Formats.Sequences.BaseCallTranslator;

namespace UncertainPS.Formats.Sequences;

/// <summary>
/// Turns the usual reads into sketches alone. Up to a quality of 64, each base and quality has a sketch of its own, so
/// the rows follow from the sketches. A scan finds no candidate in most blocks, and their rows are then never made.
/// That halves what it allocates.
/// </summary>
internal sealed class BaseCallSketcher(QualityEncoding encoding)
{
    // The inverse of Penalty: a score is (penalty · 139 − 2117) / 512, rounded down.
    private const ushort ScorePerPenalty = 139;
    private const ushort ScoreOffset = 2117;
    private const int ScoreFractionBits = 9;

    private const int BitsPerByte = 8;

    private readonly byte lowestQuality = (byte)BaseCalls.LowestQuality(encoding);

    public bool IsUsable { get; } =
        Vector.IsHardwareAccelerated && encoding is (QualityEncoding.Phred33 or QualityEncoding.Phred64);

    /// <summary>
    /// Fills both columns, with an empty position after each read. False if some read has a letter other than
    /// A, C, G, T, U and N, or a quality that is invalid or above 64, or is shorter than a vector.
    /// </summary>
    // The loads and stores are in bounds: all four spans of a read are equally long and hold at least a vector, and the
    // last step overlaps the one before it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public bool TrySketch(
        ReadOnlySpan<byte> bytes,
        ReadOnlySpan<ReadFrame> frames,
        Span<byte> heavy,
        Span<byte> penalties
    )
    {
        var zeroScore = new Vector<byte>(lowestQuality);
        byte bestScore = (byte)Math.Min(LargestPenalizedQuality, BaseCalls.HighestQuality - lowestQuality);
        Vector<byte> leastSymbols = Vector<byte>.AllBitsSet;
        Vector<byte> greatestScores = Vector<byte>.Zero;
        int position = 0;
        foreach (ref readonly ReadFrame frame in frames)
        {
            int length = frame.Length;
            if (length < Vector<byte>.Count)
            {
                return false;
            }

            ref byte firstLetter = ref MemoryMarshal.GetReference(bytes.Slice(frame.Bases, length));
            ref byte firstQuality = ref MemoryMarshal.GetReference(bytes.Slice(frame.Qualities, length));
            ref byte firstHeavy = ref MemoryMarshal.GetReference(heavy.Slice(position, length));
            ref byte firstPenalty = ref MemoryMarshal.GetReference(penalties.Slice(position, length));
            for (int next = 0; next < length; next += Vector<byte>.Count)
            {
                nuint at = (nuint)Math.Min(next, length - Vector<byte>.Count);
                Vector<byte> letters = Vector.LoadUnsafe(ref firstLetter, at);
                Vector<byte> symbols = SymbolsOf(letters);
                leastSymbols = Vector.Min(leastSymbols, symbols);
                symbols.StoreUnsafe(ref firstHeavy, at);

                // A quality that is too low wraps around, and is then too high.
                Vector<byte> scores = Vector.LoadUnsafe(ref firstQuality, at) - zeroScore;
                greatestScores = Vector.Max(greatestScores, scores);
                PenaltiesOf(Vector.AndNot(scores, Is(letters, 'N'))).StoreUnsafe(ref firstPenalty, at);
            }

            if (
                Vector.EqualsAny(leastSymbols, Vector<byte>.Zero)
                || Vector.GreaterThanAny(greatestScores, new Vector<byte>(bestScore))
            )
            {
                return false;
            }

            position += length;
            heavy[position] = 0;
            penalties[position] = Sketch.Impossible;
            position++;
        }

        return true;
    }

    /// <summary>The rows of what <see cref="TrySketch"/> filled. They are made when one is first asked for.</summary>
    public Column<ushort> RowsOf(byte[] heavy, byte[] penalties) =>
        new(new LazyRows(heavy, penalties, (ushort)(BaseCalls.HighestQuality - lowestQuality)), heavy.Length);

    /// <summary>A, C, G and T are 1 to 4, an N is an A of no quality, and any other byte is 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<byte> SymbolsOf(Vector<byte> letters)
    {
        Vector<byte> a = (Is(letters, 'A') | Is(letters, 'N')) & Vector<byte>.One;
        Vector<byte> c = Is(letters, 'C') & new Vector<byte>(2);
        Vector<byte> g = Is(letters, 'G') & new Vector<byte>(3);
        Vector<byte> t = (Is(letters, 'T') | Is(letters, 'U')) & new Vector<byte>(4);
        return (a | c) | (g | t);
    }

    // Bytes cannot be multiplied, so the even and the odd ones each take a turn as 16-bit numbers.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<byte> PenaltiesOf(Vector<byte> scores)
    {
        Vector<ushort> pairs = Vector.AsVectorUInt16(scores);
        Vector<ushort> even = Penalty(pairs & new Vector<ushort>(byte.MaxValue));
        Vector<ushort> odd = Penalty(pairs >>> BitsPerByte);
        Vector<byte> penalties = Vector.AsVectorByte(even | (odd << BitsPerByte));
        return Vector.Max(penalties, new Vector<byte>(EvenPenalty));
    }

    private sealed class LazyRows(byte[] heavy, byte[] penalties, ushort rowsPerBase) : ColumnSource<ushort>
    {
        // A race only repeats the work.
        private ushort[]? rows;

        public override ReadOnlySpan<ushort> Slice(int start, int length) => (rows ??= Make()).AsSpan(start, length);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private ushort[] Make()
        {
            // There is at least a vector of positions, and the last step overlaps the one before it.
            ushort[] made = GC.AllocateUninitializedArray<ushort>(heavy.Length);
            for (int next = 0; next < made.Length; next += Vector<byte>.Count)
            {
                int at = Math.Min(next, made.Length - Vector<byte>.Count);
                Vector.Widen(
                    new Vector<byte>(heavy, at),
                    out Vector<ushort> firstSymbols,
                    out Vector<ushort> secondSymbols
                );
                Vector.Widen(
                    new Vector<byte>(penalties, at),
                    out Vector<ushort> firstPenalties,
                    out Vector<ushort> secondPenalties
                );
                RowsOf(firstSymbols, firstPenalties).CopyTo(made, at);
                RowsOf(secondSymbols, secondPenalties).CopyTo(made, at + Vector<ushort>.Count);
            }

            return made;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private Vector<ushort> RowsOf(Vector<ushort> symbols, Vector<ushort> ofSymbols)
        {
            Vector<ushort> scaled = (ofSymbols * new Vector<ushort>(ScorePerPenalty)) - new Vector<ushort>(ScoreOffset);
            Vector<ushort> firstRows = (symbols - Vector<ushort>.One) * new Vector<ushort>(rowsPerBase);
            Vector<ushort> isEmpty = Vector.Equals(symbols, Vector<ushort>.Zero);
            return Vector.AndNot(firstRows + (scaled >>> ScoreFractionBits), isEmpty);
        }
    }
}
