using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UncertainPS.Storage;

namespace UncertainPS.Indexing.Transform;

/// <summary>
/// Chooses a horizon by counting what the transform would write under several. A short horizon keeps the index small;
/// a long one lets more patterns be found in one lookup.
/// </summary>
/// <param name="heavy">The text.</param>
/// <param name="longest">The longest transformed text that fits in memory.</param>
/// <param name="cores">For the counting.</param>
internal sealed class HorizonChooser(HeavyText heavy, long longest, ParallelOptions cores)
{
    private const int EverySite = 1;
    private const int SitesInSample = 2048;
    private const int LongestToDouble = 1024;

    // The most that the text may grow, as a multiple, under a horizon that the user did not ask for.
    private const int MostGrowth = 32;

    // The most growth that is worth paying to have no horizon on repetitive text.
    private const int MostGrowthForRepeats = 16;

    // However much the text has grown, a transformed text of the first length is allowed, and one of the second is
    // worth having no horizon for.
    private const int AlwaysAllowedLength = 1 << 20;
    private const int AlwaysCheapLength = 1 << 16;

    public HorizonChoice Choose(IndexSettings settings)
    {
        int? required = RequiredHorizon(settings);
        if (required is not null)
        {
            return Measure(required.Value, longest, EverySite) ?? throw TooLarge(settings, Search(EverySite));
        }

        HorizonChoice? chosen = SearchBySample() ?? Search(EverySite);
        if (chosen is null)
        {
            throw TooLarge(settings, fitting: null);
        }

        // A horizon that cut nothing is the same as none.
        return chosen.Value.WasCut ? chosen.Value : chosen.Value with { Horizon = IndexSettings.NoHorizon };
    }

    private static int? RequiredHorizon(IndexSettings settings)
    {
        if (settings.Horizon is null && settings.Tolerance is not null)
        {
            return IndexSettings.NoHorizon;
        }

        return settings.Horizon;
    }

    private static UncertainException TooLarge(IndexSettings settings, HorizonChoice? fitting)
    {
        string remedy = fitting is null ? "Raise" : $"It would with -Horizon {fitting.Value.Horizon}, or raise";
        return new UncertainException(
            ErrorId.IndexTooLarge,
            $"An index at -MinimumThreshold {Wording.Number(settings.MinimumThreshold)} would not fit in memory. "
                + $"{remedy} -MinimumThreshold: any index answers every threshold and every pattern length."
        );
    }

    /// <summary>Null if the transformed text would be longer than the limit, or would not fit in memory.</summary>
    private HorizonChoice? Measure(int horizon, long limit, int stride) =>
        SolidFactors.Measure(heavy, horizon, Math.Min(limit, longest), stride, cores);

    /// <summary>
    /// A search walks the factors several times, so a large text is sampled, and only the result is counted in full.
    /// Null if the text is small, or if the whole turns out half as large again as the sample foretold.
    /// </summary>
    private HorizonChoice? SearchBySample()
    {
        int stride = (heavy.Sites.Length / SitesInSample) | 1;
        if (stride == EverySite)
        {
            return null;
        }

        HorizonChoice? estimate = Search(stride);
        if (estimate is null)
        {
            return null;
        }

        return Measure(estimate.Value.Horizon, estimate.Value.Length * 3L / 2, EverySite);
    }

    /// <summary>Starts where a window is rare, shortens until the text fits, then lengthens while cheap.</summary>
    private HorizonChoice? Search(int stride)
    {
        int rareLength = RareLength();
        HorizonChoice? fitting = ShortenToFit(rareLength, stride);
        if (fitting is null || !fitting.Value.WasCut)
        {
            return fitting;
        }

        return LengthenWhileCheap(fitting.Value, rareLength, stride);
    }

    private HorizonChoice? ShortenToFit(int firstHorizon, int stride)
    {
        long allowedLength = Math.Max(AlwaysAllowedLength, (long)MostGrowth * heavy.Length);
        for (int horizon = firstHorizon; horizon > 0; horizon = horizon * 3 / 4)
        {
            // There is no shorter horizon than 1, so only the memory limits that.
            long limit = horizon == 1 ? long.MaxValue : allowedLength;
            HorizonChoice? fitting = Measure(horizon, limit, stride);
            if (fitting is not null)
            {
                return fitting;
            }
        }

        return null;
    }

    private HorizonChoice LengthenWhileCheap(HorizonChoice best, int rareLength, int stride)
    {
        long twiceTheText = 2L * heavy.Length;
        long aQuarterMore = best.Length + (long)(best.Length / 4);
        long cheapLength = Math.Max(twiceTheText, aQuarterMore);

        long unboundedLimit = Math.Max(cheapLength, AlwaysCheapLength);
        if (IsRepetitive(rareLength))
        {
            unboundedLimit = Math.Max(unboundedLimit, (long)MostGrowthForRepeats * heavy.Length);
        }

        HorizonChoice? unbounded = Measure(IndexSettings.NoHorizon, unboundedLimit, stride);
        if (unbounded is not null)
        {
            return unbounded.Value;
        }

        while (best.Horizon < LongestToDouble)
        {
            HorizonChoice? doubled = Measure(2 * best.Horizon, cheapLength, stride);
            if (doubled is null)
            {
                break;
            }

            best = doubled.Value;
        }

        return best;
    }

    /// <summary>
    /// The length at which a window of random text with these frequencies is found elsewhere once in 4,096 tries.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int RareLength()
    {
        const int RarityBits = 12;
        const double LeastEntropy = 0.1;
        const int Shortest = 6;
        const int Longest = 64;

        int[] counts = new int[heavy.KeyCount];
        foreach (int key in heavy.Keys)
        {
            counts[key]++;
        }

        // Key 0 is no symbol.
        double symbols = Math.Max(1, heavy.Length - counts[0]);
        double entropy = 0;
        foreach (int count in counts.AsSpan(1))
        {
            if (count > 0)
            {
                double frequency = count / symbols;
                entropy -= frequency * Math.Log2(frequency);
            }
        }

        double bitsNeeded = Math.Log2(symbols) + RarityBits;
        double length = Math.Ceiling(bitsNeeded / Math.Max(entropy, LeastEntropy));
        return (int)Math.Clamp(length, Shortest, Longest);
    }

    /// <summary>
    /// Whether a window has, on average, so many copies that checking them all would outweigh the rest of a query.
    /// </summary>
    private bool IsRepetitive(int window)
    {
        const int Samples = 4096;
        const int CopiesThatMatter = 200;

        int stride = Math.Max(1, heavy.Length / Samples);
        int samples = (heavy.Length - window) / stride;
        var timesSeen = new Dictionary<uint, int>();
        long equalPairs = 0;
        for (int sample = 0; sample < samples; sample++)
        {
            // With jitter the stride cannot fall in or out of step with the text's own period.
            int jitter = (int)(BitOperations.Crc32C(0, (uint)sample) % stride);
            ReadOnlySpan<int> keys = heavy.Keys.AsSpan((sample * stride) + jitter, window);
            if (keys.Contains(0))
            {
                continue;
            }

            uint hash = Checksum.Of(MemoryMarshal.AsBytes(keys));
            ref int seen = ref CollectionsMarshal.GetValueRefOrAddDefault(timesSeen, hash, out _);
            equalPairs += seen;
            seen++;
        }

        // The sample holds one pair of windows in stride², and a pair is a copy for each of its two windows.
        double copiesOfEach = 2.0 * equalPairs * stride * stride / heavy.Length;
        return copiesOfEach >= CopiesThatMatter;
    }
}
