using UncertainPS.Indexing.Building;
using UncertainPS.Indexing.Parts;
using UncertainPS.Storage;
using UncertainPS.Text;

namespace UncertainPS.Indexing;

/// <summary>
/// Gathers documents into blocks, which become segments on other threads while more are read. With a writer, each is
/// let go once it is written.
/// </summary>
internal sealed class IndexBuilder : IDisposable
{
    private const int SmallestReadingBlock = 1 << 11;
    private const int ReadingBlocksPerSegment = 16;

    private readonly IndexSettings settings;
    private readonly BuildBudget budget;
    private readonly SegmentQueue segments;
    private readonly BlockCopier text;
    private readonly Dictionary<string, IndexedFile> files = [];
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
        budget = new BuildBudget(options.MemoryLimit, options.Workers, keepsIndex: output is null);
        segments = new SegmentQueue(settings, options, budget, output, FileOf, cancellation);
        text = new BlockCopier(segments.Shape);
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
    public void Stamp(string path, FileStamp stamp, string readerOptions = "") =>
        files[path] = new IndexedFile(path, stamp, readerOptions);

    /// <summary>Records what the files of another index were like when that index read them.</summary>
    public void StampAsIn(IEnumerable<IndexPart> parts)
    {
        // A file may be in two parts as it was at two times. The earlier stamp wins, since it shows the change.
        foreach (IndexedFile file in parts.Reverse().SelectMany(part => part.Sources()))
        {
            files[file.Path] = file;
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
        segments.Expect(length + toCome.Least, length + toCome.Most);
        budget.Trim();
        foreach (TextBlock block in text.Append(slice))
        {
            segments.Add(block, isFull: true);
            text.Shape = segments.Shape;
        }
    }

    /// <summary>Builds segments to take the place of consecutive parts, without their removed documents.</summary>
    public void Rebuild(IReadOnlyList<IndexPart> parts)
    {
        StampAsIn(parts);
        length += parts.Sum(part => (long)part.Summary.LiveLength);
        segments.Expect(length, length);
        TextSlice[] live = [.. parts.SelectMany(part => part.LiveSlices())];
        TextBlock? previous = null;
        foreach (TextBlock block in Reblocking.Of(live, segments.Shape))
        {
            // Only the last may have room left. Another may be short, and yet full of long ids or rich distributions.
            if (previous is not null)
            {
                segments.Add(previous, isFull: true);
            }

            previous = block;
        }

        segments.Add(previous!, isFull: false);
    }

    /// <summary>The index in memory.</summary>
    public UncertainIndex Finish()
    {
        Complete();
        return new UncertainIndex(new Snapshot(settings, [.. segments.Kept], file: null));
    }

    /// <summary>Builds and writes what is left, and hands over the parts written since the last call.</summary>
    public PartEntry[] Complete()
    {
        segments.Expect(length, length);
        foreach (TextBlock block in text.Drain())
        {
            segments.Add(block, isFull: false);
        }

        segments.WaitForAll();
        PartEntry[] entries = [.. segments.Written];
        segments.Written.Clear();
        return entries;
    }

    public void Dispose() => segments.Dispose();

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

    private IndexedFile FileOf(Origin origin)
    {
        if (origin.Path is null)
        {
            return new IndexedFile(Path: "", Stamp: default, ReaderOptions: "");
        }

        if (!files.ContainsKey(origin.Path))
        {
            Stamp(origin.Path, FileStamp.Of(origin.Path));
        }

        return files[origin.Path];
    }
}
