using UncertainPS.Indexing;
using UncertainPS.Indexing.Parts;
using UncertainPS.Storage;
using UncertainPS.Text;

namespace UncertainPS.Sources;

internal sealed class IndexSource : Source
{
    private readonly UncertainIndex index;
    private readonly IDisposable? lease;
    private readonly bool ownsIndex;

    public IndexSource(UncertainIndex index, bool ownsIndex = false)
    {
        this.index = index;
        this.ownsIndex = ownsIndex;
        lease = index.Lease(out Snapshot snapshot);
        Snapshot = snapshot;
    }

    public Snapshot Snapshot { get; }

    public override string Name => index.Path ?? "the index";

    public override IndexSettings IndexSettings => Snapshot.Settings;

    public static IndexSource Open(string path) => new(IndexFile.Open(path), ownsIndex: true);

    public override IEnumerable<Unit> Units(int? margin, CancellationToken cancellation)
    {
        if (
            margin is int needed
            && (
                needed <= IndexSettings.Margin
                || !Snapshot.Parts.Any(part => part.Summary.Traits.HasFlag(PartTraits.Continues))
            )
        )
        {
            return Snapshot.Parts.Select(part => new Unit(new TextSlice(part.Text), part.Segment)
            {
                Removed = part.Removed,
            });
        }

        return BlockCopier
            .Reshape(Slices(cancellation), new BlockShape(BlockShape.StreamingCapacity, margin))
            .Select(block => new Unit(new TextSlice(block)) { WasCutAgain = true });
    }

    public override IEnumerable<TextSlice> Slices(CancellationToken cancellation) =>
        Snapshot.Parts.SelectMany(part => part.LiveSlices());

    public override bool IsLarge(int patternCount, double threshold) =>
        Snapshot.Parts.Length > 1 && (patternCount > 16 || threshold < IndexSettings.MinimumThreshold);

    public override UncertainException? AsFault(Exception thrown) => FileFaults.AsDamage(thrown, index.Path);

    public override void Dispose()
    {
        lease?.Dispose();
        if (ownsIndex)
        {
            index.Dispose();
        }

        base.Dispose();
    }
}
