namespace UncertainPS.Formats.Sequences;

/// <summary>One base that may stand for the reference's.</summary>
/// <param name="Position">From 1.</param>
/// <param name="Weight">Its frequency or, with a <paramref name="ReferenceDepth"/>, its reads.</param>
/// <param name="ReferenceDepth">
/// The reads of the reference's base, on a line that has only depths and only this variant. Else <see cref="NoDepth"/>.
/// </param>
/// <param name="File">The number of its VCF file.</param>
internal readonly record struct Variant(
    long Position,
    double Weight,
    long Line,
    int ReferenceDepth,
    byte Reference,
    byte Alternative,
    ushort File
)
{
    public const int NoDepth = -1;
}
