using System.Runtime.CompilerServices;
using UncertainPS.Indexing;
using UncertainPS.Indexing.Sampling;
using UncertainPS.Patterns;
using UncertainPS.Text;

namespace UncertainPS.Search.Planning;

/// <summary>
/// Chooses how a sampled segment answers one pattern. Wherever a match lies, it covers a sample, whose seed is the
/// pattern's own but for the digits that mismatches and doubt have changed. Each change by doubt costs, so a threshold
/// bounds their number in all seeds but a few, which the doubt lists hold. It reuses its plan, so it serves one thread.
/// </summary>
internal sealed class SampledPlanner(SampledSegment segment, Query query)
{
    // A bucket up to this many times the usual size is no reason to try another part of a long pattern.
    private const int UsualBucketFactor = 4;

    private readonly SeedShape shape = segment.Shape;

    // For each doubt list: the most that its changes may cost, and how many samples are within that.
    private readonly int[] budgets = new int[DoubtList.Levels];
    private readonly int[] listedCounts = new int[DoubtList.Levels];

    public SampledPlan Plan { get; } = new(segment);

    /// <summary>Fills in <see cref="Plan"/>, or names a scan. It reads no entry.</summary>
    public Route Choose(BoundPattern bound, Threshold threshold)
    {
        // A part of a longer pattern may be shorter than the minimum, and is looked up if that pays.
        if (bound.Scoring == Scoring.Exact && bound.Length < segment.MinimumLength)
        {
            return Route.ScanAsTooShort;
        }

        // Entries follow the rows, and among linked alleles the best guess may not.
        if (bound.Scoring == Scoring.BestGuess && segment.Text.Alleles.HasLinked)
        {
            return Route.ScanForDoubt;
        }

        // Looking up parts without mismatches is cheaper than looking up the whole with them, if the parts are long.
        Anchor[] anchors = bound.Mismatches > 0 ? bound.Anchors() : [];
        bool isByAnchors =
            anchors.Length > 0 && Array.TrueForAll(anchors, part => part.Length >= segment.MinimumLength);
        int mismatches = isByAnchors ? 0 : bound.Mismatches;
        if (!TryChooseLookups(bound, isByAnchors ? anchors : [new Anchor(0, bound.Length)]))
        {
            return Route.ScanWithoutAnchor;
        }

        Plan.Visits.Clear();
        Plan.IncludesCorrelations = bound.Scoring == Scoring.BestGuess;
        Threshold share = isByAnchors ? threshold.Share(anchors.Length) : threshold;
        double price = bound.Scoring == Scoring.BestGuess ? PlanWithoutDoubt(mismatches) : PlanDoubt(mismatches, share);
        if (double.IsInfinity(price))
        {
            return Route.ScanForDoubt;
        }

        // A murky stretch's cost speaks only of a seed whose sure part must match throughout.
        bool mayRuleOutMurky = bound.Scoring != Scoring.BestGuess && mismatches == 0 && WantsSureParts();
        price += PlanMurky(mayRuleOutMurky ? Sketch.Budget(share.Floor) : int.MaxValue);

        double scanPrice = SampledPrices.OfScan(segment.Text.Length, query);
        bool mayScan = query.Routing == Routing.Cheapest;
        Plan.MostCandidates = mayScan ? (long)(scanPrice / SampledPrices.Candidate) : long.MaxValue;
        return mayScan && price > scanPrice ? Route.ScanAsCheaper : Route.Samples;
    }

    private bool WantsSureParts() => Plan.Lookups.TrueForAll(lookup => lookup.Seed.WantsFirst(shape.SureLength, shape));

    /// <summary>
    /// One for each place that a part's first sample can have. False if some place has nothing to look up.
    /// </summary>
    private bool TryChooseLookups(BoundPattern bound, ReadOnlySpan<Anchor> parts)
    {
        Plan.Lookups.Clear();
        foreach (Anchor part in parts)
        {
            for (int phase = 0; phase < shape.Stride; phase++)
            {
                SeedLookup lookup = RarestLookup(bound.FoldedKeys, part.Offset + phase, part.Offset + part.Length);
                if (lookup.Seed.Mask == 0)
                {
                    return false;
                }

                Plan.Lookups.Add(lookup);
            }
        }

        return true;
    }

    /// <summary>
    /// A long pattern covers several samples, and any one will do. The best wants the most digits, above all of its
    /// bucket, and then has the smallest bucket, which avoids repeats.
    /// </summary>
    private SeedLookup RarestLookup(int[] keys, int firstOffset, int end)
    {
        int usualSize = UsualBucketFactor * (1 + (segment.Samples.Count / shape.Buckets));
        SeedLookup best = default;
        int bestWeight = 0;
        for (int offset = firstOffset; offset < end; offset += shape.Stride)
        {
            WantedSeed seed = SeedOf(keys.AsSpan(offset, Math.Min(shape.Length, end - offset)));
            int weight = seed.CountWanted(shape) + seed.CountWantedInBucket(shape);
            if (weight > bestWeight)
            {
                best = new SeedLookup(seed, offset);
                bestWeight = weight;
            }
            else if (weight == bestWeight)
            {
                int bestSize = segment.Samples.BucketSize(best.Seed);
                bool wantsEveryDigit = weight == shape.Length + shape.BucketLength;
                if (wantsEveryDigit && bestSize <= usualSize)
                {
                    break;
                }

                if (segment.Samples.BucketSize(seed) < bestSize)
                {
                    best = new SeedLookup(seed, offset);
                }
            }
        }

        return best;
    }

    // A class, a wildcard and a symbol that the text lacks want no digit.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private WantedSeed SeedOf(ReadOnlySpan<int> keys)
    {
        uint digits = 0;
        uint mask = 0;
        for (int i = 0; i < keys.Length; i++)
        {
            if (keys[i] > 0)
            {
                digits |= (uint)(segment.DigitOfKey[keys[i]] & (shape.DigitValues - 1)) << shape.ShiftOf(i);
                mask |= (uint)(shape.DigitValues - 1) << shape.ShiftOf(i);
            }
        }

        return new WantedSeed(digits, mask);
    }

    private double PlanWithoutDoubt(int mismatches)
    {
        Plan.Differences = mismatches;
        return PriceOfLookups(mismatches);
    }

    /// <summary>
    /// Shares the changes by doubt out between the lookups, which cover a few, and the lists, which cover more. Returns
    /// the price of the cheapest way, which is infinite if no list is long enough for the threshold.
    /// </summary>
    private double PlanDoubt(int mismatches, Threshold threshold)
    {
        SetBudgets(mismatches, threshold);
        double bestPrice = double.PositiveInfinity;
        int bestChanges = 0;
        for (int changes = 0; changes < DoubtList.Levels; changes++)
        {
            double ofLookups = PriceOfLookups(mismatches + changes);
            if (ofLookups >= bestPrice)
            {
                break;
            }

            double price = ofLookups + PriceOfListsFrom(changes);
            if (price < bestPrice)
            {
                bestPrice = price;
                bestChanges = changes;
            }
        }

        Plan.Differences = mismatches + bestChanges;
        for (int level = bestChanges; level < DoubtList.Levels; level++)
        {
            if (listedCounts[level] > 0)
            {
                int differences = DifferencesAt(level, mismatches);
                Plan.Visits.Add(new ListVisit(segment.DoubtLists[level], listedCounts[level], differences));
            }
        }

        return bestPrice;
    }

    /// <summary>
    /// If a seed differs in k + c digits, some c of them must change for there to be at most k mismatches. There are
    /// C(k + c, c) ways to pick those, so the likeliest has at least that share of the match's probability.
    /// </summary>
    private void SetBudgets(int mismatches, Threshold threshold)
    {
        double ways = 1;
        for (int level = 0; level < DoubtList.Levels; level++)
        {
            int changes = level + 1;
            ways *= (double)(mismatches + changes) / changes;
            budgets[level] = Sketch.Budget(threshold.Floor / ways);
            listedCounts[level] = segment.DoubtLists[level].CountWithin(budgets[level]);
        }
    }

    // The last list stands for any higher number of changes too.
    private int DifferencesAt(int level, int mismatches)
    {
        if (level < DoubtList.Levels - 1)
        {
            return mismatches + level + 1;
        }

        bool isBounded = mismatches == 0 && segment.LeastPenalty > 0 && budgets[level] < Sketch.Impossible;
        return isBounded ? Math.Min(shape.Length, budgets[level] / segment.LeastPenalty) : shape.Length;
    }

    private double PriceOfLookups(int differences)
    {
        double price = 0;
        foreach (SeedLookup lookup in Plan.Lookups)
        {
            price += SampledPrices.OfLookup(segment, lookup.Seed, differences);
        }

        return price;
    }

    private double PriceOfListsFrom(int firstLevel)
    {
        double price = 0;
        for (int level = firstLevel; level < DoubtList.Levels; level++)
        {
            if (!segment.DoubtLists[level].IsCompleteFor(budgets[level]))
            {
                return double.PositiveInfinity;
            }

            price += Plan.Lookups.Count * SampledPrices.OfListed(listedCounts[level]);
        }

        return price;
    }

    /// <summary>Takes in the stretches that cost at most a budget, and returns their price.</summary>
    private double PlanMurky(int budget)
    {
        int count = 0;
        double samples = 0;
        while (count < segment.Murky.Length && segment.Murky[count].Cost <= budget)
        {
            samples += segment.Murky[count].EndSample - segment.Murky[count].FirstSample;
            count++;
        }

        Plan.MurkyCount = count;
        return count == 0 ? 0 : (count * SampledPrices.Candidate) + SampledPrices.OfScan(samples * shape.Stride, query);
    }
}
