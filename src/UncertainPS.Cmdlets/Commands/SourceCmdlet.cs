using System.Management.Automation;
using System.Text;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Cmdlets.Sources;

namespace UncertainPS.Cmdlets.Commands;

/// <summary>
/// Declares the parameters that name files, uncertain strings and indexes, and say how to read the files.
/// </summary>
public abstract class SourceCmdlet : TableCmdlet
{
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
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[]? Include { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[]? Exclude { get; set; }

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
    public FrequencyField FrequencyField { get; set; }

    [Parameter]
    public char? Delimiter { get; set; }

    /// <summary>Whether readers keep each read's bytes, for a cmdlet that writes them out again.</summary>
    internal virtual bool KeepsRecords => false;

    internal virtual FileSelection Selection => FileSelection.Of(Recurse, Include, Exclude);

    internal bool HasSourceParameter =>
        Path is not null || LiteralPath is not null || InputObject is not null || SourceIndexes is not null;

    /// <summary>
    /// The indexes to take documents from. That is -Index, except in a cmdlet that changes its -Index.
    /// </summary>
    internal virtual PSObject[]? SourceIndexes => Index;
}
