using UncertainPS.Storage;

namespace UncertainPS.Formats.Input;

/// <summary>The bytes of a file, up to where it ends when the reader gets there. It may be a pipe.</summary>
/// <param name="path">Where it is.</param>
/// <param name="cancellation">Ends a wait for a pipe's writer.</param>
internal sealed class FileBytes(string path, CancellationToken cancellation = default) : ByteSource
{
    // Others may still be writing the file, or may delete it.
    private const FileShare Sharing = FileShare.ReadWrite | FileShare.Delete;

    public override string Name => path;

    public override Stream Open()
    {
        if (!OperatingSystem.IsWindows() && FileNode.Of(path) is { IsSpecial: true })
        {
            return new UnixPipe(path, cancellation);
        }

        FileStream file = OpenFile();
        return file.CanSeek ? file : new WindowsPipe(file, cancellation);
    }

    public override byte[]? ReadTail(int count)
    {
        // A pipe has no length, and must not be opened twice.
        if (FileStamp.Of(path).Length < count)
        {
            return null;
        }

        using FileStream file = OpenFile();
        byte[] tail = new byte[count];
        file.Seek(-count, SeekOrigin.End);
        file.ReadExactly(tail);
        return tail;
    }

    private FileStream OpenFile() =>
        new(path, FileMode.Open, FileAccess.Read, Sharing, bufferSize: 0, FileOptions.SequentialScan);

    /// <summary>On Windows the runtime can interrupt a read, if it is made as a task.</summary>
    private sealed class WindowsPipe(Stream pipe, CancellationToken cancellation) : ForwardStream(pipe)
    {
        private const int LongestRead = 1 << 16;

        private readonly byte[] received = new byte[LongestRead];

        public override int Read(Span<byte> buffer)
        {
            Memory<byte> room = received.AsMemory(0, Math.Min(buffer.Length, LongestRead));
            int count = Inner.ReadAsync(room, cancellation).AsTask().GetAwaiter().GetResult();
            received.AsSpan(0, count).CopyTo(buffer);
            return count;
        }
    }
}
