using Microsoft.Win32.SafeHandles;

namespace UncertainPS.Storage;

/// <summary>
/// Changes a file of extents in place. New extents go after the committed end, and the commit record then moves to a
/// new root. The record is the only committed part that is ever written again, so readers need no lock.
/// </summary>
internal sealed class AppendedFile : IDisposable
{
    private readonly string path;
    private readonly Disk disk;
    private readonly SafeFileHandle file;
    private readonly CommitRecord previous;

    // Null from the first write of a commit record until the last, when either the old end or the new one may hold.
    private long? committedEnd;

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
            if (RandomAccess.GetLength(file) < previous.Root.End)
            {
                throw FileFaults.Damaged(path, "it ends too early");
            }

            Sink = new ExtentSink(file, disk, previous.Root.End, previous.Fingerprint);
            committedEnd = previous.Root.End;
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
        MendSecondCopy();
        disk.Flush(file);
        byte[] record = new CommitRecord(version, root, Sink.Fingerprint).ToBytes();
        committedEnd = null;
        try
        {
            disk.Write(file, record, offset: 0);
            disk.Flush(file);
            disk.Write(file, record, CommitRecord.SecondCopyAt);
            disk.Flush(file);
            committedEnd = root.End;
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
        if (!file.IsClosed)
        {
            DropUncommitted();
        }

        file.Dispose();
    }

    // After a crash the second copy may be stale or torn. It must be sound before the first is touched.
    private void MendSecondCopy()
    {
        byte[] sound = previous.ToBytes();
        ReadOnlySpan<byte> header = CommitRecord.ReadHeader(file);
        if (!header.EndsWith(sound))
        {
            disk.Write(file, sound, CommitRecord.SecondCopyAt);
        }
    }

    // Windows refuses while the file is mapped, as it is by the change itself, so this is tried again at the end. If a
    // reader has it mapped even then, the bytes wait for a later change. Nothing reads them.
    private void DropUncommitted() =>
        FileFaults.IfPossible(() =>
        {
            if (committedEnd is not null && RandomAccess.GetLength(file) > committedEnd)
            {
                disk.Truncate(file, committedEnd.Value);
            }
        });
}
