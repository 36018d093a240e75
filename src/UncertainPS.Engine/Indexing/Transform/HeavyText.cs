using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UncertainPS.Text;

namespace UncertainPS.Indexing.Transform;

/// <summary>A symbol other than the heavy one, and what it costs beyond it.</summary>
internal readonly record struct Alternative(int Key, long Extra);

/// <summary>
/// A block as the transform sees it: the likeliest (heavy) key of each position, prefix sums of their costs, and the
/// alternatives that are solid. A key is a symbol's number in the index; unless case matters, a and A share one.
/// </summary>
internal sealed class HeavyText
{
    // Extend tries the far end at once if it is this near, and otherwise begins with a step of the second size.
    private const int ShortWay = 64;
    private const int FirstGallop = 16;

    private readonly TextBlock text;

    // For each row of the block's table of distributions, where its alternatives begin.
    private readonly int[] alternativeStarts;
    private readonly List<Alternative> alternatives = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public HeavyText(TextBlock text, IndexSettings settings)
    {
        this.text = text;
        Budget = settings.Budget;
        int[] keyOfSymbol = text.Alphabet.Keys(settings.CaseSensitive);
        KeyCount = keyOfSymbol.Max() + 1;
        alternativeStarts = new int[text.Table.Count + 1];
        (int Key, long Cost)[] heavyOfRow = SummarizeRows(keyOfSymbol);

        Keys = GC.AllocateUninitializedArray<int>(text.Length);
        Sums = new long[text.Length + 1];
        var sites = new List<int>();
        RowSpan rows = text.Rows.Slice(0, text.Length);
        for (int position = 0; position < Keys.Length; position++)
        {
            int row = rows[position];
            Keys[position] = heavyOfRow[row].Key;
            Sums[position + 1] = unchecked(Sums[position] + heavyOfRow[row].Cost);
            if (alternativeStarts[row] != alternativeStarts[row + 1])
            {
                sites.Add(position);
            }
        }

        Sites = [.. sites];
    }

    /// <summary>The most that a solid factor may cost.</summary>
    public long Budget { get; }

    /// <summary>The number of different keys, key 0 included.</summary>
    public int KeyCount { get; }

    /// <summary>
    /// By position. 0 where no symbol is solid, as between documents; such a position costs more than the budget.
    /// </summary>
    public int[] Keys { get; }

    /// <summary>The cost of everything before each position.</summary>
    public long[] Sums { get; }

    /// <summary>The positions that have alternatives.</summary>
    public int[] Sites { get; }

    public int Length => Keys.Length;

    /// <summary>Cheapest first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Alternative> AlternativesAt(int position)
    {
        int row = text.Rows[position];
        return CollectionsMarshal.AsSpan(alternatives)[alternativeStarts[row]..alternativeStarts[row + 1]];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long CostOf(int start, int end) => unchecked(Sums[end] - Sums[start]);

    /// <summary>
    /// Moves a boundary left or right for as long as the text between it and the anchor stays within the budget.
    /// </summary>
    /// <param name="anchor">The end of the stretch that stays where it is.</param>
    /// <param name="boundary">The end that moves. The stretch is within the budget to begin with.</param>
    /// <param name="limit">The farthest that it may move to.</param>
    /// <param name="budget">The most that the heavy text of the stretch may cost.</param>
    /// <returns>Where the boundary stops.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Extend(int anchor, int boundary, int limit, long budget)
    {
        int direction = limit >= boundary ? 1 : -1;
        int room = Math.Abs(limit - boundary);
        long sumAtAnchor = Sums[anchor];

        // Gallop out in doubling steps until one fails. A short way is usually open to its end.
        int step = room <= ShortWay ? room : FirstGallop;
        while (step > 0 && FitMask(boundary + (direction * step)) != 0)
        {
            boundary += direction * step;
            room -= step;
            step = Math.Min(Math.Min(2 * step, room), Cost.LongestSafeStretch);
        }

        // Search the failed step by halves. A mask stands in for a branch that would be mispredicted every other time.
        while (step > 1)
        {
            int half = step >> 1;
            int move = direction * half;
            boundary += move & FitMask(boundary + move);
            step -= half;
        }

        return boundary;

        // All ones if the text from the anchor to there is within the budget, else 0.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        int FitMask(int there)
        {
            long cost = unchecked((Sums[there] - sumAtAnchor) * direction);
            return (int)(unchecked(cost - budget - 1) >> 63);
        }
    }

    /// <summary>Returns the heavy key of each row, and lists the row's alternatives.</summary>
    private (int Key, long Cost)[] SummarizeRows(int[] keyOfSymbol)
    {
        var merger = new ChoiceMerger();
        var heavyOfRow = new (int Key, long Cost)[text.Table.Count];
        for (int row = 0; row < heavyOfRow.Length; row++)
        {
            // Choices come likeliest first. A row without a solid one keeps key 0.
            heavyOfRow[row] = (Key: 0, Cost: Budget + 1);
            foreach (Choice choice in merger.ByKey(text.Table[row], keyOfSymbol))
            {
                long cost = Cost.Of(choice.Probability);
                if (cost > Budget)
                {
                    break;
                }

                if (heavyOfRow[row].Key == 0)
                {
                    heavyOfRow[row] = (choice.Symbol, cost);
                }
                else
                {
                    alternatives.Add(new Alternative(choice.Symbol, cost - heavyOfRow[row].Cost));
                }
            }

            alternativeStarts[row + 1] = alternatives.Count;
        }

        return heavyOfRow;
    }
}
