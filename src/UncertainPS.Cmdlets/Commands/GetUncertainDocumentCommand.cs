using System.Management.Automation;
using System.Management.Automation.Runspaces;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Cmdlets.Remoting;
using UncertainPS.Patterns;
using UncertainPS.Search;

namespace UncertainPS.Cmdlets.Commands;

[Cmdlet(VerbsCommon.Get, "UncertainDocument")]
[OutputType(typeof(UncertainDocument))]
public sealed class GetUncertainDocumentCommand : SearchCmdlet, IRemotable
{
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
    [ValidateNotNullOrEmpty]
    public PSSession[]? Session { get; set; }

    Merger? IRemotable.Merger => Top > 0 ? new TopMerger(Top) : null;

    private protected override bool NeedsPattern => false;

    private protected override bool ThresholdMayPassOne => Relevance == DocumentRelevance.Expected;

    private protected override void Begin()
    {
        Thresholds.Check(OccurrenceThreshold, nameof(OccurrenceThreshold));
        if (Relevance == DocumentRelevance.Exact && OccurrenceThreshold > 0)
        {
            throw new UncertainException(
                ErrorId.ConflictingParameters,
                "-Relevance Exact counts every possible occurrence, so it takes no -OccurrenceThreshold. Use Or or Expected."
            );
        }

        base.Begin();
    }

    private protected override ISearch<object> CreateSearcher(Query query)
    {
        int? top = Top > 0 ? Top : null;
        return query.Patterns.Count == 0 && !HasPatternParameter
            ? Searches.AllDocuments(query, top, Notices)
            : Searches.Documents(query, Relevance, new Threshold(OccurrenceThreshold), top, Notices);
    }
}
