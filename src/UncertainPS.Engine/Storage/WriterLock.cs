using System.Diagnostics;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace UncertainPS.Storage;

/// <summary>
/// The right to write a file: a hidden file beside it, held open and unshared. The system lets go of it when a process
/// dies, so a lock that can be taken marks temporary files that nobody will finish. Readers never take it.
/// A lock is named .uncertainps-KEY.lock, and its temporary files .uncertainps-KEY-GUID.tmp.
/// </summary>
internal sealed class WriterLock : IDisposable
{
    private const string Prefix = ".uncertainps-";
    private const string LockExtension = ".lock";
    private const string TemporaryExtension = ".tmp";
    private const int ChecksumDigits = 8;
    private const int GuidDigits = 32;
    private const int PollMilliseconds = 20;
    private const int LongestDeletionMilliseconds = 1000;

    private readonly string path;
    private readonly SafeFileHandle handle;

    private WriterLock(string target, string path, SafeFileHandle handle)
    {
        Target = target;
        this.path = path;
        this.handle = handle;
    }

    /// <summary>With links followed, since renaming over a link would replace the link and not its file.</summary>
    public string Target { get; }

    public string Folder => Path.GetDirectoryName(Target)!;

    /// <summary>Waits until no other writer has the file.</summary>
    public static WriterLock Take(string file, WriteOptions options)
    {
        string target = FileIdentity.FollowLink(file);

        // Case is ignored. Where two spellings are two files, their writers only take turns.
        string name = Path.GetFileName(target).ToUpperInvariant();
        uint key = Checksum.Of(MemoryMarshal.AsBytes(name.AsSpan()));
        string path = PathOf(target, $"{key:x8}");
        var taken = new WriterLock(target, path, WaitToOpen(path, file, options));
        if (!taken.TryClearLeftovers())
        {
            options.Notices.Warn(
                $"Files in {taken.Folder} cannot be locked. "
                    + $"Let only one command write {Path.GetFileName(file)} at a time."
            );
        }

        return taken;
    }

    /// <summary>Keeps no other writer out; it only shows that its temporary files are in use.</summary>
    public static WriterLock Private(string file)
    {
        string target = FileIdentity.FollowLink(file);
        string path = PathOf(target, $"{Guid.NewGuid():N}");
        SafeFileHandle? handle = TryOpen(path, mayBeClosing: false);
        while (handle is null)
        {
            // A writer that is clearing leftovers took it between its creation and our lock.
            Thread.Sleep(PollMilliseconds);
            handle = TryOpen(path, mayBeClosing: false);
        }

        var taken = new WriterLock(target, path, handle);
        taken.TryClearLeftovers();
        return taken;
    }

    /// <summary>The same for any number of files in one folder. Its <see cref="Target"/> is none of them.</summary>
    public static WriterLock PrivateIn(string folder) => Private(Path.Join(folder, Prefix));

    /// <summary>Only Windows needs it. Everywhere else the leading dot hides the file.</summary>
    public static void Hide(SafeFileHandle file, bool hidden)
    {
        if (OperatingSystem.IsWindows())
        {
            File.SetAttributes(file, hidden ? FileAttributes.Hidden : FileAttributes.Archive);
        }
    }

    public string NewTemporaryPath() => $"{path[..^LockExtension.Length]}-{Guid.NewGuid():N}{TemporaryExtension}";

    public void Dispose() => handle.Dispose();

    private static string PathOf(string target, string key) =>
        Path.Combine(Path.GetDirectoryName(target)!, Prefix + key + LockExtension);

    /// <summary>The lock that a file is, or belongs to; null for a name that no writer makes.</summary>
    private static string? LockOf(string file)
    {
        string[] keys = Path.GetFileNameWithoutExtension(file).Split('-')[1..];
        string extension = Path.GetExtension(file);
        bool isLock = extension == LockExtension && keys.Length == 1;
        bool isTemporary = extension == TemporaryExtension && keys.Length == 2;
        return (isLock || isTemporary) && keys.All(IsKey) ? PathOf(file, keys[0]) : null;
    }

    private static bool IsKey(string text) =>
        text.Length is ChecksumDigits or GuidDigits && text.All(char.IsAsciiHexDigitLower);

    private static SafeFileHandle WaitToOpen(string path, string file, WriteOptions options)
    {
        var waited = Stopwatch.StartNew();
        while (true)
        {
            bool mayBeClosing = waited.ElapsedMilliseconds < LongestDeletionMilliseconds;
            SafeFileHandle? handle = TryOpen(path, mayBeClosing);
            if (handle is not null)
            {
                return handle;
            }

            if (waited.Elapsed >= options.Patience)
            {
                string patience = Wording.Count((long)options.Patience.TotalSeconds, "second");
                throw new UncertainException(
                    ErrorId.IndexBusy,
                    $"{file} is being written by another command, which did not finish within {patience}. "
                        + "Nothing was changed."
                );
            }

            options.Notices.Advance("Waiting for another writer", file, waited.Elapsed / options.Patience);
            options.Cancellation.WaitHandle.WaitOne(PollMilliseconds);
            options.Cancellation.ThrowIfCancellationRequested();
        }
    }

    /// <summary>Null if someone else holds the lock.</summary>
    /// <param name="path">Of the lock.</param>
    /// <param name="mayBeClosing">Its last holder may still be deleting it, so a denial is no fault yet.</param>
    private static SafeFileHandle? TryOpen(string path, bool mayBeClosing)
    {
        try
        {
            // With just these options, .NET makes sure that it has not locked a file that its last holder deleted.
            SafeFileHandle handle = File.OpenHandle(
                path,
                FileMode.OpenOrCreate,
                FileAccess.ReadWrite,
                FileShare.None,
                FileOptions.DeleteOnClose
            );
            Hide(handle, hidden: true);
            return handle;
        }
        catch (IOException thrown) when (FileFaults.IsInUse(thrown))
        {
            return null;
        }
        catch (UnauthorizedAccessException) when (mayBeClosing && OperatingSystem.IsWindows())
        {
            // Windows denies access to a file while it is being deleted.
            return null;
        }
    }

    /// <summary>False if locks have no effect here, so that a leftover cannot be told from a file in use.</summary>
    private bool TryClearLeftovers()
    {
        if (!KeepsOthersOut())
        {
            return false;
        }

        FileFaults.IfPossible(ClearLeftovers);
        return true;
    }

    // If locks work here, even we cannot open the file a second time.
    private bool KeepsOthersOut()
    {
        try
        {
            File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None).Dispose();
            return false;
        }
        catch (Exception thrown) when (FileFaults.IsRefusal(thrown))
        {
            return true;
        }
    }

    private void ClearLeftovers()
    {
        var withHidden = new EnumerationOptions { AttributesToSkip = 0 };
        string[] found = Directory.GetFiles(Folder, Prefix + "*", withHidden);
        foreach (IGrouping<string?, string> files in found.GroupBy(LockOf))
        {
            string? owner = files.Key;
            if (owner is not null)
            {
                FileFaults.IfPossible(() => DeleteIfAbandoned(owner, files.Where(file => file != owner)));
            }
        }
    }

    // Our own lock is new, so any file under its name is from an earlier holder. Closing a lock deletes it.
    private void DeleteIfAbandoned(string owner, IEnumerable<string> temporaries)
    {
        bool isOurs = owner == path;
        using SafeFileHandle? abandoned = isOurs ? null : TryOpen(owner, mayBeClosing: false);
        if (!isOurs && abandoned is null)
        {
            return;
        }

        foreach (string temporary in temporaries)
        {
            File.Delete(temporary);
        }
    }
}
