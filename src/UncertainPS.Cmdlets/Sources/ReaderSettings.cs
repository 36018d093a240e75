using System.Text;
using UncertainPS.Cmdlets.Commands;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Formats;
using UncertainPS.Formats.Tables;
using UncertainPS.Formats.Vcf;

namespace UncertainPS.Cmdlets.Sources;

/// <summary>
/// Turns the parameters that say how to read files into the engine's options, and warns of unused ones.
/// </summary>
internal sealed class ReaderSettings
{
    private static readonly string[] FileOnlyParameters =
    [
        nameof(SourceCmdlet.Format),
        nameof(SourceCmdlet.Normalize),
        nameof(SourceCmdlet.QualityEncoding),
        nameof(SourceCmdlet.Alphabet),
        nameof(SourceCmdlet.Delimiter),
        nameof(SourceCmdlet.DecimalMark),
        nameof(SourceCmdlet.Symbol),
        nameof(SourceCmdlet.PositionProperty),
        nameof(SourceCmdlet.SymbolProperty),
        nameof(SourceCmdlet.ProbabilityProperty),
        nameof(SourceCmdlet.DocumentProperty),
        nameof(SourceCmdlet.LabelProperty),
        nameof(SourceCmdlet.TimeProperty),
    ];

    private readonly SourceCmdlet cmdlet;

    public ReaderSettings(SourceCmdlet cmdlet)
    {
        Check(cmdlet);
        this.cmdlet = cmdlet;
        Options = new ReadOptions
        {
            Format = cmdlet.Format,
            Encoding = cmdlet.Encoding,
            Normalize = cmdlet.Normalize,
            QualityEncoding = cmdlet.QualityEncoding,
            Alphabet = cmdlet.Alphabet,
            KeepRecords = cmdlet.KeepsRecords,
            Variants = cmdlet.VariantPath is null ? null : FindVariants(cmdlet.VariantPath),
            Table = TableSettings.Of(cmdlet) with { Delimiter = cmdlet.Delimiter },
        };
    }

    public ReadOptions Options { get; }

    /// <summary>Whether the user said anything about how to read files.</summary>
    public bool HasAnyParameter =>
        cmdlet.Encoding is not null
        || cmdlet.VariantPath is not null
        || Array.Exists(FileOnlyParameters, cmdlet.IsBound);

    /// <summary>Refuses parameters with which no file could be read.</summary>
    public static void Check(SourceCmdlet cmdlet)
    {
        TableSettings.Check(cmdlet);
        CheckDelimiter(cmdlet.Delimiter);
    }

    public static void CheckDelimiter(char? delimiter)
    {
        if (delimiter is not null && !Delimiters.IsAllowed(delimiter.Value))
        {
            string quoted = Wording.Quote(delimiter.Value.ToString());
            throw new UncertainException(
                ErrorId.InvalidDelimiter,
                $"-Delimiter must be a tab, a space or an ASCII punctuation mark other than a quote, not {quoted}."
            );
        }
    }

    public void WarnOfUnusedVariants()
    {
        if (Options.Variants is null && cmdlet.FrequencyField != FrequencyField.Auto)
        {
            cmdlet.Notices.Warn("-FrequencyField was not used: it applies to the files of -VariantPath.");
        }

        if (Options.Variants is { IsUsed: false })
        {
            cmdlet.Notices.Warn(
                "-VariantPath was not used: it applies only to files that are read as Fasta. "
                    + "An index keeps the variants that it was built with."
            );
        }
    }

    /// <summary>For a command whose sources were all indexes or strings.</summary>
    public void WarnOfFileOnlyParameters()
    {
        string? parameter = Array.Find(FileOnlyParameters, cmdlet.IsBound);
        if (parameter is not null)
        {
            cmdlet.Notices.Warn(
                $"-{parameter} was not used: it applies where a file is read, "
                    + "not to an index or to strings that were read before."
            );
        }
    }

    // The paths are resolved now, because only this thread may do that. If one fails, so must each file that needs it,
    // or that file would be searched without its variants.
    private VariantSet FindVariants(string[] wildcards)
    {
        var found = new List<string>();
        UncertainException? firstFault = null;
        foreach (string wildcard in wildcards)
        {
            try
            {
                found.AddRange(Paths.Matching(cmdlet, wildcard));
            }
            catch (UncertainException fault)
            {
                firstFault ??= fault;
            }
        }

        string[] files = [.. found.Distinct()];
        Array.ForEach(files, cmdlet.Guard.ProtectSetting);
        return new VariantSet(FilesOrFault, cmdlet.Encoding, cmdlet.Notices) { Field = cmdlet.FrequencyField };

        string[] FilesOrFault() => firstFault is null ? files : throw firstFault;
    }
}
