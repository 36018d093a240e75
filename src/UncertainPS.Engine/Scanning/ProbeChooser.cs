using System.Runtime.InteropServices;
using UncertainPS.Patterns;
using UncertainPS.Simd;
using UncertainPS.Text;

namespace UncertainPS.Scanning;

/// <summary>Chooses which positions of a pattern the filter tests.</summary>
internal static class ProbeChooser
{
    private const int MostProbes = 8 * ProbeKernel.ProbesPerRound;
    private const int ExtraProbesPerMismatch = 2;

    public static ProbeKernel KernelFor(BoundPattern bound, TextSample sample)
    {
        var probes = new List<Probe>(bound.Length);
        var ranks = new List<long>(bound.Length);
        var classProbes = new List<ClassProbe>();
        var classRanks = new List<long>();
        for (int offset = 0; offset < bound.Length; offset++)
        {
            int key = bound.FoldedKeys[offset];
            if (key > 0)
            {
                var probe = new Probe(offset, Sketch.ByteOf(key));
                probes.Add(probe);
                ranks.Add(Rank(offset, sample.CountOf(probe.Wanted)));
            }
            else if (key != BoundPattern.Any)
            {
                ClassProbe probe = ClassProbeAt(offset, bound);
                classProbes.Add(probe);
                classRanks.Add(Rank(offset, sample.CountOf(probe.Wanted)));
            }
        }

        int most = MostProbes + (ExtraProbesPerMismatch * bound.Mismatches);
        return new ProbeKernel(Lowest(probes, ranks, most), Lowest(classProbes, classRanks, most));
    }

    /// <summary>
    /// What comes off a penalty for a class. Where the heavy symbol is outside a class of n keys, the class is at most
    /// n times as likely as the runner-up.
    /// </summary>
    public static byte DiscountFor(int keyCount) =>
        keyCount > 1 ? byte.CreateSaturating(Sketch.Budget(1.0 / keyCount) + 1) : default;

    /// <summary>A symbol that the alphabet lacks is an empty class.</summary>
    private static ClassProbe ClassProbeAt(int offset, BoundPattern bound)
    {
        ReadOnlySpan<int> keys = bound.FoldedKeysAt(offset);
        ByteClass wanted = default;
        foreach (int key in keys)
        {
            wanted = wanted.With(Sketch.ByteOf(key));
        }

        // A best guess is one symbol, however many the class has.
        int keysAddedUp = bound.Scoring == Scoring.BestGuess ? 1 : keys.Length;
        return new ClassProbe(offset, wanted, DiscountFor(keysAddedUp));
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
        CollectionsMarshal.AsSpan(ranks).Sort(CollectionsMarshal.AsSpan(items));
        return CollectionsMarshal.AsSpan(items)[..Math.Min(items.Count, most)].ToArray();
    }
}
