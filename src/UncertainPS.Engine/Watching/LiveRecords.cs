using UncertainPS.Formats;
using UncertainPS.Formats.Input;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Watching;

/// <summary>Live FASTQ or JSON Lines. Each record is a whole document, so an ordinary search serves.</summary>
internal sealed class LiveRecords(string path, WholeLines text, ReadOptions options, Notices notices) : Source
{
    public override string Name => path;

    public override IEnumerable<Unit> Units(int? margin, CancellationToken cancellation)
    {
        var shape = new BlockShape(BlockShape.StreamingCapacity, margin);
        ReadOptions decoded = options with { Encoding = null };
        return DocumentFile
            .Read(new OpenText(path, text), decoded, shape, notices, cancellation)
            .Select(block => new Unit(new TextSlice(block)));
    }

    private sealed class OpenText(string path, Stream text) : ByteSource
    {
        public override string Name => path;

        public override Stream Open() => text;
    }
}
