using UncertainPS.Indexing.Parts;
using UncertainPS.Storage;
using UncertainPS.Text;

namespace UncertainPS.Indexing.Building;

/// <summary>
/// Builds a segment of each block that it is given, on other threads, and hands them on in order. It chooses their
/// kind, and cuts the blocks that turn out too costly.
/// </summary>
internal sealed class SegmentQueue : IDisposable
{
    // Text this short that still does not fit is refused, not cut again.
    private const int ShortestToCut = 1 << 10;
    private const int ProgressMilliseconds = 250;

    private readonly BuildBudget budget;
    private readonly SizeGuard guard;
    private readonly IndexWriter? output;
    private readonly Func<Origin, IndexedFile> fileOf;
    private readonly Action? waiting;
    private readonly long existingLength;
    private readonly CancellationTokenSource stop;
    private readonly Queue<Job> building = new();
    private readonly List<ScratchSpace> scratches = [];
    private double leastLength;

    // The index's own, but for the minimum length, which is that of the next segment once it has been chosen.
    private IndexSettings settings;

    public SegmentQueue(
        IndexSettings settings,
        BuildOptions options,
        BuildBudget budget,
        IndexWriter? output,
        Func<Origin, IndexedFile> fileOf,
        CancellationToken cancellation
    )
    {
        // An index that has grown into sampled segments stays with them.
        Snapshot? existing = options.Existing;
        bool followsExisting = settings.MinimumLength is null && existing?.MinimumLength > 1;
        this.settings = followsExisting ? settings with { MinimumLength = existing!.MinimumLength } : settings;
        this.budget = budget;
        this.output = output;
        this.fileOf = fileOf;
        waiting = options.Waiting;
        existingLength = existing?.PositionCount ?? 0;
        stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        guard = new SizeGuard(this.settings, budget, output?.FreeSpace, cancellation)
        {
            IsFixed = existing is not null,
        };
        Shape = NextShape();
    }

    /// <summary>Of the blocks that it wants next.</summary>
    public BlockShape Shape { get; private set; }

    /// <summary>The finished parts of an index in memory.</summary>
    public List<IndexPart> Kept { get; } = [];

    /// <summary>The finished parts of an index that goes to a file.</summary>
    public List<PartEntry> Written { get; } = [];

    // A horizon means something only to a dense index, so whoever gives one has asked for that.
    private bool MayStillSample => settings.MinimumLength is null && settings.Horizon is null;

    /// <summary>Between what lengths all the text of this build lies, as far as is known.</summary>
    public void Expect(double least, double most)
    {
        leastLength = least;
        guard.Expect(least, most);
    }

    /// <param name="block">The next text.</param>
    /// <param name="isFull">It could not have been larger.</param>
    public void Add(TextBlock block, bool isFull)
    {
        bool isWorthSampling = !settings.IsSampled && guard.IsWorthSampling(block, isLast: !isFull);
        if (MayStillSample && !IsDenseCheap(block, isWorthSampling))
        {
            SwitchToSampled(block);
        }

        if (settings.IsSampled)
        {
            Enqueue(block, isFull);
            return;
        }

        if (isWorthSampling)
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

    public void WaitForAll() => WaitUntilAtMost(0);

    public void Dispose()
    {
        stop.Cancel();
        foreach (Job abandoned in building)
        {
            // Its fault, if any, no longer matters; only that it has ended.
            Task.WaitAny(abandoned.Part);
        }

        scratches.ForEach(scratch => scratch.Dispose());
        stop.Dispose();
    }

    private bool IsDenseCheap(TextBlock block, bool isWorthSampling)
    {
        double length = existingLength + leastLength;
        if (MinimumLengthChoice.IsShort(length))
        {
            return true;
        }

        // The length alone may settle it, and then no trial is needed.
        if (!MinimumLengthChoice.IsDenseCheap(length, bytesPerPosition: 0))
        {
            return false;
        }

        double rate = isWorthSampling ? guard.RateOf(block) : 0;
        return MinimumLengthChoice.IsDenseCheap(length, rate) && guard.WouldFit(rate);
    }

    private void SwitchToSampled(TextBlock block)
    {
        WaitForAll();
        settings = settings with { MinimumLength = MinimumLengthChoice.For(block) };
        guard.Switch(settings);
        Shape = NextShape();
    }

    private BlockShape NextShape()
    {
        BlockShape shape = budget.ShapeFor(settings);
        return output is not null && budget.NeedsScratchFor(shape) ? shape with { NewScratch = NewScratch } : shape;
    }

    private ScratchSpace NewScratch()
    {
        ScratchSpace scratch = output!.NewScratch();
        scratches.Add(scratch);
        return scratch;
    }

    private void Enqueue(TextBlock block, bool isFull)
    {
        WaitUntilAtMost(budget.Workers - 1);
        budget.Trim();
        building.Enqueue(Launch(block, isFull));
    }

    private Job Launch(TextBlock block, bool isFull)
    {
        IndexedFile[] sources = Array.ConvertAll(block.Documents.Origins, fileOf.Invoke);
        FileStamp[] stamps = Array.ConvertAll(sources, source => source.Stamp);
        var readerOptions = ReaderOptionsTable.Of(Array.ConvertAll(sources, source => source.ReaderOptions));
        IndexSettings own = settings;
        long memory = own.IsSampled ? budget.ForSampledEntries : budget.PerSegment;
        CancellationToken token = stop.Token;

        // No segment follows the last, so that one takes the threads that are free.
        int workers = isFull ? 1 : Math.Max(1, budget.Workers - building.Count);
        IndexPart Build()
        {
            // An index in memory states its size as a file. A build's first steps leave a core free to work that out.
            Task measuring = output is null ? Task.Run(block.MeasurePacked) : Task.CompletedTask;
            ISegment segment;
            try
            {
                segment = ISegment.Build(block, own, memory, workers, token);
            }
            finally
            {
                Task.WaitAny(measuring);
            }

            return new IndexPart(segment, Catalog.Of(block.Documents, stamps), own, isFull, readerOptions);
        }

        Task<IndexPart> part = Task.Factory.StartNew(
            Build,
            token,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        return new Job(block, part);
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

        if (output is null)
        {
            guard.Count(part.Text, IndexFile.MeasureInMemory(part.SaveContents));
            Kept.Add(part);
            return;
        }

        PartEntry entry = output.Write(part);
        Written.Add(entry);
        guard.Count(part.Text, entry.Size);
        part.Text.Rows.Scratch?.Dispose();
    }

    private void BuildInHalves(TextBlock block, UncertainException fault)
    {
        // A forecast would refuse the whole build, where short text can soon show which document is at fault.
        if (block.Length > ShortestToCut)
        {
            guard.Sample(block);
        }

        int half = Math.Min(guard.LongestSegment, (block.Length + 1) / 2);
        guard.LongestSegment = Math.Max(half, BuildBudget.SmallestSegment);
        foreach (TextBlock piece in SmallerPieces(block, half, fault))
        {
            budget.Trim();
            Collect(Launch(piece, isFull: true));
        }
    }

    /// <summary>Text is refused only when one document is left, so that the error names the one at fault.</summary>
    private TextBlock[] SmallerPieces(TextBlock block, int length, UncertainException fault)
    {
        TextBlock[] pieces =
            block.Length <= ShortestToCut ? [block] : [.. Reblocking.Split(block, length, settings.Margin)];
        if (Array.TrueForAll(pieces, piece => piece.Length < block.Length))
        {
            return pieces;
        }

        int documents = block.Documents.Count;
        if (documents == 1)
        {
            throw guard.Uncuttable(block, fault);
        }

        var shape = new BlockShape(block.Length + 1, settings.Margin);
        TextSlice[] halves = [new(block, 0, documents / 2), new(block, documents / 2, documents)];
        return [.. halves.SelectMany(half => Reblocking.Of([half], shape))];
    }

    private sealed record Job(TextBlock Text, Task<IndexPart> Part);
}
