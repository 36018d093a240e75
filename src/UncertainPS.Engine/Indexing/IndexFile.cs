using Microsoft.Win32.SafeHandles;
using UncertainPS.Indexing.Parts;
using UncertainPS.Storage;

namespace UncertainPS.Indexing;

/// <summary>A saved index: a header, extents for each part, and a root extent that holds the settings and lists the others.</summary>
internal static class IndexFile
{
    /// <summary>By its first bytes, or by its name, since one that is damaged must not be read as documents. False for what cannot be read.</summary>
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
            return CommitRecord.HasSignature(start[..RandomAccess.Read(file, start, 0)]);
        }
        catch (Exception thrown) when (FileFaults.IsRefusal(thrown))
        {
            return false;
        }
    }

    public static UncertainIndex Open(string path) => new(OpenSnapshot(path));

    /// <summary>Reads the header and the root, and no part.</summary>
    public static Snapshot OpenSnapshot(string path) => FileFaults.Reading(path, () =>
        {
            // An empty file is not opened, because it may be a pipe that nobody writes to.
            if (Directory.Exists(path) || (FileStamp.Of(path) is { Length: 0, Written: not 0 }))
            {
                throw new UncertainException(
                    ErrorId.NotAnIndex,
                    $"{path} is {(Directory.Exists(path) ? "a folder" : "empty")}, so it is not a saved index."
                );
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
        });

    public static void Save(UncertainIndex index, string path, bool overwrite, WriteOptions options)
    {
        using IndexWriter writer = IndexWriter.Create(path, overwrite, options);
        PartEntry[] entries;
        IndexSettings settings;
        using (index.Lease(out Snapshot snapshot))
        {
            if (
                snapshot
                    .Parts.SelectMany(part => part.Text.Documents.Origins)
                    .Any(origin => writer.Replaces(origin.Path))
            )
            {
                throw writer.WouldReplaceSource();
            }

            (settings, entries) = (snapshot.Settings, writer.Copy(snapshot, "Saving"));
        }

        writer.Commit(settings, entries);
    }

    /// <summary>The size that an index with no removals would have as a file.</summary>
    public static long Measure(Snapshot snapshot) =>
        CommitRecord.HeaderSize
        + snapshot.Parts.Sum(part => Measure(part.SaveContents))
        + Measure(root => WriteRoot(root, snapshot.Settings, new PartEntry[snapshot.Parts.Length], 0));

    public static long Measure(Action<ExtentWriter> save)
    {
        var writer = new ExtentWriter(null, 0, CancellationToken.None);
        save(writer);
        return writer.Finish().Size;
    }

    /// <param name="root">Receives it.</param>
    /// <param name="settings">Of the index.</param>
    /// <param name="entries">Its parts, in order.</param>
    /// <param name="fingerprint">Of the file so far. It comes last, so that the last bytes of two indexes differ.</param>
    public static void WriteRoot(ExtentWriter root, IndexSettings settings, PartEntry[] entries, ulong fingerprint)
    {
        settings.Save(root);
        root.Write<PartEntry>(entries);
        root.Write((long)fingerprint);
    }

    private static Snapshot ReadRoot(MappedFile file, CommitRecord commit)
    {
        var root = new ExtentReader(file, commit.Root);
        var settings = IndexSettings.Load(root, commit.Version);
        PartEntry[] entries = root.Column<PartEntry>().All.ToArray();
        bool IsPlausible(PartEntry entry) =>
            entry.Summary.IsPlausible
            && entry.Contents.LiesWithin(commit.Root.Offset)
            && (
                entry.Summary.LiveLength == entry.Summary.Length
                    ? entry.Removals == default
                    : entry.Removals.LiesWithin(commit.Root.Offset)
            );
        return settings.IsPlausible && entries.All(IsPlausible)
            ? new Snapshot(settings, [.. entries.Select(entry => new IndexPart(file, entry, settings))], file)
            {
                Commit = commit,
            }
            : throw file.Damaged("its list of segments makes no sense");
    }
}
