using UncertainPS.Patterns;
using UncertainPS.Simd;
using UncertainPS.Text;

namespace UncertainPS.Scanning;

/// <summary>Works out how far a text may differ from a pattern and still hold a match.</summary>
internal sealed class FilterLimits(TextSample sample)
{
    private const int MostSpare = 8;

    // One pattern after another asks the same. A race only repeats the work.
    private Answer? last;

    /// <summary>The tightest limits for the probes of a scan.</summary>
    public ProbeLimits For(BoundPattern bound, Threshold threshold, TextBlock text)
    {
        if (bound.Scoring == Scoring.BestGuess)
        {
            return ProbeLimits.CountPenaltiesAbove(text.HighestPenaltyOfBestGuess, bound.Mismatches);
        }

        int budget = Sketch.Budget(threshold.Floor);
        bool fitsInByte = budget < Sketch.Impossible;
        return bound.Mismatches == 0 && fitsInByte
            ? ProbeLimits.SumPenalties((byte)budget)
            : Counting(threshold, bound.Mismatches);
    }

    /// <summary>Limits that count the positions which surely differ: those with a penalty above some level.</summary>
    public ProbeLimits Counting(Threshold threshold, int mismatches)
    {
        Answer? answer = last;
        if (answer is null || answer.Threshold != threshold || answer.Mismatches != mismatches)
        {
            answer = new Answer(threshold, mismatches, QuickestCounting(threshold, mismatches));
            last = answer;
        }

        return answer.Limits;
    }

    /// <summary>
    /// Of k + s parts of a pattern with at most k mismatches, s are exact. If no part had a probability of q, the match
    /// would have less than C(k + s, s)·q^s. This is the q at which that is the threshold, so some part reaches it.
    /// </summary>
    /// <param name="threshold">Of the match.</param>
    /// <param name="mismatches">k.</param>
    /// <param name="spare">s.</param>
    public static double LeastOfBestPart(Threshold threshold, int mismatches, int spare)
    {
        // Below this a product may have underflowed, and says nothing of its factors.
        const double LeastSafeFloor = 1e-200;
        if (threshold.Floor < LeastSafeFloor)
        {
            return 0;
        }

        double ways = 1;
        for (int i = 1; i <= spare; i++)
        {
            ways *= (double)(mismatches + i) / i;
        }

        // Filters multiply in another order than the scorer, so they get room for rounding.
        return Math.Pow(threshold.Floor / ways, 1.0 / spare) * (1 - Threshold.TieTolerance);
    }

    /// <summary>
    /// Any k + s positions are such parts. With a larger s more must differ, but more are sure enough to count.
    /// </summary>
    private ProbeLimits QuickestCounting(Threshold threshold, int mismatches)
    {
        ProbeLimits best = ProbeLimits.RejectImpossible(mismatches);
        for (int spare = 1; spare <= MostSpare; spare++)
        {
            int level = Sketch.Budget(LeastOfBestPart(threshold, mismatches, spare));
            if (level >= Sketch.Impossible)
            {
                continue;
            }

            var limits = ProbeLimits.CountPenaltiesAbove((byte)level, mismatches + spare - 1);
            if (RejectionsPerProbe(limits) >= RejectionsPerProbe(best))
            {
                best = limits;
            }
        }

        return best;
    }

    private double RejectionsPerProbe(ProbeLimits limits) => sample.ShareAbove(limits.Discount) / (limits.Budget + 1);

    private sealed record Answer(Threshold Threshold, int Mismatches, ProbeLimits Limits);
}
