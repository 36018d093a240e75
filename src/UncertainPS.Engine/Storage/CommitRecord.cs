using System.Buffers.Binary;
using Microsoft.Win32.SafeHandles;

namespace UncertainPS.Storage;

/// <summary>
/// Says which root is current. A file has two copies, in different disk sectors, and they are equal except during a commit.
/// So a torn write leaves the other copy whole, and damage to one never brings back an older index.
/// The signature, version and checksum keep their places in every version, so that damage is never mistaken for a newer format.
/// </summary>
/// <param name="Version">Of the file format.</param>
/// <param name="Root">The last extent of the file. What follows it was never committed.</param>
/// <param name="Fingerprint">Of every byte from the header to the root's end.</param>
internal readonly record struct CommitRecord(uint Version, ExtentAddress Root, ulong Fingerprint)
{
    public const uint LatestVersion = 1;
    public const int Size = 64;
    public const int SecondCopyAt = 4096;
    public const int HeaderSize = SecondCopyAt + Size;

    private const int VersionAt = 8;
    private const int RootOffsetAt = 16;
    private const int RootLengthAt = 24;
    private const int FingerprintAt = 32;
    private const int ChecksumAt = 60;

    // Only the part before the line ends, so that a file whose line ends were converted counts as damaged.
    private static ReadOnlySpan<byte> Name => IndexSignature.Bytes[..5];

    public static bool HasSignature(ReadOnlySpan<byte> header) => header.StartsWith(Name);

    /// <summary>Shorter if the file is.</summary>
    public static byte[] ReadHeader(SafeFileHandle file)
    {
        byte[] header = new byte[HeaderSize];
        int length = 0;
        for (int read; length < HeaderSize && (read = RandomAccess.Read(file, header.AsSpan(length), length)) > 0; )
        {
            length += read;
        }

        return length == HeaderSize ? header : header[..length];
    }

    /// <summary>The first copy that is intact.</summary>
    public static CommitRecord Parse(ReadOnlySpan<byte> header, string path)
    {
        ReadOnlySpan<byte> second = header[Math.Min(SecondCopyAt, header.Length)..];
        ReadOnlySpan<byte> copy = IsIntact(header) ? header : second;
        if (!IsIntact(copy))
        {
            throw HasSignature(header) || HasSignature(second) || (!header.IsEmpty && Name.StartsWith(header))
                ? MappedFile.Damaged(
                    path,
                    header.Length < HeaderSize ? "it ends too early" : "its header fails its checksum"
                )
                : new UncertainException(
                    ErrorId.NotAnIndex,
                    header.IsEmpty
                        ? $"{path} is empty, so it is not a saved index."
                        : $"{path} is not a saved index. To search a file of documents give it as -Path; to index it use New-UncertainIndex."
                );
        }

        uint version = BinaryPrimitives.ReadUInt32LittleEndian(copy[VersionAt..]);
        if (version > LatestVersion)
        {
            throw new UncertainException(
                ErrorId.IndexTooNew,
                $"{path} was written by a newer UncertainPS (format {version}; this one reads up to {LatestVersion}). Update the module."
            );
        }

        var root = new ExtentAddress(
            BinaryPrimitives.ReadInt64LittleEndian(copy[RootOffsetAt..]),
            BinaryPrimitives.ReadInt64LittleEndian(copy[RootLengthAt..])
        );
        return version > 0 && root.LiesWithin(1L << 60)
            ? new CommitRecord(version, root, BinaryPrimitives.ReadUInt64LittleEndian(copy[FingerprintAt..]))
            : throw MappedFile.Damaged(path, "its header makes no sense");
    }

    /// <summary>Both copies, and the zeros between them.</summary>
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

    private static bool IsIntact(ReadOnlySpan<byte> copy) =>
        copy.Length >= Size
        && copy.StartsWith(IndexSignature.Bytes)
        && BinaryPrimitives.ReadUInt32LittleEndian(copy[ChecksumAt..]) == Checksum.Of(copy[..ChecksumAt]);
}
