using System.Runtime.CompilerServices;
using UncertainPS.Storage;
using UncertainPS.Text;

namespace UncertainPS.Indexing.Sampling;

/// <summary>
/// Builds a sampled index by a counting sort. One pass over the text counts, and the next puts each entry in its place.
/// Where memory is short, there is such a pass for each part of the buckets, so the result does not depend on it.
/// </summary>
internal sealed class SampleSorter
{
    private readonly SeedShape shape;
    private readonly SeedReader reader;
    private readonly CancellationToken cancellation;
    private readonly int sampleCount;

    // First the size of the bucket before each, and then where each starts.
    private readonly int[] bucketStarts;
    private readonly int[][] countsOfCosts;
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
        countsOfCosts = [.. Enumerable.Range(0, DoubtList.Levels).Select(_ => new int[Sketch.Impossible + 1])];
        while (NextBatch())
        {
            reader.MeasureDoubt();
            CountBatch();
        }

        for (int bucket = 0; bucket < shape.Buckets; bucket++)
        {
            bucketStarts[bucket + 1] += bucketStarts[bucket];
        }

        lists = [.. countsOfCosts.Select(counts => new DoubtList.Builder(counts, sampleCount))];
    }

    /// <summary>Cheapest first.</summary>
    public MurkyStretch[] MurkyStretches() => [.. murky.OrderBy(stretch => stretch.Cost)];

    /// <summary>Only after <see cref="Sort"/>.</summary>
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
            PlaceAll(pass, fillsLists: firstBucket == 0);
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
        for (int i = 0; i < seeds.Length; i++)
        {
            int position = i * shape.Stride;
            if (ownCosts[position] >= MurkyStretch.LeastCost)
            {
                AddMurky(reader.First + i, ownCosts[position]);
                continue;
            }

            bucketStarts[(seeds[i] >> SeedShape.TagBits) + 1]++;
            for (int level = 0; level < DoubtList.Levels; level++)
            {
                countsOfCosts[level][reader.SubstitutionCosts(level + 1)[position]]++;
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

    private void PlaceAll(Pass pass, bool fillsLists)
    {
        reader.Rewind();
        int nextMurky = 0;
        while (NextBatch())
        {
            if (fillsLists)
            {
                reader.MeasureDoubt();
            }

            // The batch is taken run by run, between the murky stretches.
            int sample = reader.First;
            int end = reader.First + reader.Count;
            while (sample < end)
            {
                int runEnd = nextMurky < murky.Count ? Math.Clamp(murky[nextMurky].FirstSample, sample, end) : end;
                pass.Place(reader.Seeds[(sample - reader.First)..(runEnd - reader.First)], sample);
                if (fillsLists)
                {
                    ListDoubtful(sample, runEnd);
                }

                sample = runEnd < end ? Math.Min(murky[nextMurky].EndSample, end) : end;
                if (runEnd < end && murky[nextMurky].EndSample <= end)
                {
                    nextMurky++;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ListDoubtful(int firstSample, int endSample)
    {
        int stride = shape.Stride;
        int first = reader.First;
        for (int level = 0; level < DoubtList.Levels; level++)
        {
            DoubtList.Builder list = lists[level];
            int firstLeftOut = list.FirstLeftOut;
            ReadOnlySpan<byte> costs = reader.SubstitutionCosts(level + 1);
            for (int i = firstSample - first; i < endSample - first; i++)
            {
                if (costs[i * stride] < firstLeftOut)
                {
                    list.Add(first + i, reader.Seeds[i], costs[i * stride]);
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

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Place(ReadOnlySpan<uint> seeds, int firstSample)
        {
            for (int i = 0; i < seeds.Length; i++)
            {
                int bucket = (int)(seeds[i] >> SeedShape.TagBits) - firstBucket;
                if ((uint)bucket < (uint)nextOfBucket.Length)
                {
                    int entry = nextOfBucket[bucket];
                    nextOfBucket[bucket]++;
                    Tags[entry] = (ushort)seeds[i];
                    ByteNumbers.Set(Samples, width, entry, firstSample + i);
                }
            }
        }
    }
}
