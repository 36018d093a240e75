using System.Buffers.Binary;

namespace UncertainPS.Formats.Input.Unpacking;

/// <summary>
/// BGZF is gzip in members of at most 64 KiB, called blocks. Each states its size, so it can be found without
/// inflating the one before (SAM specification, section 4.1).
/// </summary>
internal static class Bgzf
{
    public const int HeaderSize = 18;
    public const int LargestBlock = 1 << 16;

    // A checksum, and then the length of the content.
    public const int TrailerSize = 8;

    /// <summary>The empty block that ends a file; alone, it is an empty file. Illumina's software writes none.</summary>
    public static ReadOnlySpan<byte> EndBlock =>
        [0x1F, 0x8B, 8, 4, 0, 0, 0, 0, 0, 0xFF, 6, 0, 0x42, 0x43, 2, 0, 0x1B, 0, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0];

    /// <summary>The size of the block that begins here, or 0 if none does.</summary>
    public static int BlockSize(ReadOnlySpan<byte> bytes)
    {
        // A gzip header whose only extra field is named BC. The field holds the size less one.
        if (bytes is not [0x1F, 0x8B, 8, 4, _, _, _, _, _, _, 6, 0, (byte)'B', (byte)'C', 2, 0, _, _, ..])
        {
            return 0;
        }

        int size = BinaryPrimitives.ReadUInt16LittleEndian(bytes[(HeaderSize - sizeof(ushort))..]) + 1;
        return size > HeaderSize + TrailerSize ? size : 0;
    }

    /// <summary>How many bytes a block says that it holds.</summary>
    public static uint ContentLength(ReadOnlySpan<byte> block) =>
        BinaryPrimitives.ReadUInt32LittleEndian(block[^sizeof(uint)..]);
}
