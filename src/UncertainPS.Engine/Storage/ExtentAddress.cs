namespace UncertainPS.Storage;

/// <summary>Where an extent lies in its file. Its checksums follow its data.</summary>
internal readonly record struct ExtentAddress(long Offset, long DataLength)
{
    /// <summary>Every extent and every column starts at a multiple of this.</summary>
    public const int Alignment = sizeof(long);

    public long ChecksumsOffset => Offset + DataLength;

    public long End => ChecksumsOffset + Align(Checksum.BlockCount(DataLength) * sizeof(uint));

    /// <summary>0 for the default, which is no extent.</summary>
    public long Size => End - Offset;

    public static long Align(long length) => (length + Alignment - 1) / Alignment * Alignment;

    // The offset and the length are checked apart first, so that their sum cannot overflow.
    public bool LiesWithin(long fileLength) =>
        Offset >= CommitRecord.HeaderSize
        && Offset <= fileLength
        && Offset % Alignment == 0
        && DataLength >= Alignment
        && DataLength <= fileLength
        && DataLength % Alignment == 0
        && End <= fileLength;
}
