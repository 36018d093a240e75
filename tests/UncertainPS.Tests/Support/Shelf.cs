using UncertainPS.Indexing;
using UncertainPS.Indexing.Building;
using UncertainPS.Indexing.Editing;
using UncertainPS.Search;
using UncertainPS.Search.Planning;
using UncertainPS.Sources;
using UncertainPS.Storage;
using UncertainPS.Text;

namespace UncertainPS.Tests.Support;

/// <summary>A saved index in a folder of its own, with short ways to change it and ask it.</summary>
internal sealed class Shelf : IDisposable
{
    public Shelf() => Path = Scratch.PathOf("shelf.uidx");

    public static IndexSettings Small { get; } = new(0.1) { SegmentCapacity = 40, Margin = 3 };

    /// <summary>Segments of the same size, with a sample at every second position.</summary>
    public static IndexSettings SmallSampled { get; } = Small with { SegmentCapacity = 20, MinimumLength = 4 };

    /// <summary>For an index that is given none.</summary>
    public IndexSettings Settings { get; init; } = Small;

    public Scratch Scratch { get; } = new();

    public string Path { get; }

    public Notices Notices { get; } = new();

    public Disk Disk { get; set; } = new QuickDisk();

    public CancellationToken Cancellation { get; set; } = Engine.Token;

    public WriteOptions Options => new(Notices, Cancellation) { Disk = Disk };

    public long Size => new FileInfo(Path).Length;

    /// <summary>Whatever else is in the folder, hidden or not.</summary>
    public string[] Leftovers =>
        [
            .. Directory
                .GetFiles(Scratch.Folder, "*", new EnumerationOptions { AttributesToSkip = 0 })
                .Where(file => file != Path),
        ];

    /// <summary>Each holds GATTACA, with doubt, and differs from the others.</summary>
    public static UncertainString[] Documents(string prefix, int count, int repeats = 1) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(i =>
                    Engine.Parse(
                        new string('C', i % 7) + string.Concat(Enumerable.Repeat("GAT[T:0.6,C:0.4]ACA", repeats)),
                        $"{prefix}{i}"
                    )
                ),
        ];

    /// <summary>What several kinds of search say, as text to compare.</summary>
    public static string Answers(UncertainIndex index)
    {
        Query query = Engine.Ask("GATTACA", 0.1) with { Routing = Routing.Index };
        IEnumerable<object> results =
        [
            .. Engine
                .Find(query with { Context = 2 }, new IndexSource(index))
                .Select(match => (object)(match.DocumentId, match.Start, match.Probability, match.Before, match.After)),
            .. Engine
                .Find(Engine.Ask("TCA", 0.01) with { Routing = Routing.Scan }, new IndexSource(index))
                .Select(match => (object)(match.DocumentId, match.Start, match.Probability)),
            .. Searches
                .AllDocuments(query, null, new Notices())
                .Over(new IndexSource(index))
                .Cast<UncertainDocument>()
                .Select(document => (object)(document.DocumentId, document.Length, document.Path)),
        ];
        return $"{index.DocumentCount} {index.PositionCount} {index.MinimumThreshold} {string.Join(' ', results)}";
    }

    public static string AnswersOf(IEnumerable<UncertainString> documents)
    {
        using UncertainIndex fresh = Engine.Index(documents, Small);
        return Answers(fresh);
    }

    public string Answers()
    {
        using UncertainIndex index = Open();
        return Answers(index);
    }

    public UncertainIndex Open() => IndexFile.Open(Path);

    public void Check() => new IndexCheck(Path, Notices, Engine.Token).Run();

    public void Export(IEnumerable<UncertainString> documents, IndexSettings? settings = null)
    {
        using UncertainIndex index = Engine.Index(documents, settings ?? Settings);
        IndexFile.Save(index, Path, overwrite: true, Options);
    }

    /// <summary>Straight to the file, as with -OutFile.</summary>
    public void Build(IEnumerable<UncertainString> documents, IndexSettings? settings = null, long? memoryLimit = null)
    {
        using var writer = IndexWriter.Create(Path, overwrite: true, Options);
        using var builder = new IndexBuilder(
            settings ?? Settings,
            new BuildOptions { MemoryLimit = memoryLimit },
            writer,
            Cancellation
        );
        documents.ToList().ForEach(document => builder.Add(document.Slice));
        writer.Commit(settings ?? Settings, builder.Complete());
    }

    public (long Added, long Removed) Edit(Action<IndexEditor> change)
    {
        using var editor = new IndexEditor(Path, new BuildOptions(), Options);
        change(editor);
        return editor.Commit();
    }

    public long Add(IEnumerable<UncertainString> documents) =>
        Edit(editor => documents.ToList().ForEach(document => editor.Builder.Add(document.Slice))).Added;

    public long Remove(params IEnumerable<string> ids)
    {
        var selection = new DocumentSelection();
        ids.ToList().ForEach(id => selection.AddId(id));
        return Edit(editor => editor.Remove(selection)).Removed;
    }

    /// <summary>The same document, as if it had been read from a file.</summary>
    public static UncertainString From(string file, UncertainString document)
    {
        var draft = new DocumentDraft(document.Id);
        NotationParser.Parse(document.ToString(), draft);
        return From(file, draft);
    }

    public static UncertainString From(string file, DocumentDraft draft)
    {
        var builder = new TextBlockBuilder(BlockShape.WholeDocuments);
        draft.WriteTo(builder, file, normalize: false, _ => { });
        return UncertainString.AllOf(builder.Drain().Single()).Single();
    }

    public void Dispose() => Scratch.Dispose();
}
