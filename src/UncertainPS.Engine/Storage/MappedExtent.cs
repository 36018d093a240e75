using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace UncertainPS.Storage;

/// <summary>
/// A checksummed stretch of a mapped file. Each block is verified on first use, so opening reads next to nothing.
/// </summary>
internal sealed unsafe class MappedExtent
{
    private readonly MappedFile file;
    private readonly ExtentAddress address;
    private readonly byte* data;

    // Two threads may verify one block at once; both then store true.
    private readonly bool[] verified;

    public MappedExtent(MappedFile file, ExtentAddress address)
    {
        if (!address.LiesWithin(file.Length))
        {
            throw file.Damaged("a part of it lies outside the file");
        }

        this.file = file;
        this.address = address;
        data = file.Start + address.Offset;

        // One more, for an empty read at the very end.
        verified = new bool[Checksum.BlockCount(address.DataLength) + 1];
    }

    /// <summary>
    /// In bounds because <see cref="ExtentReader"/> checks each column against the extent, and a column checks each
    /// slice. The span is good while the caller holds a lease on the file.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<T> Read<T>(long offset, int count)
        where T : unmanaged
    {
        long first = offset >> Checksum.BlockShift;
        long last = (offset + ((long)count * sizeof(T)) - 1) >> Checksum.BlockShift;
        if (first != last || !verified[first])
        {
            Verify(first, last);
        }

        return ReadUnverified<T>(offset, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<T> ReadUnverified<T>(long offset, int count)
        where T : unmanaged => new(data + offset, count);

    [DoesNotReturn]
    public void ThrowOutOfBounds() => throw file.Damaged("its tables do not fit together");

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Verify(long first, long last)
    {
        uint* checksums = (uint*)(data + address.DataLength);
        for (long block = first; block <= last; block++)
        {
            if (verified[block])
            {
                continue;
            }

            long start = block << Checksum.BlockShift;
            int length = (int)Math.Min(Checksum.BlockSize, address.DataLength - start);
            if (Checksum.Of(new ReadOnlySpan<byte>(data + start, length)) != checksums[block])
            {
                throw file.Damaged($"the block at byte {address.Offset + start} fails its checksum");
            }

            verified[block] = true;
        }
    }
}
