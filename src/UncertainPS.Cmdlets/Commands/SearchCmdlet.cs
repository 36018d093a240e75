using System.Management.Automation;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Cmdlets.Searching;
using UncertainPS.Patterns;
using UncertainPS.Search;

namespace UncertainPS.Cmdlets.Commands;

/// <summary>Declares the parameters that say what to look for.</summary>
public abstract class SearchCmdlet : SourceCmdlet, IPatternOptions
{
    private double? threshold;

    // Not in Begin, since the first binding of the parameters is a large part of the wait.
    private protected SearchCmdlet() => SearchRehearsal.Start();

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
    public double Threshold
    {
        get => threshold ?? Thresholds.DefaultFor(Edit);
        set => threshold = value;
    }

    [Parameter]
    [PSDefaultValue(Value = PatternSyntax.Literal)]
    public PatternSyntax Syntax { get; set; }

    [Parameter]
    [ValidateRange(0, PatternOptions.MostMismatches)]
    public int Mismatch { get; set; }

    [Parameter]
    [ValidateRange(0, PatternOptions.MostEdits)]
    public int? Edit { get; set; }

    [Parameter]
    public SwitchParameter WholeWord { get; set; }

    [Parameter]
    public IgnoredText Ignore { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int MinimumOverlap { get; set; }

    [Parameter]
    [ValidateRange(1, long.MaxValue)]
    public long NearEnd { get; set; }

    [Parameter]
    public SwitchParameter Circular { get; set; }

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
