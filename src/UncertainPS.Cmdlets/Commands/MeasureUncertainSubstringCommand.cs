using System.Management.Automation;
using System.Management.Automation.Runspaces;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Cmdlets.Remoting;
using UncertainPS.Cmdlets.Searching;
using UncertainPS.Patterns;
using UncertainPS.Search;

namespace UncertainPS.Cmdlets.Commands;

/// <summary>Counts each pattern's matches, and sums their probabilities.</summary>
[Cmdlet(VerbsDiagnostic.Measure, "UncertainSubstring")]
[OutputType(typeof(UncertainMeasure))]
public sealed class MeasureUncertainSubstringCommand : SearchCmdlet, IRemotable
{
    private ISearchRunner runner = null!;

    [Parameter]
    public SwitchParameter Merge { get; set; }

    [Parameter]
    public SwitchParameter PerFile { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public PSSession[]? Session { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    [PSDefaultValue(Value = IRemotable.DefaultTimeoutSec)]
    public int TimeoutSec { get; set; } = IRemotable.DefaultTimeoutSec;

    private protected override void Begin()
    {
        Thresholds.Check(Threshold, nameof(Threshold));
        var input = new SearchInput(this, needsPattern: true);
        if (Session is not null)
        {
            // Each file is on one host, so its rows need no adding up.
            runner = new RemoteRunner(this, input, Session, PerFile ? null : new MeasureMerger());
        }
        else
        {
            runner = new LocalRunner<UncertainMeasure>(this, input, () => CreateSearch(input));
        }
    }

    private protected override void Process() => runner.TakePiped(PipelineInput);

    private protected override void End() => runner.Finish();

    private ISearch<UncertainMeasure> CreateSearch(SearchInput input)
    {
        Query query = Queries.OfSearch(this, input.Patterns) with { Merge = Merge };
        return PerFile ? Searches.FileMeasures(query, Notices) : Searches.Measures(query, Notices);
    }
}
