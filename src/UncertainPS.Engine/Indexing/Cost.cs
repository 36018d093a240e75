using UncertainPS.Patterns;

namespace UncertainPS.Indexing;

/// <summary>
/// −ln p in fixed point. Sums are then exact, so a difference of prefix sums is right however long the text,
/// and it stays right when the sums wrap around. Costs round down and budgets up: the index may propose too much, never too little.
/// </summary>
internal static class Cost
{
    /// <summary>A stretch this long cannot overflow, since no position costs more than the lowest minimum threshold does.</summary>
    public const int LongestSafeStep = 1 << 16;

    private const double Scale = 1L << 40;

    // A merit is a cost in 16 bits, turned around so that likelier is larger; one step is 1/4096.
    private const int MeritShift = 28;

    public static long Of(double probability) => probability >= 1 ? 0 : (long)(-Math.Log(probability) * Scale);

    /// <summary>The most that a match may cost. It allows twice the tie tolerance, to cover rounding in the scorer's product.</summary>
    public static long Budget(Threshold threshold) => Of(threshold.Floor) + (long)(Threshold.TieTolerance * Scale);

    public static ushort Merit(long cost) => (ushort)(ushort.MaxValue - Math.Min(ushort.MaxValue, cost >> MeritShift));

    /// <summary>A cost or a sum of costs in merit steps, wrapped around to 16 bits. Wrapping can only make a difference of two look cheaper.</summary>
    public static ushort Rough(long cost) => unchecked((ushort)(cost >> MeritShift));

    /// <summary>A difference of rough sums may be one step too high.</summary>
    public static ushort MeritOfRough(ushort cost) => (ushort)(ushort.MaxValue - Math.Max(0, cost - 1));

    /// <summary>A probability that everything with this merit reaches, if it is a rough one that has not wrapped around.</summary>
    public static double LeastProbability(ushort merit) =>
        merit == 0 ? 0 : Math.Exp(-((long)(ushort.MaxValue - merit + 3) << MeritShift) / Scale);
}
