using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UncertainPS.Storage;

namespace UncertainPS.Indexing.Transform;

/// <summary>A horizon, and the size of the transformed text under it.</summary>
internal readonly record struct HorizonChoice(int Horizon, int Length, FactorShare[] Shares)
{
    private const int LongestChosen = 1024;
    private const int SitesInSample = 2048;

    // Transformed lengths, as multiples of the text: the most that we choose unasked, and the most worth paying to have no horizon on repetitive text.
    private const int MostGrowth = 32;
    private const int MostGrowthForRepeats = 16;

    public bool WasCut => Shares.Any(share => share.WasCut);

    /// <param name="heavy">The text.</param>
    /// <param name="settings">The user's wishes.</param>
    /// <param name="longest">The longest transformed text that fits in memory.</param>
    /// <param name="cores">For the counting.</param>
    public static HorizonChoice For(HeavyText heavy, IndexSettings settings, long longest, ParallelOptions cores)
    {
        Func<int, long, HorizonChoice?> Measure(int stride) =>
            (horizon, limit) => SolidFactors.Measure(heavy, horizon, Math.Min(limit, longest), stride, cores);

        if ((settings.Horizon ?? (settings.Tolerance is null ? null : IndexSettings.NoHorizon)) is int asked)
        {
            return Measure(1)(asked, longest) ?? throw TooLarge(settings, Choose(heavy, Measure(1)));
        }

        // Choosing takes several walks, so a sample does it, unless the whole turns out much larger than the sample foretold.
        int sampled = (heavy.Sites.Length / SitesInSample) | 1;
        HorizonChoice? confirmed =
            sampled > 1 && Choose(heavy, Measure(sampled)) is HorizonChoice guess
                ? Measure(1)(guess.Horizon, guess.Length * 3L / 2)
                : null;
        HorizonChoice chosen = confirmed ?? Choose(heavy, Measure(1)) ?? throw TooLarge(settings, null);
        return chosen.WasCut ? chosen : chosen with { Horizon = IndexSettings.NoHorizon };
    }

    /// <summary>Long enough that a window is rare, shorter if even that is too large, and longer while that is cheap.</summary>
    private static HorizonChoice? Choose(HeavyText heavy, Func<int, long, HorizonChoice?> measure)
    {
        int rare = RareLength(heavy);
        HorizonChoice? fitting = null;
        for (int horizon = rare; horizon > 0 && fitting is null; horizon = horizon * 3 / 4)
        {
            fitting = measure(
                horizon,
                horizon == 1 ? long.MaxValue : Math.Max(1 << 20, (long)MostGrowth * heavy.Length)
            );
        }

        if (fitting is not { WasCut: true } best)
        {
            return fitting;
        }

        long cheap = Math.Max(1 << 16, Math.Max(2L * heavy.Length, best.Length + (long)(best.Length / 4)));
        if (
            measure(
                IndexSettings.NoHorizon,
                IsRepetitive(heavy, rare) ? Math.Max(cheap, (long)MostGrowthForRepeats * heavy.Length) : cheap
            )
            is HorizonChoice none
        )
        {
            return none;
        }

        while (best.Horizon < LongestChosen && measure(2 * best.Horizon, cheap) is HorizonChoice longer)
        {
            best = longer;
        }

        return best;
    }

    // The length at which a window of random text with these frequencies is found elsewhere once in some thousands of tries.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int RareLength(HeavyText heavy)
    {
        int[] counts = new int[heavy.KeyCount];
        foreach (int key in heavy.Keys)
        {
            counts[key]++;
        }

        double symbols = Math.Max(1, heavy.Length - counts[0]);
        double entropy = counts
            .Skip(1)
            .Where(count => count > 0)
            .Sum(count => -count / symbols * Math.Log2(count / symbols));
        return (int)Math.Clamp(Math.Ceiling((Math.Log2(symbols) + 12) / Math.Max(entropy, 0.1)), 6, 64);
    }

    /// <summary>Whether a window has, on average, so many copies that checking them all would outweigh the rest of a query.</summary>
    private static bool IsRepetitive(HeavyText heavy, int window)
    {
        const int Samples = 4096;
        const int CopiesThatMatter = 200;
        int stride = Math.Max(1, heavy.Length / Samples);
        var seen = new Dictionary<uint, int>();
        long pairs = 0;
        for (int sample = 0, first = 0; first + stride + window <= heavy.Length; sample++, first += stride)
        {
            // Jittered, so that the stride cannot fall in or out of step with the text's own period.
            ReadOnlySpan<int> keys = heavy.Keys.AsSpan(
                first + (int)(BitOperations.Crc32C(0, (uint)sample) % stride),
                window
            );
            pairs += keys.Contains(0)
                ? 0
                : CollectionsMarshal.GetValueRefOrAddDefault(seen, Checksum.Of(MemoryMarshal.AsBytes(keys)), out _)++;
        }

        return 2.0 * pairs * stride * stride / heavy.Length >= CopiesThatMatter;
    }

    private static UncertainException TooLarge(IndexSettings settings, HorizonChoice? fitting) =>
        new(
            ErrorId.IndexTooLarge,
            $"An index at -MinimumThreshold {Wording.Number(settings.MinimumThreshold)} would not fit in memory. "
                + (fitting is { } other ? $"It would with -Horizon {other.Horizon}, or raise" : "Raise")
                + " -MinimumThreshold: any index answers every threshold and every pattern length."
        );
}
