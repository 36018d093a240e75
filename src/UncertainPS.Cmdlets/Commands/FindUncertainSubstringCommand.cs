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

    private protected override ISearch<object> CreateSearcher(Query query, int? top) =>
        Quiet ? new Boxed(Searches.AnyMatch(query, Notices)) : Searches.Matches(query, top, Notices);

    private sealed class Boxed(ISearch<bool> search) : ISearch<object>
    {
        public bool IsSettled => search.IsSettled;

        public void Run(Sources.Source source, IResultSink<object> results, CancellationToken cancellation) =>
            search.Run(source, new Sink(results), cancellation);

        public void Finish(IResultSink<object> results) => search.Finish(new Sink(results));
    }

    private sealed class Sink(IResultSink<object> results) : IResultSink<bool>
    {
        public void Add(bool result) => results.Add(result);

        public void Fail(UncertainException fault) => results.Fail(fault);
    }
}
