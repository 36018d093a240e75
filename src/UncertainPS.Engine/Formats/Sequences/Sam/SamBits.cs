namespace UncertainPS.Formats.Sequences.Sam;

/// <summary>The bits of a record's FLAG that say how it was sequenced (SAM specification, section 1.4).</summary>
[Flags]
internal enum SamBits
{
    None = 0,
    Paired = 0x1,
    Reversed = 0x10,
    FirstMate = 0x40,
    LastMate = 0x80,
    Secondary = 0x100,
    Supplementary = 0x800,
}
