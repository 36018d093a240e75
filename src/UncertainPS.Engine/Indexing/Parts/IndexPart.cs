using UncertainPS.Storage;
using UncertainPS.Text;

namespace UncertainPS.Indexing.Parts;

/// <summary>A segment as an index holds it: with its catalog and the documents removed from it. Immutable. A saved one is read on first use.</summary>
internal sealed class IndexPart
{
    private readonly MappedFile? file;
    private readonly IndexSettings settings;

    // Two threads may load these at once; either result will do.
    private Contents? contents;
    private DocumentSet? removed;

    public IndexPart(ISegment segment, Catalog catalog, IndexSettings settings, bool isFull)
        : this(null, new PartEntry(default, default, PartSummary.Of(segment, [], isFull)), settings)
    {
        contents = new Contents(segment, catalog);
    }

    public IndexPart(MappedFile? file, PartEntry entry, IndexSettings settings)
    {
        this.file = file;
        this.settings = settings;
        Entry = entry;
    }

    public PartEntry Entry { get; }

    public PartSummary Summary => Entry.Summary;

    public ISegment Segment => Loaded.Segment;

    public TextBlock Text => Segment.Text;

    public Catalog Catalog => Loaded.Catalog;

    /// <summary>Null if there are none.</summary>
    public DocumentSet? Removed =>
        removed ??= Entry.Removals == default ? null : DocumentSet.Load(new ExtentReader(file!, Entry.Removals));

    private Contents Loaded => contents ??= Load(new ExtentReader(file!, Entry.Contents));

    public bool IsLive(int document) => Removed?.Contains(document) != true;

    /// <summary>The runs of documents between the removed ones.</summary>
    public IEnumerable<TextSlice> LiveSlices()
    {
        int first = 0;
        foreach (int end in (Removed ?? Enumerable.Empty<int>()).Append(Text.Documents.Count))
        {
            if (first < end)
            {
                yield return new TextSlice(Text, first, end);
            }

            first = end + 1;
        }
    }

    /// <summary>The files that its live documents came from, as they were when read.</summary>
    public IEnumerable<(string Path, FileStamp Stamp)> Sources()
    {
        DocumentTable documents = Text.Documents;
        HashSet<Origin>? live = Removed is null
            ? null
            : [.. LiveSlices().SelectMany(slice => slice.Documents).Select(documents.Origin)];
        for (int i = 0; i < documents.Origins.Length; i++)
        {
            if (documents.Origins[i].Path is string path && live?.Contains(documents.Origins[i]) != false)
            {
                yield return (path, Catalog.StampOf(i));
            }
        }
    }

    public IndexPart Without(IReadOnlyCollection<int> documents)
    {
        if (documents.Count == 0)
        {
            return this;
        }

        var all = DocumentSet.Of(documents.Concat(Removed ?? Enumerable.Empty<int>()), Text.Documents.Count);
        return new IndexPart(
            file,
            new PartEntry(Entry.Contents, default, PartSummary.Of(Segment, all, Summary.IsFull)),
            settings
        )
        {
            contents = Loaded,
            removed = all,
        };
    }

    public void SaveContents(ExtentWriter writer)
    {
        Catalog.Save(writer);
        Segment.Save(writer);
    }

    private Contents Load(ExtentReader reader)
    {
        var catalog = Catalog.Load(reader);
        var segment = ISegment.Load(reader, settings);
        return segment.Text.Length == Summary.Length && segment.Text.Documents.Count <= Summary.Length
            ? new Contents(segment, catalog)
            : throw file!.Damaged("a segment is not the one that its root lists");
    }

    private sealed record Contents(ISegment Segment, Catalog Catalog);
}
