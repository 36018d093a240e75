using System.IO.Compression;

namespace UncertainPS.Formats.Input.Unpacking;

/// <summary>
/// Gzip that must be complete. <see cref="GZipStream"/> takes a cut file for a short one, unless a process-wide switch
/// is set. So it is fed one more gzip member after the file, the sentinel, which decodes to its known text only if the
/// file ended between members.
/// </summary>
internal sealed class WholeGzipStream(PackedInput input) : UnpackingStream(input, Compressor.Gzip)
{
    private readonly Feed feed = new(input);

    // Null at first and after padding.
    private GZipStream? decoder;

    private static ReadOnlySpan<byte> SentinelText => "the gzip stream is whole"u8;

    protected override int Unpack(Span<byte> buffer)
    {
        try
        {
            while (!feed.IsPastFile && (decoder is not null || HasAnotherMember()))
            {
                decoder ??= new GZipStream(feed, CompressionMode.Decompress, leaveOpen: true);

                // The decoder asks for input only when it has no output left.
                // So whatever it gives once the feed is past the file comes from the sentinel.
                int count = decoder.Read(buffer);
                if (feed.IsPastFile)
                {
                    CheckEnding(decoder, buffer[..count]);
                }
                else if (count > 0)
                {
                    return count;
                }
                else
                {
                    StopAtPadding();
                }
            }

            return 0;
        }
        catch (InvalidDataException thrown)
        {
            throw feed.IsPastFile ? Compressor.CutShort() : Compressor.Damaged(thrown);
        }
    }

    protected override void Dispose(bool disposing)
    {
        decoder?.Dispose();
        base.Dispose(disposing);
    }

    /// <summary>The decoder stops after a whole member, at a byte that begins no other.</summary>
    private void StopAtPadding()
    {
        if (!feed.GaveOnlyZeros)
        {
            throw Compressor.OtherDataFollows();
        }

        decoder!.Dispose();
        decoder = null;
    }

    private void CheckEnding(Stream sentinel, ReadOnlySpan<byte> firstDecoded)
    {
        // One byte more than is expected shows whether the text goes on.
        byte[] rest = new byte[SentinelText.Length + 1];
        int restLength = sentinel.ReadAtLeast(rest, rest.Length, throwOnEndOfStream: false);
        byte[] decoded = [.. firstDecoded, .. rest.AsSpan(0, restLength)];
        if (!SentinelText.SequenceEqual(decoded))
        {
            throw Compressor.CutShort();
        }
    }

    /// <summary>
    /// The file, then the sentinel member. The decoder does not tell where in its last read it stopped. So a run of
    /// zeros is given by itself, and a stop there shows padding.
    /// </summary>
    private sealed class Feed(PackedInput file) : ForwardStream(Null)
    {
        private static readonly byte[] Sentinel = Compress(SentinelText);
        private ReadOnlyMemory<byte> sentinelLeft = Sentinel;

        public bool IsPastFile { get; private set; }

        /// <summary>In the last read.</summary>
        public bool GaveOnlyZeros { get; private set; }

        public override int Read(Span<byte> buffer)
        {
            ReadOnlySpan<byte> next = file.Peek(1);
            if (next.IsEmpty)
            {
                IsPastFile = true;
                return Deliver(ref sentinelLeft, buffer);
            }

            next = next[..Math.Min(next.Length, buffer.Length)];
            GaveOnlyZeros = next[0] == 0;
            int count = GaveOnlyZeros ? CountLeadingZeros(next) : LengthBeforeZeros(next);
            return file.Read(buffer[..count]);
        }

        private static int CountLeadingZeros(ReadOnlySpan<byte> bytes) =>
            bytes.Length - bytes.TrimStart((byte)0).Length;

        // Single zeros are everywhere in compressed data. Padding is longer, or ends what is at hand.
        private static int LengthBeforeZeros(ReadOnlySpan<byte> bytes)
        {
            int run = bytes.IndexOf("\0\0"u8);
            return run >= 0 ? run : bytes.TrimEnd((byte)0).Length;
        }

        private static byte[] Compress(ReadOnlySpan<byte> text)
        {
            var member = new MemoryStream();
            using (var gzip = new GZipStream(member, CompressionLevel.Fastest))
            {
                gzip.Write(text);
            }

            return member.ToArray();
        }
    }
}
