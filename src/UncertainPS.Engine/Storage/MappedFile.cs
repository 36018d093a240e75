using System.IO.MemoryMappedFiles;
using Microsoft.Win32.SafeHandles;

namespace UncertainPS.Storage;

/// <summary>A read-only memory map of a file's start. Disposal waits for every lease to end, so it cannot pull pages from under a running query.</summary>
internal sealed unsafe class MappedFile : IDisposable
{
    private const int TailSize = 64;

    // Kept open: its shared lock makes Copy-Item and Set-Content refuse to write over the mapped bytes.
    private readonly SafeFileHandle file;
    private readonly MemoryMappedViewAccessor view;
    private readonly byte[] tail = new byte[TailSize];

    /// <param name="file">Closed along with the map.</param>
    /// <param name="length">The committed bytes. A writer may cut off what follows them.</param>
    /// <param name="path">For messages.</param>
    public MappedFile(SafeFileHandle file, long length, string path)
    {
        this.file = file;
        Path = path;
        Length = length;
        if (RandomAccess.GetLength(file) < length || RandomAccess.Read(file, tail, length - TailSize) < TailSize)
        {
            throw Damaged("it ends too early");
        }

        using var map = MemoryMappedFile.CreateFromFile(
            file,
            null,
            0,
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

    /// <summary>Writers may append to the file or replace it meanwhile.</summary>
    public static SafeFileHandle OpenToRead(string path) =>
        File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    public static UncertainException Damaged(string path, string cause, Exception? inner = null) =>
        new(
            ErrorId.IndexDamaged,
            $"{path}: the index is damaged: {cause}. Restore it from a copy, or build it again.",
            inner
        );

    public UncertainException Damaged(string cause) => Damaged(Path, cause);

    /// <summary>Reads past the map, so that a failing disk gives an error and the pages do not stay with the process.</summary>
    public void Read(Span<byte> bytes, long offset)
    {
        while (!bytes.IsEmpty)
        {
            int read = RandomAccess.Read(file, bytes, offset);
            bytes = read > 0 ? bytes[read..] : throw Damaged("it ends too early");
            offset += read;
        }
    }

    /// <exception cref="ObjectDisposedException">The file is no longer mapped.</exception>
    public IDisposable Lease()
    {
        var lease = new MapLease(view.SafeMemoryMappedViewHandle, file);
        try
        {
            // A program that heeds no locks, such as cp, may have written over the file; touching a page that it cut off would end the process.
            Span<byte> now = stackalloc byte[TailSize];
            return RandomAccess.Read(file, now, Length - TailSize) == TailSize && now.SequenceEqual(tail)
                ? lease
                : throw new UncertainException(
                    ErrorId.IndexDamaged,
                    $"{Path} was written over by another program while it was open. Open it again with Import-UncertainIndex."
                );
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

            (this.view, this.file) = (view, file);
        }

        public void Dispose()
        {
            if (Interlocked.Exchange(ref view, null) is { } held)
            {
                held.DangerousRelease();
                file.DangerousRelease();
            }
        }
    }
}
