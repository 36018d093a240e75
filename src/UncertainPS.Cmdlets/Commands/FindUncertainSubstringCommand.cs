using System.Management.Automation;
using System.Management.Automation.Runspaces;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Cmdlets.Remoting;
using UncertainPS.Cmdlets.Searching;
using UncertainPS.Search;

namespace UncertainPS.Cmdlets.Commands;

/// <summary>Finds each place where a pattern is likely enough.</summary>
[Cmdlet(VerbsCommon.Find, "UncertainSubstring")]
[OutputType(typeof(UncertainMatch), typeof(bool))]
public sealed class FindUncertainSubstringCommand : MatchCmdlet, IRemotable
{
    private ISearchRunner runner = null!;

    [Parameter]
    public SwitchParameter Quiet { get; set; }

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
            runner = new RemoteRunner(this, input, Session, ChooseMerger());
        }
        else if (Quiet)
        {
            runner = new LocalRunner<bool>(this, input, () => SearchForAnyMatch(input));
        }
        else
        {
            runner = new LocalRunner<UncertainMatch>(this, input, () => SearchForMatches(input));
        }
    }

    private protected override void Process() => runner.TakePiped(PipelineInput);

    private protected override void End() => runner.Finish();

    private ISearch<UncertainMatch> SearchForMatches(SearchInput input)
    {
        Query query = Queries.OfMatches(this, input.Patterns);
        return Searches.Matches(query, Arguments.Limit(Top), Notices);
    }

    private ISearch<bool> SearchForAnyMatch(SearchInput input)
    {
        Query query = Queries.OfMatches(this, input.Patterns);
        return Searches.AnyMatch(query, Notices);
    }

    private Merger? ChooseMerger()
    {
        if (Quiet)
        {
            return new AnyMerger();
        }

        return Top > 0 ? new TopMerger(Top) : null;
    }
}
