using System.Management.Automation;
using UncertainPS.Formats.Tables;

namespace UncertainPS.Cmdlets.Commands;

/// <summary>A cmdlet that may read tables, from files or as rows in the pipeline.</summary>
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

    private protected TableOptions TableOptions =>
        new()
        {
            Symbols = Symbol ?? [],
            PositionColumn = PositionProperty,
            SymbolColumn = SymbolProperty,
            ProbabilityColumn = ProbabilityProperty,
            DocumentColumn = DocumentProperty,
            LabelColumn = LabelProperty,
            TimeColumns = TimeProperty ?? [],
            DecimalMark = DecimalMark?[0],
            CaseSensitive =
                MyInvocation.BoundParameters.GetValueOrDefault(nameof(SearchCmdlet.CaseSensitive))
                    is SwitchParameter { IsPresent: true },
        };

    private protected override void Begin()
    {
        if (Symbol is not null && (SymbolProperty ?? ProbabilityProperty) is not null)
        {
            throw new UncertainException(
                ErrorId.ConflictingParameters,
                "-Symbol is for a table with a column per symbol, and -SymbolProperty and -ProbabilityProperty for one with a row per symbol. Give one or the other."
            );
        }
    }
}
