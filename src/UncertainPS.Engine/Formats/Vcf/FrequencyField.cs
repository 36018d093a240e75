namespace UncertainPS;

/// <summary>Where in a VCF file the frequencies of its variants are taken from.</summary>
public enum FrequencyField
{
    /// <summary>The first that a line has: AF, AC and AN, AD, the samples' AF, GT.</summary>
    Auto = 0,

    /// <summary>AF in INFO, else the mean of the samples' AF, FREQ or ALT_FREQ.</summary>
    AF = 1,

    /// <summary>AC divided by AN.</summary>
    AC = 2,

    /// <summary>The allele's share of the reads.</summary>
    AD = 3,

    /// <summary>The allele's share of the called alleles.</summary>
    GT = 4,
}
