using System.Management.Automation;
using System.Text;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Formats;
using UncertainPS.Formats.Sequences;
using UncertainPS.Formats.Tables;
using UncertainPS.Search;
using UncertainPS.Sources;

namespace UncertainPS.Cmdlets.Commands;

/// <summary>A cmdlet that takes documents from files, uncertain strings or indexes, as parameters or from the pipeline.</summary>
public abstract class SourceCmdlet : TableCmdlet
{
    private static readonly string[] ReaderOptions =
    [
        nameof(Format),
        nameof(Normalize),
        nameof(QualityEncoding),
        nameof(Alphabet),
        nameof(Delimiter),
        nameof(DecimalMark),
        nameof(Symbol),
        nameof(PositionProperty),
        nameof(SymbolProperty),
        nameof(ProbabilityProperty),
        nameof(DocumentProperty),
        nameof(LabelProperty),
        nameof(TimeProperty),
    ];

    private SourceResolver? resolver;
    private VariantSet? variants;

    // Null until there has been a source.
    private bool? hasParsedFile;

    private protected SourceCmdlet() { }

    // Declared by each cmdlet, because its position differs.
    public abstract PSObject[]? Path { get; set; }

    [Parameter]
    [Alias("PSPath", "LP")]
    [ValidateNotNullOrEmpty]
    public string[]? LiteralPath { get; set; }

    [Parameter]
    [ValidateNotNull]
    [AllowEmptyCollection]
    public PSObject[]? InputObject { get; set; }

    [Parameter]
    [ValidateNotNull]
    public virtual PSObject[]? Index { get; set; }

    // One parameter for all that is piped, told apart by type: several would bind the wrong things in silence.
    // It is not InputObject, so that patterns can be piped to strings given there.
    [Parameter(ValueFromPipeline = true, DontShow = true)]
    public PSObject? PipelineInput { get; set; }

    [Parameter]
    public SwitchParameter Recurse { get; set; }

    [Parameter]
    public UncertainFormat Format { get; set; }

    [Parameter]
    [EncodingName]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public Encoding? Encoding { get; set; }

    [Parameter]
    public QualityEncoding QualityEncoding { get; set; }

    [Parameter]
    public SequenceAlphabet Alphabet { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[]? VariantPath { get; set; }

    [Parameter]
    public char? Delimiter { get; set; }

    private protected bool HasSourceParameter =>
        Path is not null || LiteralPath is not null || InputObject is not null || SourceIndexes is not null;

    private protected virtual PSObject[]? SourceIndexes => Index;

    private protected SourceResolver Resolver =>
        resolver ??= new SourceResolver(this, ReadOptions, Recurse, Take) { IsSatisfied = () => IsSatisfied };

    /// <summary>No further source can change the result.</summary>
    private protected virtual bool IsSatisfied => false;

    private ReadOptions ReadOptions =>
        new()
        {
            Format = Format,
            Encoding = Encoding,
            Normalize = Normalize,
            QualityEncoding = QualityEncoding,
            Alphabet = Alphabet,
            Variants = variants,
            Table = TableOptions with { Delimiter = Delimiter },
        };

    private protected override void Begin()
    {
        base.Begin();
        if (Delimiter is char delimiter && !Delimiters.IsAllowed(delimiter))
        {
            throw new UncertainException(
                ErrorId.InvalidDelimiter,
                $"-Delimiter must be a tab, a space or an ASCII punctuation mark other than a quote, not {Wording.Quote(delimiter.ToString())}."
            );
        }

        if (!HasSourceParameter && !MyInvocation.ExpectingInput && PipelineInput is null)
        {
            throw new UncertainException(
                ErrorId.MissingSource,
                "There is nothing to read. Give -Path, -LiteralPath, -InputObject or -Index, or pipe in files, uncertain strings or an index."
            );
        }

        variants = VariantPath is null ? null : FindVariants(VariantPath);
    }

    private protected override void Process() => Resolver.AddPiped(PipelineInput);

    private protected override void End()
    {
        Resolver.FinishPipeline();
        Array.ForEach(Path ?? [], Resolver.AddPath);
        Array.ForEach(LiteralPath ?? [], Resolver.AddLiteralPath);
        Array.ForEach(InputObject ?? [], Resolver.AddInputObject);
        Array.ForEach(SourceIndexes ?? [], Resolver.AddIndex);
        if (FinishReading() && variants is { IsUsed: false })
        {
            Notices.Warn(
                "-VariantPath was not used: it applies only to files that are read as Fasta. An index keeps the variants that it was built with."
            );
        }

        if (hasParsedFile == false && ReaderOptions.FirstOrDefault(IsBound) is string option)
        {
            Notices.Warn(
                $"-{option} was not used: it applies where a file is read, not to an index or to strings that were read before."
            );
        }
    }

    /// <summary>For a cmdlet that puts off reading some sources. False if it has left any unread.</summary>
    private protected virtual bool FinishReading() => true;

    /// <param name="source">Good until this returns.</param>
    /// <param name="target">What the user gave, for error records.</param>
    private protected abstract void Use(Source source, object target);

    private void Take(Source source, object target)
    {
        hasParsedFile = hasParsedFile == true || source is FileSource;
        Use(source, target);
    }

    // Only this thread may resolve a path. If one fails, so must each file that needs it, or it would be searched without its variants.
    private VariantSet FindVariants(string[] paths)
    {
        try
        {
            string[] files = [.. paths.SelectMany(path => Paths.Matching(this, path)).Distinct()];
            return new VariantSet(() => files, Encoding, Notices);
        }
        catch (UncertainException fault)
        {
            return new VariantSet(() => throw fault, Encoding, Notices);
        }
    }
}
