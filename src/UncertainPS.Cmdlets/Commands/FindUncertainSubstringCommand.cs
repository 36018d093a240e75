using System.Management.Automation;
using System.Management.Automation.Runspaces;
using UncertainPS.Cmdlets.Remoting;
using UncertainPS.Search;

namespace UncertainPS.Cmdlets.Commands;

[Cmdlet(VerbsCommon.Find, "UncertainSubstring")]
[OutputType(typeof(UncertainMatch), typeof(bool))]
public sealed class FindUncertainSubstringCommand : MatchCmdlet, IRemotable
{
    [Parameter]
    public SwitchParameter Quiet { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public PSSession[]? Session { get; set; }

    Merger? IRemotable.Merger =>
        Quiet ? new AnyMerger()
        : Top > 0 ? new TopMerger(Top)
        : null;

    private protected override Searcher CreateSearcher(Query query, int? top) =>
        Quiet ? new AnyMatchSearcher(query, Notices) : MatchSearcher.For(query, top, Notices);
}
