using SharpCompress.Compressors;
using SharpCompress.Compressors.BZip2;
using SharpCompress.Compressors.Xz;
using UncertainPS.Formats.Input;
using UncertainPS.Formats.Input.Unpacking;
using ZstdSharp;
using ZstdSharp.Unsafe;

namespace UncertainPS.Libraries;

internal sealed class Decompressors : ICompressionLibrary
{
    // The largest that zstd writes, with --long=31. Only as much of a window is touched as a file has filled.
    private const int LargestZstdWindowBits = 31;

    public Stream OpenZstd(PackedInput input)
    {
        var decoder = new DecompressionStream(input, checkEndOfStream: true, leaveOpen: true);
        decoder.SetParameter(ZSTD_dParameter.ZSTD_d_windowLogMax, LargestZstdWindowBits);
        return decoder;
    }

    public Stream OpenBzip2(PackedInput input)
    {
        input.ReadsExactly = true;
        return BZip2Stream.Create(input, CompressionMode.Decompress, decompressConcatenated: false, leaveOpen: true);
    }

    public Stream OpenXz(PackedInput input)
    {
        input.ReadsExactly = true;
        return new CheckedXzStream(new XZStream(input));
    }

    /// <summary>
    /// The library checks each block, but not the index after them. Only that shows when a whole block is missing.
    /// </summary>
    private sealed class CheckedXzStream(XZStream decoder) : ForwardStream(Null)
    {
        private ulong length;

        public override int Read(byte[] buffer, int offset, int count) => Tally(decoder.Read(buffer, offset, count));

        public override int Read(Span<byte> buffer) => Tally(decoder.Read(buffer));

        /// <summary>Adds up the bytes of each read. At the end, their total must be what the index says.</summary>
        private int Tally(int count)
        {
            length += (ulong)count;
            if (count == 0 && length != IndexedLength())
            {
                throw new InvalidDataException("The blocks do not hold what the index says.");
            }

            return count;
        }

        private ulong IndexedLength() =>
            decoder.Index.Records.Aggregate(0UL, (total, record) => total + record.UncompressedSize);
    }
}
