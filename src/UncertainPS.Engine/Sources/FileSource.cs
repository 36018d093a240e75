using UncertainPS.Formats;
using UncertainPS.Formats.Input;
using UncertainPS.Text;

namespace UncertainPS.Sources;

/// <summary>The documents of one file, which is read anew for each search.</summary>
internal sealed class FileSource(string path, ReadOptions options, Notices notices) : Source
{
    // A file is long if it has more than this many bytes for each position of a block.
    private const long LongFileFactor = 4;

    public override string Name => path;

    public ReadOptions Options => options;

    public override Provenance Provenance { get; } = new FileProvenance(path, options);

    public int BlockCapacity { get; init; } = BlockShape.StreamingCapacity;

    /// <summary>It fills several blocks, so other threads would have something to do.</summary>
    public bool IsLong
    {
        get
        {
            var file = new FileInfo(path);
            return file.Exists && file.Length > LongFileFactor * BlockCapacity;
        }
    }

    /// <summary>Reading it touches nothing that other files share, as variants are.</summary>
    public bool IsIndependent => options.Variants is null;

    /// <summary>
    /// The same file, read with other notices, and only as far as <see cref="ReadOptions.MostBytes"/>.
    /// </summary>
    public FileSource Trial(Notices trialNotices, long mostBytes) =>
        new(path, options with { MostBytes = mostBytes }, trialNotices) { BlockCapacity = BlockCapacity };

    public override IEnumerable<Unit> Units(int? margin, CancellationToken cancellation) =>
        Batches(margin, cancellation).SelectMany(batch => batch.Load());

    public override IEnumerable<UnitBatch> Batches(int? margin, CancellationToken cancellation)
    {
        var shape = new BlockShape(BlockCapacity, margin);
        var bytes = new FileBytes(path, cancellation);
        IEnumerable<Chunk> chunks = DocumentFile.Chunks(bytes, options, shape, notices, cancellation);
        return chunks.Select(chunk => new ChunkBatch(chunk));
    }

    public IEnumerable<TextSlice> Slices(BlockShape shape, CancellationToken cancellation)
    {
        var bytes = new FileBytes(path, cancellation);
        IEnumerable<TextBlock> blocks = DocumentFile.Read(bytes, options, shape, notices, cancellation);
        return blocks.Select(block => new TextSlice(block));
    }

    public override IEnumerable<UncertainString> Strings(CancellationToken cancellation) =>
        Units(margin: null, cancellation).SelectMany(unit => UncertainString.AllReadFrom(Provenance, unit.Text));

    public override bool IsLarge(int patternCount, double threshold) => IsLong;

    private sealed class ChunkBatch(Chunk chunk) : UnitBatch
    {
        public override IEnumerable<Unit> Load() => chunk.Parse().Select(block => new Unit(new TextSlice(block)));
    }
}
