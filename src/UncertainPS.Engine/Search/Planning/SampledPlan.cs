using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UncertainPS.Indexing;
using UncertainPS.Indexing.Sampling;
using UncertainPS.Patterns;
using UncertainPS.Text;

namespace UncertainPS.Search.Planning;

/// <summary>The seed that a pattern has at an offset. It finds the matches that have a sample just there.</summary>
internal readonly record struct SeedLookup(WantedSeed Seed, int Offset);

/// <summary>The first samples of a doubt list, and in how many digits their seeds may differ from a lookup's.</summary>
internal readonly record struct ListVisit(DoubtList List, int Count, int Differences);

/// <summary>What a search of one sampled segment reads, and the starts that it proposes.</summary>
internal sealed class SampledPlan(SampledSegment segment)
{
    private readonly List<BucketVisit> buckets = [];
    private readonly List<int> near = [];

    // A range's first start above its end, so that they sort as numbers.
    private readonly List<long> proposed = [];

    /// <summary>Every match has a sample at the offset of one of these.</summary>
    public List<SeedLookup> Lookups { get; } = [];

    /// <summary>The most digits in which an entry's seed may differ from a lookup's.</summary>
    public int Differences { get; set; }

    /// <summary>For the seeds that may differ in more.</summary>
    public List<ListVisit> Visits { get; } = [];

    /// <summary>How many murky stretches, from the cheapest, may hold a match.</summary>
    public int MurkyCount { get; set; }

    /// <summary>Entries follow the rows, and at a correlated position the best guess may not.</summary>
    public bool IncludesCorrelations { get; set; }

    /// <summary>With more samples than this to check, a scan is cheaper.</summary>
    public long MostCandidates { get; set; }

    /// <summary>After <see cref="TryPropose"/>. They ascend, are not empty and do not overlap.</summary>
    public List<StartRange> Candidates { get; } = [];

    /// <summary>False if there are too many.</summary>
    /// <param name="starts">Where a match may start.</param>
    /// <param name="patternLength">The positions of a match.</param>
    /// <param name="cancellation">Stops the work.</param>
    public bool TryPropose(StartRange starts, int patternLength, CancellationToken cancellation)
    {
        proposed.Clear();
        foreach (SeedLookup lookup in Lookups)
        {
            cancellation.ThrowIfCancellationRequested();
            FindEntries(lookup.Seed);
            if (proposed.Count + near.Count > MostCandidates)
            {
                return false;
            }

            foreach (int entry in near)
            {
                ProposeSample(segment.Samples.SampleAt(entry), lookup, starts);
            }

            foreach (ListVisit visit in Visits)
            {
                ProposeListed(visit, lookup, starts);
            }
        }

        ProposeMurky(starts);
        if (IncludesCorrelations)
        {
            ProposeCorrelated(patternLength, starts);
        }

        SortAndJoin();
        return true;
    }

    private void FindEntries(WantedSeed seed)
    {
        const int BucketsAtOnce = 32;
        SampleTable table = segment.Samples;
        buckets.Clear();
        table.ListBuckets(seed, Differences, buckets);
        near.Clear();
        for (int first = 0; first < buckets.Count; first += BucketsAtOnce)
        {
            int count = Math.Min(BucketsAtOnce, buckets.Count - first);
            ReadOnlySpan<BucketVisit> some = CollectionsMarshal.AsSpan(buckets).Slice(first, count);
            table.Prefetch(some);
            foreach (BucketVisit bucket in some)
            {
                table.FindNear(seed, bucket, near);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Propose(long first, long end, StartRange starts)
    {
        first = Math.Max(first, starts.First);
        end = Math.Min(end, starts.End);
        if (first < end)
        {
            proposed.Add((first << 32) | end);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ProposeSample(int sample, SeedLookup lookup, StartRange starts)
    {
        long start = ((long)sample * segment.Shape.Stride) - lookup.Offset;
        Propose(start, start + 1, starts);
    }

    private void ProposeListed(ListVisit visit, SeedLookup lookup, StartRange starts)
    {
        near.Clear();
        lookup.Seed.FindNear(visit.List.FirstSeeds(visit.Count), firstIndex: 0, segment.Shape, visit.Differences, near);
        foreach (int index in near)
        {
            ProposeSample(visit.List.SampleAt(index), lookup, starts);
        }
    }

    private void ProposeMurky(StartRange starts)
    {
        if (MurkyCount == 0)
        {
            return;
        }

        long stride = segment.Shape.Stride;
        int nearest = Lookups.Min(lookup => lookup.Offset);
        int farthest = Lookups.Max(lookup => lookup.Offset);
        foreach (MurkyStretch stretch in segment.Murky.Slice(0, MurkyCount))
        {
            long firstPosition = stretch.FirstSample * stride;
            long lastPosition = (stretch.EndSample - 1L) * stride;
            Propose(firstPosition - farthest, lastPosition - nearest + 1, starts);
        }
    }

    private void ProposeCorrelated(int patternLength, StartRange starts)
    {
        foreach (Correlation correlation in segment.Text.Correlations(0, segment.Text.Length))
        {
            Propose(correlation.Position - patternLength + 1L, correlation.Position + 1L, starts);
        }
    }

    private void SortAndJoin()
    {
        Candidates.Clear();
        CollectionsMarshal.AsSpan(proposed).Sort();
        foreach (long both in proposed)
        {
            StartRanges.Append(Candidates, new StartRange((int)(both >> 32), (int)both));
        }
    }
}
