using Microsoft.Win32.SafeHandles;

namespace UncertainPS.Storage;

/// <summary>
/// A file that appears whole or not at all: it is written beside its target, flushed to disk, then renamed.
/// </summary>
internal sealed class AtomicFile : IDisposable
{
    private readonly WriterLock writerLock;
    private readonly bool ownsLock;
    private readonly bool overwrite;
    private readonly Disk disk;

    public AtomicFile(string path, bool overwrite)
        : this(CheckedLock(path, overwrite), overwrite, Disk.Real, ownsLock: true) { }

    public AtomicFile(WriterLock writerLock, bool overwrite, Disk disk, bool ownsLock = false)
    {
        this.writerLock = writerLock;
        this.overwrite = overwrite;
        this.disk = disk;
        this.ownsLock = ownsLock;
        TemporaryPath = writerLock.NewTemporaryPath();
        try
        {
            // Unbuffered, so that closing a file that failed has nothing left to write.
            // A writer of an index may map what it has written so far.
            Stream = new FileStream(TemporaryPath, FileMode.CreateNew, FileAccess.Write, FileShare.Read, bufferSize: 0);
            WriterLock.Hide(Stream.SafeFileHandle, hidden: true);
            CopyPermissions(writerLock.Target, Stream.SafeFileHandle);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public FileStream Stream { get; }

    public string TemporaryPath { get; }

    /// <summary>Throws if it is plain beforehand that the file cannot be written.</summary>
    public static void CheckTarget(string path, bool overwrite)
    {
        CheckReplaceable(path, overwrite);
        if (!Directory.Exists(Path.GetDirectoryName(path)))
        {
            throw new UncertainException(
                ErrorId.FileUnwritable,
                $"{path} cannot be written: its folder does not exist."
            );
        }
    }

    /// <summary>Throws if something has the name that a file must not take the place of.</summary>
    public static void CheckReplaceable(string path, bool overwrite)
    {
        // This comes first, because on Windows even asking whether a pipe exists connects to it.
        if (FileNode.Of(path) is { IsSpecial: true })
        {
            throw new UncertainException(
                ErrorId.FileUnwritable,
                $"{path} is a pipe or a device, which cannot be written whole or not at all. Give the name of a file."
            );
        }

        if (Directory.Exists(path))
        {
            throw new UncertainException(ErrorId.FileUnwritable, $"{path} is a folder. Give the name of a file.");
        }

        if (File.Exists(path) && !overwrite)
        {
            throw new UncertainException(
                ErrorId.FileExists,
                $"{path} already exists. Leave out -NoClobber to replace it."
            );
        }
    }

    /// <summary>Gives a new file the Unix permissions of the one that it will replace, if there is one.</summary>
    public static void CopyPermissions(string target, SafeFileHandle file, UnixFileMode added = UnixFileMode.None)
    {
        if (!OperatingSystem.IsWindows() && File.Exists(target))
        {
            File.SetUnixFileMode(file, File.GetUnixFileMode(target) | added);
        }
    }

    public void Commit()
    {
        Close();
        Publish();
    }

    /// <summary>The first half of a commit, after which the temporary file is whole.</summary>
    public void Close()
    {
        WriterLock.Hide(Stream.SafeFileHandle, hidden: false);
        disk.Flush(Stream.SafeFileHandle);
        Stream.Dispose();
    }

    /// <summary>The second half of a commit, in which the temporary file takes the target's name.</summary>
    public void Publish() => disk.Rename(TemporaryPath, writerLock.Target, overwrite);

    public void Dispose()
    {
        Stream?.Dispose();
        FileFaults.IfPossible(() => File.Delete(TemporaryPath));
        if (ownsLock)
        {
            writerLock.Dispose();
        }
    }

    private static WriterLock CheckedLock(string path, bool overwrite)
    {
        CheckTarget(path, overwrite);
        return WriterLock.Private(path);
    }
}
