using System.Management.Automation;
using UncertainPS.Cmdlets.Display;
using UncertainPS.Cmdlets.Remoting;
using UncertainPS.Storage;

namespace UncertainPS.Cmdlets.Commands;

/// <summary>Joins the engine to the pipeline: a stop becomes a cancellation, a fault an error record, and notices reach their streams.</summary>
public abstract class UncertainCmdlet : PSCmdlet, IDisposable
{
    private readonly CancellationTokenSource stop = new();
    private readonly ProgressBar progress;

    private protected UncertainCmdlet()
    {
        progress = new ProgressBar(this);
        Notices.Progress = progress.Show;
    }

    internal Notices Notices { get; } = new();

    internal CancellationToken Cancellation => stop.Token;

    /// <summary>Set while the cmdlet answers another machine, which then gets its results, notices and errors.</summary>
    private protected Responder? Responder { get; set; }

    /// <summary>PowerShell calls this however the pipeline ends; <c>Select-Object -First</c> skips every other hook.</summary>
    public void Dispose()
    {
        Release();
        stop.Dispose();
        GC.SuppressFinalize(this);
    }

    internal WriteOptions WriteOptionsWith(int timeoutSeconds) =>
        new(Notices, Cancellation) { Patience = TimeSpan.FromSeconds(timeoutSeconds) };

    /// <summary>Runs the work for one input. A fault in it is an error with that target, and the other inputs go on.</summary>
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

    protected sealed override void BeginProcessing() => Attempt(null, Begin);

    protected sealed override void ProcessRecord() => Attempt(null, Process);

    protected sealed override void EndProcessing()
    {
        Attempt(null, End);
        Responder?.Finish();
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

    private protected virtual void Begin() { }

    private protected virtual void Process() { }

    private protected virtual void End() { }

    private protected virtual void Release() { }

    /// <summary>Runs work that the command cannot do without, so any fault in it ends the command.</summary>
    private protected void Require(object? target, Action work)
    {
        try
        {
            work();
        }
        catch (UncertainException fault)
        {
            ThrowTerminatingError(Errors.Record(fault, target));
        }
    }

    private protected bool IsBound(string parameter) => MyInvocation.BoundParameters.ContainsKey(parameter);

    private protected void Emit(IEnumerable<object> results, object? target = null)
    {
        foreach (object result in results)
        {
            if (result is UncertainException fault)
            {
                Report(fault, target);
                continue;
            }

            ShowNotices();
            if (Responder is null)
            {
                Deliver(result);
            }
            else
            {
                Responder.Write(result);
            }
        }
    }

    private protected void ShowNotices()
    {
        while (Notices.TryTake(out Notice notice))
        {
            if (Responder is not null)
            {
                Responder.Tell(notice);
            }
            else if (notice.IsWarning)
            {
                Warn(notice.Message);
            }
            else
            {
                WriteVerbose(notice.Message);
            }
        }
    }

    private protected virtual void Deliver(object result) => WriteObject(result);

    private protected virtual void Warn(string message) => WriteWarning(message);

    /// <summary>Sees each fault that does not end the command, and may add what it means for the result.</summary>
    private protected virtual UncertainException OnFault(UncertainException fault) => fault;

    private void Report(UncertainException fault, object? target)
    {
        ShowNotices();
        Responder?.Report(fault, target);
        if (Errors.EndsCommand(fault))
        {
            Responder?.Finish();
            ThrowTerminatingError(Errors.Record(fault, target));
        }

        if (Responder is null)
        {
            WriteError(Errors.Record(OnFault(fault), target));
        }
    }
}
