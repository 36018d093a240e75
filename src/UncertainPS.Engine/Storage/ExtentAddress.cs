namespace UncertainPS.Storage;

/// <summary>Where an extent lies in its file. Its checksums follow its data.</summary>
internal readonly record struct ExtentAddress(long Offset, long DataLength)
{
    public long End => Offset + DataLength + (((Checksum.BlockCount(DataLength) * sizeof(uint)) + 7) & ~7);

    /// <summary>0 for the default, which is no extent.</summary>
    public long Size => End - Offset;

    public bool LiesWithin(long fileLength) =>
        Offset >= CommitRecord.HeaderSize
        && Offset <= fileLength
        && DataLength >= sizeof(long)
        && DataLength <= fileLength
        && ((Offset | DataLength) & 7) == 0
        && End <= fileLength;
}
