using System.Management.Automation;
using UncertainPS.Cmdlets.Display;
using UncertainPS.Cmdlets.Writing;
using UncertainPS.Storage;

namespace UncertainPS.Cmdlets.Commands;

/// <summary>
/// Joins the engine to the pipeline: a stop becomes a cancellation, a fault an error record, and notices reach their
/// streams.
/// </summary>
public abstract class UncertainCmdlet : PSCmdlet, IDisposable
{
    private readonly CancellationTokenSource stop = new();
    private readonly ProgressBar progress;

    private protected UncertainCmdlet()
    {
        progress = new ProgressBar(this);
        Notices.Progress = progress.Show;
        Output = new PipelineOutput(this);
    }

    internal Notices Notices { get; } = new();

    internal InputGuard Guard { get; } = new();

    internal CancellationToken Cancellation => stop.Token;

    /// <summary>Where results, notices and errors go: the pipeline, unless another machine asked for them.</summary>
    internal ICommandOutput Output { get; set; }

    /// <summary>Whether a fault in any input ends the command.</summary>
    private protected virtual bool NeedsEveryInput => false;

    /// <summary>
    /// PowerShell calls this however the pipeline ends; <c>Select-Object -First</c> skips every other hook.
    /// </summary>
    public void Dispose()
    {
        Release();
        (Output as IDisposable)?.Dispose();
        stop.Dispose();
        GC.SuppressFinalize(this);
    }

    internal WriteOptions WriteOptionsWith(int timeoutSeconds) =>
        new(Notices, Cancellation) { Patience = TimeSpan.FromSeconds(timeoutSeconds) };

    internal bool IsBound(string parameter) => MyInvocation.BoundParameters.ContainsKey(parameter);

    /// <summary>
    /// Runs the work for one input. A fault in it is an error with that target, and the other inputs go on.
    /// </summary>
    internal void Attempt(object? target, Action work)
    {
        try
        {
            work();
            ShowNotices();
        }
        catch (UncertainException fault)
        {
            Report(fault, target);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
    }

    /// <summary>Runs work that the command cannot do without, so any fault in it ends the command.</summary>
    internal void Require(object? target, Action work)
    {
        try
        {
            work();
        }
        catch (UncertainException fault)
        {
            Output.Terminate(fault, target);
        }
    }

    /// <summary>Writes one result, after the notices that came before it.</summary>
    internal void Emit(object result)
    {
        ShowNotices();
        Output.WriteResult(result);
    }

    internal void EmitAll(IEnumerable<object> results)
    {
        foreach (object result in results)
        {
            Emit(result);
        }
    }

    /// <summary>Writes an error. It ends the command if the other inputs would fail in the same way.</summary>
    internal void Report(UncertainException fault, object? target)
    {
        if (NeedsEveryInput || Errors.EndsCommand(fault))
        {
            Terminate(fault, target);
        }
        else
        {
            ShowNotices();
            OnFaultAt(target);
            Output.WriteFault(OnFault(fault), target);
        }
    }

    internal void ShowNotices()
    {
        while (Notices.TryTake(out Notice notice))
        {
            OnNotice(notice);
            Output.WriteNotice(notice);
        }
    }

    protected sealed override void BeginProcessing() => Attempt(target: null, BeginOrTerminate);

    protected sealed override void ProcessRecord() => Attempt(target: null, Process);

    protected sealed override void EndProcessing()
    {
        Attempt(target: null, End);
        Output.Finish();
        progress.Close();
    }

    protected sealed override void StopProcessing()
    {
        try
        {
            stop.Cancel();
        }
        catch (ObjectDisposedException)
        {
            // The stop comes from another thread, and lost the race with the pipeline's own end.
        }
    }

    /// <summary>Any fault that it throws ends the command, so the other steps can count on what it made.</summary>
    private protected virtual void Begin() { }

    private protected virtual void Process() { }

    private protected virtual void End() { }

    /// <summary>Closes what the cmdlet holds, however the pipeline ends.</summary>
    private protected virtual void Release() { }

    /// <summary>Sees each notice before it is shown.</summary>
    private protected virtual void OnNotice(Notice notice) { }

    /// <summary>Sees the target of each fault of an input.</summary>
    private protected virtual void OnFaultAt(object? target) { }

    /// <summary>Sees each fault of an input, and may add what it means for the result.</summary>
    private protected virtual UncertainException OnFault(UncertainException fault) => fault;

    private void BeginOrTerminate()
    {
        try
        {
            Begin();
        }
        catch (UncertainException fault)
        {
            Terminate(fault, target: null);
        }
    }

    private void Terminate(UncertainException fault, object? target)
    {
        ShowNotices();
        UncertainException told = NeedsEveryInput ? OnFault(fault) : fault;
        Output.Terminate(told, target);
    }
}
