namespace UncertainPS.Formats.Sequences;

/// <summary>
/// Watches the first qualities of a file for signs of another encoding, or of placeholders.
/// The ranges overlap, so it only ever warns.
/// </summary>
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

    /// <summary>Null if the qualities so far suit the encoding.</summary>
    public string? Warning() => encoding == QualityEncoding.None ? null : PlaceholderWarning() ?? EncodingWarning();

    /// <summary>PacBio's subreads have quality 0 throughout, and some converters write 1. Both say nothing.</summary>
    public string? PlaceholderWarning()
    {
        bool saysNothing = lowest == highest && highest <= BaseCalls.LowestQuality(encoding) + 1;
        if (!saysNothing || encoding is QualityEncoding.None or QualityEncoding.Solexa)
        {
            return null;
        }

        return $"its qualities are all '{(char)lowest}', a placeholder by which every base is as likely as any other. "
            + "To search its bases as certain, use -QualityEncoding None.";
    }

    private string? EncodingWarning()
    {
        QualityEncoding likely = LikelyEncoding();
        if (likely == encoding)
        {
            return null;
        }

        return $"its qualities run from '{(char)lowest}' to '{(char)highest}', which looks like {likely}, "
            + $"but they are read as {encoding}. If that is wrong, use -QualityEncoding {likely}.";
    }

    private QualityEncoding LikelyEncoding()
    {
        if (encoding != QualityEncoding.Phred33)
        {
            bool looksOffsetBy33 = seen > 0 && highest <= BestPhred33;
            return looksOffsetBy33 ? QualityEncoding.Phred33 : encoding;
        }

        bool looksOffsetBy64 =
            lowest >= BaseCalls.LowestQuality(QualityEncoding.Solexa) && lowest <= BestPhred64 && highest > BestPhred33;
        if (!looksOffsetBy64)
        {
            return encoding;
        }

        bool hasNegativeScores = lowest < BaseCalls.LowestQuality(QualityEncoding.Phred64);
        return hasNegativeScores ? QualityEncoding.Solexa : QualityEncoding.Phred64;
    }
}
