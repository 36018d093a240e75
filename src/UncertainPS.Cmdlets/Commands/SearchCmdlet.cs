using System.Management.Automation;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Cmdlets.Searching;
using UncertainPS.Patterns;

namespace UncertainPS.Cmdlets.Commands;

/// <summary>Declares the parameters that say what to look for.</summary>
public abstract class SearchCmdlet : SourceCmdlet, IPatternOptions
{
    private protected SearchCmdlet() { }

    [Parameter(Position = 0)]
    [ValidateNotNull]
    public PSObject[]? Pattern { get; set; }

    [Parameter(Position = 1)]
    [SupportsWildcards]
    [ValidateNotNull]
    public override PSObject[]? Path { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public PSObject[]? PatternPath { get; set; }

    [Parameter]
    [Probability]
    [ArgumentCompleter(typeof(ThresholdCompleter))]
    [PSDefaultValue(Value = Patterns.Threshold.Default)]
    public double Threshold { get; set; } = Patterns.Threshold.Default;

    [Parameter]
    [PSDefaultValue(Value = PatternSyntax.Literal)]
    public PatternSyntax Syntax { get; set; }

    [Parameter]
    [ValidateRange(0, PatternOptions.MostMismatches)]
    public int Mismatch { get; set; }

    [Parameter]
    public SwitchParameter BothStrands { get; set; }

    [Parameter]
    public SwitchParameter CaseSensitive { get; set; }

    [Parameter]
    public SwitchParameter BestPerDocument { get; set; }

    [Parameter]
    [ValidateRange(1, long.MaxValue)]
    public long MaximumStart { get; set; }
}
