namespace UncertainPS.Indexing.Bounds;

/// <summary>
/// A cost in 16 bits, turned around so that likelier is larger and a tree of maxima can hold it. Certainty scores
/// 65,535, and each step below that is 1/4096 of −ln p. Every rounding is towards the higher score.
/// </summary>
internal static class QuantizedScore
{
    private const int StepShift = 28;

    // Two steps may be lost to the rounding of coarse sums, and one more is given away by OfCoarseCost.
    private const int MostStepsOverrated = 3;

    public static ushort Of(long cost) => (ushort)(ushort.MaxValue - Math.Min(ushort.MaxValue, cost >> StepShift));

    /// <summary>
    /// A cost, or a prefix sum of costs, in steps and wrapped around to 16 bits. Wrapping can only make a difference
    /// of two sums look cheaper.
    /// </summary>
    public static ushort CoarseCost(long cost) => unchecked((ushort)(cost >> StepShift));

    /// <summary>Takes one step off first, since a difference of coarse sums may be one step too high.</summary>
    public static ushort OfCoarseCost(ushort cost) => (ushort)(ushort.MaxValue - Math.Max(0, cost - 1));

    /// <summary>A probability that everything with this score reaches, unless its coarse cost wrapped around.</summary>
    public static double LeastProbability(ushort score)
    {
        if (score == 0)
        {
            return 0;
        }

        long steps = ushort.MaxValue - score + MostStepsOverrated;
        return Math.Exp(-(steps << StepShift) / Cost.Scale);
    }
}
