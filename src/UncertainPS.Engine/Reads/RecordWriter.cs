using System.Buffers;
using System.Runtime.CompilerServices;
using UncertainPS.Formats.Input.Unpacking;
using UncertainPS.Reads.Gzip;
using UncertainPS.Storage;

namespace UncertainPS.Reads;

/// <summary>
/// Writes records to many files, which appear at <see cref="Commit"/>. Each file has a buffer. Full buffers are
/// compressed on any core, and are written in the order in which they filled.
/// </summary>
internal sealed class RecordWriter : IDisposable
{
    private const int AllBuffers = 64 << 20;
    private const int LargestBuffer = 2 * BgzfWriter.BlockText;
    private const int SmallestBuffer = 1 << 10;

    private static readonly int MostCompressing = 4 * Environment.ProcessorCount;

    private readonly AtomicFileSet files;
    private readonly Pending[] pending;
    private readonly int bufferSize;
    private readonly bool isGzip;
    private readonly Queue<(int File, Task<ArraySegment<byte>> Blocks)> compressing = new();

    public RecordWriter(FileLayout layout, ReadExportOptions options)
    {
        IEnumerable<string> paths = layout.Files.Select(file => file.Path);
        files = new AtomicFileSet(options.Template.Folder, paths, options.MayOverwrite, options.Disk);
        pending = new Pending[layout.Files.Count];
        isGzip = options.Template.IsGzip;

        // A size between one block and two would make every second block a small one.
        int share = AllBuffers / pending.Length;
        bufferSize = share >= LargestBuffer ? LargestBuffer : Math.Clamp(share, SmallestBuffer, BgzfWriter.BlockText);
    }

    /// <inheritdoc cref="AtomicFileSet.Published"/>
    public int Published => files.Published;

    /// <summary>The records that a file was given.</summary>
    public long CountOf(int file) => pending[file].Records;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write(int file, ReadOnlySpan<byte> record)
    {
        // The last record of a source may lack its line break, and gets one only if another record follows it.
        if (pending[file].IsInLine)
        {
            Add(file, "\n"u8);
        }

        Add(file, record);
        pending[file].IsInLine = record[^1] is not ((byte)'\n' or (byte)'\r');
        pending[file].Records++;
    }

    public void Commit(CancellationToken cancellation)
    {
        for (int file = 0; file < pending.Length; file++)
        {
            cancellation.ThrowIfCancellationRequested();
            Flush(file);
        }

        while (compressing.Count > 0)
        {
            WriteOldest();
        }

        if (isGzip)
        {
            for (int file = 0; file < pending.Length; file++)
            {
                files.Append(file, Bgzf.EndBlock);
            }
        }

        files.Commit(cancellation);
    }

    // Buffers that are still being compressed touch no file, so they are left to finish.
    public void Dispose() => files.Dispose();

    private static ArraySegment<byte> Compress(ArraySegment<byte> text)
    {
        byte[] blocks = ArrayPool<byte>.Shared.Rent(BgzfWriter.Bound(text.Count));
        int length = BgzfWriter.Compress(text, blocks);
        ArrayPool<byte>.Shared.Return(text.Array!);
        return new ArraySegment<byte>(blocks, 0, length);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(int file, ReadOnlySpan<byte> bytes)
    {
        ref Pending buffer = ref pending[file];
        while (!bytes.IsEmpty)
        {
            buffer.Bytes ??= ArrayPool<byte>.Shared.Rent(bufferSize);
            int length = Math.Min(bytes.Length, bufferSize - buffer.Length);
            bytes[..length].CopyTo(buffer.Bytes.AsSpan(buffer.Length));
            buffer.Length += length;
            bytes = bytes[length..];
            if (buffer.Length == bufferSize)
            {
                Flush(file);
            }
        }
    }

    private void Flush(int file)
    {
        ref Pending buffer = ref pending[file];
        if (buffer.Length == 0)
        {
            return;
        }

        var text = new ArraySegment<byte>(buffer.Bytes!, 0, buffer.Length);
        buffer.Length = 0;
        if (!isGzip)
        {
            files.Append(file, text);
            return;
        }

        buffer.Bytes = null;
        compressing.Enqueue((file, Task.Run(() => Compress(text))));
        if (compressing.Count > MostCompressing)
        {
            WriteOldest();
        }
    }

    private void WriteOldest()
    {
        (int file, Task<ArraySegment<byte>> task) = compressing.Dequeue();
        ArraySegment<byte> blocks = task.GetAwaiter().GetResult();
        files.Append(file, blocks);
        ArrayPool<byte>.Shared.Return(blocks.Array!);
    }

    /// <summary>What one file has been given and not yet passed on.</summary>
    private struct Pending
    {
        public byte[]? Bytes;
        public int Length;
        public bool IsInLine;
        public long Records;
    }
}
