using UncertainPS.Storage;
using UncertainPS.Text;

namespace UncertainPS.Indexing.Parts;

/// <summary>
/// A segment as an index holds it: with its catalog, and the documents that were removed from it. Immutable. A saved
/// one is read on first use.
/// </summary>
internal sealed class IndexPart
{
    private readonly MappedFile? file;
    private readonly IndexSettings settings;

    // Two threads may load these at once; either result will do.
    private Contents? contents;
    private DocumentSet? removed;

    /// <summary>A part that was just built, and is in no file.</summary>
    public IndexPart(
        ISegment segment,
        Catalog catalog,
        IndexSettings settings,
        bool isFull,
        ReaderOptionsTable? readerOptions = null
    )
        : this(file: null, PartEntry.Unwritten(PartSummary.Of(segment, removed: [], isFull)), settings)
    {
        contents = new Contents(segment, catalog, readerOptions ?? ReaderOptionsTable.Empty);
    }

    public IndexPart(MappedFile? file, PartEntry entry, IndexSettings settings)
    {
        this.file = file;
        this.settings = settings;
        Entry = entry;
    }

    public PartEntry Entry { get; }

    public PartSummary Summary => Entry.Summary;

    /// <summary>Of its index. A part is always saved in that.</summary>
    public uint FormatVersion => settings.FormatVersion;

    public ISegment Segment => Loaded.Segment;

    public TextBlock Text => Segment.Text;

    public Catalog Catalog => Loaded.Catalog;

    /// <summary>Null if there are none.</summary>
    public DocumentSet? Removed
    {
        get
        {
            if (removed is null && Entry.HasRemovals)
            {
                removed = DocumentSet.Load(ReaderOf(Entry.Removals));
            }

            return removed;
        }
    }

    /// <summary>In ascending order.</summary>
    public IEnumerable<int> RemovedDocuments => Removed ?? Enumerable.Empty<int>();

    private Contents Loaded => contents ??= Load(ReaderOf(Entry.Contents));

    public bool IsLive(int document) => Removed is null || !Removed.Contains(document);

    /// <summary>The runs of documents between the removed ones.</summary>
    public IEnumerable<TextSlice> LiveSlices()
    {
        int first = 0;
        foreach (int end in RemovedDocuments.Append(Text.Documents.Count))
        {
            if (first < end)
            {
                yield return new TextSlice(Text, first, end);
            }

            first = end + 1;
        }
    }

    /// <summary>The files that its live documents came from, as they were when read.</summary>
    public IEnumerable<IndexedFile> Sources()
    {
        Origin[] origins = Text.Documents.Origins;
        HashSet<Origin> live = LiveOrigins();
        for (int i = 0; i < origins.Length; i++)
        {
            string? path = origins[i].Path;
            if (path is not null && live.Contains(origins[i]))
            {
                yield return new IndexedFile(path, Catalog.StampOf(i), Loaded.ReaderOptions[i]);
            }
        }
    }

    public IndexPart Without(IReadOnlyCollection<int> documents)
    {
        if (documents.Count == 0)
        {
            return this;
        }

        var allRemoved = DocumentSet.Of(documents.Concat(RemovedDocuments), Text.Documents.Count);
        PartEntry entry = Entry with
        {
            Removals = default,
            Summary = PartSummary.Of(Segment, allRemoved, Summary.IsFull),
        };
        return new IndexPart(file, entry, settings) { contents = Loaded, removed = allRemoved };
    }

    public void SaveContents(ExtentWriter writer)
    {
        Catalog.Save(writer);
        Segment.Save(writer);
        Loaded.ReaderOptions.Save(writer);
    }

    private ExtentReader ReaderOf(ExtentAddress extent) => new(file!, extent, settings.FormatVersion);

    private HashSet<Origin> LiveOrigins()
    {
        if (Removed is null)
        {
            return [.. Text.Documents.Origins];
        }

        IEnumerable<int> liveDocuments = LiveSlices().SelectMany(slice => slice.Documents);
        return [.. liveDocuments.Select(Text.Documents.Origin)];
    }

    private Contents Load(ExtentReader reader)
    {
        var catalog = Catalog.Load(reader);
        var segment = ISegment.Load(reader, settings, Summary.MinimumLength);
        if (segment.Text.Length != Summary.Length || segment.Text.Documents.Count > Summary.Length)
        {
            throw file!.Damaged("a segment is not the one that its root lists");
        }

        return new Contents(segment, catalog, ReaderOptionsTable.Load(reader));
    }

    private sealed record Contents(ISegment Segment, Catalog Catalog, ReaderOptionsTable ReaderOptions);
}
