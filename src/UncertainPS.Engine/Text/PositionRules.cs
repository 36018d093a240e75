using System.Runtime.CompilerServices;

namespace UncertainPS.Text;

/// <summary>What a position's probabilities must satisfy, and the faults when they do not.</summary>
internal static class PositionRules
{
    /// <summary>A position's sum may pass 1 by this much and count as rounding.</summary>
    public const double LargestSum = 1.05;

    public const string Overflow = "the weights are too large to add up.";

    // Keeps a sum of exactly LargestSum from failing by the rounding of its addition.
    private const double Tolerance = 1e-9;

    public static bool IsWeight(double value) => double.IsFinite(value) && value >= 0;

    public static bool IsTooLarge(double sum) => sum > LargestSum + Tolerance;

    public static string NotAWeight(string symbol, double value) =>
        $"{Wording.Quote(symbol)} has {Wording.Number(value)}, which is not a probability.";

    /// <param name="weights">Of the position. Dividing a lone one by itself would be no cure.</param>
    public static string TooLarge(double sum, ReadOnlySpan<Choice> weights)
    {
        bool isLone = weights.ToArray().Count(weight => weight.Probability > 0) == 1;
        string advice = isLone
            ? "If that is a percentage, divide it by 100 or, in a table, put % after it. "
                + "If it is a count, use -Normalize."
            : "Use -Normalize to divide each position by its sum.";
        return $"the probabilities sum to {Wording.Number(sum)}. {advice}";
    }

    /// <summary>
    /// Holds one position's weights, none negative and each symbol once, to the rules. Gives those above 0, likeliest
    /// first.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Span<Choice> Settle(Span<Choice> choices, bool normalize, string document, long position)
    {
        double sum = 0;
        foreach (Choice choice in choices)
        {
            sum += choice.Probability;
        }

        if (normalize && double.IsInfinity(sum))
        {
            throw Fault(document, position, Overflow);
        }

        if (!normalize && IsTooLarge(sum))
        {
            throw Fault(document, position, TooLarge(sum, choices));
        }

        int count = 0;
        foreach (Choice choice in choices)
        {
            double probability = normalize ? choice.Probability / sum : choice.Probability;
            if (probability > 0)
            {
                choices[count++] = choice with { Probability = probability };
            }
        }

        Choice.Rank(choices[..count]);
        return choices[..count];
    }

    public static string Place(string document, long position) =>
        $"document {Wording.Quote(document)}, position {position + 1}";

    private static UncertainException Fault(string document, long position, string cause) =>
        new(ErrorId.InvalidProbability, $"{Place(document, position)}: {cause}");
}
