namespace UncertainPS.Formats.Input.Unpacking;

/// <summary>A way in which a file may be compressed.</summary>
/// <param name="Signature">What each member begins with.</param>
internal sealed record Compressor(string Name, byte[] Signature, ErrorId ErrorId)
{
    public static readonly Compressor Gzip = new("gzip", [0x1F, 0x8B], ErrorId.InvalidGzip);
    public static readonly Compressor Zstd = new("zstd", [0x28, 0xB5, 0x2F, 0xFD], ErrorId.InvalidCompression);
    public static readonly Compressor Bzip2 = new("bzip2", [.. "BZh"u8], ErrorId.InvalidCompression);
    public static readonly Compressor Xz = new("xz", [0xFD, .. "7zXZ"u8, 0], ErrorId.InvalidCompression);

    /// <summary>The compressor that made a file with this head, or null if none did.</summary>
    public static Compressor? Of(ReadOnlySpan<byte> head)
    {
        if (Gzip.Recognizes(head))
        {
            return Gzip;
        }

        if (Zstd.Recognizes(head) || IsSkippableZstdFrame(head))
        {
            return Zstd;
        }

        if (Bzip2.Recognizes(head) && IsBzip2Header(head))
        {
            return Bzip2;
        }

        return Xz.Recognizes(head) ? Xz : null;
    }

    /// <summary>A file's extension in lower case, without any that a compressor added: .fq for reads.FQ.gz.</summary>
    public static string InnerExtensionOf(string path)
    {
        string extension = Path.GetExtension(path).ToLowerInvariant();
        bool isCompressed = extension is ".gz" or ".bgz" or ".bgzf" or ".zst" or ".zstd" or ".bz2" or ".xz";
        return isCompressed ? InnerExtensionOf(Path.GetFileNameWithoutExtension(path)) : extension;
    }

    public bool Recognizes(ReadOnlySpan<byte> head) => head.StartsWith(Signature);

    public UncertainException CutShort() =>
        new(ErrorId, $"the {Name} stream is cut short. Copy or download the file again.");

    public UncertainException Damaged(Exception cause) =>
        new(ErrorId, $"the {Name} data is damaged, so what was read before this point may be wrong too.", cause);

    public UncertainException OtherDataFollows() => new(ErrorId, $"other data follows the end of the {Name} stream.");

    // The parallel compressor pzstd begins with one (RFC 8878, section 3.1.2).
    private static bool IsSkippableZstdFrame(ReadOnlySpan<byte> head) =>
        head is [>= 0x50 and <= 0x5F, 0x2A, 0x4D, 0x18, ..];

    // Text may begin with BZh too. The block size follows, and then the mark of a block or of the stream's end.
    private static bool IsBzip2Header(ReadOnlySpan<byte> head)
    {
        ReadOnlySpan<byte> afterSignature = head[Bzip2.Signature.Length..];
        if (afterSignature is not [>= (byte)'1' and <= (byte)'9', ..])
        {
            return false;
        }

        ReadOnlySpan<byte> mark = afterSignature[1..];
        bool beginsBlock = mark is [0x31, 0x41, ..];
        bool endsStream = mark is [0x17, ..];
        bool isCutShort = mark is [] or [0x31];
        return beginsBlock || endsStream || isCutShort;
    }
}
