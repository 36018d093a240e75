using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace UncertainPS.Storage;

/// <summary>
/// Temporary files beside an index, for the columns of one segment that is larger than the memory of its build. They
/// belong to the writer's lock, so the next writer clears any that a crash leaves. It serves one thread at a time.
/// </summary>
internal sealed class ScratchSpace(WriterLock writerLock, string indexPath, Disk disk) : IDisposable
{
    private readonly List<SafeFileHandle> files = [];

    public ScratchFile<T> NewFile<T>()
        where T : unmanaged
    {
        SafeFileHandle file = FileFaults.Writing(indexPath, Open);
        files.Add(file);
        return new ScratchFile<T>(file, indexPath, disk);
    }

    /// <summary>Deletes the files.</summary>
    public void Dispose()
    {
        files.ForEach(file => file.Dispose());
        files.Clear();
    }

    private SafeFileHandle Open()
    {
        SafeFileHandle handle = File.OpenHandle(
            writerLock.NewTemporaryPath(),
            FileMode.CreateNew,
            FileAccess.ReadWrite,
            FileShare.None,
            FileOptions.DeleteOnClose
        );
        WriterLock.Hide(handle, hidden: true);
        return handle;
    }
}

/// <summary>It is read without a map, so that its pages do not count towards the process.</summary>
internal sealed class ScratchFile<T>(SafeFileHandle handle, string indexPath, Disk disk) : ColumnSource<T>
    where T : unmanaged
{
    private long size;

    public void Append(T[] items)
    {
        FileFaults.Writing(indexPath, () => disk.Write(handle, MemoryMarshal.AsBytes(items.AsSpan()), size));
        size += (long)items.Length * Unsafe.SizeOf<T>();
    }

    public override ReadOnlySpan<T> Slice(int start, int length)
    {
        T[] items = GC.AllocateUninitializedArray<T>(length);

        // To the user, a scratch file that cannot be read back is an index that cannot be written.
        FileFaults.Writing(indexPath, () => Fill(items, (long)start * Unsafe.SizeOf<T>()));
        return items;
    }

    private void Fill(T[] items, long offset)
    {
        Span<byte> rest = MemoryMarshal.AsBytes(items.AsSpan());
        while (!rest.IsEmpty)
        {
            int read = RandomAccess.Read(handle, rest, offset);
            if (read == 0)
            {
                throw new EndOfStreamException("A temporary file was cut short.");
            }

            rest = rest[read..];
            offset += read;
        }
    }
}
