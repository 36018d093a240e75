using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UncertainPS.Text;

namespace UncertainPS.Indexing.Transform;

/// <summary>A symbol other than the heavy one, and what it costs beyond it.</summary>
internal readonly record struct Alternative(int Key, long Extra);

/// <summary>A block as the transform sees it: the likeliest key of each position, sums of their costs, and the alternatives within the budget.</summary>
internal sealed class HeavyText
{
    private readonly TextBlock text;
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

    /// <summary>Key 0 included.</summary>
    public int KeyCount { get; }

    /// <summary>0 where no symbol is solid, as between documents. Such a position costs more than the budget.</summary>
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
    /// Moves a boundary from <paramref name="from"/> towards <paramref name="limit"/>, in either direction, as far as the text between
    /// it and <paramref name="anchor"/> stays within the budget. It is within the budget to begin with.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Extend(int anchor, int from, int limit, long budget)
    {
        int direction = limit >= from ? 1 : -1;
        int room = Math.Abs(limit - from);
        long origin = Sums[anchor];

        // All ones if the text up to there is within the budget, else 0.
        int FitMask(int boundary) => (int)(unchecked(((Sums[boundary] - origin) * direction) - budget - 1) >> 63);

        // A short way is usually open to its end, so try that first. Otherwise gallop out.
        int step = room <= 64 ? room : 16;
        for (
            ;
            step > 0 && FitMask(from + (direction * step)) != 0;
            step = Math.Min(Math.Min(2 * step, room), Cost.LongestSafeStep)
        )
        {
            from += direction * step;
            room -= step;
        }

        // Halve back without a branch, which would be guessed wrong every other time.
        for (; step > 1; step -= step >> 1)
        {
            int half = direction * (step >> 1);
            from += half & FitMask(from + half);
        }

        return from;
    }

    private (int Key, long Cost)[] SummarizeRows(int[] keyOfSymbol)
    {
        var merger = new ChoiceMerger();
        var heavyOfRow = new (int Key, long Cost)[text.Table.Count];
        for (int row = 0; row < heavyOfRow.Length; row++)
        {
            heavyOfRow[row] = (0, Budget + 1);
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
