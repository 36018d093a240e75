using System.Text;
using UncertainPS.Formats.Tables;
using UncertainPS.Formats.Vcf;

namespace UncertainPS.Formats;

/// <summary>What the user says about a file. Each reader takes what concerns it.</summary>
internal sealed record ReadOptions
{
    public UncertainFormat Format { get; init; }

    /// <summary>For text without a byte order mark that is not UTF-8.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>Scales probabilities to sum to 1, rather than refusing them.</summary>
    public bool Normalize { get; init; }

    public QualityEncoding QualityEncoding { get; init; }

    public SequenceAlphabet Alphabet { get; init; }

    /// <summary>Laid over each FASTA file.</summary>
    public VariantSet? Variants { get; init; }

    public TableOptions Table { get; init; } = new();

    /// <summary>
    /// FASTQ and FASTA readers then fill <see cref="Text.TextBlock.Records"/>, and no document is cut.
    /// </summary>
    public bool KeepRecords { get; init; }

    /// <summary>Reading is cancelled once the file has unpacked to more than this.</summary>
    public long MostBytes { get; init; } = long.MaxValue;
}
