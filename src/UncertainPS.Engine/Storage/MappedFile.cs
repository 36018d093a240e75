using System.IO.MemoryMappedFiles;
using Microsoft.Win32.SafeHandles;

namespace UncertainPS.Storage;

/// <summary>
/// A read-only memory map of a file's start. It stays mapped until every lease has ended, so disposal cannot pull pages
/// from under a running query.
/// </summary>
internal sealed unsafe class MappedFile : IDisposable
{
    private const int TailSize = 64;

    // Kept open: its shared lock makes Copy-Item and Set-Content refuse to write over the mapped bytes.
    private readonly SafeFileHandle file;
    private readonly MemoryMappedViewAccessor view;

    // The last committed bytes, by which a file that was written over is noticed.
    private readonly byte[] tail = new byte[TailSize];

    /// <param name="file">Closed along with the map.</param>
    /// <param name="length">The committed bytes. A writer may cut off what follows them.</param>
    /// <param name="path">For messages.</param>
    public MappedFile(SafeFileHandle file, long length, string path)
    {
        this.file = file;
        Path = path;
        Length = length;
        if (RandomAccess.GetLength(file) < length)
        {
            throw Damaged("it ends too early");
        }

        Read(tail, length - TailSize);
        using var map = MemoryMappedFile.CreateFromFile(
            file,
            mapName: null,
            capacity: 0,
            MemoryMappedFileAccess.Read,
            HandleInheritability.None,
            leaveOpen: true
        );
        view = map.CreateViewAccessor(0, length, MemoryMappedFileAccess.Read);
        Start = (byte*)view.SafeMemoryMappedViewHandle.DangerousGetHandle() + view.PointerOffset;
    }

    public string Path { get; }

    public long Length { get; }

    public byte* Start { get; }

    public UnpackingAllowance Allowance { get; } = new();

    /// <summary>Writers may append to the file or replace it meanwhile.</summary>
    public static SafeFileHandle OpenToRead(string path) =>
        File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    public UncertainException Damaged(string cause) => FileFaults.Damaged(Path, cause);

    /// <summary>
    /// Reads without the map, so that a failing disk gives an error and the pages do not stay with the process.
    /// </summary>
    public void Read(Span<byte> bytes, long offset)
    {
        if (FileReads.Fill(file, bytes, offset) < bytes.Length)
        {
            throw Damaged("it ends too early");
        }
    }

    /// <exception cref="ObjectDisposedException">The file is no longer mapped.</exception>
    public IDisposable Lease()
    {
        var lease = new MapLease(view.SafeMemoryMappedViewHandle, file);
        try
        {
            ThrowIfWrittenOver();
            return lease;
        }
        catch
        {
            lease.Dispose();
            throw;
        }
    }

    public void Dispose()
    {
        view.SafeMemoryMappedViewHandle.Dispose();
        file.Dispose();
    }

    // A program that heeds no locks, such as cp, may have cut the file short. To touch a page that it cut off would
    // end the process.
    private void ThrowIfWrittenOver()
    {
        Span<byte> now = stackalloc byte[TailSize];
        int read = FileReads.Fill(file, now, Length - TailSize);
        if (read < TailSize || !now.SequenceEqual(tail))
        {
            throw new UncertainException(
                ErrorId.IndexDamaged,
                $"{Path} was written over by another program while it was open. "
                    + "Open it again with Import-UncertainIndex."
            );
        }
    }

    /// <summary>Holds a reference to both handles, so that disposing of them closes neither yet.</summary>
    private sealed class MapLease : IDisposable
    {
        private readonly SafeFileHandle file;
        private SafeMemoryMappedViewHandle? view;

        public MapLease(SafeMemoryMappedViewHandle view, SafeFileHandle file)
        {
            bool added = false;
            view.DangerousAddRef(ref added);
            try
            {
                file.DangerousAddRef(ref added);
            }
            catch (ObjectDisposedException)
            {
                view.DangerousRelease();
                throw;
            }

            this.view = view;
            this.file = file;
        }

        public void Dispose()
        {
            SafeMemoryMappedViewHandle? held = Interlocked.Exchange(ref view, null);
            if (held is not null)
            {
                held.DangerousRelease();
                file.DangerousRelease();
            }
        }
    }
}
