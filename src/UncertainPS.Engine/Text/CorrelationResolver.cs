namespace UncertainPS.Text;

/// <summary>Checks a document's correlations and works out each one's marginal probability.</summary>
internal static class CorrelationResolver
{
    /// <param name="plainProbability">Of a symbol at a position from 1, as given without correlations.</param>
    public static double[] Marginals(
        List<CorrelationRule> rules,
        int documentLength,
        Func<long, string, double> plainProbability
    )
    {
        var ruleFor = new Dictionary<(long, string), int>();
        foreach (CorrelationRule rule in rules)
        {
            Check(rule, documentLength);
            if (!ruleFor.TryAdd((rule.Position, rule.Symbol), ruleFor.Count))
            {
                throw new UncertainException(
                    ErrorId.InvalidCorrelation,
                    $"{rule} has two correlations. A symbol may depend on only one other."
                );
            }
        }

        double[] marginals = new double[rules.Count];
        bool[] seen = new bool[rules.Count];
        Array.Fill(marginals, double.NaN);

        // A loop, not recursion: a chain may be as long as the document.
        var chain = new List<int>();
        for (int first = 0; first < rules.Count; first++)
        {
            int next = first;
            for (
                ;
                next >= 0 && !seen[next];
                next = ruleFor.GetValueOrDefault((rules[next].GivenPosition, rules[next].GivenSymbol), -1)
            )
            {
                seen[next] = true;
                chain.Add(next);
            }

            if (next >= 0 && double.IsNaN(marginals[next]))
            {
                throw Cycle([.. chain.SkipWhile(rule => rule != next).Select(rule => rules[rule])]);
            }

            double given =
                next >= 0
                    ? marginals[next]
                    : Math.Min(1, plainProbability(rules[chain[^1]].GivenPosition, rules[chain[^1]].GivenSymbol));
            for (int i = chain.Count - 1; i >= 0; i--)
            {
                CorrelationRule rule = rules[chain[i]];
                given = marginals[chain[i]] = Math.Min(
                    (given * rule.IfPresent) + ((1 - given) * rule.IfAbsent),
                    Math.Max(rule.IfPresent, rule.IfAbsent)
                );
            }

            chain.Clear();
        }

        return marginals;
    }

    private static void Check(CorrelationRule rule, int length)
    {
        static bool IsProbability(double value) => value is >= 0 and <= 1;

        if (rule.Position == rule.GivenPosition && rule.Symbol == rule.GivenSymbol)
        {
            throw Cycle([rule]);
        }

        string? fault =
            rule.Position < 1 || rule.Position > length
                ? $"lies outside the document, which has {Wording.Count(length, "position")}"
            : rule.GivenPosition < 1 || rule.GivenPosition > length
                ? $"depends on position {rule.GivenPosition}, but the document has {Wording.Count(length, "position")}"
            : rule.Position == rule.GivenPosition ? "depends on its own position"
            : !IsProbability(rule.IfPresent)
                ? $"has ifPresent {Wording.Number(rule.IfPresent)}, which is not between 0 and 1"
            : !IsProbability(rule.IfAbsent)
                ? $"has ifAbsent {Wording.Number(rule.IfAbsent)}, which is not between 0 and 1"
            : null;
        if (fault is not null)
        {
            throw new UncertainException(ErrorId.InvalidCorrelation, $"the correlation of {rule} {fault}.");
        }
    }

    private static UncertainException Cycle(List<CorrelationRule> cycle)
    {
        const int Shown = 5;
        string steps = string.Join(
            ", which depends on ",
            cycle
                .Skip(1)
                .Take(Shown)
                .Select(rule => rule.ToString())
                .Concat(cycle.Count > Shown + 1 ? ["…"] : [])
                .Append(cycle[0].ToString())
        );
        return new UncertainException(
            ErrorId.CorrelationCycle,
            $"the correlations form a cycle: {cycle[0]} depends on {steps}."
        );
    }
}
