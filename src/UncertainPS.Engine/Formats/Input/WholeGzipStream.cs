using System.IO.Compression;

namespace UncertainPS.Formats.Input;

/// <summary>
/// Gzip that must be complete. <see cref="GZipStream"/> takes a cut file for a short one unless a process-wide switch is set,
/// so a known member is fed to it after the file: it decodes to the known text only if the file ended between members.
/// </summary>
internal sealed class WholeGzipStream : ForwardStream
{
    private readonly Feed feed;
    private readonly bool isBgzf;
    private bool ended;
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
        try
        {
            return fault is null ? Decode(buffer) : throw fault;
        }
        catch (UncertainException met)
        {
            fault = met;
            throw;
        }
    }

    private int Decode(Span<byte> buffer)
    {
        if (ended || buffer.IsEmpty)
        {
            return 0;
        }

        try
        {
            // The decoder asks for input only when it has no output left, so nothing of the file's comes after the sentinel is fed.
            int count = Inner.Read(buffer);
            if (!feed.IsPastFile)
            {
                return count > 0 ? count : throw Fault("other data follows the end of the gzip stream.");
            }

            ended = true;
            byte[] rest = new byte[SentinelText.Length + 1];
            byte[] decoded =
            [
                .. buffer[..count],
                .. rest.AsSpan(0, Inner.ReadAtLeast(rest, rest.Length, throwOnEndOfStream: false)),
            ];
            return SentinelText.SequenceEqual(decoded) && (!isBgzf || BgzfEnd.SequenceEqual(feed.Tail))
                ? 0
                : throw CutShort();
        }
        catch (InvalidDataException)
        {
            throw feed.IsPastFile
                ? CutShort()
                : Fault("the gzip data is damaged, so what was read before this point may be wrong too.");
        }
    }

    private static UncertainException CutShort() =>
        Fault("the gzip stream is cut short. Copy or download the file again.");

    private static UncertainException Fault(string cause) => new(ErrorId.InvalidGzip, cause);

    /// <summary>The file, then the sentinel member.</summary>
    private sealed class Feed(Stream file) : ForwardStream(new BufferedStream(file, 1 << 16))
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

            int fresh = Math.Min(count, Tail.Length);
            Tail.AsSpan(fresh).CopyTo(Tail);
            buffer[(count - fresh)..count].CopyTo(Tail.AsSpan(^fresh));
            return count;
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
