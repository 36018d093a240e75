using System.Management.Automation;
using System.Management.Automation.Runspaces;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Cmdlets.Remoting;
using UncertainPS.Cmdlets.Searching;
using UncertainPS.Patterns;
using UncertainPS.Search;

namespace UncertainPS.Cmdlets.Commands;

/// <summary>Lists the documents in which a pattern is likely enough, or all of them if there is no pattern.</summary>
[Cmdlet(VerbsCommon.Get, "UncertainDocument")]
[OutputType(typeof(UncertainDocument))]
public sealed class GetUncertainDocumentCommand : SearchCmdlet, IRemotable
{
    private ISearchRunner runner = null!;

    [Parameter]
    [PSDefaultValue(Value = DocumentRelevance.Max)]
    public DocumentRelevance Relevance { get; set; }

    [Parameter]
    [Probability]
    public double OccurrenceThreshold { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int Top { get; set; }

    [Parameter]
    public SwitchParameter NotMatch { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public PSSession[]? Session { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    [PSDefaultValue(Value = IRemotable.DefaultTimeoutSec)]
    public int TimeoutSec { get; set; } = IRemotable.DefaultTimeoutSec;

    private protected override void Begin()
    {
        CheckThresholds();
        var input = new SearchInput(this, needsPattern: NotMatch);
        if (Session is not null)
        {
            Merger? merger = Top > 0 ? new TopMerger(Top) { IsRanked = !NotMatch } : null;
            runner = new RemoteRunner(this, input, Session, merger);
        }
        else
        {
            runner = new LocalRunner<UncertainDocument>(this, input, () => CreateSearch(input));
        }
    }

    private protected override void Process() => runner.TakePiped(PipelineInput);

    private protected override void End() => runner.Finish();

    private void CheckThresholds()
    {
        Thresholds.Check(OccurrenceThreshold, nameof(OccurrenceThreshold));
        if (Relevance == DocumentRelevance.Exact && OccurrenceThreshold > 0)
        {
            throw new UncertainException(
                ErrorId.ConflictingParameters,
                "-Relevance Exact counts every possible occurrence, so it takes no -OccurrenceThreshold. "
                    + "Use Or or Expected."
            );
        }

        // Only a sum of probabilities can pass 1.
        Thresholds.Check(Threshold, nameof(Threshold), mayPassOne: Relevance == DocumentRelevance.Expected);
    }

    private ISearch<UncertainDocument> CreateSearch(SearchInput input)
    {
        Query query = Queries.OfSearch(this, input.Patterns);
        int? top = Arguments.Limit(Top);
        if (input.AsksForEveryDocument)
        {
            return Searches.AllDocuments(query, top, Notices);
        }

        var occurrenceThreshold = new Threshold(OccurrenceThreshold);
        return NotMatch
            ? Searches.UnlistedDocuments(query, Relevance, occurrenceThreshold, top, Notices)
            : Searches.Documents(query, Relevance, occurrenceThreshold, top, Notices);
    }
}
