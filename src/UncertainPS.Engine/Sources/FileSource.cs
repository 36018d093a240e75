using UncertainPS.Formats;
using UncertainPS.Text;

namespace UncertainPS.Sources;

internal sealed class FileSource(string path, ReadOptions options, Notices notices) : Source
{
    public override string Name => path;

    public int BlockCapacity { get; init; } = BlockShape.StreamingCapacity;

    /// <summary>It fills several blocks.</summary>
    public bool IsLong => new FileInfo(path) is { Exists: true } file && file.Length > 4L * BlockCapacity;

    public override IEnumerable<Unit> Units(int? margin, CancellationToken cancellation) =>
        Slices(new BlockShape(BlockCapacity, margin), cancellation).Select(slice => new Unit(slice));

    public IEnumerable<TextSlice> Slices(BlockShape shape, CancellationToken cancellation) =>
        DocumentFile.Read(path, options, shape, notices, cancellation).Select(block => new TextSlice(block));

    public override bool IsLarge(int patternCount, double threshold) => IsLong;
}
