using UncertainPS.Indexing.Building;
using UncertainPS.Indexing.Parts;
using UncertainPS.Storage;
using UncertainPS.Text;

namespace UncertainPS.Indexing;

/// <summary>
/// Gathers documents into segments, and builds those on other threads while more are read. With a writer, each is let
/// go once it is written.
/// </summary>
internal sealed class IndexBuilder : IDisposable
{
    // Text this short that still does not fit is refused, not cut again.
    private const int ShortestToCut = 1 << 10;
    private const int SmallestReadingBlock = 1 << 11;
    private const int ReadingBlocksPerSegment = 16;
    private const int ProgressMilliseconds = 250;

    private readonly IndexSettings settings;
    private readonly IndexWriter? output;
    private readonly Action? waiting;
    private readonly BuildBudget budget;
    private readonly SizeGuard guard;
    private readonly BlockShape shape;
    private readonly BlockCopier text;
    private readonly CancellationTokenSource stop;
    private readonly Queue<Job> building = new();
    private readonly List<IndexPart> kept = [];
    private readonly List<PartEntry> written = [];
    private readonly Dictionary<string, FileStamp> stamps = [];
    private readonly Dictionary<string, long> firstDocuments = new(FileIdentity.PathComparer);
    private string? lastPath;
    private long length;

    public IndexBuilder(IndexSettings settings, int workers, CancellationToken cancellation)
        : this(settings, new BuildOptions { Workers = workers }, output: null, cancellation) { }

    public IndexBuilder(
        IndexSettings settings,
        BuildOptions options,
        IndexWriter? output,
        CancellationToken cancellation
    )
    {
        this.settings = settings;
        this.output = output;
        waiting = options.Waiting;
        stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        budget = new BuildBudget(options.MemoryLimit, options.Workers, keepsIndex: output is null);
        long? disk = output?.FreeSpace;
        guard = new SizeGuard(settings, budget, disk, cancellation) { IsFixed = options.IsAddition };
        shape = new BlockShape(Math.Min(settings.SegmentCapacity, budget.SegmentCapacity), settings.Margin)
        {
            MostTableBytes = budget.MostTableBytes,
        };
        text = new BlockCopier(shape);
    }

    /// <summary>The size of block to read files in, so that the reader's share of the memory stays small.</summary>
    public int ReadingCapacity =>
        Math.Clamp(
            budget.SegmentCapacity / ReadingBlocksPerSegment,
            SmallestReadingBlock,
            BlockShape.StreamingCapacity
        );

    /// <summary>There is a thread to spare, and memory for some more blocks.</summary>
    public bool MayReadAhead => budget is { Workers: > 1, IsLimited: false };

    public long DocumentCount { get; private set; }

    /// <summary>Records what a file is like before it is read. Others are looked at as their documents come.</summary>
    public void Stamp(string path, FileStamp stamp) => stamps[path] = stamp;

    /// <summary>Records what the files of another index were like when that index read them.</summary>
    public void StampAsIn(IEnumerable<IndexPart> parts)
    {
        // A file may be in two parts as it was at two times. The earlier stamp wins, since it shows the change.
        foreach ((string path, FileStamp stamp) in parts.Reverse().SelectMany(part => part.Sources()))
        {
            Stamp(path, stamp);
        }
    }

    /// <summary>The number, from 0, of the first document that was added from a file.</summary>
    public long? FirstDocumentOf(string path) => firstDocuments.TryGetValue(path, out long number) ? number : null;

    /// <param name="slice">The next documents.</param>
    /// <param name="toCome">Between what numbers of positions will follow, as far as is known.</param>
    public void Add(TextSlice slice, (double Least, double Most) toCome = default)
    {
        CountDocuments(slice);
        length += slice.OwnedEnd - slice.OwnedStart;
        guard.Expect(length + toCome.Least, length + toCome.Most);
        budget.Trim();
        foreach (TextBlock block in text.Append(slice))
        {
            Start(block, isFull: true);
        }
    }

    /// <summary>Builds segments to take the place of consecutive parts, without their removed documents.</summary>
    public void Rebuild(IReadOnlyList<IndexPart> parts)
    {
        StampAsIn(parts);
        length += parts.Sum(part => (long)part.Summary.LiveLength);
        guard.Expect(length, length);
        TextSlice[] live = [.. parts.SelectMany(part => part.LiveSlices())];
        TextBlock? previous = null;
        foreach (TextBlock block in Reblocking.Of(live, shape))
        {
            // Only the last may have room left. Another may be short, and yet full of long ids or rich distributions.
            if (previous is not null)
            {
                Start(previous, isFull: true);
            }

            previous = block;
        }

        Start(previous!, isFull: false);
    }

    /// <summary>The index in memory.</summary>
    public UncertainIndex Finish()
    {
        Complete();
        return new UncertainIndex(new Snapshot(settings, [.. kept], file: null));
    }

    /// <summary>Builds and writes what is left, and hands over the parts written since the last call.</summary>
    public PartEntry[] Complete()
    {
        guard.Expect(length, length);
        foreach (TextBlock block in text.Drain())
        {
            Start(block, isFull: false);
        }

        WaitUntilAtMost(0);
        PartEntry[] entries = [.. written];
        written.Clear();
        return entries;
    }

    public void Dispose()
    {
        stop.Cancel();
        foreach (Job abandoned in building)
        {
            // Its fault, if any, no longer matters; only that it has ended.
            Task.WaitAny(abandoned.Part);
        }

        stop.Dispose();
    }

    private void CountDocuments(TextSlice slice)
    {
        int first = slice.FirstDocument;
        if (slice.Text.IsResumed(first))
        {
            // It was counted at its first piece.
            first++;
        }

        for (int document = first; document < slice.EndDocument; document++)
        {
            string? path = slice.Text.Documents.Origin(document).Path;
            if (path is not null && path != lastPath)
            {
                firstDocuments.TryAdd(path, DocumentCount);
                lastPath = path;
            }

            DocumentCount++;
        }
    }

    private void Start(TextBlock block, bool isFull)
    {
        if (guard.IsWorthSampling(block, isLast: !isFull))
        {
            guard.Sample(block);
        }

        // The forecast is rough, so a block may be a third longer than it advises.
        if (block.Length - (block.Length / 4) <= guard.LongestSegment)
        {
            Enqueue(block, isFull);
            return;
        }

        foreach (TextBlock piece in Reblocking.Split(block, guard.LongestSegment, settings.Margin))
        {
            Enqueue(piece, isFull: true);
        }
    }

    private void Enqueue(TextBlock block, bool isFull)
    {
        WaitUntilAtMost(budget.Workers - 1);
        budget.Trim();
        building.Enqueue(Launch(block, isFull));
    }

    private Job Launch(TextBlock block, bool isFull)
    {
        FileStamp[] sources = [.. block.Documents.Origins.Select(StampOf)];
        CancellationToken token = stop.Token;

        // No segment follows the last, so that one takes the threads that are free.
        int workers = isFull ? 1 : Math.Max(1, budget.Workers - building.Count);
        IndexPart Build()
        {
            var segment = DenseSegment.Build(block, settings, budget.PerSegment, workers, token);
            return new IndexPart(segment, Catalog.Of(block.Documents, sources), settings, isFull);
        }

        return new Job(
            block,
            Task.Factory.StartNew(Build, token, TaskCreationOptions.LongRunning, TaskScheduler.Default)
        );
    }

    private FileStamp StampOf(Origin origin)
    {
        if (origin.Path is null)
        {
            return default;
        }

        if (!stamps.TryGetValue(origin.Path, out FileStamp stamp))
        {
            stamp = FileStamp.Of(origin.Path);
            stamps.Add(origin.Path, stamp);
        }

        return stamp;
    }

    private void WaitUntilAtMost(int running)
    {
        while (building.Count > running)
        {
            Collect(building.Dequeue());
        }
    }

    private void Collect(Job job)
    {
        while (waiting is not null && Task.WaitAny([job.Part], ProgressMilliseconds) < 0)
        {
            waiting();
        }

        IndexPart part;
        try
        {
            part = job.Part.GetAwaiter().GetResult();
        }
        catch (UncertainException fault) when (fault.Id == ErrorId.IndexTooLarge)
        {
            BuildInHalves(job.Text, fault);
            return;
        }

        guard.Count(part.Text, IndexFile.Measure(part.SaveContents));
        if (output is null)
        {
            kept.Add(part);
        }
        else
        {
            written.Add(output.Write(part));
        }
    }

    private void BuildInHalves(TextBlock block, UncertainException fault)
    {
        guard.Sample(block);
        int half = Math.Min(guard.LongestSegment, (block.Length + 1) / 2);
        guard.LongestSegment = Math.Max(half, BuildBudget.SmallestSegment);
        if (block.Length <= ShortestToCut)
        {
            throw guard.Uncuttable(block, fault);
        }

        foreach (TextBlock piece in Reblocking.Split(block, half, settings.Margin))
        {
            if (piece.Length >= block.Length)
            {
                throw guard.Uncuttable(block, fault);
            }

            budget.Trim();
            Collect(Launch(piece, isFull: true));
        }
    }

    private sealed record Job(TextBlock Text, Task<IndexPart> Part);
}
