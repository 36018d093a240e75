using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UncertainPS.Patterns;
using UncertainPS.Text;

namespace UncertainPS.Scanning;

/// <summary>
/// One pass over a stretch of text for many patterns. Each window is looked up among their seeds: as its likeliest reading,
/// and as every other reading that meets the threshold.
/// </summary>
internal sealed class SeedPass(
    SeedTable table,
    TextBlock text,
    int start,
    int end,
    Threshold threshold,
    Threshold seedThreshold,
    HitList hits
)
{
    private const int WindowsPerBatch = 1 << 13;

    // In the time that one window is looked up, about so many starts are probed for one pattern.
    private const int ProbesPerLookup = 32;
    private const int LookupsPerScore = 8;

    // Products are taken in another order here than in the scorer, and must not lose what underflows.
    private readonly double floor =
        seedThreshold.Floor < 1e-200 ? 0 : seedThreshold.Floor * (1 - Threshold.TieTolerance);
    private readonly ChoiceMerger merger = new();
    private readonly List<Site> sites = [];
    private readonly List<Swap> swaps = [];
    private long lookupsLeft;

    /// <summary>
    /// Adds the matches that start in the stretch, in no order and perhaps twice. False if the text has so many likely readings
    /// that a scan for each pattern is cheaper; the hits are then incomplete.
    /// </summary>
    public bool TryRun(int longestPattern, CancellationToken cancellation)
    {
        byte[] padded = ArrayPool<byte>.Shared.Rent(WindowsPerBatch + (2 * SeedTable.LongestSeed));
        int endOfWindows = (int)Math.Min((long)end + longestPattern, text.Length + 1) - table.Length;
        for (int first = start; first < endOfWindows && lookupsLeft >= 0 && !hits.HasEnough; first += WindowsPerBatch)
        {
            cancellation.ThrowIfCancellationRequested();
            int windows = Math.Min(WindowsPerBatch, endOfWindows - first);
            lookupsLeft += (windows + 1024L) * table.Count / ProbesPerLookup;
            text.Heavy.Slice(first, windows + table.Length - 1).CopyTo(padded);
            LookUpHeavy(padded, first, windows);
            FindSites(first, windows + table.Length - 1);
            LookUpDoubtful(padded, first, windows);
        }

        ArrayPool<byte>.Shared.Return(padded);
        return lookupsLeft >= 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LookUpHeavy(ReadOnlySpan<byte> heavy, int first, int windows)
    {
        SeedTable seeds = table;
        for (int i = 0; i < windows; i++)
        {
            ulong hash = seeds.Hash(heavy.Slice(i, SeedTable.LongestSeed));
            if (seeds.MayHold(hash))
            {
                Score(hash, first + i);
            }
        }
    }

    /// <summary>The positions where another symbol than the heavy one can meet the threshold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindSites(int first, int count)
    {
        sites.Clear();
        swaps.Clear();
        int[] keys = text.Alphabet.Keys(caseSensitive: false);
        byte budget = (byte)Math.Min(Sketch.Impossible - 1, Sketch.Budget(seedThreshold.Floor));
        ReadOnlySpan<byte> penalties = text.Penalties.Slice(first, count);
        for (int at = 0; penalties[at..].IndexOfAnyInRange((byte)0, budget) is >= 0 and int skipped; at++)
        {
            at += skipped;
            ReadOnlySpan<Choice> choices = merger.ByKey(text.Table[text.Rows[first + at]], keys);
            double heavy = Math.Min(1, choices[0].Probability);
            int firstSwap = swaps.Count;
            for (int i = 1; i < choices.Length && choices[i].Probability >= floor; i++)
            {
                swaps.Add(
                    new Swap(
                        (ulong)(Sketch.ByteOf(choices[i].Symbol) - Sketch.ByteOf(choices[0].Symbol)),
                        Math.Min(1, choices[i].Probability) / heavy
                    )
                );
            }

            sites.Add(new Site(at, heavy, firstSwap, swaps.Count));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LookUpDoubtful(ReadOnlySpan<byte> heavy, int first, int windows)
    {
        ReadOnlySpan<Site> all = CollectionsMarshal.AsSpan(sites);
        for (
            int window = 0, low = 0, high = 0;
            low < all.Length && lookupsLeft >= 0;
            low += all[low].At == window++ ? 1 : 0
        )
        {
            if ((window = Math.Max(window, all[low].At - table.Length + 1)) >= windows)
            {
                return;
            }

            while (high < all.Length && all[high].At < window + table.Length)
            {
                high++;
            }

            double probability = 1;
            foreach (Site site in all[low..high])
            {
                probability *= site.Heavy;
            }

            LookUpSwapped(all[low..high], table.Hash(heavy[window..]), probability, first, window);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LookUpSwapped(ReadOnlySpan<Site> open, ulong hash, double probability, int first, int window)
    {
        ReadOnlySpan<Swap> all = CollectionsMarshal.AsSpan(swaps);
        for (int i = 0; i < open.Length && lookupsLeft >= 0; i++)
        {
            ulong weight = SeedTable.Weight(open[i].At - window);
            for (int swap = open[i].FirstSwap; swap < open[i].EndSwap && probability * all[swap].Ratio >= floor; swap++)
            {
                ulong swapped = hash + (all[swap].Gain * weight);
                lookupsLeft--;
                if (table.MayHold(swapped))
                {
                    Score(swapped, first + window);
                }

                if (i + 1 < open.Length)
                {
                    LookUpSwapped(open[(i + 1)..], swapped, probability * all[swap].Ratio, first, window);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Score(ulong hash, int window)
    {
        foreach (ref readonly Seed seed in table.Bucket(hash))
        {
            int at = window - seed.Offset;
            if (seed.Hash != hash || at < start || at >= end || lookupsLeft < 0)
            {
                continue;
            }

            // A match has to be scored on any route, so only a false alarm counts against this one.
            if (!seed.Reading.TryVerify(text, at, threshold, hits))
            {
                lookupsLeft -= LookupsPerScore;
            }
        }
    }

    /// <summary>A position of the batch, its heavy symbol's probability, and its swaps, likeliest first.</summary>
    private readonly record struct Site(int At, double Heavy, int FirstSwap, int EndSwap);

    /// <summary>What taking another symbol does to the position's byte and to the probability.</summary>
    private readonly record struct Swap(ulong Gain, double Ratio);
}
