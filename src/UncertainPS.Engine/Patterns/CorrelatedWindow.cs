using UncertainPS.Text;

namespace UncertainPS.Patterns;

/// <summary>A symbol that a position of a window may take. Symbol 0 is whatever the position's other options leave.</summary>
/// <param name="Given">The offset in the window that it depends on, or -1: then both probabilities are its plain or marginal one.</param>
internal readonly record struct Option(int Symbol, int Given, int GivenSymbol, double IfPresent, double IfAbsent)
{
    public static Option Rest => new(0, -1, 0, 1, 1);

    public double Probability(int symbolAtGiven) => symbolAtGiven == GivenSymbol ? IfPresent : IfAbsent;
}

/// <summary>The positions that a pattern or a world covers, with the correlations that lie wholly inside them.</summary>
internal static class CorrelatedWindow
{
    /// <summary>Every symbol of every position.</summary>
    public static Option[][] Options(TextBlock text, int start, int length) =>
        Options(text, start, length, covers: _ => true);

    /// <summary>The sum over every text that the pattern accepts. A position that accepts anything says nothing, so it is not covered.</summary>
    public static double Probability(TextBlock text, int start, BoundPattern pattern)
    {
        bool Covers(int offset) => pattern.Keys[offset] != BoundPattern.Any;

        Option[][] options = Options(text, start, pattern.Length, Covers);
        if (pattern.Mismatches == 0)
        {
            return OfNoMismatch([
                .. options.Select(
                    (all, offset) =>
                        Covers(offset)
                            ? Array.FindAll(all, option => pattern.Accepts(offset, option.Symbol))
                            : [Option.Rest]
                ),
            ]);
        }

        // Among the symbols that differ, only those that something depends on need telling apart.
        HashSet<(int, int)> dependedOn =
        [
            .. text.Correlations(start, start + pattern.Length)
                .ToArray()
                .Where(correlation => Covers(correlation.Position - start))
                .Select(correlation => (correlation.GivenPosition - start, correlation.GivenSymbol)),
        ];
        Option[] Told(Option[] all, int offset) =>
            [
                .. all.Where(option =>
                    Covers(offset)
                    && (pattern.Accepts(offset, option.Symbol) || dependedOn.Contains((offset, option.Symbol)))
                ),
                Option.Rest,
            ];
        return new Trellis([.. options.Select(Told)]).Total(pattern.Mismatches, edge =>
            Covers(edge.Offset) && (edge.Symbol == 0 || !pattern.Accepts(edge.Offset, edge.Symbol))
        );
    }

    private static Option[][] Options(TextBlock text, int start, int length, Func<int, bool> covers)
    {
        var options = new Option[length][];
        ReadOnlySpan<Correlation> correlations = text.Correlations(start, start + length);
        for (int offset = 0; offset < length; offset++)
        {
            ReadOnlySpan<Choice> row = text.Table[text.Rows[start + offset]];
            Option[] here = options[offset] = new Option[row.Length];
            for (int i = 0; i < here.Length; i++)
            {
                here[i] = new Option(row[i].Symbol, -1, 0, row[i].Probability, row[i].Probability);
            }

            for (
                ;
                correlations is [Correlation next, ..] && next.Position == start + offset;
                correlations = correlations[1..]
            )
            {
                int given = next.GivenPosition - start;
                if (Array.FindIndex(here, option => option.Symbol == next.Symbol) is >= 0 and int i)
                {
                    here[i] =
                        given >= 0 && given < length && covers(given)
                            ? new Option(next.Symbol, given, next.GivenSymbol, next.IfPresent, next.IfAbsent)
                            : new Option(next.Symbol, -1, 0, next.Marginal, next.Marginal);
                }
            }
        }

        return options;
    }

    private static double OfNoMismatch(Option[][] accepted)
    {
        double product = 1;
        foreach (Option[] options in accepted)
        {
            double sum = 0;
            foreach (Option option in options)
            {
                if (option.Given >= 0 && accepted[option.Given].Length != 1)
                {
                    // The given position has several symbols to choose from (e and E, say), so the positions no longer separate.
                    return new Trellis(accepted).Total(0, _ => false);
                }

                sum += Scorer.Times(
                    product,
                    option.Given < 0 ? option.IfPresent : option.Probability(accepted[option.Given][0].Symbol)
                );
            }

            product = sum;
        }

        return product;
    }
}
