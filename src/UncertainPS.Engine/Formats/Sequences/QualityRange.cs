namespace UncertainPS.Formats.Sequences;

/// <summary>Watches the first qualities of a file for signs of another encoding. The ranges overlap, so it only ever warns.</summary>
internal sealed class QualityRange(QualityEncoding encoding)
{
    private const int Enough = 200_000;

    // The best Phred+33 quality of Illumina's instruments, and the best Phred+64 one.
    private const byte BestPhred33 = (byte)'K';
    private const byte BestPhred64 = (byte)'i';

    private int seen;
    private byte lowest = byte.MaxValue;
    private byte highest;

    public bool HasEnough => seen >= Enough;

    public void Add(ReadOnlySpan<byte> qualities)
    {
        seen += qualities.Length;
        foreach (byte quality in qualities)
        {
            lowest = Math.Min(lowest, quality);
            highest = Math.Max(highest, quality);
        }
    }

    public string? Doubt()
    {
        bool looksOffsetBy64 =
            lowest >= BaseCalls.LowestQuality(QualityEncoding.Solexa) && lowest <= BestPhred64 && highest > BestPhred33;
        QualityEncoding likely = encoding switch
        {
            QualityEncoding.Phred33 when looksOffsetBy64 => lowest < BaseCalls.LowestQuality(QualityEncoding.Phred64)
                ? QualityEncoding.Solexa
                : QualityEncoding.Phred64,
            not QualityEncoding.Phred33 when seen > 0 && highest <= BestPhred33 => QualityEncoding.Phred33,
            _ => encoding,
        };
        return likely == encoding
            ? null
            : $"its qualities run from '{(char)lowest}' to '{(char)highest}', which looks like {likely}, but they are read as {encoding}. If that is wrong, use -QualityEncoding {likely}.";
    }
}
