using System.Diagnostics;
using System.Management.Automation.Runspaces;
using UncertainPS.Cmdlets.Commands;
using UncertainPS.Patterns;
using UncertainPS.Search;

namespace UncertainPS.Cmdlets.Remoting;

/// <summary>Asks every host at once, and writes what they send. Other threads only queue messages: all else happens on the pipeline's.</summary>
internal sealed class RemoteSearch
{
    private const long BytesWaitingInMemory = 8 << 20;

    // How often a wait for the hosts looks for Ctrl+C.
    private static readonly TimeSpan Pulse = TimeSpan.FromMilliseconds(50);

    // How long a stop waits for the hosts, so that their sessions are free for the next command.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    private readonly UncertainCmdlet cmdlet;
    private readonly IReadOnlyList<Pattern> patterns;
    private readonly Merger? merger;
    private readonly HostLink[] links;
    private readonly Dictionary<HostLink, List<object>> held;
    private readonly HashSet<HostLink> awaited = [];
    private bool isSettled;

    private RemoteSearch(UncertainCmdlet cmdlet, IReadOnlyList<Pattern> patterns, PSSession[] sessions, Merger? merger)
    {
        this.cmdlet = cmdlet;
        this.patterns = patterns;
        this.merger = merger;
        links = [.. sessions.DistinctBy(session => session.InstanceId).Select(session => new HostLink(session))];
        held = links.ToDictionary(link => link, _ => new List<object>());
    }

    /// <summary>Writes the results that need no merging as they come, and returns the others once every session is free again.</summary>
    public static IEnumerable<object> Run(
        UncertainCmdlet cmdlet,
        RemoteCommand command,
        Query query,
        PSSession[] sessions,
        Merger? merger
    )
    {
        // A malformed pattern is one error here, not one from each host.
        foreach (Pattern pattern in query.Patterns)
        {
            pattern.Check(query.Options);
        }

        var search = new RemoteSearch(cmdlet, query.Patterns, sessions, merger);
        try
        {
            search.Gather(command);
        }
        finally
        {
            search.ReleaseHosts();
        }

        return merger?.Merge(
            query.Patterns,
            [
                .. search
                    .links.Where(link => link.IsComplete && link.HasSearched)
                    .Select(link => new Answer(link.Name, search.held[link])),
            ]
        )
            ?? [];
    }

    private void Gather(RemoteCommand command)
    {
        using var inbox = new Inbox<HostLink>(BytesWaitingInMemory, Path.GetTempPath());
        var request = Message.Of(
            new Request([.. patterns.Select(pattern => new PatternRow(pattern.Text, pattern.Name))]),
            WireForms.Default.Request
        );
        foreach (HostLink link in links)
        {
            awaited.Add(link);
            Attempt(link, () => link.Start(command, request, message => inbox.Post(link, message)));
        }

        while (awaited.Count > 0 && !isSettled)
        {
            cmdlet.Cancellation.ThrowIfCancellationRequested();
            if (inbox.Take(Pulse) is (HostLink sender, Func<Message?> read))
            {
                Attempt(sender, () => Receive(sender, read()));
            }

            cmdlet.Notices.Advance(
                "Searching",
                $"{string.Join(", ", awaited.Take(3).Select(link => link.Name))}{(awaited.Count > 3 ? ", …" : "")}",
                1 - ((double)awaited.Count / links.Length)
            );
        }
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
            if (item.ToResult(patterns) is not object result)
            {
                Tell(link, item);
            }
            else if (merger is null)
            {
                cmdlet.WriteObject(Merger.From(link.Name, result));
            }
            else
            {
                held[link].Add(result);
            }
        }

        isSettled = merger is not null && link.IsComplete && held[link].Exists(merger.IsSettledBy);
    }

    private void Tell(HostLink link, Item item)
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
        Array.ForEach(links, link => link.GiveUp());
        foreach (HostLink link in links)
        {
            link.WaitUntilIdle(Patience - Stopwatch.GetElapsedTime(start));
            link.Dispose();
        }
    }
}
