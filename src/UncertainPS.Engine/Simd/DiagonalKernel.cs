using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace UncertainPS.Simd;

/// <summary>
/// Myers' bit vectors with the bits along the text, in Hyyrö's banded form. A lane is a window of 64 diagonals of the
/// table of edit distances, and each step takes all of them one row, or pattern position, further. The distance never
/// falls along a diagonal, so a diagonal is dead once it has risen too often, and most windows die within a few rows.
/// </summary>
internal sealed class DiagonalKernel
{
    public const int Diagonals = 64;

    /// <summary>A plane has bits for no more than this many rows.</summary>
    public const int MostRows = 64;

    /// <summary>The rows between two looks at whether any diagonal is still alive.</summary>
    public const int Round = 4;

    /// <summary>The most that five bits can count.</summary>
    public const int MostEdits = 31;

    private readonly int[] wordOfRow;
    private readonly int firstRow;
    private readonly int mostEdits;
    private readonly int planeWords;

    /// <param name="planeOfRow">For whole rounds of rows, the plane of the bytes that each accepts.</param>
    /// <param name="firstRow">The place in the pattern of the first of those rows.</param>
    public DiagonalKernel(int[] planeOfRow, int firstRow, int mostEdits)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(planeOfRow.Length % Round, 0);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(firstRow + planeOfRow.Length, MostRows);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(mostEdits, MostEdits);
        wordOfRow = new int[planeOfRow.Length];
        for (int row = 0; row < planeOfRow.Length; row++)
        {
            ArgumentOutOfRangeException.ThrowIfNegative(planeOfRow[row]);
            wordOfRow[row] = planeOfRow[row] * BytePlaneKernel.PlaneWords;
            planeWords = Math.Max(planeWords, wordOfRow[row] + BytePlaneKernel.PlaneWords);
        }

        this.firstRow = firstRow;
        this.mostEdits = mostEdits;
    }

    /// <summary>
    /// Writes, for each of the first <paramref name="windows"/>, the diagonals that outlive the last row.
    /// </summary>
    /// <returns>False if there are none.</returns>
    public bool Run(VectorWidth width, ReadOnlySpan<ulong> planes, int windows, Span<ulong> survivors)
    {
        // These checks keep every unchecked load and store in bounds, since whole vectors make up a batch.
        ArgumentOutOfRangeException.ThrowIfGreaterThan(windows, BytePlaneKernel.Windows);
        planes = planes[..planeWords];
        survivors = survivors[..BytePlaneKernel.Windows];
        return width switch
        {
            VectorWidth.Bits512 => Run<BitLanes512<ulong>>(planes, windows, survivors),
            VectorWidth.Bits256 => Run<BitLanes256<ulong>>(planes, windows, survivors),
            VectorWidth.Bits128 => Run<BitLanes128<ulong>>(planes, windows, survivors),
            _ => Run<BitLanesScalar<ulong>>(planes, windows, survivors),
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Run<TLanes>(ReadOnlySpan<ulong> planes, int windows, Span<ulong> survivors)
        where TLanes : struct, IBitLanes<TLanes, ulong>
    {
        int[] words = wordOfRow;
        bool hasSurvivors = false;
        for (int window = 0; window < windows; window += TLanes.Count)
        {
            ref ulong lanes = ref Unsafe.Add(ref MemoryMarshal.GetReference(planes), window);

            // Where the distance rises and falls from one text position to the next.
            TLanes rises = default;
            TLanes falls = default;

            // The edits that each diagonal has left, as one vector for each binary digit.
            TLanes ones = Digit<TLanes>(0);
            TLanes twos = Digit<TLanes>(1);
            TLanes fours = Digit<TLanes>(2);
            TLanes eights = Digit<TLanes>(3);
            TLanes sixteens = Digit<TLanes>(4);
            TLanes alive = TLanes.Repeat(ulong.MaxValue);
            for (int row = 0; row < words.Length && !alive.IsZero; row += Round)
            {
                int shift = firstRow + row;
                TLanes first = Step(Matches<TLanes>(ref lanes, words[row], shift), ref rises, ref falls);
                TLanes second = Step(Matches<TLanes>(ref lanes, words[row + 1], shift + 1), ref rises, ref falls);
                TLanes firstPair = Subtract(ref ones, first, second);
                TLanes third = Step(Matches<TLanes>(ref lanes, words[row + 2], shift + 2), ref rises, ref falls);
                TLanes fourth = Step(Matches<TLanes>(ref lanes, words[row + 3], shift + 3), ref rises, ref falls);
                TLanes secondPair = Subtract(ref ones, third, fourth);
                TLanes borrow = ~Subtract(ref twos, firstPair, secondPair);
                borrow = Borrow(ref fours, borrow);
                borrow = Borrow(ref eights, borrow);
                borrow = Borrow(ref sixteens, borrow);
                alive = TLanes.AndNot(alive, borrow);
            }

            alive.Store(ref MemoryMarshal.GetReference(survivors), window);
            hasSurvivors |= !alive.IsZero;
        }

        return hasSurvivors;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TLanes Digit<TLanes>(int place)
        where TLanes : struct, IBitLanes<TLanes, ulong> => TLanes.Repeat(0 - (ulong)((mostEdits >> place) & 1));

    /// <summary>The 64 bits of a plane from <paramref name="shift"/> on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes Matches<TLanes>(ref ulong lanes, int word, int shift)
        where TLanes : struct, IBitLanes<TLanes, ulong>
    {
        TLanes low = TLanes.Load(ref lanes, word);
        TLanes high = TLanes.Load(ref lanes, (nint)word + BytePlaneKernel.Windows);

        // The high word moves in two steps, because a shift by 64 would be a shift by 0.
        return (low >>> shift) | ((high + high) << (Diagonals - 1 - shift));
    }

    /// <summary>Moves on one row, and returns the diagonals whose distance stayed level.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes Step<TLanes>(TLanes matches, ref TLanes rises, ref TLanes falls)
        where TLanes : struct, IBitLanes<TLanes, ulong>
    {
        TLanes sum = (matches & rises) + rises;
        TLanes level = (sum ^ rises) | (matches | falls);
        TLanes notAboveLastRow = TLanes.AndNot(sum | (matches | rises), falls);
        TLanes belowLastRow = rises & level;
        TLanes nextLevel = level >>> 1;
        rises = belowLastRow | TLanes.AndNot(notAboveLastRow, nextLevel);
        falls = TLanes.AndNot(nextLevel, notAboveLastRow);
        return level;
    }

    /// <summary>
    /// Takes one from a digit for each of the two that has a clear bit, and returns a clear bit where that borrows.
    /// With every bit inverted, this is a full adder.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes Subtract<TLanes>(ref TLanes digit, TLanes first, TLanes second)
        where TLanes : struct, IBitLanes<TLanes, ulong>
    {
        TLanes either = first ^ second;
        TLanes carry = (first & second) | (digit & either);
        digit ^= either;
        return carry;
    }

    /// <summary>Takes the set bits from a digit, and returns where that borrows from the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes Borrow<TLanes>(ref TLanes digit, TLanes taken)
        where TLanes : struct, IBitLanes<TLanes, ulong>
    {
        digit ^= taken;
        return digit & taken;
    }
}
