using UncertainPS.Indexing.Building;
using UncertainPS.Indexing.Parts;
using UncertainPS.Storage;
using UncertainPS.Text;

namespace UncertainPS.Indexing.Editing;

/// <summary>
/// One change to a saved index: any additions and removals, which show all at once or not at all. Other writers wait
/// until it is disposed.
/// </summary>
internal sealed class IndexEditor : IDisposable
{
    private readonly string path;
    private readonly BuildOptions build;
    private readonly WriteOptions options;
    private readonly WriterLock writerLock;
    private readonly Snapshot snapshot;
    private readonly IndexPart[] parts;

    // New documents are numbered from 0 in the order that they come.
    private readonly Dictionary<string, long> replacedBefore = new(FileIdentity.PathComparer);
    private readonly Queue<(long First, long End)> discarded = new();
    private IndexWriter? writer;
    private IndexBuilder? builder;

    /// <param name="path">Of the index.</param>
    /// <param name="build">For the new segments.</param>
    /// <param name="options">For the file.</param>
    /// <param name="settingsIfNew">With these, an index that does not exist is made, if any document is added.</param>
    public IndexEditor(string path, BuildOptions build, WriteOptions options, IndexSettings? settingsIfNew = null)
    {
        this.path = path;
        this.build = build;
        this.options = options;
        writerLock = FileFaults.Writing(path, () => WriterLock.Take(path, options));
        try
        {
            bool isNew = settingsIfNew is not null && !File.Exists(path);
            snapshot = isNew ? new Snapshot(settingsIfNew!, parts: [], file: null) : IndexFile.OpenSnapshot(path);
        }
        catch
        {
            writerLock.Dispose();
            throw;
        }

        parts = [.. snapshot.Parts];
    }

    /// <summary>The index before the change.</summary>
    public Snapshot Before => snapshot;

    /// <summary>Takes the documents to add. They go after all others.</summary>
    public IndexBuilder Builder => builder ??= NewBuilder();

    private bool IsNew => snapshot.File is null;

    private IndexWriter Writer =>
        writer ??= IsNew
            ? IndexWriter.Create(writerLock, path, overwrite: false, options)
            : IndexWriter.Append(writerLock, path, options);

    public void Remove(DocumentSelection selection)
    {
        for (int i = 0; i < parts.Length; i++)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            parts[i] = parts[i].Without(selection.In(parts[i]));
        }
    }

    /// <summary>The new documents from this number on are all that a file now holds, so its earlier ones go.</summary>
    public void Replace(string file, long firstDocument) => replacedBefore[file] = firstDocument;

    /// <summary>Takes back the new documents from this number on.</summary>
    public void Discard(long firstDocument) => discarded.Enqueue((firstDocument, Builder.DocumentCount));

    /// <summary>Makes the change, then merges segments and reclaims space if that is due. Call it once.</summary>
    public (long Added, long Removed) Commit()
    {
        PartEntry[] added = builder?.Complete() ?? [];
        RemoveReplacedFiles();
        long removed = snapshot.DocumentCount - parts.Sum(part => (long)part.Summary.Documents);
        if (added.Length > 0 && TakesAnyBack())
        {
            added = WithoutTakenBack(added);
        }

        if (added.Length > 0 || removed > 0)
        {
            IEnumerable<IndexPart> remaining = parts.Where(part => part.Summary.LiveLength > 0);
            PartEntry[] kept = [.. remaining.Select(Writer.Keep)];
            Writer.Commit(snapshot.Settings, [.. kept, .. added]);
            Close();
            new Upkeep(writerLock, path, build, options).Run();
        }

        Dispose();
        return (added.Sum(entry => (long)entry.Summary.Documents), removed);
    }

    public void Dispose()
    {
        Close();
        writerLock.Dispose();
    }

    private IndexBuilder NewBuilder()
    {
        BuildOptions forThisIndex = build with { Existing = IsNew ? null : snapshot };
        return new IndexBuilder(snapshot.Settings, forThisIndex, Writer, options.Cancellation);
    }

    private void Close()
    {
        builder?.Dispose();
        snapshot.Dispose();
        writer?.Dispose();
        builder = null;
        writer = null;
    }

    private void RemoveReplacedFiles()
    {
        if (replacedBefore.Count == 0)
        {
            return;
        }

        var replaced = new DocumentSelection();
        foreach (string file in replacedBefore.Keys)
        {
            replaced.AddFile(file);
        }

        Remove(replaced);
    }

    // New documents are taken back if their file failed, or if it was given again later in the same change.
    private bool TakesAnyBack() =>
        discarded.Count > 0 || replacedBefore.Any(file => Builder.FirstDocumentOf(file.Key) < file.Value);

    private PartEntry[] WithoutTakenBack(PartEntry[] fresh)
    {
        using MappedFile file = Writer.Map();
        var entries = new List<PartEntry>();
        long number = -1;
        foreach (PartEntry entry in fresh)
        {
            var part = new IndexPart(file, entry, snapshot.Settings);
            TextBlock text = part.Text;
            var dead = new List<int>();
            for (int document = 0; document < text.Documents.Count; document++)
            {
                if (!text.IsResumed(document))
                {
                    number++;
                }

                if (IsDiscarded(number) || IsReplaced(number, text.Documents.Origin(document).Path))
                {
                    dead.Add(document);
                }
            }

            if (dead.Count < text.Documents.Count)
            {
                entries.Add(Writer.Keep(part.Without(dead)));
            }
        }

        return [.. entries];
    }

    private bool IsReplaced(long number, string? file) =>
        file is not null && number < replacedBefore.GetValueOrDefault(file);

    // Numbers are asked about in ascending order, so a range that has been passed can be dropped.
    private bool IsDiscarded(long number)
    {
        while (discarded.Count > 0 && discarded.Peek().End <= number)
        {
            discarded.Dequeue();
        }

        return discarded.Count > 0 && discarded.Peek().First <= number;
    }
}
