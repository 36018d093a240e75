using System.Diagnostics;
using System.Management.Automation;
using System.Management.Automation.Remoting;
using System.Management.Automation.Runspaces;

namespace UncertainPS.Cmdlets.Remoting;

/// <summary>
/// The client's end of one host's search. No script is sent: only a command's name, its parameters and a request.
/// </summary>
internal sealed class HostLink(PSSession session) : IDisposable
{
    // The two events that must both have happened before the host is told to stop.
    private const int Started = 1;
    private const int GivenUp = 2;

    private readonly PowerShell shell = PowerShell.Create();
    private readonly PSDataCollection<object> input = [];
    private readonly PSDataCollection<PSObject> output = [];
    private IAsyncResult? run;
    private bool hasAnswered;
    private int events;
    private long lastHeard;

    public PSSession Session => session;

    public string Name => session.ComputerName;

    public bool IsComplete { get; private set; }

    public bool HasSearched { get; private set; }

    /// <summary>The host has said that it is of a release which may be silent for as long as it searches.</summary>
    public bool LacksHeartbeat { get; private set; }

    /// <summary>How long nothing has come from a host that is still to finish.</summary>
    public TimeSpan Silence => IsRunning ? Stopwatch.GetElapsedTime(Volatile.Read(ref lastHeard)) : TimeSpan.Zero;

    private string Outcome => hasAnswered ? "Its answer is incomplete" : "It gave no answer";

    private bool IsRunning => run is { IsCompleted: false };

    /// <param name="command">What the host runs.</param>
    /// <param name="request">Is piped to it.</param>
    /// <param name="receive">Gets each message, and null after the last, on any thread.</param>
    public void Start(RemoteCommand command, Message request, Action<Message?> receive)
    {
        RefuseUnready();
        output.DataAdded += (_, _) => PassOnOutput(receive);
        shell.Streams.Progress.DataAdded += (_, _) => TakeHeartbeat();
        Hear();
        input.Add(request.ToEnvelope());
        input.Complete();
        try
        {
            shell.Runspace = session.Runspace;
            shell.AddCommand(command.Name).AddParameters(command.Parameters);
            run = shell.BeginInvoke(input, output, settings: null, callback: _ => receive(null), state: null);
        }
        catch (Exception refusal) when (IsRefusalToStart(refusal))
        {
            // The session changed after it was checked.
            RefuseUnready();
            throw new UncertainException(ErrorId.HostFailed, $"The search could not start. {refusal.Message}", refusal);
        }
    }

    public List<Item> Read(Message message)
    {
        Batch batch = message.Open(WireForms.Default.Batch);
        hasAnswered |= batch.Items.Count > 0;
        LacksHeartbeat = !batch.HasHeartbeat;
        IsComplete = batch.IsLast;
        HasSearched = batch.HasSearched;
        return batch.Items;
    }

    /// <summary>After the last message: throws if the answer broke off.</summary>
    public void Conclude()
    {
        if (!IsComplete)
        {
            throw ExplainBreak();
        }
    }

    public UncertainException ExplainSilence(int seconds) =>
        new(
            ErrorId.HostUnavailable,
            $"{Outcome}: nothing came from it for {Wording.Count(seconds, "second")}. "
                + "Remove the session and open a new one, or wait longer with -TimeoutSec."
        );

    /// <summary>Asks the host to stop, without waiting.</summary>
    public void GiveUp()
    {
        if (IsRunning && !IsComplete)
        {
            StopWhenBoth(GivenUp);
        }
    }

    public void WaitUntilIdle(TimeSpan patience)
    {
        if (IsRunning && patience > TimeSpan.Zero)
        {
            run!.AsyncWaitHandle.WaitOne(patience);
        }
    }

    public void Dispose()
    {
        // Disposing a running command waits for it, which a frozen host would make for ever.
        if (!IsRunning)
        {
            shell.Dispose();
            input.Dispose();
            output.Dispose();
        }
    }

    private static bool IsRefusalToStart(Exception thrown) =>
        thrown
            is InvalidOperationException
                or InvalidRunspaceStateException
                or InvalidRunspacePoolStateException
                or RuntimeException
                or IOException;

    private static bool IsMissingModule(string? errorId) =>
        errorId is "CommandNotFoundException" or "CouldNotAutoLoadModule" or "CouldNotAutoloadMatchingModule";

    private static bool IsRefusedParameter(string? errorId) =>
        errorId is "NamedParameterNotFound" or "CannotConvertArgumentNoMessage" or "ParameterArgumentValidationError";

    private void Hear() => Volatile.Write(ref lastHeard, Stopwatch.GetTimestamp());

    private void TakeHeartbeat()
    {
        Hear();
        shell.Streams.Progress.Clear();
    }

    private void PassOnOutput(Action<Message?> receive)
    {
        Hear();
        StopWhenBoth(Started);
        foreach (PSObject item in output.ReadAll())
        {
            // Any other object becomes a message that cannot be read, which is reported on the pipeline's thread.
            Message message = Message.FromEnvelope(item) ?? new Message(Message.CurrentVersion, []);
            receive(message);
        }
    }

    private UncertainException ExplainBreak()
    {
        Exception? cause = shell.InvocationStateInfo.Reason ?? shell.Streams.Error.FirstOrDefault()?.Exception;
        string? remoteId = (cause as RemoteException)?.ErrorRecord?.FullyQualifiedErrorId.Split(',')[0];
        if (IsMissingModule(remoteId))
        {
            return new UncertainException(ErrorId.HostModuleMissing, ModuleAdvice.For(session), cause);
        }

        if (IsRefusedParameter(remoteId))
        {
            return new UncertainException(
                ErrorId.HostIncompatible,
                $"Its UncertainPS does not take this search. Update the module there. {cause!.Message}",
                cause
            );
        }

        bool isOpen = session.Runspace.RunspaceStateInfo.State == RunspaceState.Opened;
        if (cause is PSRemotingTransportException || !isOpen)
        {
            string message = $"{Outcome}: the session was lost. {cause?.Message}".TrimEnd();
            return new UncertainException(ErrorId.HostUnavailable, message, cause);
        }

        return new UncertainException(ErrorId.HostFailed, $"{Outcome}. {cause?.Message}".TrimEnd(), cause);
    }

    private void RefuseUnready()
    {
        RunspaceStateInfo state = session.Runspace.RunspaceStateInfo;
        if (state.State != RunspaceState.Opened)
        {
            throw new UncertainException(
                ErrorId.HostUnavailable,
                $"The session {Wording.Quote(session.Name)} is {state.State}, so it was not searched. Open a new one.",
                state.Reason
            );
        }

        if (session.Runspace.RunspaceAvailability != RunspaceAvailability.Available)
        {
            throw new UncertainException(
                ErrorId.HostBusy,
                $"The session {Wording.Quote(session.Name)} is busy with another command, so it was not searched."
            );
        }
    }

    // A stop that reaches a host before its command has started leaves the session deaf for good, so it waits for the
    // first message.
    private void StopWhenBoth(int happened)
    {
        // Of all the calls, on any thread, exactly one finds that only the other event had happened.
        int other = happened == Started ? GivenUp : Started;
        int before = Interlocked.Or(ref events, happened);
        if (before == other)
        {
            try
            {
                shell.BeginStop(callback: null, state: null);
            }
            catch (Exception gone) when (gone is IOException or InvalidOperationException)
            {
                // The session has just died, which stops the search too.
            }
        }
    }
}
