using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UncertainPS.Patterns;
using UncertainPS.Simd;
using UncertainPS.Text;

namespace UncertainPS.Scanning.Seeds;

/// <summary>What a pass is asked for.</summary>
/// <param name="Ranges">The starts that count. They ascend, are not empty and do not overlap.</param>
/// <param name="Lowest">No pattern has a lower threshold.</param>
/// <param name="ThresholdOf">Gives the threshold of a pattern by its number; null if all have the lowest.</param>
internal sealed record PassRequest(List<StartRange> Ranges, Threshold Lowest, Func<int, Threshold>? ThresholdOf = null)
{
    /// <summary>The pass may end once it has so many hits.</summary>
    public int Enough { get; init; } = int.MaxValue;
}

/// <summary>
/// One pass over a text for many patterns. Each window is looked up among their seeds: as its heavy text, and as every
/// other reading that is likely enough. A candidate is tested by its flanks, and then scored. Where the text has so
/// many likely readings that a scan for each pattern is cheaper, the pass gives up that stretch.
/// </summary>
internal sealed class SeedPass : IDisposable
{
    // The windows that are searched, or given up, together.
    private const int Stride = 256;
    private const int MostStridesSkipped = 32;
    private const int LongestGapLoaded = 256;

    // A scan holds the hits of only one pattern at a time, so past this many it takes over.
    private const int MostHits = 1 << 19;

    private readonly SeedTable table;
    private readonly TextBlock text;
    private readonly PassRequest request;
    private readonly int seedLength;
    private readonly int step;
    private readonly SeedHash hashing;
    private readonly double floor;
    private readonly int allowedDifferences;
    private readonly ScanPrices prices;
    private readonly WindowBuffer padded;

    // Null if only one reading of each window counts.
    private readonly DoubtfulSites? sites;
    private readonly List<StartRange> givenUp = [];

    // What the current stride may still cost, in the units of ScanPrices.
    private double allowance;
    private int stridesToSkip;
    private int lastSkipped;

    // A range of the request near the last candidate.
    private int nearRange;

    public SeedPass(SeedTable table, TextBlock text, PassRequest request, FilterLimits limits, VectorWidth width)
    {
        this.table = table;
        this.text = text;
        this.request = request;
        SeedFamily family = table.Scheme.Family;
        seedLength = table.Scheme.Length;
        step = table.Scheme.Step;
        hashing = new SeedHash(seedLength);
        floor = FilterLimits.LeastOfBestPart(request.Lowest, family.Mismatches, table.Scheme.Spare);
        ProbeLimits counting = limits.Counting(request.Lowest, family.Mismatches);
        allowedDifferences = family.ByBestGuess ? family.Mismatches : Math.Max(family.Mismatches, counting.Budget);
        prices = new ScanPrices(width, allowedDifferences);
        int level = Math.Min(Sketch.Impossible - 1, counting.Discount + ProbeChooser.DiscountFor(table.LargestClass));
        padded = new WindowBuffer(text, width, family.ByBestGuess, (byte)level);
        Hits = new HitsByPattern(table.MemberCount);
        if (!family.ByBestGuess && seedLength > 0)
        {
            sites = new DoubtfulSites(text, floor, table.LargestClass, table.SpellsAny);
        }
    }

    /// <summary>By each pattern's place in the table; in no order, and perhaps twice.</summary>
    public HitsByPattern Hits { get; }

    /// <summary>Returns the starts that it gave up, which each pattern must still be scanned for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<StartRange> Run(CancellationToken cancellation)
    {
        List<StartRange> windows = WindowsToSearch();
        var fitting = new StartRange(0, text.Length - seedLength + 1);
        var batches = new StartBatches(
            CollectionsMarshal.AsSpan(windows),
            fitting,
            WindowBuffer.MostWindows,
            LongestGapLoaded
        );
        while (Hits.Count < request.Enough && batches.MoveNext())
        {
            padded.Load(batches.Current);
            foreach (StartRange range in batches.Ranges)
            {
                StartRange left = range.Within(batches.Current);
                while (!left.IsEmpty)
                {
                    cancellation.ThrowIfCancellationRequested();
                    StartRange stride = left.WithCount(Stride);
                    SearchOrGiveUp(stride);
                    left = left with { First = stride.End };
                }
            }
        }

        return StartRanges.Intersect(givenUp, request.Ranges);
    }

    public void Dispose()
    {
        padded.Dispose();
        Hits.Dispose();
    }

    /// <summary>Where the seeds lie of a pattern that starts in the ranges.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<StartRange> WindowsToSearch()
    {
        var windows = new List<StartRange>(request.Ranges.Count);
        foreach (StartRange starts in request.Ranges)
        {
            StartRanges.Append(windows, new(starts.First + table.Offsets.First, starts.End + table.Offsets.End - 1));
        }

        return windows;
    }

    /// <summary>One failure after another skips ever more strides untried, so that little work is wasted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SearchOrGiveUp(StartRange windows)
    {
        if (stridesToSkip > 0 || Hits.Count > MostHits)
        {
            stridesToSkip--;
        }
        else if (TrySearch(windows))
        {
            lastSkipped = 0;
            return;
        }
        else
        {
            stridesToSkip = lastSkipped;
            lastSkipped = Math.Min(MostStridesSkipped, (2 * lastSkipped) + 1);
        }

        StartRanges.Append(givenUp, new(windows.First - (table.Offsets.End - 1), windows.End - table.Offsets.First));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TrySearch(StartRange windows)
    {
        allowance = table.Strands.Length * prices.OfScan(windows.Count);
        LookUpHeavy(windows);
        if (sites is not null)
        {
            ReadOnlySpan<Site> doubtful = sites.Within(windows with { End = windows.End + seedLength - 1 });
            allowance -= doubtful.Length * ScanPrices.Site;
            LookUpDoubtful(windows, doubtful);
        }

        return allowance >= 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LookUpHeavy(StartRange windows)
    {
        SeedTable seeds = table;
        SeedHash hasher = hashing;
        ReadOnlySpan<byte> bytes = padded.Bytes;
        int origin = padded.Origin;
        int distance = step;
        for (int window = FirstLookedUpFrom(windows.First); window < windows.End; window += distance)
        {
            ulong hash = hasher.OfWindow(bytes, window - origin);
            if (seeds.MayHold(hash))
            {
                TestCandidates(hash, window);
            }
        }
    }

    /// <summary>
    /// Slides over the windows that hold a site. Those of a window are the sites from low to before high.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LookUpDoubtful(StartRange windows, ReadOnlySpan<Site> all)
    {
        int window = FirstLookedUpFrom(windows.First);
        int low = 0;
        int high = 0;
        while (low < all.Length && allowance >= 0)
        {
            if (all[low].Position < window)
            {
                low++;
                continue;
            }

            // A step is no longer than a seed, so this window holds the site.
            window = Math.Max(window, FirstLookedUpFrom(all[low].Position - seedLength + 1));
            if (window >= windows.End)
            {
                return;
            }

            while (high < all.Length && all[high].Position < window + seedLength)
            {
                high++;
            }

            double probability = 1;
            foreach (ref readonly Site site in all[low..high])
            {
                probability *= site.Heavy;
            }

            if (probability >= floor)
            {
                ulong hash = hashing.OfWindow(padded.Bytes, window - padded.Origin);
                LookUpSwapped(all[low..high], hash, probability, window);
            }

            window += step;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FirstLookedUpFrom(int window) => (window + step - 1) & -step;

    /// <summary>Looks up each likely reading that differs from a given one at some of the open sites.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LookUpSwapped(ReadOnlySpan<Site> open, ulong hash, double probability, int window)
    {
        ReadOnlySpan<Swap> all = sites!.Swaps;
        for (int i = 0; i < open.Length && allowance >= 0; i++)
        {
            ulong weight = SeedHash.Of(1, open[i].Position - window);
            foreach (ref readonly Swap swap in all[open[i].FirstSwap..open[i].EndSwap])
            {
                double swappedProbability = probability * swap.Ratio;
                if (swappedProbability < floor)
                {
                    break;
                }

                ulong swappedHash = hash + ((ulong)swap.Gain * weight);
                allowance -= ScanPrices.OtherReading;
                if (table.MayHold(swappedHash))
                {
                    TestCandidates(swappedHash, window);
                }

                if (i + 1 < open.Length)
                {
                    LookUpSwapped(open[(i + 1)..], swappedHash, swappedProbability, window);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TestCandidates(ulong hash, int window)
    {
        (int first, int end) = table.Bucket(hash);
        ReadOnlySpan<Flanks> candidates = table.SeedFlanks.AsSpan(first..end);
        var seen = Flanks.Around(padded.Codes, window - padded.Origin, seedLength);
        int allowed = allowedDifferences;
        allowance -= candidates.Length * ScanPrices.FlankTest;
        for (int i = 0; i < candidates.Length; i++)
        {
            if (candidates[i].Differences(seen) <= allowed)
            {
                Verify(table.Seeds[first + i], hash, window);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void Verify(Seed seed, ulong hash, int window)
    {
        int start = window - seed.Offset;
        (BoundPattern bound, int member) = table.Strands[seed.Strand];
        if (seed.Hash != hash || allowance < 0 || !IsRequested(start) || Hits.IsLast(member, start, bound))
        {
            return;
        }

        Threshold threshold = request.ThresholdOf?.Invoke(bound.PatternNumber) ?? request.Lowest;
        double probability = Scorer.Score(text, start, bound, threshold);
        if (probability > 0)
        {
            Hits.Add(member, bound.HitAt(start, probability));
        }
        else if (seedLength > 0)
        {
            // A match has to be scored on any route, and so has what passes the flanks alone. Only the rest counts.
            allowance -= ScanPrices.Score;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsRequested(int start)
    {
        ReadOnlySpan<StartRange> ranges = CollectionsMarshal.AsSpan(request.Ranges);
        while (nearRange + 1 < ranges.Length && ranges[nearRange].End <= start)
        {
            nearRange++;
        }

        while (nearRange > 0 && ranges[nearRange].First > start)
        {
            nearRange--;
        }

        return ranges[nearRange].Contains(start);
    }
}
