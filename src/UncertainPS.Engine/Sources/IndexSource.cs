using UncertainPS.Formats;
using UncertainPS.Indexing;
using UncertainPS.Indexing.Parts;
using UncertainPS.Storage;
using UncertainPS.Text;

namespace UncertainPS.Sources;

/// <summary>An index, as it was when the source was made. Each of its segments is a unit.</summary>
internal sealed class IndexSource : Source
{
    // Fewer are looked up sooner than a thread starts.
    private const int MostPatternsForOneThread = 16;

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

    public override Provenance Provenance =>
        ownsIndex && index.Path is not null
            ? new FileProvenance(index.Path, new ReadOptions())
            : new IndexProvenance(index);

    public bool IsOneDenseSegment => Snapshot.Parts is [{ Summary.MinimumLength: 1 }];

    public static IndexSource Open(string path) => new(IndexFile.Open(path), ownsIndex: true);

    public Unit UnitOf(int part)
    {
        IndexPart own = Snapshot.Parts[part];
        return new Unit(new TextSlice(own.Text), own.Segment) { Removed = own.Removed };
    }

    public override IEnumerable<Unit> Units(int? margin, CancellationToken cancellation)
    {
        if (SegmentsOverlapBy(margin))
        {
            return Enumerable.Range(0, Snapshot.Parts.Length).Select(UnitOf);
        }

        var shape = new BlockShape(BlockShape.StreamingCapacity, margin);
        return BlockCopier
            .Reshape(Slices(cancellation), shape)
            .Select(block => new Unit(new TextSlice(block)) { WasCutAgain = true });
    }

    public override IEnumerable<TextSlice> Slices(CancellationToken cancellation) =>
        Snapshot.Parts.SelectMany(part => part.LiveSlices());

    public override bool IsLarge(int patternCount, double threshold) =>
        Snapshot.Parts.Length > 1 && patternCount > MostPatternsForOneThread;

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

    /// <summary>Whether every cut through a document leaves this margin. Null asks for whole documents.</summary>
    private bool SegmentsOverlapBy(int? margin)
    {
        if (margin is null)
        {
            return false;
        }

        return margin <= IndexSettings.Margin || !Snapshot.Parts.Any(part => part.Summary.Continues);
    }
}
