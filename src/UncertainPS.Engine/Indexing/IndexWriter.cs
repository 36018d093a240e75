using UncertainPS.Indexing.Parts;
using UncertainPS.Storage;

namespace UncertainPS.Indexing;

/// <summary>Writes parts to a new file or to the end of a saved index. Nothing shows until the commit, and disposal before it leaves no trace.</summary>
internal sealed class IndexWriter : IDisposable
{
    private readonly WriterLock writerLock;
    private readonly string path;
    private readonly WriteOptions options;
    private readonly ExtentSink sink;

    // One of the two.
    private readonly AtomicFile? created;
    private readonly AppendedFile? appended;
    private bool ownsLock;

    private IndexWriter(
        WriterLock writerLock,
        string path,
        WriteOptions options,
        AtomicFile? created,
        AppendedFile? appended
    )
    {
        this.writerLock = writerLock;
        this.path = path;
        this.options = options;
        this.created = created;
        this.appended = appended;
        sink = appended?.Sink
            ?? new ExtentSink(created!.Stream.SafeFileHandle, options.Disk, CommitRecord.HeaderSize, 0);
    }

    /// <summary>Null if it is not known.</summary>
    public long? FreeSpace => options.Disk.FreeSpace(writerLock.Folder);

    /// <summary>A new file, which takes the place of any old one. Other writers wait until this one is disposed.</summary>
    public static IndexWriter Create(string path, bool overwrite, WriteOptions options)
    {
        AtomicFile.CheckTarget(path, overwrite);
        WriterLock writerLock = FileFaults.Writing(path, () => WriterLock.Take(path, options));
        try
        {
            // Again, since the writer that we waited for may have made the file.
            AtomicFile.CheckTarget(path, overwrite);
            IndexWriter created = Create(writerLock, path, overwrite, options);
            created.ownsLock = true;
            return created;
        }
        catch
        {
            writerLock.Dispose();
            throw;
        }
    }

    public static IndexWriter Create(WriterLock writerLock, string path, bool overwrite, WriteOptions options) =>
        new(
            writerLock,
            path,
            options,
            FileFaults.Writing(path, () => new AtomicFile(writerLock, overwrite, options.Disk)),
            null
        );

    public static IndexWriter Append(WriterLock writerLock, string path, WriteOptions options) =>
        new(
            writerLock,
            path,
            options,
            null,
            FileFaults.Writing(path, () => new AppendedFile(writerLock, path, options.Disk))
        );

    public UncertainException WouldReplaceSource() =>
        new(
            ErrorId.OutputIsInput,
            $"{path} is one of the files that the index is built from, and is not replaced. Choose another name."
        );

    public bool Replaces(string? file) => file is not null && FileIdentity.AreSame(file, path);

    /// <summary>Writes a part whole.</summary>
    public PartEntry Write(IndexPart part) => new(Write(part.SaveContents), WriteRemovals(part), part.Summary);

    /// <summary>For a part that is in this file already: writes its removals, if they are new.</summary>
    public PartEntry Keep(IndexPart part) =>
        part.Entry.Removals == default ? part.Entry with { Removals = WriteRemovals(part) } : part.Entry;

    /// <summary>Writes every part whole. Their checksums are verified on the way, so damage is never passed on.</summary>
    public PartEntry[] Copy(Snapshot snapshot, string activity) =>
        [
            .. snapshot.Parts.Select(
                (part, done) =>
                {
                    options.Notices.Advance(activity, path, (double)done / snapshot.Parts.Length);
                    return Write(part);
                }
            ),
        ];

    /// <summary>What has been appended so far, committed or not. It must be disposed before this writer is.</summary>
    public MappedFile Map() =>
        FileFaults.Reading(path, () => new MappedFile(MappedFile.OpenToRead(writerLock.Target), sink.Position, path));

    public void Commit(IndexSettings settings, PartEntry[] entries) => FileFaults.Writing(path, () =>
        {
            ulong before = sink.Fingerprint;
            ExtentAddress root = Write(extent => IndexFile.WriteRoot(extent, settings, entries, before));
            options.Cancellation.ThrowIfCancellationRequested();
            if (created is null)
            {
                appended!.Commit(settings.FormatVersion, root);
                return;
            }

            options.Disk.Write(
                created.Stream.SafeFileHandle,
                new CommitRecord(settings.FormatVersion, root, sink.Fingerprint).ToHeader(),
                0
            );
            created.Close();
            options.Cancellation.ThrowIfCancellationRequested();
            try
            {
                created.Publish();
            }
            catch (Exception thrown) when (FileFaults.IsRefusal(thrown) && options.Disk.IsPinned(writerLock.Target))
            {
                AppendInstead(created.TemporaryPath);
            }
        });

    public void Dispose()
    {
        created?.Dispose();
        appended?.Dispose();
        if (ownsLock)
        {
            writerLock.Dispose();
        }
    }

    // Windows lets nobody replace a file that is open. Appending the whole new index is as atomic, and a later change reclaims the old one's space.
    private void AppendInstead(string temporary)
    {
        try
        {
            using Snapshot fresh = IndexFile.OpenSnapshot(temporary);
            using IndexWriter inPlace = Append(writerLock, path, options);
            inPlace.Commit(fresh.Settings, inPlace.Copy(fresh, "Saving"));
        }
        catch (UncertainException fault)
            when (fault.Id is ErrorId.NotAnIndex or ErrorId.IndexDamaged or ErrorId.IndexTooNew)
        {
            throw new UncertainException(
                ErrorId.IndexBusy,
                $"{path} cannot be replaced while it is open, and is as it was. Close it, or choose another name.",
                fault
            );
        }
    }

    private ExtentAddress WriteRemovals(IndexPart part) => part.Removed is { } removed ? Write(removed.Save) : default;

    private ExtentAddress Write(Action<ExtentWriter> save) => FileFaults.Writing(path, () =>
        {
            var extent = new ExtentWriter(sink, sink.Position, options.Cancellation);
            save(extent);
            return extent.Finish();
        });
}
