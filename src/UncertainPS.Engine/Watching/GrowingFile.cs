using System.Diagnostics;
using UncertainPS.Storage;

namespace UncertainPS.Watching;

/// <summary>
/// A file that is being added to. It ends when it is cut, or when it is drained and another has its path.
/// </summary>
internal sealed class GrowingFile : LiveBytes
{
    private const int PollMilliseconds = 5;

    // A file that was cut may have grown past its old length by the next look. Its old last bytes are then gone.
    private const int TailLength = 256;

    private readonly FileStream file;
    private readonly FileNode? node;
    private readonly TimeSpan? patience;
    private readonly CancellationToken cancellation;
    private byte[] tail = [];
    private long offset;

    private GrowingFile(FileStream file, FileNode? node, TimeSpan? patience, CancellationToken cancellation)
        : base(file)
    {
        this.file = file;
        this.node = node;
        this.patience = patience;
        this.cancellation = cancellation;
    }

    public override bool IsIdle => RandomAccess.GetLength(file.SafeFileHandle) <= offset;

    public static GrowingFile Of(string path, TimeSpan? patience, CancellationToken cancellation)
    {
        const FileShare Sharing = FileShare.ReadWrite | FileShare.Delete;
        while (true)
        {
            // The node is that of the open file only if no rotation came between.
            FileNode? node = FileNode.Of(path);
            var file = new FileStream(path, FileMode.Open, FileAccess.Read, Sharing, bufferSize: 0);
            if (node == FileNode.Of(path))
            {
                return new GrowingFile(file, node, patience, cancellation);
            }

            file.Dispose();
            cancellation.ThrowIfCancellationRequested();
        }
    }

    public override int Read(Span<byte> buffer)
    {
        long waitingSince = Stopwatch.GetTimestamp();
        while (End == StreamEnd.None)
        {
            cancellation.ThrowIfCancellationRequested();

            // This is asked before the read, so that the old file's last bytes are not missed.
            bool hasSuccessor = HasSuccessor();
            int count = RandomAccess.Read(file.SafeFileHandle, buffer, offset);
            if (WasCut() || (count == 0 && hasSuccessor))
            {
                End = StreamEnd.Replaced;
            }
            else if (count > 0)
            {
                Pass(buffer[..count]);
                return count;
            }
            else if (Stopwatch.GetElapsedTime(waitingSince) >= patience)
            {
                End = StreamEnd.TimedOut;
            }
            else
            {
                Thread.Sleep(PollMilliseconds);
            }
        }

        return 0;
    }

    // While the new file is empty, its writer may still be adding to the old one.
    private bool HasSuccessor()
    {
        FileNode? current = FileNode.Of(file.Name);
        return current is not null && current != node && new FileInfo(file.Name) is { Exists: true, Length: > 0 };
    }

    private bool WasCut()
    {
        Span<byte> found = stackalloc byte[tail.Length];
        int count = FileReads.Fill(file.SafeFileHandle, found, offset - tail.Length);
        return !found[..count].SequenceEqual(tail);
    }

    private void Pass(ReadOnlySpan<byte> bytes)
    {
        offset += bytes.Length;
        int fromNew = Math.Min(bytes.Length, TailLength);
        int fromOld = Math.Min(tail.Length, TailLength - fromNew);
        tail = [.. tail.AsSpan(tail.Length - fromOld), .. bytes[^fromNew..]];
    }
}
