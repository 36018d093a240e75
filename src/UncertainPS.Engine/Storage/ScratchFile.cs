using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace UncertainPS.Storage;

/// <summary>
/// One column in a <see cref="ScratchSpace"/>. It is read without a map, so that its pages do not count towards the
/// memory of the process.
/// </summary>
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
        FileFaults.Writing(indexPath, () => ReadInto(items, (long)start * Unsafe.SizeOf<T>()));
        return items;
    }

    private void ReadInto(T[] items, long offset)
    {
        Span<byte> bytes = MemoryMarshal.AsBytes(items.AsSpan());
        if (FileReads.Fill(handle, bytes, offset) < bytes.Length)
        {
            throw new EndOfStreamException("A temporary file was cut short.");
        }
    }
}
