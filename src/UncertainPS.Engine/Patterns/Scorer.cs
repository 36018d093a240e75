using System.Runtime.CompilerServices;
using UncertainPS.Text;

namespace UncertainPS.Patterns;

/// <summary>
/// The one function that gives the probability of a pattern of fixed length, whichever route proposed it.
/// </summary>
internal static class Scorer
{
    private const int ManyStarts = 16;

    // A batch of longer patterns may take so long that it has to look for a stop.
    private const int LongestUninterrupted = 1000;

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
        KeyProbabilities byKey = text.Table.ByKey(pattern.CaseSensitive);
        double probability;
        if (pattern.Mismatches == 1 && !pattern.HasClasses && byKey.IsAvailable)
        {
            probability = OfOneMismatch(byKey, rows, pattern.Keys, floor);
        }
        else if (!pattern.IsLiteral)
        {
            probability = OfLoose(text.Table, byKey, rows, pattern, floor);
        }
        else if (byKey.IsAvailable)
        {
            probability = OfLiteral(byKey, rows, first: 0, pattern.Keys, floor);
        }
        else
        {
            probability = OfLiteral(text.Table, rows, pattern.Keys, pattern.KeyOfSymbol, floor);
        }

        if (probability < floor)
        {
            return BelowThreshold(text, start, pattern, threshold);
        }

        if (!FitsDocument(text, start, pattern))
        {
            return 0;
        }

        // Rows hold upper bounds for correlated symbols, so until here only the hopeless starts are gone.
        if (pattern.Scoring == Scoring.Exact && IsCorrelated(text, start, pattern.Length))
        {
            probability = Math.Min(probability, OfCorrelated(text, start, pattern));
        }

        return probability >= floor ? probability : BelowThreshold(text, start, pattern, threshold);
    }

    /// <summary>The probability at a start where alleles or correlations tie positions together.</summary>
    /// <param name="isProtected">The offsets that no mismatch may touch, if there are any.</param>
    public static double OfCorrelated(TextBlock text, int start, BoundPattern pattern, bool[]? isProtected = null) =>
        text.Alleles.Links(start, start + pattern.Length)
            ? AlleleWindow.Probability(text, start, pattern, isProtected)
            : CorrelatedWindow.Probability(text, start, pattern, isProtected);

    /// <summary>Adds the hits among many starts, as <see cref="Score"/> finds them.</summary>
    /// <param name="starts">They ascend, and the pattern fits into the block at each.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void ScoreEach(
        TextBlock text,
        ReadOnlySpan<int> starts,
        BoundPattern pattern,
        Threshold threshold,
        HitList hits,
        CancellationToken cancellation
    )
    {
        // For most scans the product is all there is to it. Asking that only once pays where many starts survive.
        KeyProbabilities byKey = text.Table.ByKey(pattern.CaseSensitive);
        bool isProductAlone =
            byKey.IsAvailable
            && pattern.Scoring != Scoring.BestGuess
            && FitsEveryDocument(text, pattern)
            && !text.HasCorrelations;
        if (isProductAlone && starts.Length >= ManyStarts && pattern.Length <= LongestUninterrupted)
        {
            MultiplyEach(text, starts, pattern, threshold, hits);
            return;
        }

        for (int i = 0; i < starts.Length && !hits.HasEnough; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            pattern.TryVerify(text, starts[i], threshold, hits);
        }
    }

    /// <summary>
    /// Multiplies by a probability. Rounding in the input can lift one just past 1; it then counts as 1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Times(double product, double probability)
    {
        double result = probability < 1 ? product * probability : product;
        if (result > 0)
        {
            return result;
        }

        return product > 0 && probability > 0 ? double.Epsilon : result;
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

    /// <summary>0, unless the threshold spares a start that the best guess fits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double BelowThreshold(TextBlock text, int start, BoundPattern pattern, Threshold threshold) =>
        threshold.SparesBestGuess && FitsBestGuess(text, start, pattern)
            ? Score(text, start, pattern, new Threshold(0))
            : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsCorrelated(TextBlock text, int start, int length) =>
        text.HasCorrelations && text.IsCorrelated(start, start + length);

    /// <summary>
    /// The empty position after a document stops a literal pattern, but not a wildcard or a mismatch.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool FitsEveryDocument(TextBlock text, BoundPattern pattern) =>
        pattern.IsLiteral && pattern.Kinds == text.Documents.Kinds;

    /// <summary>Whether the pattern lies within one document, of a kind that it is for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool FitsDocument(TextBlock text, int start, BoundPattern pattern)
    {
        if (FitsEveryDocument(text, pattern))
        {
            return true;
        }

        // Documents are parted by empty rows, and finding none is quicker than finding the document.
        if (pattern.Kinds == text.Documents.Kinds && !HasEmptyRow(text.Rows.Slice(start, pattern.Length)))
        {
            return true;
        }

        int document = text.Documents.Holding(start);
        bool isOfItsKind = (pattern.Kinds & text.Documents.Kind(document)) != 0;
        return isOfItsKind && start + pattern.Length <= text.Documents.End(document);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool HasEmptyRow(RowSpan rows)
    {
        int length = rows.Length;
        for (int i = 0; i < length; i++)
        {
            if (rows[i] == DistributionTable.EmptyRow)
            {
                return true;
            }
        }

        return false;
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

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void MultiplyEach(
        TextBlock text,
        ReadOnlySpan<int> starts,
        BoundPattern pattern,
        Threshold threshold,
        HitList hits
    )
    {
        KeyProbabilities byKey = text.Table.ByKey(pattern.CaseSensitive);
        double floor = threshold.Floor;
        int[] keys = pattern.Keys;
        int first = starts[0];
        RowSpan rows = text.Rows.Slice(first, starts[^1] + keys.Length - first);
        foreach (int start in starts)
        {
            double probability = OfLiteral(byKey, rows, start - first, keys, floor);
            if (probability < floor)
            {
                probability = BelowThreshold(text, start, pattern, threshold);
            }

            if (probability > 0)
            {
                hits.Add(pattern.HitAt(start, probability));
            }
        }
    }

    /// <summary>The commonest case.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double OfLiteral(KeyProbabilities byKey, RowSpan rows, int first, int[] keys, double floor)
    {
        if (!rows.Narrow.IsEmpty)
        {
            // Only the least floor of all needs to tell an underflow from what is impossible.
            double plain = byKey.Product(rows.Narrow[first..], keys, floor);
            if (plain > 0 || floor > double.Epsilon)
            {
                return plain;
            }
        }

        return OfLiteralWithCare(byKey, rows, first, keys, floor);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static double OfLiteralWithCare(KeyProbabilities byKey, RowSpan rows, int first, int[] keys, double floor)
    {
        double product = 1;
        for (int offset = 0; offset < keys.Length && product >= floor; offset++)
        {
            product = Times(product, byKey[rows[first + offset], keys[offset]]);
        }

        return product;
    }

    /// <summary>The same for a large table.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static double OfLiteral(
        DistributionTable distributions,
        RowSpan rows,
        int[] keys,
        int[] keyOfSymbol,
        double floor
    )
    {
        TableSpan table = distributions.For(rows);
        double product = 1;

        // What is not packed gets a loop that calls nothing, so that its numbers stay in registers.
        if (table.IsPlain && !rows.Narrow.IsEmpty)
        {
            ReadOnlySpan<ushort> narrow = rows.Narrow;
            for (int offset = 0; offset < keys.Length && product >= floor; offset++)
            {
                product = Times(product, OfKey(table.PlainRow(narrow[offset]), keys[offset], keyOfSymbol));
            }

            return product;
        }

        return OfPackedLiteral(table, rows, keys, keyOfSymbol, floor);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double OfPackedLiteral(TableSpan table, RowSpan rows, int[] keys, int[] keyOfSymbol, double floor)
    {
        double product = 1;
        for (int offset = 0; offset < keys.Length && product >= floor; offset++)
        {
            product = Times(product, OfKey(table[rows[offset]], keys[offset], keyOfSymbol));
        }

        return product;
    }

    /// <summary>What <see cref="OfLoose"/> gives, to the last digit, in the usual case of a barcode.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static double OfOneMismatch(KeyProbabilities byKey, RowSpan rows, int[] keys, double floor)
    {
        double none = 1;
        double one = 0;
        for (int offset = 0; offset < keys.Length && one + none >= floor; offset++)
        {
            double same = byKey[rows[offset], keys[offset]];
            if (same < 1)
            {
                one = Times(one, same) + Times(none, 1 - same);
                none = Times(none, same);
            }
        }

        return Math.Min(1, one + none);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double OfKey(ReadOnlySpan<Choice> row, int key, int[] keyOfSymbol)
    {
        double sum = 0;
        foreach (ref readonly Choice choice in row)
        {
            if (keyOfSymbol[choice.Symbol] == key)
            {
                sum += choice.Probability;
            }
        }

        return sum;
    }

    /// <summary>For classes and mismatches. It carries the probability of each number of mismatches along.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double OfLoose(
        DistributionTable distributions,
        KeyProbabilities byKey,
        RowSpan rows,
        BoundPattern pattern,
        double floor
    )
    {
        TableSpan table = distributions.For(rows);
        Span<double> exactly = stackalloc double[pattern.Mismatches + 1];
        exactly[0] = 1;
        double total = 1;
        for (int offset = 0; offset < pattern.Length && total >= floor; offset++)
        {
            int key = pattern.Keys[offset];
            double same =
                key >= 0 && byKey.IsAvailable
                    ? byKey[rows[offset], key]
                    : Accepted(table[rows[offset]], pattern, offset);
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
