using UncertainPS.Patterns;
using UncertainPS.Simd;
using UncertainPS.Text;

namespace UncertainPS.Scanning;

/// <summary>Chooses which positions of a pattern the filter tests, and how much they may differ from the text.</summary>
internal static class ProbeChooser
{
    private const int MostProbes = 8 * ProbeKernel.ProbesPerRound;
    private const int ExtraProbesPerMismatch = 2;

    public static ProbeKernel KernelFor(BoundPattern bound, SymbolFrequencies frequencies)
    {
        var probes = new List<Probe>();
        var ranks = new List<long>();
        var classProbes = new List<ClassProbe>();
        var classRanks = new List<long>();
        for (int offset = 0; offset < bound.Length; offset++)
        {
            int key = bound.FoldedKeys[offset];
            if (key > 0)
            {
                var probe = new Probe(offset, Sketch.ByteOf(key));
                probes.Add(probe);
                ranks.Add(Rank(offset, frequencies.CountOf(probe.Wanted)));
            }
            else if (key != BoundPattern.Any)
            {
                ClassProbe probe = ClassProbeAt(offset, bound);
                classProbes.Add(probe);
                classRanks.Add(Rank(offset, frequencies.CountOf(probe.Wanted)));
            }
        }

        int most = MostProbes + (ExtraProbesPerMismatch * bound.Mismatches);
        return new ProbeKernel(Lowest(probes, ranks, most), Lowest(classProbes, classRanks, most));
    }

    /// <summary>The tightest limits that no match can break.</summary>
    public static ProbeLimits LimitsFor(BoundPattern bound, Threshold threshold, TextBlock text)
    {
        if (bound.Scoring == Scoring.BestGuess)
        {
            return ProbeLimits.CountPenaltiesAbove(text.HighestPenaltyOfBestGuess, bound.Mismatches);
        }

        if (bound.Mismatches > 0)
        {
            return LimitsForMismatches(threshold, bound.Mismatches);
        }

        // A budget that is too large for a byte can still rule out what is impossible.
        int budget = Sketch.Budget(threshold.Floor);
        return budget < Sketch.Impossible
            ? ProbeLimits.SumPenalties((byte)budget)
            : ProbeLimits.RejectImpossible(allowed: 0);
    }

    /// <summary>
    /// Counts the probes whose symbol has a probability under some q. If there are k + s of them, then s must match
    /// for there to be at most k mismatches, and that has a probability under C(k + s, s)·q^s. So q is chosen to bring
    /// this below the threshold. A larger s rejects later, but lets q rise above what a usual error has.
    /// </summary>
    private static ProbeLimits LimitsForMismatches(Threshold threshold, int mismatches)
    {
        const int MostSpare = 3;
        const double UsualError = 0.002;

        double ways = 1;
        for (int spare = 1; spare <= MostSpare; spare++)
        {
            ways *= (double)(mismatches + spare) / spare;
            double unlikely = Math.Pow(threshold.Floor / ways, 1.0 / spare);
            int level = Sketch.Budget(unlikely);
            bool isGoodEnough = unlikely >= UsualError || spare == MostSpare;
            if (isGoodEnough && level < Sketch.Impossible)
            {
                return ProbeLimits.CountPenaltiesAbove((byte)level, mismatches + spare - 1);
            }
        }

        return ProbeLimits.RejectImpossible(mismatches);
    }

    /// <summary>
    /// Where the heavy symbol is outside a class of n keys, the class is at most n times as likely as the runner-up.
    /// A symbol that the alphabet lacks is an empty class.
    /// </summary>
    private static ClassProbe ClassProbeAt(int offset, BoundPattern bound)
    {
        ReadOnlySpan<int> keys = bound.FoldedKeysAt(offset);
        ByteClass wanted = default;
        foreach (int key in keys)
        {
            wanted = wanted.With(Sketch.ByteOf(key));
        }

        // A best guess is one symbol, however many the class has.
        bool addsUp = keys.Length > 1 && bound.Scoring != Scoring.BestGuess;
        int discount = addsUp ? Sketch.Budget(1.0 / keys.Length) + 1 : 0;
        return new ClassProbe(offset, wanted, byte.CreateSaturating(discount));
    }

    /// <summary>
    /// Rare symbols come first. Among those about as common, the offsets are scattered, because neighbours in real
    /// text predict each other.
    /// </summary>
    private static long Rank(int offset, int frequency)
    {
        const uint GoldenRatio = 0x9E3779B9;
        long commonness = int.Log2(1 + frequency);
        uint scattered = (uint)offset * GoldenRatio;
        return (commonness << 32) | scattered;
    }

    private static T[] Lowest<T>(List<T> items, List<long> ranks, int most)
    {
        T[] sorted = [.. items];
        Array.Sort([.. ranks], sorted);
        return sorted.Length <= most ? sorted : sorted[..most];
    }
}
