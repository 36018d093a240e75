using UncertainPS.Storage;

namespace UncertainPS.Reads;

/// <summary>Which reads an export writes, and where.</summary>
internal sealed record ReadExportOptions(PathTemplate Template)
{
    /// <summary>Opens the mates of one source after another. Null unless mates are in files of their own.</summary>
    public MateFiles? MateFiles { get; init; }

    /// <summary>Each read is followed by its mate.</summary>
    public bool IsInterleaved { get; init; }

    public ReadTrim Trim { get; init; }

    /// <summary>Write the reads with no match, and not those with one.</summary>
    public bool NotMatch { get; init; }

    public bool MayOverwrite { get; init; } = true;

    public Disk Disk { get; init; } = Disk.Real;

    public bool HasMates => MateFiles is not null || IsInterleaved;

    /// <summary>
    /// Refuses options that exclude each other, and a name that promises a format that is not written.
    /// </summary>
    public void Check()
    {
        Refuse(
            MateFiles is not null && IsInterleaved,
            "-MatePath names files that hold the mates, and -Interleaved says that each read is followed by its mate. "
                + "Give one or the other."
        );
        Refuse(
            Template.HasMate && !HasMates,
            "-OutFile has {Mate}, but the reads are not paired. Give -MatePath or -Interleaved."
        );
        Refuse(
            NotMatch && Template.HasName,
            "-NotMatch writes only reads that no pattern names. Leave out {Name}, "
                + "or leave out -NotMatch and find them under 'unmatched'."
        );
        Refuse(NotMatch && Trim != ReadTrim.None, "-NotMatch writes reads that have no match to -Trim at.");

        if (Template.FormatExtension is ".bam" or ".cram" or ".sam" or ".zst" or ".bz2" or ".xz" or ".zip")
        {
            throw new UncertainException(
                ErrorId.FileUnwritable,
                $"{Template.Text} is named as a {Template.FormatExtension} file, but reads are written as FASTQ or "
                    + "FASTA, plain or with gzip. End the name in .fastq or .fastq.gz, for example."
            );
        }
    }

    private static void Refuse(bool isConflict, string message)
    {
        if (isConflict)
        {
            throw new UncertainException(ErrorId.ConflictingParameters, message);
        }
    }
}
