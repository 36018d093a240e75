using System.Runtime.InteropServices;
using UncertainPS.Indexing.Parts;
using UncertainPS.Storage;

namespace UncertainPS.Indexing.Checking;

/// <summary>
/// Reads a saved index once, in file order. The extents in use have a checksum for each block, and the fingerprint
/// covers the rest as well.
/// </summary>
internal sealed class ByteCheck(Snapshot snapshot, Notices notices, CancellationToken cancellation)
{
    private const int BytesAtOnce = 256 * Checksum.BlockSize;

    private readonly MappedFile file = snapshot.File!;
    private readonly byte[] buffer = new byte[Math.Min(BytesAtOnce, snapshot.File!.Length)];
    private long position = CommitRecord.HeaderSize;
    private ulong fingerprint;

    public void Run()
    {
        foreach (ExtentAddress extent in snapshot.Extents().OrderBy(extent => extent.Offset))
        {
            if (extent.Offset < position)
            {
                throw file.Damaged("two of its parts overlap");
            }

            PassTo(extent.Offset);
            CheckBlocks(extent);
            PassTo(extent.End);
        }

        if (fingerprint != snapshot.Commit.Fingerprint)
        {
            throw file.Damaged("it fails its overall checksum");
        }
    }

    private void PassTo(long end)
    {
        while (position < end)
        {
            ReadNext(end);
        }
    }

    private void CheckBlocks(ExtentAddress extent)
    {
        uint[] checksums = new uint[Checksum.BlockCount(extent.DataLength)];
        file.Read(MemoryMarshal.AsBytes(checksums.AsSpan()), extent.ChecksumsOffset);
        long block = 0;
        while (position < extent.ChecksumsOffset)
        {
            ReadOnlySpan<byte> bytes = ReadNext(extent.ChecksumsOffset);
            while (!bytes.IsEmpty)
            {
                int length = Math.Min(Checksum.BlockSize, bytes.Length);
                if (Checksum.Of(bytes[..length]) != checksums[block])
                {
                    long offset = extent.Offset + (block * Checksum.BlockSize);
                    throw file.Damaged($"the block at byte {offset} fails its checksum");
                }

                bytes = bytes[length..];
                block++;
            }
        }
    }

    private Span<byte> ReadNext(long end)
    {
        cancellation.ThrowIfCancellationRequested();
        notices.Advance("Checking", file.Path, (double)position / file.Length);
        Span<byte> bytes = buffer.AsSpan(0, (int)Math.Min(buffer.Length, end - position));
        file.Read(bytes, position);
        fingerprint = Checksum.Fingerprint(fingerprint, bytes);
        position += bytes.Length;
        return bytes;
    }
}
