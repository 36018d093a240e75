using Microsoft.Win32.SafeHandles;

namespace UncertainPS.Storage;

/// <summary>
/// Changes a file of extents in place: new ones go after the committed end, and the commit record then moves to a new root.
/// No committed byte but the record is ever written again, so readers need no lock.
/// </summary>
internal sealed class AppendedFile : IDisposable
{
    private readonly string path;
    private readonly Disk disk;
    private readonly SafeFileHandle file;
    private readonly CommitRecord previous;
    private bool mayBeCommitted;

    public AppendedFile(WriterLock writerLock, string path, Disk disk)
    {
        this.path = path;
        this.disk = disk;
        file = File.OpenHandle(
            writerLock.Target,
            FileMode.Open,
            FileAccess.ReadWrite,
            FileShare.Read | FileShare.Delete
        );
        try
        {
            previous = CommitRecord.Parse(CommitRecord.ReadHeader(file), path);
            Sink =
                RandomAccess.GetLength(file) >= previous.Root.End
                    ? new ExtentSink(file, disk, previous.Root.End, previous.Fingerprint)
                    : throw MappedFile.Damaged(path, "it ends too early");
            DropUncommitted();
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    public ExtentSink Sink { get; }

    public void Commit(uint version, ExtentAddress root)
    {
        // After a crash the second copy may be stale or torn. It must be sound before the first is touched.
        byte[] old = previous.ToBytes();
        if (!CommitRecord.ReadHeader(file).AsSpan().EndsWith(old))
        {
            disk.Write(file, old, CommitRecord.SecondCopyAt);
        }

        disk.Flush(file);
        byte[] record = new CommitRecord(version, root, Sink.Fingerprint).ToBytes();
        mayBeCommitted = true;
        try
        {
            foreach (int offset in (int[])[0, CommitRecord.SecondCopyAt])
            {
                disk.Write(file, record, offset);
                disk.Flush(file);
            }
        }
        catch (Exception thrown) when (FileFaults.IsRefusal(thrown))
        {
            throw new UncertainException(
                ErrorId.FileUnwritable,
                $"{path} cannot be written. It holds either the old index or the new one, whole. {thrown.Message}",
                thrown
            );
        }
    }

    public void Dispose()
    {
        if (!mayBeCommitted && !file.IsClosed)
        {
            DropUncommitted();
        }

        file.Dispose();
    }

    // Windows may refuse while the file is mapped. The bytes then stay until they are written over, and nothing reads them.
    private void DropUncommitted() =>
        FileFaults.IfPossible(() =>
        {
            if (RandomAccess.GetLength(file) > previous.Root.End)
            {
                disk.Truncate(file, previous.Root.End);
            }
        });
}
