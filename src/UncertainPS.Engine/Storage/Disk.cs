using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace UncertainPS.Storage;

/// <summary>Every call that changes a saved index goes through here, so that tests can make any of them fail.</summary>
internal class Disk
{
    private const int RenameAttempts = 5;
    private const int RenamePauseMilliseconds = 20;

    // SYNC_FILE_RANGE_WRITE.
    private const int StartWritingFlag = 2;

    public static Disk Real { get; } = new();

    public virtual void Write(SafeFileHandle file, ReadOnlySpan<byte> bytes, long offset)
    {
        try
        {
            RandomAccess.Write(file, bytes, offset);
        }
        catch (ArgumentOutOfRangeException thrown)
        {
            // This is how .NET reports that a file is too large.
            throw new IOException("It would be larger than the file system or a quota allows.", thrown);
        }
    }

    public virtual void Flush(SafeFileHandle file) => RandomAccess.FlushToDisk(file);

    /// <summary>
    /// Starts bytes on their way to the disk and does not wait, so that a later flush has less to do.
    /// </summary>
    public virtual void BeginFlush(SafeFileHandle file, long offset, long length)
    {
        if (OperatingSystem.IsLinux() && Environment.Is64BitProcess)
        {
            // It is only a hint. If the bytes cannot be written, the flush says so.
            _ = SyncFileRange(file, offset, length, StartWritingFlag);
        }
    }

    public virtual void Truncate(SafeFileHandle file, long length) => RandomAccess.SetLength(file, length);

    public virtual void Rename(string from, string to, bool overwrite)
    {
        MovePatiently(from, to, overwrite);
        FlushFolder(Path.GetDirectoryName(to)!);
    }

    /// <summary>For many files in one folder, which is then flushed once.</summary>
    public virtual void RenameWithoutFlush(string from, string to, bool overwrite) =>
        MovePatiently(from, to, overwrite);

    /// <summary>A rename lasts through a power cut only once its folder is flushed.</summary>
    public virtual void FlushFolder(string folder)
    {
        if (!OperatingSystem.IsWindows())
        {
            FlushUnixFolder(folder);
        }
    }

    /// <summary>Whether the file cannot be replaced because it is open. That happens only on Windows.</summary>
    public virtual bool IsPinned(string path)
    {
        if (!OperatingSystem.IsWindows() || !IsOpen(path))
        {
            return false;
        }

        CloseAbandonedFiles();
        return IsOpen(path);
    }

    /// <summary>Null if the file system does not say.</summary>
    public virtual long? FreeSpace(string folder) =>
        OperatingSystem.IsWindows() ? FreeSpaceOnWindows(folder) : FreeSpaceOnUnix(folder);

    // DriveInfo takes no UNC path, and answers for the drive letter even where a folder leads to another volume.
    private static long? FreeSpaceOnWindows(string folder)
    {
        // The root of a share must end in a backslash.
        string closed = Path.EndsInDirectorySeparator(folder) ? folder : folder + Path.DirectorySeparatorChar;
        bool isKnown = GetDiskFreeSpaceEx(closed, out long available, out long total, out _);
        return isKnown && total > 0 ? available : null;
    }

    private static long? FreeSpaceOnUnix(string folder)
    {
        try
        {
            var drive = new DriveInfo(folder);
            return drive.TotalSize > 0 ? drive.AvailableFreeSpace : null;
        }
        catch (Exception thrown) when (thrown is ArgumentException || FileFaults.IsRefusal(thrown))
        {
            return null;
        }
    }

    private static bool IsOpen(string path)
    {
        try
        {
            File.OpenHandle(path, share: FileShare.None).Dispose();
            return false;
        }
        catch (Exception thrown) when (FileFaults.IsRefusal(thrown))
        {
            return FileFaults.IsInUse(thrown);
        }
    }

    // An index that was only shown, or whose variable is gone, keeps its file open until it is collected.
    private static void CloseAbandonedFiles()
    {
        GC.Collect();
        GC.WaitForPendingFinalizers();
    }

    // On Windows, virus scanners hold a new file for a moment.
    private static void MovePatiently(string from, string to, bool overwrite)
    {
        int attempts = OperatingSystem.IsWindows() ? RenameAttempts : 1;
        for (int attempt = 1; attempt <= attempts; attempt++)
        {
            try
            {
                File.Move(from, to, overwrite);
                return;
            }
            catch (Exception thrown) when (attempt < attempts && FileFaults.IsRefusal(thrown))
            {
                if (attempt == 1 && IsOpen(to))
                {
                    CloseAbandonedFiles();
                }

                Thread.Sleep(RenamePauseMilliseconds * attempt);
            }
        }
    }

    private static void FlushUnixFolder(string folder)
    {
        try
        {
            using SafeFileHandle handle = Unix.OpenToRead(folder);
            RandomAccess.FlushToDisk(handle);
        }
        catch (Exception thrown) when (thrown is DllNotFoundException || FileFaults.IsRefusal(thrown))
        {
            // Some file systems cannot. The file is in place all the same.
        }
    }

    [DllImport("libc", EntryPoint = "sync_file_range")]
    private static extern int SyncFileRange(SafeFileHandle file, long offset, long length, int flags);

    [DllImport("kernel32.dll", EntryPoint = "GetDiskFreeSpaceExW", CharSet = CharSet.Unicode)]
    private static extern bool GetDiskFreeSpaceEx(string folder, out long available, out long total, out long free);
}
