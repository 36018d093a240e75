namespace UncertainPS.Indexing.Building;

/// <summary>Shares out the memory of a build: how many segments are built at once, and how large each may be.</summary>
internal sealed class BuildBudget
{
    public const long LowestLimit = 16L << 20;

    /// <summary>Smaller segments would be mostly the overlap between them.</summary>
    public const int SmallestSegment = 1 << 14;

    // Fewer workers are better than segments smaller than this allows, since every later search pays for their number.
    private const long WorthAWorker = 96L << 20;

    // At the peak of a build, for typical text. The forecast corrects it for the text at hand.
    private const int BytesPerPosition = 128;

    private readonly long? limit;
    private long heapAfterTrim;

    /// <param name="limit">What the build may add to the process; null for what the machine has free.</param>
    /// <param name="mostWorkers">The most threads to use.</param>
    /// <param name="keepsIndex">The finished segments stay in memory too.</param>
    public BuildBudget(long? limit, int mostWorkers, bool keepsIndex)
    {
        this.limit = limit;
        heapAfterTrim = GC.GetTotalMemory(forceFullCollection: false);
        long free = FreeMemory(heapAfterTrim);
        long total = Math.Min(limit ?? free, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes);
        ForIndex = keepsIndex ? total / 2 : 0;

        // The rest is for the text being read, and for what the collector has not yet taken back.
        ForSegments = (total - ForIndex) * 2 / 5;
        Workers = (int)Math.Clamp(ForSegments / WorthAWorker, 1, mostWorkers);
        PerSegment = ForSegments / Workers;
    }

    /// <summary>For the finished segments of an index in memory.</summary>
    public long ForIndex { get; }

    public long ForSegments { get; }

    public int Workers { get; }

    public long PerSegment { get; }

    public bool IsLimited => limit is not null;

    public int SegmentCapacity => CapacityAt(BytesPerPosition);

    /// <summary>Tables take about three times their size while they grow, and the next segment's grow while this one is built.</summary>
    public long MostTableBytes => PerSegment / 8;

    public int CapacityAt(double peakBytesPerPosition) =>
        (int)Math.Clamp(PerSegment / peakBytesPerPosition, SmallestSegment, int.MaxValue);

    /// <summary>The collector knows nothing of a limit, and would let the arrays of finished segments pile up.</summary>
    public void Trim()
    {
        if (limit is long bytes && GC.GetTotalMemory(forceFullCollection: false) - heapAfterTrim > bytes / 8)
        {
            GC.Collect();
            heapAfterTrim = Math.Min(heapAfterTrim + (bytes / 16), GC.GetTotalMemory(forceFullCollection: false));
        }
    }

    private static long FreeMemory(long heap)
    {
        GCMemoryInfo memory = GC.GetGCMemoryInfo();

        // The load is as of the last collection, and counts garbage of our own. So a quarter is always taken to be free.
        long unused = Math.Min(
            memory.TotalAvailableMemoryBytes - heap,
            memory.HighMemoryLoadThresholdBytes - memory.MemoryLoadBytes
        );
        return Math.Max(unused, memory.TotalAvailableMemoryBytes / 4);
    }
}
