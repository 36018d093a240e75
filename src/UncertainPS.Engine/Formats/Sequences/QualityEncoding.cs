namespace UncertainPS;

/// <summary>How a FASTQ file spells qualities.</summary>
public enum QualityEncoding
{
    /// <summary>Sanger and Illumina 1.8 onwards: every current instrument.</summary>
    Phred33 = 0,

    /// <summary>Illumina 1.3 to 1.7.</summary>
    Phred64 = 1,

    /// <summary>Solexa and Illumina 1.0: log odds, offset by 64.</summary>
    Solexa = 2,

    /// <summary>The qualities are placeholders, so every base is certain.</summary>
    None = 3,
}
