namespace UncertainPS.Simd;

/// <summary>
/// When probes reject a start. A probe that meets another byte than it wants pays that position's penalty, less the
/// discount and at most the cap. A start survives while its payments stay within the budget.
/// </summary>
internal readonly record struct ProbeLimits(byte Discount, byte Cap, byte Budget)
{
    /// <summary>The penalties of the differing positions may add up to the budget.</summary>
    public static ProbeLimits SumPenalties(byte budget) => new(Discount: 0, Cap: byte.MaxValue, budget);

    /// <summary>At most <paramref name="allowed"/> differing positions may have a penalty above a level.</summary>
    public static ProbeLimits CountPenaltiesAbove(byte level, int allowed) =>
        new(Discount: level, Cap: 1, Budget: byte.CreateSaturating(allowed));

    /// <summary>At most <paramref name="allowed"/> differing positions may have the highest penalty.</summary>
    public static ProbeLimits RejectImpossible(int allowed) => CountPenaltiesAbove(byte.MaxValue - 1, allowed);
}
