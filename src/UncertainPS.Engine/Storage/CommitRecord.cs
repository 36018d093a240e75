using System.Buffers.Binary;
using Microsoft.Win32.SafeHandles;

namespace UncertainPS.Storage;

/// <summary>
/// Says which root is current. A file has two copies, in different disk sectors, and they are equal except during a
/// commit. So a torn write leaves the other copy whole, and damage to one never brings back an older index. The
/// signature, version and checksum keep their places in every version, so damage is never taken for a newer format.
/// </summary>
/// <param name="Version">Of the file format.</param>
/// <param name="Root">The last extent of the file. What follows it was never committed.</param>
/// <param name="Fingerprint">Of every byte from the header to the root's end.</param>
internal readonly record struct CommitRecord(uint Version, ExtentAddress Root, ulong Fingerprint)
{
    public const int Size = 64;
    public const int SecondCopyAt = 4096;
    public const int HeaderSize = SecondCopyAt + Size;

    private const int VersionAt = 8;
    private const int RootOffsetAt = 16;
    private const int RootLengthAt = 24;
    private const int FingerprintAt = 32;
    private const int ChecksumAt = 60;

    // Far beyond any real file, and low enough that sums of offsets cannot overflow.
    private const long LargestFile = 1L << 60;

    // The signature up to its CR LF. A file whose line breaks were converted then counts as a damaged index.
    private static ReadOnlySpan<byte> Name => IndexSignature.Bytes[..5];

    public static bool HasSignature(ReadOnlySpan<byte> header) => header.StartsWith(Name);

    /// <summary>The first <see cref="HeaderSize"/> bytes, or all of a shorter file.</summary>
    public static byte[] ReadHeader(SafeFileHandle file)
    {
        byte[] header = new byte[HeaderSize];
        int length = FileReads.Fill(file, header, offset: 0);
        return header[..length];
    }

    /// <summary>The first copy that is intact.</summary>
    public static CommitRecord Parse(ReadOnlySpan<byte> header, string path)
    {
        ReadOnlySpan<byte> copy = IsIntact(header) ? header : SecondCopy(header);
        if (!IsIntact(copy))
        {
            throw WhyUnreadable(header, path);
        }

        uint version = BinaryPrimitives.ReadUInt32LittleEndian(copy[VersionAt..]);
        if (version > FormatVersions.Latest)
        {
            throw new UncertainException(
                ErrorId.IndexTooNew,
                $"{path} was written by a newer UncertainPS "
                    + $"(format {version}; this one reads up to {FormatVersions.Latest}). Update the module."
            );
        }

        var root = new ExtentAddress(
            BinaryPrimitives.ReadInt64LittleEndian(copy[RootOffsetAt..]),
            BinaryPrimitives.ReadInt64LittleEndian(copy[RootLengthAt..])
        );
        if (version == 0 || !root.LiesWithin(LargestFile))
        {
            throw FileFaults.Damaged(path, "its header makes no sense");
        }

        return new CommitRecord(version, root, BinaryPrimitives.ReadUInt64LittleEndian(copy[FingerprintAt..]));
    }

    /// <summary>Whether both copies are intact, with only zeros between them.</summary>
    public static bool IsWhole(ReadOnlySpan<byte> header) =>
        header.Length == HeaderSize
        && IsIntact(header)
        && IsIntact(header[SecondCopyAt..])
        && !header[Size..SecondCopyAt].ContainsAnyExcept((byte)0);

    public byte[] ToBytes()
    {
        byte[] bytes = new byte[Size];
        Span<byte> copy = bytes;
        IndexSignature.Bytes.CopyTo(copy);
        BinaryPrimitives.WriteUInt32LittleEndian(copy[VersionAt..], Version);
        BinaryPrimitives.WriteInt64LittleEndian(copy[RootOffsetAt..], Root.Offset);
        BinaryPrimitives.WriteInt64LittleEndian(copy[RootLengthAt..], Root.DataLength);
        BinaryPrimitives.WriteUInt64LittleEndian(copy[FingerprintAt..], Fingerprint);
        BinaryPrimitives.WriteUInt32LittleEndian(copy[ChecksumAt..], Checksum.Of(copy[..ChecksumAt]));
        return bytes;
    }

    public byte[] ToHeader() => [.. ToBytes(), .. new byte[SecondCopyAt - Size], .. ToBytes()];

    private static ReadOnlySpan<byte> SecondCopy(ReadOnlySpan<byte> header) =>
        header.Length > SecondCopyAt ? header[SecondCopyAt..] : [];

    private static UncertainException WhyUnreadable(ReadOnlySpan<byte> header, string path)
    {
        if (header.IsEmpty)
        {
            return new UncertainException(ErrorId.NotAnIndex, $"{path} is empty, so it is not a saved index.");
        }

        bool endsWithinSignature = Name.StartsWith(header);
        if (HasSignature(header) || HasSignature(SecondCopy(header)) || endsWithinSignature)
        {
            string cause = header.Length < HeaderSize ? "it ends too early" : "its header fails its checksum";
            return FileFaults.Damaged(path, cause);
        }

        return new UncertainException(
            ErrorId.NotAnIndex,
            $"{path} is not a saved index. "
                + "To search a file of documents give it as -Path; to index it use New-UncertainIndex."
        );
    }

    private static bool IsIntact(ReadOnlySpan<byte> copy) =>
        copy.Length >= Size
        && copy.StartsWith(IndexSignature.Bytes)
        && BinaryPrimitives.ReadUInt32LittleEndian(copy[ChecksumAt..]) == Checksum.Of(copy[..ChecksumAt]);
}
