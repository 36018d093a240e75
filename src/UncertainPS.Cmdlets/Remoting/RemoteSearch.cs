using System.Diagnostics;
using System.Management.Automation.Runspaces;
using UncertainPS.Cmdlets.Commands;
using UncertainPS.Patterns;

namespace UncertainPS.Cmdlets.Remoting;

/// <summary>
/// Asks every host at once, and writes what they send. Other threads only queue messages: all else happens on the
/// pipeline's.
/// </summary>
internal sealed class RemoteSearch
{
    private const long BytesWaitingInMemory = 8 << 20;

    private const int MostHostsInProgress = 3;

    // How often a wait for the hosts looks for Ctrl+C.
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(50);

    // How long a stop waits for the hosts, so that their sessions are free for the next command.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    private readonly UncertainCmdlet cmdlet;
    private readonly IReadOnlyList<Pattern> patterns;
    private readonly Merger? merger;
    private readonly HostLink[] links;
    private readonly Dictionary<HostLink, List<object>> held;
    private readonly HashSet<HostLink> awaited = [];
    private readonly HashSet<HostLink> silent = [];
    private bool isSettled;

    private RemoteSearch(UncertainCmdlet cmdlet, IReadOnlyList<Pattern> patterns, PSSession[] sessions, Merger? merger)
    {
        this.cmdlet = cmdlet;
        this.patterns = patterns;
        this.merger = merger;
        links = [.. sessions.DistinctBy(session => session.InstanceId).Select(session => new HostLink(session))];
        held = links.ToDictionary(link => link, _ => new List<object>());
    }

    /// <summary>
    /// Without a merger, writes the results as they come. With one, returns the whole answers for it. Every session is
    /// free again when it returns, unless its host fell silent.
    /// </summary>
    public static List<Answer> Run(
        UncertainCmdlet cmdlet,
        RemoteCommand command,
        IReadOnlyList<Pattern> patterns,
        PSSession[] sessions,
        Merger? merger
    )
    {
        var search = new RemoteSearch(cmdlet, patterns, sessions, merger);
        try
        {
            search.Gather(command);
        }
        finally
        {
            search.ReleaseHosts();
        }

        return search.WholeAnswers();
    }

    private List<Answer> WholeAnswers()
    {
        IEnumerable<HostLink> answered = links.Where(link => link.IsComplete && link.HasSearched);
        return [.. answered.Select(link => new Answer(link.Name, held[link]))];
    }

    private void Gather(RemoteCommand command)
    {
        using var inbox = new Inbox<HostLink>(BytesWaitingInMemory, Path.GetTempPath());
        PatternRow[] rows = [.. patterns.Select(pattern => new PatternRow(pattern.Text, pattern.Name))];
        var request = Message.Of(new Request(rows), WireForms.Default.Request);
        foreach (HostLink link in links)
        {
            awaited.Add(link);
            Attempt(link, () => link.Start(command, request, message => inbox.Post(link, message)));
        }

        while (awaited.Count > 0 && !isSettled)
        {
            cmdlet.Cancellation.ThrowIfCancellationRequested();
            Inbox<HostLink>.Entry? entry = inbox.Take(PollInterval);
            if (entry is not null)
            {
                Attempt(entry.Sender, () => Receive(entry.Sender, entry.Read()));
            }

            GiveUpOnSilentHosts();
            ShowProgress();
        }
    }

    private void GiveUpOnSilentHosts()
    {
        int seconds = ((IRemotable)cmdlet).TimeoutSec;
        bool isAskedFor = cmdlet.IsBound(nameof(IRemotable.TimeoutSec));
        foreach (HostLink link in links)
        {
            bool isLimited = seconds > 0 && (isAskedFor || !link.LacksHeartbeat);
            if (!isLimited || !awaited.Contains(link) || link.Silence.TotalSeconds <= seconds)
            {
                continue;
            }

            silent.Add(link);
            awaited.Remove(link);

            // After its last batch, only the end of its command was still to come.
            if (!link.IsComplete)
            {
                link.GiveUp();
                cmdlet.WriteError(Errors.OfHost(link.Session, link.ExplainSilence(seconds)));
            }
        }
    }

    private void ShowProgress()
    {
        string hosts = string.Join(", ", awaited.Take(MostHostsInProgress).Select(link => link.Name));
        if (awaited.Count > MostHostsInProgress)
        {
            hosts += ", …";
        }

        double shareAwaited = (double)awaited.Count / links.Length;
        cmdlet.Notices.Advance("Searching", hosts, 1 - shareAwaited);
    }

    private void Receive(HostLink link, Message? message)
    {
        if (!awaited.Contains(link))
        {
            return;
        }

        if (message is null)
        {
            link.Conclude();
            awaited.Remove(link);
            return;
        }

        foreach (Item item in link.Read(message))
        {
            object? result = item.ToResult(patterns);
            if (result is null)
            {
                ShowNoticeOrError(link, item);
            }
            else if (merger is null)
            {
                cmdlet.WriteObject(Merger.WithHost(link.Name, result));
            }
            else
            {
                held[link].Add(result);
            }
        }

        isSettled = merger is not null && link.IsComplete && held[link].Exists(merger.IsSettledBy);
    }

    private void ShowNoticeOrError(HostLink link, Item item)
    {
        if (item.Error is not null)
        {
            cmdlet.WriteError(Errors.FromHost(link.Session, item.Error));
        }
        else if (item.Warning is not null)
        {
            cmdlet.WriteWarning($"[{link.Name}] {item.Warning}");
        }
        else if (item.Verbose is not null)
        {
            cmdlet.WriteVerbose($"[{link.Name}] {item.Verbose}");
        }
    }

    private void Attempt(HostLink link, Action work)
    {
        try
        {
            work();
        }
        catch (UncertainException fault)
        {
            // A host has one such error, however many of its messages are still to come.
            if (awaited.Remove(link))
            {
                link.GiveUp();
                cmdlet.WriteError(Errors.OfHost(link.Session, fault));
            }
        }
    }

    private void ReleaseHosts()
    {
        long start = Stopwatch.GetTimestamp();

        // All are told to stop before any is waited for.
        foreach (HostLink link in links)
        {
            link.GiveUp();
        }

        foreach (HostLink link in links)
        {
            if (!silent.Contains(link))
            {
                link.WaitUntilIdle(Patience - Stopwatch.GetElapsedTime(start));
            }

            link.Dispose();
        }
    }
}
