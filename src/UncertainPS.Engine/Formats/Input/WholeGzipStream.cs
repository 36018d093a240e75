using System.IO.Compression;

namespace UncertainPS.Formats.Input;

/// <summary>
/// Gzip that must be complete. <see cref="GZipStream"/> takes a cut file for a short one, unless a process-wide switch
/// is set. So it is fed one more gzip member after the file, the sentinel, which decodes to its known text only if the
/// file ended between members.
/// </summary>
internal sealed class WholeGzipStream : ForwardStream
{
    private const int FileBufferSize = 1 << 16;

    private readonly Feed feed;
    private readonly bool isBgzf;
    private bool hasEnded;

    // Once it has failed, every read fails the same way.
    private UncertainException? fault;

    public WholeGzipStream(Stream compressed, bool isBgzf)
        : this(new Feed(compressed)) => this.isBgzf = isBgzf;

    private WholeGzipStream(Feed feed)
        : base(new GZipStream(feed, CompressionMode.Decompress)) => this.feed = feed;

    private static ReadOnlySpan<byte> SentinelText => "the gzip stream is whole"u8;

    // The empty block that closes a BGZF file (SAM specification, section 4.1.2).
    private static ReadOnlySpan<byte> BgzfEnd =>
        [0x1F, 0x8B, 8, 4, 0, 0, 0, 0, 0, 0xFF, 6, 0, 0x42, 0x43, 2, 0, 0x1B, 0, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0];

    public override int Read(Span<byte> buffer)
    {
        if (fault is not null)
        {
            throw fault;
        }

        try
        {
            return Decode(buffer);
        }
        catch (UncertainException thrown)
        {
            fault = thrown;
            throw;
        }
    }

    private int Decode(Span<byte> buffer)
    {
        if (hasEnded || buffer.IsEmpty)
        {
            return 0;
        }

        try
        {
            // The decoder asks for input only when it has no output left.
            // So whatever it gives once the feed is past the file comes from the sentinel.
            int count = Inner.Read(buffer);
            if (feed.IsPastFile)
            {
                hasEnded = true;
                CheckEnding(buffer[..count]);
                return 0;
            }

            if (count == 0)
            {
                throw Fault("other data follows the end of the gzip stream.");
            }

            return count;
        }
        catch (InvalidDataException) when (feed.IsPastFile)
        {
            throw CutShort();
        }
        catch (InvalidDataException)
        {
            throw Fault("the gzip data is damaged, so what was read before this point may be wrong too.");
        }
    }

    private void CheckEnding(ReadOnlySpan<byte> firstDecoded)
    {
        // One byte more than is expected shows whether the text goes on.
        byte[] rest = new byte[SentinelText.Length + 1];
        int restLength = Inner.ReadAtLeast(rest, rest.Length, throwOnEndOfStream: false);
        byte[] decoded = [.. firstDecoded, .. rest.AsSpan(0, restLength)];
        bool lacksBgzfEnd = isBgzf && !BgzfEnd.SequenceEqual(feed.Tail);
        if (!SentinelText.SequenceEqual(decoded) || lacksBgzfEnd)
        {
            throw CutShort();
        }
    }

    private static UncertainException CutShort() =>
        Fault("the gzip stream is cut short. Copy or download the file again.");

    private static UncertainException Fault(string cause) => new(ErrorId.InvalidGzip, cause);

    /// <summary>The file, then the sentinel member.</summary>
    private sealed class Feed(Stream file) : ForwardStream(new BufferedStream(file, FileBufferSize))
    {
        private static readonly byte[] Sentinel = Compress(SentinelText);
        private ReadOnlyMemory<byte> sentinelLeft = Sentinel;

        public bool IsPastFile { get; private set; }

        /// <summary>The last bytes of the file so far.</summary>
        public byte[] Tail { get; } = new byte[BgzfEnd.Length];

        public override int Read(Span<byte> buffer)
        {
            int count = IsPastFile ? 0 : Inner.Read(buffer);
            if (count == 0)
            {
                IsPastFile = true;
                return Deliver(ref sentinelLeft, buffer);
            }

            UpdateTail(buffer[..count]);
            return count;
        }

        private void UpdateTail(ReadOnlySpan<byte> read)
        {
            int count = Math.Min(read.Length, Tail.Length);
            Tail.AsSpan(count).CopyTo(Tail);
            read[^count..].CopyTo(Tail.AsSpan(^count));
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
