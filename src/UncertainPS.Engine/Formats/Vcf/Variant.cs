namespace UncertainPS.Formats.Vcf;

/// <summary>
/// One ALT of one line, small enough to hold millions. Its <see cref="VariantList"/> has its spelling.
/// </summary>
/// <param name="Position">The line's POS.</param>
/// <param name="Weight">Its frequency or, with a <paramref name="ReferenceDepth"/>, its reads.</param>
/// <param name="Line">In its file.</param>
/// <param name="ReferenceDepth">
/// The reads of REF, on a line that has only depths and only this ALT. Else <see cref="NoDepth"/>.
/// </param>
/// <param name="Spelling">Where its list keeps that, or <see cref="NoSpelling"/>.</param>
/// <param name="File">The number of its VCF file.</param>
/// <param name="FillsGenotypes">Every allele that its line calls is this one.</param>
internal readonly record struct Variant(
    long Position,
    double Weight,
    int Line,
    int ReferenceDepth,
    int Spelling,
    ushort File,
    bool FillsGenotypes
)
{
    public const int NoDepth = -1;

    /// <summary>The variant is skipped, and is kept only because its reads count towards its site's.</summary>
    public const int NoSpelling = -1;

    public bool IsUsed => Spelling != NoSpelling;

    /// <summary>
    /// When a site was split into a line for each ALT, every line repeats the reads of REF, which must count once. Two
    /// lines that each fill the genotypes are not such parts: they tell of the same reads.
    /// </summary>
    /// <param name="site">The variants at its position, itself among them.</param>
    public double FrequencyAmong(ReadOnlySpan<Variant> site)
    {
        if (ReferenceDepth == NoDepth)
        {
            return Weight;
        }

        double reads = ReferenceDepth;
        foreach (Variant other in site)
        {
            bool hasSameReads = FillsGenotypes && other.FillsGenotypes && other != this;
            if (other.ReferenceDepth == ReferenceDepth && !hasSameReads)
            {
                reads += other.Weight;
            }
        }

        return Weight / reads;
    }
}
