using System.Buffers.Binary;
using UncertainPS.Formats.Input.Unpacking;

namespace UncertainPS.Reads.Gzip;

/// <summary>
/// Compresses to BGZF (SAM specification, section 4.1): gzip in small blocks that each state their size. Any gzip
/// reader takes it, and blocks can be made and read on any core.
/// </summary>
internal static class BgzfWriter
{
    /// <summary>So much text fits in a block even if it does not compress.</summary>
    public const int BlockText = 0xFF00;

    /// <summary>Its last two bytes are the block's size, less one.</summary>
    private static ReadOnlySpan<byte> Header => Bgzf.EndBlock[..Bgzf.HeaderSize];

    /// <summary>The most bytes that so much text can become.</summary>
    public static int Bound(int textLength) => (textLength + BlockText - 1) / BlockText * Bgzf.LargestBlock;

    /// <summary>Returns how many bytes it wrote.</summary>
    public static int Compress(ReadOnlySpan<byte> text, Span<byte> output)
    {
        int written = 0;
        while (!text.IsEmpty)
        {
            int length = Math.Min(BlockText, text.Length);
            written += WriteBlock(text[..length], output[written..]);
            text = text[length..];
        }

        return written;
    }

    private static int WriteBlock(ReadOnlySpan<byte> text, Span<byte> output)
    {
        int trailer = Header.Length + Deflater.Compress(text, output[Header.Length..]);
        BinaryPrimitives.WriteUInt32LittleEndian(output[trailer..], Crc32.Of(text));
        BinaryPrimitives.WriteInt32LittleEndian(output[(trailer + sizeof(uint))..], text.Length);

        int size = trailer + Bgzf.TrailerSize;
        Header.CopyTo(output);
        BinaryPrimitives.WriteUInt16LittleEndian(output[(Header.Length - sizeof(ushort))..], (ushort)(size - 1));
        return size;
    }
}
