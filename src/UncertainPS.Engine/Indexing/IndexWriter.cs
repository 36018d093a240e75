using UncertainPS.Indexing.Parts;
using UncertainPS.Storage;

namespace UncertainPS.Indexing;

/// <summary>
/// Writes parts to a new file or to the end of a saved index. Nothing shows until the commit, and disposal before it
/// leaves no trace.
/// </summary>
internal sealed class IndexWriter : IDisposable
{
    private readonly WriterLock writerLock;
    private readonly string path;
    private readonly WriteOptions options;
    private readonly ExtentSink sink;

    // Exactly one of the two is set.
    private readonly AtomicFile? created;
    private readonly AppendedFile? appended;
    private bool ownsLock;

    private IndexWriter(WriterLock writerLock, string path, WriteOptions options, AtomicFile created)
        : this(writerLock, path, options, SinkAfterHeader(created, options.Disk)) => this.created = created;

    private IndexWriter(WriterLock writerLock, string path, WriteOptions options, AppendedFile appended)
        : this(writerLock, path, options, appended.Sink) => this.appended = appended;

    private IndexWriter(WriterLock writerLock, string path, WriteOptions options, ExtentSink sink)
    {
        this.writerLock = writerLock;
        this.path = path;
        this.options = options;
        this.sink = sink;
    }

    /// <summary>Without limit if the file system does not say.</summary>
    public long FreeSpace => options.Disk.FreeSpace(writerLock.Folder) ?? long.MaxValue;

    /// <summary>A new file, which takes the place of any old one. Other writers wait until this is disposed.</summary>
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

    public static IndexWriter Create(WriterLock writerLock, string path, bool overwrite, WriteOptions options)
    {
        AtomicFile file = FileFaults.Writing(path, () => new AtomicFile(writerLock, overwrite, options.Disk));
        return new IndexWriter(writerLock, path, options, file);
    }

    public static IndexWriter Append(WriterLock writerLock, string path, WriteOptions options)
    {
        AppendedFile file = FileFaults.Writing(path, () => new AppendedFile(writerLock, path, options.Disk));
        return new IndexWriter(writerLock, path, options, file);
    }

    /// <summary>Writes a part whole.</summary>
    public PartEntry Write(IndexPart part) =>
        new(Write(part.SaveContents, part.FormatVersion), WriteRemovals(part), part.Summary);

    /// <summary>Temporary files in the index's folder.</summary>
    public ScratchSpace NewScratch() => new(writerLock, path, options.Disk);

    /// <summary>For a part that is in this file already: writes its removals, if they are new.</summary>
    public PartEntry Keep(IndexPart part) =>
        part.Entry.HasRemovals ? part.Entry : part.Entry with { Removals = WriteRemovals(part) };

    /// <summary>Writes every part whole. Their checksums are verified on the way, so no damage is passed on.</summary>
    public PartEntry[] Copy(Snapshot snapshot, string activity)
    {
        var entries = new PartEntry[snapshot.Parts.Length];
        for (int i = 0; i < entries.Length; i++)
        {
            options.Notices.Advance(activity, path, (double)i / entries.Length);
            entries[i] = Write(snapshot.Parts[i]);
        }

        return entries;
    }

    /// <summary>What has been written so far, committed or not. It must be disposed before this writer is.</summary>
    public MappedFile Map()
    {
        string written = created?.TemporaryPath ?? writerLock.Target;
        return FileFaults.Reading(path, () => new MappedFile(MappedFile.OpenToRead(written), sink.Position, path));
    }

    public void Commit(IndexSettings settings, PartEntry[] entries)
    {
        // A file of format 1 stays that, unless it gains what a reader of that format would misread.
        bool hasAlleles = Array.Exists(entries, entry => entry.Summary.Traits.HasFlag(PartTraits.Alleles));
        uint version = hasAlleles ? Math.Max(settings.FormatVersion, FormatVersions.Packed) : settings.FormatVersion;
        ulong fingerprint = sink.Fingerprint;
        ExtentAddress root = Write(extent => IndexFile.WriteRoot(extent, settings, entries, fingerprint), version);
        options.Cancellation.ThrowIfCancellationRequested();
        if (appended is not null)
        {
            FileFaults.Writing(path, () => appended.Commit(version, root));
        }
        else
        {
            var record = new CommitRecord(version, root, sink.Fingerprint);
            FileFaults.Writing(path, () => Publish(created!, record));
        }
    }

    public void Dispose()
    {
        created?.Dispose();
        appended?.Dispose();
        if (ownsLock)
        {
            writerLock.Dispose();
        }
    }

    private static ExtentSink SinkAfterHeader(AtomicFile file, Disk disk) =>
        new(file.Stream.SafeFileHandle, disk, CommitRecord.HeaderSize, fingerprint: 0);

    private void Publish(AtomicFile file, CommitRecord record)
    {
        options.Disk.Write(file.Stream.SafeFileHandle, record.ToHeader(), offset: 0);
        file.Close();
        options.Cancellation.ThrowIfCancellationRequested();
        try
        {
            file.Publish();
        }
        catch (Exception thrown) when (FileFaults.IsRefusal(thrown) && options.Disk.IsPinned(writerLock.Target))
        {
            AppendInstead(file.TemporaryPath);
        }
    }

    // Windows lets nobody replace a file that is open. Appending the whole new index is as atomic, and a later change
    // reclaims the old one's space.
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

        options.Notices.Warn(
            $"{path} is open, so the new index was added to its end, and the old text was not erased from the file. "
                + "To erase it, call Dispose() on every index that has the file open, in any session, "
                + "and write it again."
        );
    }

    private ExtentAddress WriteRemovals(IndexPart part) =>
        part.Removed is null ? default : Write(part.Removed.Save, part.FormatVersion);

    private ExtentAddress Write(Action<ExtentWriter> save, uint formatVersion)
    {
        var extent = new ExtentWriter(sink, sink.Position, formatVersion, options.Cancellation);
        FileFaults.Writing(path, () => save(extent));
        return FileFaults.Writing(path, extent.Finish);
    }
}
