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

    private readonly long? limit;
    private long heapAfterTrim;

    /// <param name="limit">What the build may add to the process; null for what the machine has free.</param>
    /// <param name="mostWorkers">The most threads to use.</param>
    /// <param name="keepsIndex">The finished segments stay in memory too.</param>
    public BuildBudget(long? limit, int mostWorkers, bool keepsIndex)
    {
        this.limit = limit;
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

    /// <summary>The most that a segment's ids, distributions and locations may take.</summary>
    public long MostTableBytes => PerSegment / SegmentBytesPerTableByte;

    private static long HeapSize => GC.GetTotalMemory(forceFullCollection: false);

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
