using UncertainPS.Text;

namespace UncertainPS.Patterns;

/// <summary>
/// The positions that a pattern or a world covers. A correlation counts only if the window covers both of its
/// positions. Otherwise its symbol has the marginal probability.
/// </summary>
internal static class CorrelatedWindow
{
    /// <summary>Every symbol of every position.</summary>
    public static WindowChoice[][] Choices(TextBlock text, int start, int length) =>
        Choices(text, start, length, covers: _ => true);

    /// <summary>The sum over every text that the pattern accepts.</summary>
    /// <param name="isProtected">The offsets that no mismatch may touch, if there are any.</param>
    public static double Probability(TextBlock text, int start, BoundPattern pattern, bool[]? isProtected = null)
    {
        WindowChoice[][] choices = Choices(text, start, pattern.Length, offset => Covers(pattern, offset));
        if (pattern.Mismatches > 0)
        {
            return WithMismatches(choices, pattern, isProtected, DependedOn(text, start, pattern));
        }

        for (int offset = 0; offset < choices.Length; offset++)
        {
            choices[offset] = Accepted(choices[offset], pattern, offset);
        }

        return AreSeparable(choices)
            ? Product(choices)
            : TrellisBuilder.Build(choices).Total(mismatches: 0, _ => false);
    }

    // A position that accepts anything says nothing of its symbol.
    private static bool Covers(BoundPattern pattern, int offset) => pattern.Keys[offset] != BoundPattern.Any;

    private static WindowChoice[][] Choices(TextBlock text, int start, int length, Func<int, bool> covers)
    {
        var choices = new WindowChoice[length][];
        for (int offset = 0; offset < length; offset++)
        {
            choices[offset] = Independent(text.Table[text.Rows[start + offset]]);
        }

        foreach (Correlation correlation in text.Correlations(start, start + length))
        {
            // A symbol that is impossible either way is not in its row.
            WindowChoice[] ofPosition = choices[correlation.Position - start];
            int index = Array.FindIndex(ofPosition, choice => choice.Symbol == correlation.Symbol);
            if (index < 0)
            {
                continue;
            }

            int given = correlation.GivenPosition - start;
            bool isGivenCovered = given >= 0 && given < length && covers(given);
            ofPosition[index] = isGivenCovered
                ? Dependent(correlation, given)
                : WindowChoice.Independent(correlation.Symbol, correlation.Marginal);
        }

        return choices;
    }

    private static WindowChoice[] Independent(ReadOnlySpan<Choice> row)
    {
        var choices = new WindowChoice[row.Length];
        for (int i = 0; i < choices.Length; i++)
        {
            choices[i] = WindowChoice.Independent(row[i].Symbol, row[i].Probability);
        }

        return choices;
    }

    private static WindowChoice Dependent(Correlation correlation, int given) =>
        new(correlation.Symbol, given, correlation.GivenSymbol, correlation.IfPresent, correlation.IfAbsent);

    private static WindowChoice[] Accepted(WindowChoice[] choices, BoundPattern pattern, int offset) =>
        Covers(pattern, offset)
            ? Array.FindAll(choices, choice => pattern.Accepts(offset, choice.Symbol))
            : [WindowChoice.Rest];

    /// <summary>
    /// Whether every position that something depends on has one accepted symbol. Then each position's probability is
    /// known by itself. With two, such as e and E, it depends on which was taken.
    /// </summary>
    private static bool AreSeparable(WindowChoice[][] accepted)
    {
        foreach (WindowChoice[] choices in accepted)
        {
            foreach (WindowChoice choice in choices)
            {
                if (choice.IsDependent && accepted[choice.Given].Length != 1)
                {
                    return false;
                }
            }
        }

        return true;
    }

    private static double Product(WindowChoice[][] accepted)
    {
        double product = 1;
        foreach (WindowChoice[] choices in accepted)
        {
            double sum = 0;
            foreach (WindowChoice choice in choices)
            {
                double probability = choice.IsDependent
                    ? choice.ProbabilityGiven(accepted[choice.Given][0].Symbol)
                    : choice.IfPresent;
                sum += Scorer.Times(product, probability);
            }

            product = sum;
        }

        return product;
    }

    /// <summary>The symbols that a covered position depends on.</summary>
    private static HashSet<(int Offset, int Symbol)> DependedOn(TextBlock text, int start, BoundPattern pattern)
    {
        var dependedOn = new HashSet<(int Offset, int Symbol)>();
        foreach (Correlation correlation in text.Correlations(start, start + pattern.Length))
        {
            if (Covers(pattern, correlation.Position - start))
            {
                dependedOn.Add((correlation.GivenPosition - start, correlation.GivenSymbol));
            }
        }

        return dependedOn;
    }

    private static double WithMismatches(
        WindowChoice[][] choices,
        BoundPattern pattern,
        bool[]? isProtected,
        HashSet<(int Offset, int Symbol)> dependedOn
    )
    {
        // Of the symbols that differ from the pattern, only those that something depends on need telling apart.
        bool Matters(int offset, int symbol) =>
            Covers(pattern, offset) && (pattern.Accepts(offset, symbol) || dependedOn.Contains((offset, symbol)));

        bool Differs(Trellis.Edge edge) =>
            Covers(pattern, edge.Offset)
            && (edge.Symbol == WindowChoice.OtherSymbols || !pattern.Accepts(edge.Offset, edge.Symbol));

        for (int offset = 0; offset < choices.Length; offset++)
        {
            WindowChoice[] toldApart = Array.FindAll(choices[offset], choice => Matters(offset, choice.Symbol));
            bool mayDiffer = isProtected is null || !isProtected[offset];
            choices[offset] = mayDiffer
                ? [.. toldApart, WindowChoice.Rest]
                : Accepted(choices[offset], pattern, offset);
            if (choices[offset].Length == 0)
            {
                return 0;
            }
        }

        return TrellisBuilder.Build(choices).Total(pattern.Mismatches, Differs);
    }
}
