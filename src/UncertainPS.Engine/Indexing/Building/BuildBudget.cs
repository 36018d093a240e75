using UncertainPS.Indexing.Sampling;
using UncertainPS.Text;

namespace UncertainPS.Indexing.Building;

/// <summary>Shares out the memory of a build: how many segments are built at once, and how large each may be.</summary>
internal sealed class BuildBudget
{
    public const long LowestLimit = 16L << 20;

    /// <summary>Smaller segments would be mostly the overlap between them.</summary>
    public const int SmallestSegment = 1 << 14;

    // Every later search pays for the number of segments, so fewer workers are better than less memory for each.
    private const long LeastPerWorker = 96L << 20;

    // At the peak of a build, for typical text. The forecast corrects it for the text at hand.
    private const int PeakBytesPerPosition = 128;

    // The rest is for the text being read, and for what the collector has not yet taken back.
    private const int PercentForSegments = 40;

    // Tables take about three times their size while they grow, and the next segment's grow while this one is built.
    private const int SegmentBytesPerTableByte = 8;

    // A sampled segment's text and entries, and the text of the next, at their widest.
    private const int SampledBytesPerPosition = 6;

    // A sampled segment has as many samples as a dense one has positions, up to this many times the positions.
    private const int MostSampledGrowth = 8;

    // The tables are most of what a sampled build holds, so they get a larger share. Rich text gains nothing from more
    // than the most.
    private const int SampledBytesPerTableByte = 4;
    private const long MostSampledTableBytes = 128L << 20;

    private readonly bool keepsIndex;
    private readonly long? limit;
    private long heapAfterTrim;

    /// <param name="limit">What the build may add to the process; null for what the machine has free.</param>
    /// <param name="mostWorkers">The most threads to use.</param>
    /// <param name="keepsIndex">The finished segments stay in memory too.</param>
    public BuildBudget(long? limit, int mostWorkers, bool keepsIndex)
    {
        this.limit = limit;
        this.keepsIndex = keepsIndex;
        heapAfterTrim = HeapSize;
        long wanted = limit ?? FreeMemory(heapAfterTrim);
        long total = Math.Min(wanted, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes);
        ForIndex = keepsIndex ? total / 2 : 0;
        ForSegments = (total - ForIndex) * PercentForSegments / 100;
        Workers = (int)Math.Clamp(ForSegments / LeastPerWorker, 1, mostWorkers);
        PerSegment = ForSegments / Workers;
    }

    /// <summary>For the finished segments of an index in memory.</summary>
    public long ForIndex { get; }

    /// <summary>For all the segments that are being built at one time.</summary>
    public long ForSegments { get; }

    public int Workers { get; }

    public long PerSegment { get; }

    public bool IsLimited => limit is not null;

    public int SegmentCapacity => CapacityAt(PeakBytesPerPosition);

    /// <summary>For the entries that a sampled build with scratch space holds at one time.</summary>
    public long ForSampledEntries => PerSegment / 3;

    private static long HeapSize => GC.GetTotalMemory(forceFullCollection: false);

    /// <summary>The blocks to make segments of.</summary>
    /// <param name="settings">With the minimum length of those segments.</param>
    public BlockShape ShapeFor(IndexSettings settings)
    {
        if (!settings.IsSampled)
        {
            return new BlockShape(Math.Min(settings.SegmentCapacity, SegmentCapacity), settings.Margin)
            {
                MostTableBytes = PerSegment / SegmentBytesPerTableByte,
            };
        }

        // On its way to a file, what does not fit in memory goes to scratch space.
        int stride = SeedShape.For(settings.MinimumLength!.Value, symbols: 1, positions: 1).Stride;
        long wanted = (long)settings.SegmentCapacity * Math.Min(stride, MostSampledGrowth);
        int most = keepsIndex ? CapacityAt(SampledBytesPerPosition) : int.MaxValue;
        return new BlockShape((int)Math.Min(wanted, most), settings.Margin)
        {
            MostTableBytes = Math.Min(PerSegment / SampledBytesPerTableByte, MostSampledTableBytes),
            IsPacked = true,
        };
    }

    public bool NeedsScratchFor(BlockShape shape) =>
        shape.IsPacked && shape.Capacity > CapacityAt(SampledBytesPerPosition);

    public int CapacityAt(double peakBytesPerPosition) =>
        (int)Math.Clamp(PerSegment / peakBytesPerPosition, SmallestSegment, int.MaxValue);

    /// <summary>The garbage collector knows no limit, and would let the arrays of old segments pile up.</summary>
    public void Trim()
    {
        if (limit is null)
        {
            return;
        }

        long allowedGrowth = limit.Value / 8;
        if (HeapSize - heapAfterTrim > allowedGrowth)
        {
            GC.Collect();

            // What survives may be a build under way, which is garbage soon. So the mark rises only slowly.
            heapAfterTrim = Math.Min(heapAfterTrim + (allowedGrowth / 2), HeapSize);
        }
    }

    private static long FreeMemory(long heap)
    {
        GCMemoryInfo memory = GC.GetGCMemoryInfo();
        long leftToHeap = memory.TotalAvailableMemoryBytes - heap;
        long leftInMachine = memory.HighMemoryLoadThresholdBytes - memory.MemoryLoadBytes;

        // The load is as of the last collection, and counts garbage of our own. So a quarter always counts as free.
        return Math.Max(Math.Min(leftToHeap, leftInMachine), memory.TotalAvailableMemoryBytes / 4);
    }
}
