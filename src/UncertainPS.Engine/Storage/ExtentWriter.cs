using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace UncertainPS.Storage;

/// <summary>What something adds to an extent, wherever in it that comes.</summary>
/// <param name="Values">Of the directory.</param>
internal sealed record ExtentShare(long ColumnBytes, int Values);

/// <summary>
/// Writes one extent: columns, a directory of 64-bit values that <see cref="ExtentReader"/> reads back in the same
/// order, the directory's length, and a checksum for each block of all that. Nothing in it depends on where it lies.
/// </summary>
/// <param name="sink">Null to measure only.</param>
/// <param name="offset">Of the extent in its file.</param>
/// <param name="formatVersion">Of the file.</param>
/// <param name="cancellation">Stops the writing of a long column.</param>
internal sealed class ExtentWriter(ExtentSink? sink, long offset, uint formatVersion, CancellationToken cancellation)
{
    private const int ItemsAtOnce = 1 << 16;

    private readonly List<long> directory = [];
    private readonly List<uint> checksums = [];
    private readonly byte[] buffer = sink?.Buffer ?? [];
    private int buffered;
    private long length;

    /// <summary>
    /// Whether the parts that have a packed form are to be written in it. If not, each goes as it is.
    /// </summary>
    public bool Packs => formatVersion >= FormatVersions.Packed;

    public bool OnlyMeasures => sink is null;

    /// <summary>Of what has been written so far.</summary>
    public ExtentShare Share => new(length, directory.Count);

    /// <summary>Counts something that was measured before. Only if it <see cref="OnlyMeasures"/>.</summary>
    public void Skip(ExtentShare share)
    {
        length += share.ColumnBytes;
        directory.AddRange(new long[share.Values]);
    }

    public void Write(long value) => directory.Add(value);

    public void Write(bool value) => directory.Add(value ? 1 : 0);

    public void Write(double value) => directory.Add(BitConverter.DoubleToInt64Bits(value));

    public void Write<T>(Column<T> column)
        where T : unmanaged
    {
        directory.Add(length);
        directory.Add(column.Length);
        if (sink is null)
        {
            length += (long)column.Length * Unsafe.SizeOf<T>();
        }
        else
        {
            AppendItems(column);
        }

        byte[] padding = new byte[ExtentAddress.Align(length) - length];
        Append(padding);
    }

    public ExtentAddress Finish()
    {
        directory.Add(directory.Count);
        Append(MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(directory)));
        if (sink is not null)
        {
            Flush(sink);

            // A zero after an odd number of checksums keeps the next extent aligned.
            if (checksums.Count % 2 == 1)
            {
                checksums.Add(0);
            }

            sink.Write(MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(checksums)));
        }

        return new ExtentAddress(offset, length);
    }

    private void AppendItems<T>(Column<T> column)
        where T : unmanaged
    {
        int start = 0;
        while (start < column.Length)
        {
            cancellation.ThrowIfCancellationRequested();
            int count = Math.Min(ItemsAtOnce, column.Length - start);
            Append(column.Bytes(start, count));
            start += count;
        }
    }

    private void Append(ReadOnlySpan<byte> bytes)
    {
        length += bytes.Length;
        while (sink is not null && !bytes.IsEmpty)
        {
            int taken = Math.Min(bytes.Length, buffer.Length - buffered);
            bytes[..taken].CopyTo(buffer.AsSpan(buffered));
            bytes = bytes[taken..];
            buffered += taken;
            if (buffered == buffer.Length)
            {
                Flush(sink);
            }
        }
    }

    private void Flush(ExtentSink target)
    {
        for (int start = 0; start < buffered; start += Checksum.BlockSize)
        {
            int blockLength = Math.Min(Checksum.BlockSize, buffered - start);
            checksums.Add(Checksum.Of(buffer.AsSpan(start, blockLength)));
        }

        target.Write(buffer.AsSpan(0, buffered));
        buffered = 0;
    }
}
