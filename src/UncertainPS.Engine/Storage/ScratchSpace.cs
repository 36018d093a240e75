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
