using System.Management.Automation;
using UncertainPS.Cmdlets.Commands;
using UncertainPS.Cmdlets.Remoting;
using UncertainPS.Cmdlets.Sources;
using UncertainPS.Search;
using UncertainPS.Sources;

namespace UncertainPS.Cmdlets.Searching;

/// <summary>Runs one of the engine's searches over each source on this machine, and writes what it finds.</summary>
internal sealed class LocalRunner<TResult> : ISearchRunner, IResultSink<TResult>
    where TResult : notnull
{
    private readonly SearchCmdlet cmdlet;
    private readonly SearchInput input;
    private readonly Func<ISearch<TResult>> createSearch;
    private readonly SourceInput sources;
    private readonly PipedResults pipedResults;
    private ISearch<TResult>? search;
    private object? errorTarget;

    // Set only while this machine answers another's -Session.
    private Responder? responder;

    /// <param name="cmdlet">Names the sources, and takes the results and errors.</param>
    /// <param name="input">Gathers the patterns.</param>
    /// <param name="createSearch">Is called once, when the last pattern has come.</param>
    public LocalRunner(SearchCmdlet cmdlet, SearchInput input, Func<ISearch<TResult>> createSearch)
    {
        this.cmdlet = cmdlet;
        this.input = input;
        this.createSearch = createSearch;
        pipedResults = new PipedResults(cmdlet);
        sources = new SourceInput(
            cmdlet,
            SearchSource,
            isSatisfied: () => IsDryRun || search?.IsSettled == true,
            startFile: file => Search.Expect(file, cmdlet.Cancellation)
        );
    }

    /// <summary>Takes the results in place of the pipeline, for a cmdlet that writes them to a file.</summary>
    public Action<TResult>? Receiver { get; init; }

    /// <summary>Is asked about each source, with what the user gave for it. False skips the source.</summary>
    public Func<Source, object, bool>? Accepts { get; init; }

    /// <summary>Paths and patterns are checked, but no source is opened, as for -WhatIf.</summary>
    public bool IsDryRun { get; set; }

    public ReaderSettings ReaderSettings => sources.Settings;

    private ISearch<TResult> Search
    {
        get
        {
            if (search is null)
            {
                // A query that cannot be made ends the command, or it would fail again for each source.
                cmdlet.Require(target: null, () => search = createSearch());
            }

            return search!;
        }
    }

    public void TakePiped(PSObject? piped)
    {
        if (piped is null)
        {
            return;
        }

        Message? request = cmdlet is IRemotable ? Message.FromEnvelope(piped) : null;
        if (request is not null)
        {
            Answer(request);
        }
        else if (input.IsSource(piped))
        {
            input.AdmitPipedSource(piped);
            if (!pipedResults.TryAdd(piped))
            {
                sources.ReadPiped(piped);
            }
        }
        else
        {
            input.AddPipedPattern(piped);
        }
    }

    public void Finish()
    {
        if (input.IsPatternListEmpty)
        {
            input.WarnOfEmptyPatternList();
        }
        else
        {
            // Named sources wait until now, when the last pattern has come. Each is handed to SearchSource.
            sources.ReadNamed();
            pipedResults.Read(sources, SearchSource, isSettled: () => search?.IsSettled != false);
            sources.WarnOfUnusedSettings();
        }

        errorTarget = null;
        Search.Finish(this);
    }

    void IResultSink<TResult>.Add(TResult result)
    {
        if (Receiver is null)
        {
            cmdlet.Emit(result);
        }
        else
        {
            cmdlet.ShowNotices();
            Receiver(result);
        }
    }

    void IResultSink<TResult>.Fail(UncertainException fault) => cmdlet.Report(fault, errorTarget);

    private void SearchSource(Source source, object given)
    {
        if (Accepts is not null && !Accepts(source, given))
        {
            return;
        }

        responder?.HasSearched = true;
        errorTarget = given;
        Search.Run(source, this, cmdlet.Cancellation);
    }

    // The search then goes on as any other, but all that it writes goes back to the machine that asked.
    private void Answer(Message request)
    {
        responder = Responder.TakeOver(cmdlet);
        input.AddRequestedPatterns(responder.Accept(request));
    }
}
