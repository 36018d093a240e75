using System.Runtime.CompilerServices;
using UncertainPS.Text;

namespace UncertainPS.Patterns;

/// <summary>The one function that gives the probability of a pattern of fixed length, whichever route proposed it.</summary>
internal static class Scorer
{
    /// <summary>
    /// The pattern's probability at a start, or 0 if that is under the threshold. No factor passes 1, so the product
    /// underflows only when the answer itself does; a possible occurrence then gets the least positive number.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Score(TextBlock text, int start, BoundPattern pattern, Threshold threshold)
    {
        if (start < 0 || pattern.Length > text.Length - start)
        {
            return 0;
        }

        if (pattern.Scoring == Scoring.BestGuess)
        {
            return FitsBestGuess(text, start, pattern) && FitsDocument(text, start, pattern) ? 1 : 0;
        }

        double floor = threshold.Floor;
        RowSpan rows = text.Rows.Slice(start, pattern.Length);
        TableSpan table = text.Table.For(rows);
        double probability = pattern.IsLiteral
            ? OfLiteral(table, rows, pattern.Keys, pattern.KeyOfSymbol, floor)
            : OfLoose(table, rows, pattern, floor);
        if (probability < floor || !FitsDocument(text, start, pattern))
        {
            return 0;
        }

        // Rows hold upper bounds for correlated symbols, so until here only the hopeless starts are gone.
        if (pattern.Scoring == Scoring.Exact && IsCorrelated(text, start, pattern.Length))
        {
            probability = Math.Min(probability, CorrelatedWindow.Probability(text, start, pattern));
        }

        return probability >= floor ? probability : 0;
    }

    /// <summary>Multiplies by a probability. Rounding in the input can lift one just past 1; it then counts as 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Times(double product, double probability)
    {
        double result = probability < 1 ? product * probability : product;
        return result == 0 && product > 0 && probability > 0 ? double.Epsilon : result;
    }

    /// <summary>The probability that a position holds what the pattern wants at an offset.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Accepted(ReadOnlySpan<Choice> row, BoundPattern pattern, int offset)
    {
        double accepted = pattern.Keys[offset] == BoundPattern.Any ? 1 : 0;
        foreach (ref readonly Choice choice in row)
        {
            if (pattern.Accepts(offset, choice.Symbol))
            {
                accepted += choice.Probability;
            }
        }

        return accepted;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsCorrelated(TextBlock text, int start, int length) =>
        text.HasCorrelations && !text.Correlations(start, start + length).IsEmpty;

    /// <summary>Whether the pattern lies within one document, of a kind that it is for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool FitsDocument(TextBlock text, int start, BoundPattern pattern)
    {
        // The empty position after a document has stopped a literal pattern, but not a wildcard or a mismatch.
        if (pattern.IsLiteral && pattern.Kinds == text.Documents.Kinds)
        {
            return true;
        }

        int document = text.Documents.Holding(start);
        bool isOfItsKind = (pattern.Kinds & text.Documents.Kind(document)) != 0;
        return isOfItsKind && start + pattern.Length <= text.Documents.End(document);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool FitsBestGuess(TextBlock text, int start, BoundPattern pattern)
    {
        RowSpan rows = text.Rows.Slice(start, pattern.Length);
        TableSpan table = text.Table.For(rows);
        bool isCorrelated = IsCorrelated(text, start, pattern.Length);
        int mismatches = 0;
        for (int offset = 0; offset < pattern.Length && mismatches <= pattern.Mismatches; offset++)
        {
            ReadOnlySpan<Choice> choices = isCorrelated ? text.Distribution(start + offset) : table[rows[offset]];
            bool fits = choices.IsEmpty
                ? pattern.Keys[offset] == BoundPattern.Any
                : pattern.Accepts(offset, choices[0].Symbol);
            if (!fits)
            {
                mismatches++;
            }
        }

        return mismatches <= pattern.Mismatches;
    }

    /// <summary>The common case, in a loop that calls nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static double OfLiteral(TableSpan table, RowSpan rows, int[] keys, int[] keyOfSymbol, double floor)
    {
        double product = 1;
        for (int offset = 0; offset < keys.Length && product >= floor; offset++)
        {
            double same = 0;
            foreach (ref readonly Choice choice in table[rows[offset]])
            {
                if (keyOfSymbol[choice.Symbol] == keys[offset])
                {
                    same += choice.Probability;
                }
            }

            product = Times(product, same);
        }

        return product;
    }

    /// <summary>For classes and mismatches. It carries the probability of each number of mismatches along.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double OfLoose(TableSpan table, RowSpan rows, BoundPattern pattern, double floor)
    {
        Span<double> exactly = stackalloc double[pattern.Mismatches + 1];
        exactly[0] = 1;
        double total = 1;
        for (int offset = 0; offset < pattern.Length && total >= floor; offset++)
        {
            double same = Accepted(table[rows[offset]], pattern, offset);
            if (same >= 1)
            {
                continue;
            }

            total = 0;
            for (int count = Math.Min(pattern.Mismatches, offset + 1); count >= 0; count--)
            {
                double byDiffering = count > 0 ? Times(exactly[count - 1], 1 - same) : 0;
                exactly[count] = Times(exactly[count], same) + byDiffering;
                total += exactly[count];
            }
        }

        return Math.Min(1, total);
    }
}
