using System.Management.Automation;
using System.Management.Automation.Runspaces;
using UncertainPS.Cmdlets.Remoting;
using UncertainPS.Search;

namespace UncertainPS.Cmdlets.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "UncertainSubstring")]
[OutputType(typeof(UncertainMeasure))]
public sealed class MeasureUncertainSubstringCommand : SearchCmdlet, IRemotable
{
    [Parameter]
    public SwitchParameter Merge { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public PSSession[]? Session { get; set; }

    Merger? IRemotable.Merger => new MeasureMerger();

    private protected override ISearch<object> CreateSearcher(Query query) =>
        Searches.Measures(query with { Merge = Merge }, Notices);
}
