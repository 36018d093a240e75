namespace UncertainPS.Text;

/// <summary>Checks a document's correlations and works out each one's marginal probability.</summary>
/// <remarks>
/// A rule's <em>parent</em> is the rule for the symbol that it depends on. Each rule has at most one, so following
/// parents ends at a plain symbol, at a rule that is already resolved, or in a cycle.
/// </remarks>
internal static class CorrelationResolver
{
    private const int NoRule = -1;
    private const int MostStepsShown = 5;

    /// <param name="plainProbability">Of a symbol at a position from 1, as given without correlations.</param>
    public static double[] Marginals(
        List<CorrelationRule> rules,
        int documentLength,
        Func<long, string, double> plainProbability
    )
    {
        int[] parents = CheckAndLink(rules, documentLength);
        bool[] seen = new bool[rules.Count];
        double[] marginals = new double[rules.Count];
        Array.Fill(marginals, double.NaN);

        // A loop, not recursion: a chain may be as long as the document.
        var chain = new List<int>();
        for (int first = 0; first < rules.Count; first++)
        {
            int next = first;
            while (next != NoRule && !seen[next])
            {
                seen[next] = true;
                chain.Add(next);
                next = parents[next];
            }

            double given;
            if (next == NoRule)
            {
                CorrelationRule root = rules[chain[^1]];
                given = Math.Min(1, plainProbability(root.GivenPosition, root.GivenSymbol));
            }
            else if (double.IsNaN(marginals[next]))
            {
                // A rule that was seen and is not resolved can only be on this chain.
                List<int> cycle = chain[chain.IndexOf(next)..];
                throw Cycle(cycle.ConvertAll(rule => rules[rule]));
            }
            else
            {
                given = marginals[next];
            }

            for (int i = chain.Count - 1; i >= 0; i--)
            {
                given = Marginal(rules[chain[i]], given);
                marginals[chain[i]] = given;
            }

            chain.Clear();
        }

        return marginals;
    }

    private static double Marginal(CorrelationRule rule, double given)
    {
        double mean = (given * rule.IfPresent) + ((1 - given) * rule.IfAbsent);

        // Rounding must not lift the mean above the larger of its parts, which the position's row holds as a bound.
        return Math.Min(mean, Math.Max(rule.IfPresent, rule.IfAbsent));
    }

    /// <returns>The parent of each rule.</returns>
    private static int[] CheckAndLink(List<CorrelationRule> rules, int documentLength)
    {
        var ruleFor = new Dictionary<(long Position, string Symbol), int>();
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

        return [.. rules.Select(rule => ruleFor.GetValueOrDefault((rule.GivenPosition, rule.GivenSymbol), NoRule))];
    }

    private static void Check(CorrelationRule rule, int length)
    {
        if (rule.Position == rule.GivenPosition && rule.Symbol == rule.GivenSymbol)
        {
            throw Cycle([rule]);
        }

        if (rule.Position < 1 || rule.Position > length)
        {
            throw Invalid(rule, $"lies outside the document, which has {Wording.Count(length, "position")}");
        }

        if (rule.GivenPosition < 1 || rule.GivenPosition > length)
        {
            throw Invalid(
                rule,
                $"depends on position {rule.GivenPosition}, but the document has {Wording.Count(length, "position")}"
            );
        }

        if (rule.Position == rule.GivenPosition)
        {
            throw Invalid(rule, "depends on its own position");
        }

        CheckProbability(rule, "ifPresent", rule.IfPresent);
        CheckProbability(rule, "ifAbsent", rule.IfAbsent);
    }

    private static void CheckProbability(CorrelationRule rule, string key, double value)
    {
        if (value is not (>= 0 and <= 1))
        {
            throw Invalid(rule, $"has {key} {Wording.Number(value)}, which is not between 0 and 1");
        }
    }

    private static UncertainException Invalid(CorrelationRule rule, string cause) =>
        new(ErrorId.InvalidCorrelation, $"the correlation of {rule} {cause}.");

    private static UncertainException Cycle(List<CorrelationRule> cycle)
    {
        List<string> steps = [.. cycle.Skip(1).Take(MostStepsShown).Select(rule => rule.ToString())];
        if (cycle.Count > MostStepsShown + 1)
        {
            steps.Add("…");
        }

        steps.Add(cycle[0].ToString());
        string path = string.Join(", which depends on ", steps);
        return new UncertainException(
            ErrorId.CorrelationCycle,
            $"the correlations form a cycle: {cycle[0]} depends on {path}."
        );
    }
}
