using System.Runtime.CompilerServices;
using UncertainPS.Storage;
using UncertainPS.Text;

namespace UncertainPS.Indexing.Sampling;

/// <summary>
/// Builds a sampled index by a counting sort. One pass over the text counts and weighs the doubt, and the next puts
/// each entry in its place. Where memory is short, there is such a pass for each part of the buckets.
/// </summary>
internal sealed class SampleSorter
{
    private readonly SeedShape shape;
    private readonly SeedReader reader;
    private readonly CancellationToken cancellation;
    private readonly int sampleCount;

    // First the size of the bucket before each, and then where each starts.
    private readonly int[] bucketStarts;
    private readonly List<MurkyStretch> murky = [];
    private readonly DoubtList.Builder[] lists;

    /// <summary>Does the counting.</summary>
    public SampleSorter(TextBlock text, SeedShape shape, RowDigits digits, CancellationToken cancellation)
    {
        this.shape = shape;
        this.cancellation = cancellation;
        reader = new SeedReader(text, shape, digits);
        sampleCount = shape.SamplesIn(text.Length);
        bucketStarts = new int[shape.Buckets + 1];
        lists = [.. Enumerable.Range(0, DoubtList.Levels).Select(_ => new DoubtList.Builder(sampleCount))];
        while (NextBatch())
        {
            reader.MeasureDoubt();
            CountBatch();
            ListDoubtful();
        }

        for (int bucket = 0; bucket < shape.Buckets; bucket++)
        {
            bucketStarts[bucket + 1] += bucketStarts[bucket];
        }
    }

    /// <summary>Cheapest first.</summary>
    public MurkyStretch[] MurkyStretches() => [.. murky.OrderBy(stretch => stretch.Cost)];

    public DoubtList[] DoubtLists() => [.. lists.Select(list => list.Build())];

    /// <param name="scratch">Takes the entries; null to keep them in memory, and place them all in one pass.</param>
    /// <param name="memory">With scratch space, the bytes that the entries of one pass may take.</param>
    public SampleTable Sort(ScratchSpace? scratch, long memory)
    {
        int width = ByteNumbers.WidthFor(sampleCount);
        long mostEntries = scratch is null ? int.MaxValue : memory / (sizeof(ushort) + width);
        var tags = new ColumnBuffer<ushort>(scratch);
        var samples = new ColumnBuffer<byte>(scratch);
        int firstBucket = 0;
        while (firstBucket < shape.Buckets)
        {
            int endBucket = EndOfPass(firstBucket, mostEntries);
            var pass = new Pass(bucketStarts, firstBucket, endBucket, width);
            PlaceAll(pass);
            tags.Append(pass.Tags);
            samples.Append(pass.Samples);
            firstBucket = endBucket;
        }

        return new SampleTable(shape, bucketStarts, tags.Build(), new ByteNumbers(width, samples.Build()));
    }

    private bool NextBatch()
    {
        cancellation.ThrowIfCancellationRequested();
        return reader.MoveNext();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountBatch()
    {
        ReadOnlySpan<uint> seeds = reader.Seeds;
        ReadOnlySpan<byte> ownCosts = reader.OwnCosts;
        Span<int> bucketSizes = bucketStarts.AsSpan(1);
        int stride = shape.Stride;
        for (int i = 0; i < seeds.Length; i++)
        {
            byte ownCost = ownCosts[i * stride];
            if (ownCost < MurkyStretch.LeastCost)
            {
                bucketSizes[(int)(seeds[i] >> SeedShape.TagBits)]++;
            }
            else
            {
                AddMurky(reader.First + i, ownCost);
            }
        }
    }

    // The middle of a long run is hopeless at any usual threshold, so it is kept apart from the run's edges.
    private void AddMurky(int sample, byte cost)
    {
        bool extendsLast =
            murky.Count > 0
            && murky[^1].EndSample == sample
            && (murky[^1].Cost == byte.MaxValue) == (cost == byte.MaxValue);
        if (extendsLast)
        {
            murky[^1] = murky[^1] with { EndSample = sample + 1, Cost = Math.Min(murky[^1].Cost, cost) };
        }
        else
        {
            murky.Add(new MurkyStretch(sample, sample + 1, cost));
        }
    }

    private int EndOfPass(int firstBucket, long mostEntries)
    {
        int end = firstBucket + 1;
        while (end < shape.Buckets && bucketStarts[end + 1] - bucketStarts[firstBucket] <= mostEntries)
        {
            end++;
        }

        return end;
    }

    private void PlaceAll(Pass pass)
    {
        reader.Rewind();
        int nextMurky = 0;
        while (NextBatch())
        {
            // The batch is taken run by run, between the murky stretches.
            int first = reader.First;
            int end = first + reader.Count;
            int sample = first;
            while (nextMurky < murky.Count && murky[nextMurky].FirstSample < end)
            {
                MurkyStretch stretch = murky[nextMurky];
                int runEnd = Math.Max(sample, stretch.FirstSample);
                pass.Place(reader.Seeds[(sample - first)..(runEnd - first)], sample);
                sample = Math.Min(stretch.EndSample, end);
                if (stretch.EndSample > end)
                {
                    break;
                }

                nextMurky++;
            }

            pass.Place(reader.Seeds[(sample - first)..], sample);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ListDoubtful()
    {
        ReadOnlySpan<uint> seeds = reader.Seeds;
        ReadOnlySpan<byte> ownCosts = reader.OwnCosts;
        int stride = shape.Stride;
        for (int level = 0; level < DoubtList.Levels; level++)
        {
            DoubtList.Builder list = lists[level];
            ReadOnlySpan<byte> costs = reader.SubstitutionCosts(level + 1);
            for (int i = 0; i < seeds.Length; i++)
            {
                byte cost = costs[i * stride];
                if (cost < list.FirstLeftOut && ownCosts[i * stride] < MurkyStretch.LeastCost)
                {
                    list.Add(reader.First + i, seeds[i], cost);
                }
            }
        }
    }

    /// <summary>The entries of some consecutive buckets.</summary>
    private sealed class Pass
    {
        private readonly int firstBucket;
        private readonly int width;
        private readonly int[] nextOfBucket;

        public Pass(int[] bucketStarts, int firstBucket, int endBucket, int width)
        {
            this.firstBucket = firstBucket;
            this.width = width;
            int firstEntry = bucketStarts[firstBucket];
            nextOfBucket = Array.ConvertAll(bucketStarts[firstBucket..endBucket], start => start - firstEntry);
            Tags = GC.AllocateUninitializedArray<ushort>(bucketStarts[endBucket] - firstEntry);
            Samples = GC.AllocateUninitializedArray<byte>(Tags.Length * width);
        }

        public ushort[] Tags { get; }

        public byte[] Samples { get; }

        [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
        public void Place(ReadOnlySpan<uint> seeds, int firstSample)
        {
            Span<int> next = nextOfBucket;
            Span<ushort> tags = Tags;
            Span<byte> samples = Samples;
            for (int i = 0; i < seeds.Length; i++)
            {
                int bucket = (int)(seeds[i] >> SeedShape.TagBits) - firstBucket;
                if ((uint)bucket < (uint)next.Length)
                {
                    int entry = next[bucket];
                    next[bucket]++;
                    tags[entry] = (ushort)seeds[i];
                    ByteNumbers.Set(samples, width, entry, firstSample + i);
                }
            }
        }
    }
}
