using UncertainPS.Text;

namespace UncertainPS.Indexing.Sampling;

/// <summary>
/// What the sampled index needs of each row of a block. Costs are in a sketch's units, and round down. Case is always
/// ignored, so that one index serves searches with and without it.
/// </summary>
internal sealed class RowDigits
{
    // Frequencies come from this many stretches of this length, spread over the text.
    private const int CountedStretches = 32;
    private const int CountedLength = 1024;

    public RowDigits(TextBlock text, int digitValues)
    {
        DigitOfKey = Balance(CountBestGuesses(text), digitValues);
        DistributionTable table = text.Table;
        Digits = new byte[table.Count];
        Penalties = new byte[table.Count];
        OwnCosts = new byte[table.Count];
        int[] keys = text.Alphabet.Keys(caseSensitive: false);
        var merger = new ChoiceMerger();
        for (int row = 0; row < table.Count; row++)
        {
            Penalties[row] = Sketch.Impossible;
            ReadOnlySpan<Choice> choices = table[row];
            if (!choices.IsEmpty)
            {
                Digits[row] = DigitOfKey[keys[choices[0].Symbol]];
                SetCosts(row, merger.ByKey(choices, keys));
            }
        }
    }

    public byte[] DigitOfKey { get; }

    /// <summary>Of each row's best guess.</summary>
    public byte[] Digits { get; }

    /// <summary>
    /// At most what any symbol with another digit costs; <see cref="Sketch.Impossible"/> if there is none.
    /// </summary>
    public byte[] Penalties { get; }

    /// <summary>At most what any symbol costs. It is 0 for the empty row, since seeds run on past a document.</summary>
    public byte[] OwnCosts { get; }

    /// <summary>How often each key is the best guess, in a part of the text.</summary>
    public static int[] CountBestGuesses(TextBlock text)
    {
        int[] keys = text.Alphabet.Keys(caseSensitive: false);
        int[] counts = new int[keys.Max() + 1];
        int[] buffer = new int[CountedLength];
        int step = Math.Max(CountedLength, text.Length / CountedStretches);
        for (long start = 0; start < text.Length; start += step)
        {
            Span<int> rows = buffer.AsSpan(0, (int)Math.Min(CountedLength, text.Length - start));
            text.Rows.CopyTo((int)start, rows);
            foreach (int row in rows)
            {
                if (row != DistributionTable.EmptyRow)
                {
                    counts[keys[text.Table[row][0].Symbol]]++;
                }
            }
        }

        return counts;
    }

    /// <summary>Deals the keys out, commonest first, so that all digits are about equally common.</summary>
    private static byte[] Balance(int[] countOfKey, int digitValues)
    {
        var lightest = new PriorityQueue<int, (long Weight, int Digit)>();
        for (int digit = 0; digit < digitValues; digit++)
        {
            lightest.Enqueue(digit, (0, digit));
        }

        byte[] digitOfKey = new byte[countOfKey.Length];
        foreach (int key in Enumerable.Range(1, countOfKey.Length - 1).OrderByDescending(key => countOfKey[key]))
        {
            lightest.TryDequeue(out int digit, out (long Weight, int Digit) held);
            digitOfKey[key] = (byte)digit;
            lightest.Enqueue(digit, (held.Weight + countOfKey[key] + 1, digit));
        }

        return digitOfKey;
    }

    private void SetCosts(int row, ReadOnlySpan<Choice> byKey)
    {
        OwnCosts[row] = Sketch.CostOf(byKey[0].Probability);
        foreach (Choice choice in byKey)
        {
            if (DigitOfKey[choice.Symbol] != Digits[row])
            {
                Penalties[row] = Sketch.CostOf(choice.Probability);
                return;
            }
        }
    }
}
