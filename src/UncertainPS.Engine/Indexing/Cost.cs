using UncertainPS.Patterns;

namespace UncertainPS.Indexing;

/// <summary>
/// A cost is −ln p in fixed point, so multiplying probabilities is adding costs. Sums of integers are exact: a
/// difference of two prefix sums is right however long the text, even after the sums have wrapped around.
/// Costs round down and budgets round up, so the index may propose too much but never too little.
/// </summary>
internal static class Cost
{
    /// <summary>
    /// The cost of a stretch this long cannot overflow, since no position costs more than the lowest minimum threshold.
    /// </summary>
    public const int LongestSafeStretch = 1 << 16;

    /// <summary>The cost of a probability of 1/e.</summary>
    public const double Scale = 1L << 40;

    public static long Of(double probability) => probability >= 1 ? 0 : (long)(-Math.Log(probability) * Scale);

    /// <summary>
    /// The most that a match may cost. It allows twice the tie tolerance, to cover rounding in the scorer's product.
    /// </summary>
    public static long Budget(Threshold threshold) => Of(threshold.Floor) + (long)(Threshold.TieTolerance * Scale);
}
