using System.Management.Automation;
using System.Management.Automation.Runspaces;
using UncertainPS.Cmdlets.Commands;
using UncertainPS.Cmdlets.Remoting;
using UncertainPS.Cmdlets.Sources;
using UncertainPS.Search;

namespace UncertainPS.Cmdlets.Searching;

/// <summary>Gathers a search's patterns here, and has each host of -Session run the same command with them.</summary>
internal sealed class RemoteRunner : ISearchRunner
{
    private readonly SearchCmdlet cmdlet;
    private readonly SearchInput input;
    private readonly PSSession[] sessions;
    private readonly Merger? merger;
    private readonly RemoteCommand command;

    /// <param name="cmdlet">Its parameters travel to the hosts.</param>
    /// <param name="input">Gathers the patterns.</param>
    /// <param name="sessions">The hosts.</param>
    /// <param name="merger">Makes one answer of the hosts' answers; null to pass results on as they come.</param>
    public RemoteRunner(SearchCmdlet cmdlet, SearchInput input, PSSession[] sessions, Merger? merger)
    {
        this.cmdlet = cmdlet;
        this.input = input;
        this.sessions = sessions;
        this.merger = merger;
        command = RemoteCommand.Of(cmdlet);
        ReaderSettings.Check(cmdlet);
    }

    public void TakePiped(PSObject? piped)
    {
        if (piped is null)
        {
            return;
        }

        if (input.IsSource(piped))
        {
            throw RemoteCommand.LocalSource();
        }

        input.AddPipedPattern(piped);
    }

    public void Finish()
    {
        List<Answer> answers = [];
        if (input.IsPatternListEmpty)
        {
            input.WarnOfEmptyPatternList();
        }
        else
        {
            cmdlet.ShowNotices();
            CheckPatterns();
            answers = RemoteSearch.Run(cmdlet, command, input.Patterns, sessions, merger);
        }

        if (merger is not null)
        {
            cmdlet.EmitAll(merger.Merge(input.Patterns, answers));
        }
    }

    // A malformed pattern is one error here, not one from each host.
    private void CheckPatterns() =>
        cmdlet.Require(target: null, () => QueryCheck.Refuse(Queries.OfSearch(cmdlet, input.Patterns)));
}
