namespace UncertainPS.Storage;

/// <summary>The versions of the saved index. docs/index-format.md describes each.</summary>
internal static class FormatVersions
{
    /// <summary>Every column is saved as it lies in memory, and every segment is dense.</summary>
    public const uint Plain = 1;

    /// <summary>Text and bounds are packed, and a segment may be sampled.</summary>
    public const uint Packed = 2;

    public const uint Latest = Packed;
}
