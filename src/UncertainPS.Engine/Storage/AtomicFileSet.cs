using Microsoft.Win32.SafeHandles;

namespace UncertainPS.Storage;

/// <summary>
/// Any number of files that appear together or not at all. Each is written under a temporary name, and none is renamed
/// until all are whole and on disk. A file is open only while bytes are added, so the limit on open files is no limit
/// on their number.
/// </summary>
internal sealed class AtomicFileSet : IDisposable
{
    // Flushing waits for the disk, which takes several files at once sooner than one after another.
    private const int FlushingThreads = 8;

    // The disk is given a file in steps of this many bytes, so that it works while the search does.
    private const int FlushStep = 1 << 18;

    private readonly bool overwrite;
    private readonly Disk disk;
    private readonly List<StagedFile> files = [];
    private readonly Dictionary<string, WriterLock> locksByFolder = new(FileIdentity.PathComparer);

    // Each comes after the folder that holds it. They go again if nothing is published.
    private readonly List<string> createdFolders = [];

    /// <param name="folder">Holds the files, perhaps in folders of their own. Missing folders are made.</param>
    /// <param name="paths">Full paths. A file is known by its number in this list.</param>
    /// <param name="overwrite">Whether files may be replaced.</param>
    /// <param name="disk">Takes every write.</param>
    public AtomicFileSet(string folder, IEnumerable<string> paths, bool overwrite, Disk disk)
    {
        this.overwrite = overwrite;
        this.disk = disk;
        try
        {
            Writing(folder, () => CreateFolder(folder));
            string realFolder = FileIdentity.WithoutLinks(folder);
            foreach (string path in paths)
            {
                Writing(path, () => Stage(path, realFolder));
            }
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>How many files have their final names. Only a failed rename leaves it between none and all.</summary>
    public int Published { get; private set; }

    public void Append(int file, ReadOnlySpan<byte> bytes)
    {
        StagedFile staged = files[file];
        try
        {
            using SafeFileHandle handle = Open(staged);
            disk.Write(handle, bytes, staged.Length);
            staged.Length += bytes.Length;
            if (staged.Length - staged.FlushBegunTo >= FlushStep)
            {
                disk.BeginFlush(handle, staged.FlushBegunTo, FlushStep);
                staged.FlushBegunTo += FlushStep;
            }
        }
        catch (Exception thrown) when (FileFaults.IsRefusal(thrown))
        {
            throw Unwritable(staged.Path, thrown);
        }
    }

    /// <summary>A stop is heeded up to the first rename, and no later.</summary>
    public void Commit(CancellationToken cancellation)
    {
        int threads = Math.Min(FlushingThreads, files.Count);
        IEnumerable<StagedFile> flushed = OrderedPipeline.Select(_ => files, Complete, threads, cancellation);
        foreach (StagedFile file in flushed)
        {
            Writing(file.Path, () => CreateFolder(Path.GetDirectoryName(file.Target)!));
            AtomicFile.CheckReplaceable(file.Path, overwrite);
        }

        cancellation.ThrowIfCancellationRequested();
        foreach (StagedFile file in files)
        {
            Writing(file.Path, () => disk.RenameWithoutFlush(file.Temporary, file.Target, overwrite));
            Published++;
        }

        IEnumerable<string> newEntries = files.Select(file => file.Target).Concat(createdFolders);
        IEnumerable<string> changedFolders = newEntries.Select(entry => Path.GetDirectoryName(entry)!);
        foreach (string folder in changedFolders.Distinct())
        {
            disk.FlushFolder(folder);
        }

        createdFolders.Clear();
    }

    public void Dispose()
    {
        foreach (StagedFile file in files.Skip(Published))
        {
            FileFaults.IfPossible(() => File.Delete(file.Temporary));
        }

        foreach (WriterLock writerLock in locksByFolder.Values)
        {
            writerLock.Dispose();
        }

        // Only an empty folder can be deleted this way.
        foreach (string folder in Enumerable.Reverse(createdFolders))
        {
            FileFaults.IfPossible(() => Directory.Delete(folder));
        }

        files.Clear();
        locksByFolder.Clear();
        createdFolders.Clear();
    }

    private static SafeFileHandle Open(StagedFile file) =>
        File.OpenHandle(file.Temporary, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);

    private static void Writing(string path, Action write)
    {
        try
        {
            write();
        }
        catch (Exception thrown) when (FileFaults.IsRefusal(thrown))
        {
            throw Unwritable(path, thrown);
        }
    }

    private static UncertainException Unwritable(string path, Exception thrown) =>
        new(ErrorId.FileUnwritable, $"{path} cannot be written. {thrown.Message.TrimEnd('.')}.", thrown);

    private void CreateFolder(string folder)
    {
        string? parent = Path.GetDirectoryName(folder);
        if (parent is not null && !Directory.Exists(folder))
        {
            CreateFolder(parent);
            Directory.CreateDirectory(folder);
            createdFolders.Add(folder);
        }
    }

    private void Stage(string path, string realFolder)
    {
        // A lock stays open, so files share one. But a link may lead to another disk, which no rename can reach.
        string target = FileIdentity.WithoutLinks(path);
        bool isInside = target.StartsWith(realFolder + Path.DirectorySeparatorChar, StringComparison.Ordinal);
        string stagingFolder = isInside ? realFolder : Path.GetDirectoryName(target)!;
        if (!locksByFolder.TryGetValue(stagingFolder, out WriterLock? writerLock))
        {
            CreateFolder(stagingFolder);
            writerLock = WriterLock.PrivateIn(stagingFolder);
            locksByFolder[stagingFolder] = writerLock;
        }

        var file = new StagedFile(path, target, writerLock.NewTemporaryPath());
        files.Add(file);
        using SafeFileHandle handle = File.OpenHandle(file.Temporary, FileMode.CreateNew, FileAccess.Write);
        WriterLock.Hide(handle, hidden: true);

        // It is opened again for each write, even if it replaces a read-only file. Flush takes that right away again.
        AtomicFile.CopyPermissions(target, handle, added: UnixFileMode.UserWrite);
    }

    private StagedFile Complete(StagedFile file, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        Writing(file.Path, () => Flush(file));
        return file;
    }

    private void Flush(StagedFile file)
    {
        using SafeFileHandle handle = Open(file);
        WriterLock.Hide(handle, hidden: false);
        AtomicFile.CopyPermissions(file.Target, handle);
        disk.Flush(handle);
    }

    /// <param name="Path">As the user knows it.</param>
    /// <param name="Target">With links followed, since renaming over a link would replace the link.</param>
    /// <param name="Temporary">Its name until the commit.</param>
    private sealed record StagedFile(string Path, string Target, string Temporary)
    {
        public long Length { get; set; }

        /// <summary>How many of its bytes are on their way to the disk.</summary>
        public long FlushBegunTo { get; set; }
    }
}
