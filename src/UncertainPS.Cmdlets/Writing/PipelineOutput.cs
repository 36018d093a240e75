using System.Management.Automation;

namespace UncertainPS.Cmdlets.Writing;

/// <summary>Writes to PowerShell's own streams.</summary>
internal sealed class PipelineOutput(Cmdlet cmdlet) : ICommandOutput
{
    public void WriteResult(object result) => cmdlet.WriteObject(result);

    public void WriteNotice(Notice notice)
    {
        if (notice.IsWarning)
        {
            cmdlet.WriteWarning(notice.Message);
        }
        else
        {
            cmdlet.WriteVerbose(notice.Message);
        }
    }

    public void WriteFault(UncertainException fault, object? target) => cmdlet.WriteError(Errors.Record(fault, target));

    public void Terminate(UncertainException fault, object? target) =>
        cmdlet.ThrowTerminatingError(Errors.Record(fault, target));

    public void Finish() { }
}
