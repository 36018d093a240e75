using System.Management.Automation;

namespace UncertainPS.Cmdlets.Commands;

/// <summary>Declares the parameters that say how to read a table, from a file or as rows in the pipeline.</summary>
public abstract class TableCmdlet : UncertainCmdlet
{
    private protected TableCmdlet() { }

    [Parameter]
    public SwitchParameter Normalize { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[]? Symbol { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? PositionProperty { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? SymbolProperty { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? ProbabilityProperty { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? DocumentProperty { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? LabelProperty { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ValidateCount(1, 2)]
    public string[]? TimeProperty { get; set; }

    [Parameter]
    [ValidateSet(".", ",")]
    public string? DecimalMark { get; set; }
}
