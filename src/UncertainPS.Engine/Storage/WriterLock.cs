using System.Diagnostics;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace UncertainPS.Storage;

/// <summary>
/// The right to write a file: a hidden file beside it, held open and unshared. The system lets go of it when a process dies,
/// so a lock that can be taken marks temporary files that nobody will finish. Readers never take it.
/// </summary>
internal sealed class WriterLock : IDisposable
{
    private const string Prefix = ".uncertainps-";
    private const string Suffix = ".lock";
    private const int PollMilliseconds = 20;

    private readonly string path;
    private readonly SafeFileHandle handle;

    private WriterLock(string target, string path, SafeFileHandle handle)
    {
        Target = target;
        this.path = path;
        this.handle = handle;
    }

    /// <summary>With links resolved: renaming over a link would replace the link, and leave the file that the user meant as it was.</summary>
    public string Target { get; }

    public string Folder => Path.GetDirectoryName(Target)!;

    /// <summary>Waits until no other writer has the file.</summary>
    public static WriterLock Take(string file, WriteOptions options)
    {
        string target = Resolve(file);

        // Where two spellings are two files, they only take turns.
        string name = Path.GetFileName(target).ToUpperInvariant();
        string path = PathOf(target, $"{Checksum.Of(MemoryMarshal.AsBytes(name.AsSpan())):x8}");
        var waited = Stopwatch.StartNew();
        SafeFileHandle? handle;
        while ((handle = TryOpen(path, mayBeClosing: waited.ElapsedMilliseconds < 1000)) is null)
        {
            if (waited.Elapsed >= options.Patience)
            {
                throw new UncertainException(
                    ErrorId.IndexBusy,
                    $"{file} is being written by another command, which did not finish within {Wording.Count((long)options.Patience.TotalSeconds, "second")}. Nothing was changed."
                );
            }

            options.Notices.Advance("Waiting for another writer", file, waited.Elapsed / options.Patience);
            options.Cancellation.WaitHandle.WaitOne(PollMilliseconds);
            options.Cancellation.ThrowIfCancellationRequested();
        }

        var taken = new WriterLock(target, path, handle);
        if (!taken.TryClearLeftovers())
        {
            options.Notices.Warn(
                $"Files in {taken.Folder} cannot be locked. Let only one command write {Path.GetFileName(file)} at a time."
            );
        }

        return taken;
    }

    /// <summary>Keeps no other writer out; it only shows that its temporary files are in use.</summary>
    public static WriterLock Private(string file)
    {
        string target = Resolve(file);
        string path = PathOf(target, $"{Guid.NewGuid():N}");
        SafeFileHandle? handle;
        while ((handle = TryOpen(path, mayBeClosing: false)) is null)
        {
            // A writer that is clearing leftovers took it between its creation and our lock.
            Thread.Sleep(PollMilliseconds);
        }

        var taken = new WriterLock(target, path, handle);
        taken.TryClearLeftovers();
        return taken;
    }

    /// <summary>A leading dot hides a file everywhere else.</summary>
    public static void Hide(SafeFileHandle file, bool hidden)
    {
        if (OperatingSystem.IsWindows())
        {
            File.SetAttributes(file, hidden ? FileAttributes.Hidden : FileAttributes.Archive);
        }
    }

    public string NewTemporaryPath() => $"{path[..^Suffix.Length]}-{Guid.NewGuid():N}.tmp";

    public void Dispose() => handle.Dispose();

    private static string Resolve(string file) =>
        new FileInfo(file) is { LinkTarget: not null } link
            ? link.ResolveLinkTarget(returnFinalTarget: true)!.FullName
            : file;

    private static string PathOf(string target, string name) =>
        Path.Combine(Path.GetDirectoryName(target)!, Prefix + name + Suffix);

    /// <summary>The lock that a file is, or belongs to; null for a name that no writer makes.</summary>
    private static string? LockOf(string file)
    {
        string[] names = Path.GetFileNameWithoutExtension(file).Split('-');
        bool isOurs = names.Skip(1).All(name => name.Length is 8 or 32 && name.All(char.IsAsciiHexDigitLower));
        return isOurs && (Path.GetExtension(file), names.Length) is (Suffix, 2) or (".tmp", 3)
            ? PathOf(file, names[1])
            : null;
    }

    private static SafeFileHandle? TryOpen(string path, bool mayBeClosing)
    {
        try
        {
            // With just these options .NET makes sure that the file it locked is not one that its last holder has deleted.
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
        catch (Exception thrown)
            when (FileFaults.IsInUse(thrown)
                || (mayBeClosing && OperatingSystem.IsWindows() && thrown is UnauthorizedAccessException)
            )
        {
            // Windows denies access to a file while it is being deleted.
            return null;
        }
    }

    /// <summary>False if locks have no effect here, so that a leftover cannot be told from a file in use.</summary>
    private bool TryClearLeftovers()
    {
        try
        {
            File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None).Dispose();
            return false;
        }
        catch (Exception thrown) when (FileFaults.IsRefusal(thrown))
        {
            // Refused, as it should be.
        }

        FileFaults.IfPossible(() =>
        {
            string[] found = Directory.GetFiles(Folder, Prefix + "*", new EnumerationOptions { AttributesToSkip = 0 });
            foreach (IGrouping<string?, string> files in found.GroupBy(LockOf).Where(files => files.Key is not null))
            {
                FileFaults.IfPossible(() => Clear(files.Key!, files.Where(file => file != files.Key)));
            }
        });
        return true;
    }

    private void Clear(string owner, IEnumerable<string> temporaries)
    {
        using SafeFileHandle? abandoned = owner == path ? null : TryOpen(owner, mayBeClosing: false);
        foreach (string temporary in owner == path || abandoned is not null ? temporaries : [])
        {
            File.Delete(temporary);
        }
    }
}
