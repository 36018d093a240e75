using Microsoft.Win32.SafeHandles;
using UncertainPS.Indexing.Parts;
using UncertainPS.Storage;

namespace UncertainPS.Indexing;

/// <summary>
/// A saved index: a header, extents for each part, and a root extent that holds the settings and lists the others.
/// </summary>
internal static class IndexFile
{
    /// <summary>
    /// By its first bytes, or by its name, since one that is damaged must not be read as documents. False for what
    /// cannot be read.
    /// </summary>
    public static bool IsIndex(string path)
    {
        if (path.EndsWith(".uidx", StringComparison.OrdinalIgnoreCase))
        {
            return true;
        }

        try
        {
            // A pipe has no length, and must not be opened twice.
            if (FileStamp.Of(path).Length == 0)
            {
                return false;
            }

            using SafeFileHandle file = MappedFile.OpenToRead(path);
            Span<byte> start = stackalloc byte[IndexSignature.Bytes.Length];
            int read = FileReads.Fill(file, start, offset: 0);
            return CommitRecord.HasSignature(start[..read]);
        }
        catch (Exception thrown) when (FileFaults.IsRefusal(thrown))
        {
            return false;
        }
    }

    public static UncertainIndex Open(string path) => new(OpenSnapshot(path));

    /// <summary>Reads the header and the root, and no part.</summary>
    public static Snapshot OpenSnapshot(string path) => FileFaults.Reading(path, () => Map(path));

    public static void Save(UncertainIndex index, string path, bool overwrite, WriteOptions options)
    {
        using IndexWriter writer = IndexWriter.Create(path, overwrite, options);
        PartEntry[] entries;
        IndexSettings settings;
        using (index.Lease(out Snapshot snapshot))
        {
            settings = snapshot.Settings;
            entries = writer.Copy(snapshot, "Saving");
        }

        writer.Commit(settings, entries);
    }

    /// <summary>The size that an index with no removals would have as a file.</summary>
    public static long Measure(Snapshot snapshot)
    {
        var entries = new PartEntry[snapshot.Parts.Length];
        uint version = snapshot.Settings.FormatVersion;
        long rootSize = Measure(root => WriteRoot(root, snapshot.Settings, entries, fingerprint: 0), version);
        return CommitRecord.HeaderSize + snapshot.Parts.Sum(part => Measure(part.SaveContents, version)) + rootSize;
    }

    /// <summary>The size of the extent that something would be saved as.</summary>
    public static long Measure(Action<ExtentWriter> save, uint formatVersion)
    {
        var writer = new ExtentWriter(sink: null, offset: 0, formatVersion, CancellationToken.None);
        save(writer);
        return writer.Finish().Size;
    }

    /// <summary>
    /// About what something takes in memory, since the plain format packs nothing that is not packed there.
    /// </summary>
    public static long MeasureInMemory(Action<ExtentWriter> save) => Measure(save, FormatVersions.Plain);

    /// <param name="root">Receives it.</param>
    /// <param name="settings">Of the index.</param>
    /// <param name="entries">Its parts, in order.</param>
    /// <param name="fingerprint">Of the file so far. It comes last, so that two indexes end differently.</param>
    public static void WriteRoot(ExtentWriter root, IndexSettings settings, PartEntry[] entries, ulong fingerprint)
    {
        settings.Save(root);
        root.Write<PartEntry>(entries);
        root.Write((long)fingerprint);
    }

    private static Snapshot Map(string path)
    {
        if (Directory.Exists(path))
        {
            throw new UncertainException(ErrorId.NotAnIndex, $"{path} is a folder, so it is not a saved index.");
        }

        // An empty file is not opened, because it may be a pipe that nobody writes to.
        if (FileStamp.Of(path) is { IsKnown: true, Length: 0 })
        {
            throw new UncertainException(ErrorId.NotAnIndex, $"{path} is empty, so it is not a saved index.");
        }

        SafeFileHandle handle = MappedFile.OpenToRead(path);
        MappedFile? file = null;
        try
        {
            var commit = CommitRecord.Parse(CommitRecord.ReadHeader(handle), path);
            file = new MappedFile(handle, commit.Root.End, path);
            return ReadRoot(file, commit);
        }
        catch
        {
            file?.Dispose();
            handle.Dispose();
            throw;
        }
    }

    private static Snapshot ReadRoot(MappedFile file, CommitRecord commit)
    {
        var root = new ExtentReader(file, commit.Root, commit.Version);
        var settings = IndexSettings.Load(root);
        ReadOnlySpan<PartEntry> entries = root.Column<PartEntry>().All;
        var parts = new IndexPart[entries.Length];
        bool isPlausible = settings.IsPlausible;
        for (int i = 0; i < parts.Length; i++)
        {
            parts[i] = new IndexPart(file, entries[i], settings);
            isPlausible &= entries[i].IsPlausible(commit.Root.Offset);
        }

        if (!isPlausible)
        {
            throw file.Damaged("its list of segments makes no sense");
        }

        return new Snapshot(settings, parts, file) { Commit = commit };
    }
}
