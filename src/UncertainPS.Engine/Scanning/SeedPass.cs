using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UncertainPS.Patterns;
using UncertainPS.Text;

namespace UncertainPS.Scanning;

/// <summary>
/// One pass over a stretch of text for many patterns. Each window is looked up among their seeds: as its heavy text,
/// and as every other reading that is likely enough.
/// </summary>
/// <param name="lowest">No pattern has a lower threshold.</param>
/// <param name="thresholdOf">Gives the threshold of a pattern, by its number.</param>
internal sealed class SeedPass(
    SeedTable table,
    TextBlock text,
    Threshold lowest,
    Func<int, Threshold> thresholdOf,
    HitList hits
)
{
    private const int WindowsPerBatch = 1 << 13;

    // What a scan for each pattern would cost is counted in look-ups. One takes as long as probing so many starts,
    // and a scan takes as long to set up as to probe so many.
    private const int ProbesPerLookup = 32;
    private const long ProbesPerSetup = 1024;
    private const int LookupsPerScore = 8;

    // Below this a product may underflow.
    private const double LeastSafeFloor = 1e-200;

    private readonly double floor = FloorFor(lowest.Share(table.MostAnchors));
    private readonly ChoiceMerger merger = new();
    private readonly List<Site> sites = [];
    private readonly List<Swap> swaps = [];
    private StartRange starts;
    private long lookupsLeft;

    private bool IsWorthwhile => lookupsLeft >= 0;

    /// <summary>
    /// Adds the matches that start in the stretch, in no order and perhaps twice. False if the text has so many likely
    /// readings that a scan for each pattern is cheaper; the hits are then incomplete.
    /// </summary>
    public bool TryRun(StartRange stretch, CancellationToken cancellation)
    {
        starts = stretch;
        byte[] heavy = ArrayPool<byte>.Shared.Rent(WindowsPerBatch + (2 * SeedTable.LongestSeed));
        int endOfWindows = (int)Math.Min((long)starts.End + table.LongestPattern, text.Length + 1) - table.Length;
        int first = starts.First;
        while (first < endOfWindows && IsWorthwhile && !hits.HasEnough)
        {
            cancellation.ThrowIfCancellationRequested();
            int windows = Math.Min(WindowsPerBatch, endOfWindows - first);
            int covered = windows + table.Length - 1;
            lookupsLeft += (windows + ProbesPerSetup) * table.Count / ProbesPerLookup;
            text.Heavy.Slice(first, covered).CopyTo(heavy);
            LookUpHeavy(heavy, first, windows);
            FindSites(first, covered);
            LookUpDoubtful(heavy, first, windows);
            first += windows;
        }

        ArrayPool<byte>.Shared.Return(heavy);
        return IsWorthwhile;
    }

    /// <summary>Products are taken in another order here than in the scorer, so they get room for rounding.</summary>
    private static double FloorFor(Threshold ofSeed) =>
        ofSeed.Floor < LeastSafeFloor ? 0 : ofSeed.Floor * (1 - Threshold.TieTolerance);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LookUpHeavy(ReadOnlySpan<byte> heavy, int first, int windows)
    {
        SeedTable seeds = table;
        for (int window = 0; window < windows; window++)
        {
            ulong hash = seeds.Hash(heavy.Slice(window, SeedTable.LongestSeed));
            if (seeds.MayHold(hash))
            {
                Verify(hash, first + window);
            }
        }
    }

    /// <summary>Lists the positions where another symbol than the heavy one is likely enough.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindSites(int first, int count)
    {
        sites.Clear();
        swaps.Clear();
        int[] keys = text.Alphabet.Keys(caseSensitive: false);
        byte budget = (byte)Math.Min(Sketch.Impossible - 1, Sketch.Budget(floor));
        ReadOnlySpan<byte> penalties = text.Penalties.Slice(first, count);
        int at = 0;
        while (true)
        {
            int skipped = penalties[at..].IndexOfAnyInRange((byte)0, budget);
            if (skipped < 0)
            {
                return;
            }

            at += skipped;
            AddSite(at, merger.ByKey(text.Table[text.Rows[first + at]], keys));
            at++;
        }
    }

    private void AddSite(int at, ReadOnlySpan<Choice> choices)
    {
        double heavy = Math.Min(1, choices[0].Probability);
        int firstSwap = swaps.Count;
        for (int i = 1; i < choices.Length && choices[i].Probability >= floor; i++)
        {
            int gain = Sketch.ByteOf(choices[i].Symbol) - Sketch.ByteOf(choices[0].Symbol);
            swaps.Add(new Swap((ulong)gain, Math.Min(1, choices[i].Probability) / heavy));
        }

        sites.Add(new Site(at, heavy, firstSwap, swaps.Count));
    }

    /// <summary>Slides over the windows that hold a site. Those of a window are the sites from low to before high.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LookUpDoubtful(ReadOnlySpan<byte> heavy, int first, int windows)
    {
        ReadOnlySpan<Site> all = CollectionsMarshal.AsSpan(sites);
        int window = 0;
        int low = 0;
        int high = 0;
        while (low < all.Length && IsWorthwhile)
        {
            window = Math.Max(window, all[low].At - table.Length + 1);
            if (window >= windows)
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
            if (all[low].At == window)
            {
                low++;
            }

            window++;
        }
    }

    /// <summary>Looks up each likely reading that differs from a given one at some of the open sites.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LookUpSwapped(ReadOnlySpan<Site> open, ulong hash, double probability, int first, int window)
    {
        ReadOnlySpan<Swap> all = CollectionsMarshal.AsSpan(swaps);
        for (int i = 0; i < open.Length && IsWorthwhile; i++)
        {
            ulong weight = SeedTable.Weight(open[i].At - window);
            foreach (Swap swap in all[open[i].FirstSwap..open[i].EndSwap])
            {
                double swappedProbability = probability * swap.Ratio;
                if (swappedProbability < floor)
                {
                    break;
                }

                ulong swappedHash = hash + (swap.Gain * weight);
                lookupsLeft--;
                if (table.MayHold(swappedHash))
                {
                    Verify(swappedHash, first + window);
                }

                if (i + 1 < open.Length)
                {
                    LookUpSwapped(open[(i + 1)..], swappedHash, swappedProbability, first, window);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Verify(ulong hash, int window)
    {
        foreach (ref readonly Seed seed in table.Bucket(hash))
        {
            int start = window - seed.Offset;
            if (seed.Hash != hash || !starts.Contains(start) || !IsWorthwhile)
            {
                continue;
            }

            // A match has to be scored on any route, so only a false alarm counts against this one.
            if (!seed.Bound.TryVerify(text, start, thresholdOf(seed.Bound.PatternNumber), hits))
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
