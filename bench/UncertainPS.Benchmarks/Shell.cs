using System.Collections.ObjectModel;
using System.Management.Automation;
using System.Management.Automation.Runspaces;
using UncertainPS.Cmdlets.Commands;

namespace UncertainPS.Benchmarks;

/// <summary>A PowerShell in this process, with the cmdlets loaded.</summary>
internal sealed class Shell : IDisposable
{
    private readonly PowerShell host;

    public Shell()
    {
        var state = InitialSessionState.CreateDefault2();
        state.ImportPSModule(typeof(UncertainCmdlet).Assembly.Location);
        host = PowerShell.Create(state);
    }

    /// <summary>The script gets the arguments as $args. An error ends the benchmark, so that a failure is never timed.</summary>
    public Collection<T> Run<T>(string script, params object[] arguments)
    {
        host.Commands.Clear();
        host.Streams.ClearStreams();
        return host.AddScript($"$ErrorActionPreference = 'Stop'; {script}").AddParameters(arguments).Invoke<T>();
    }

    public double Time(string script, params object[] arguments) =>
        Bench.Time(() => Run<object>(script, arguments), seconds: 2);

    public UncertainIndex Index(string path, double minimum = 0.1) =>
        Run<UncertainIndex>("New-UncertainIndex $args[0] -MinimumThreshold $args[1]", path, minimum).Single();

    public double TimeIndex(string path, double minimum = 0.1) =>
        Bench.Time(() => Index(path, minimum).Dispose(), seconds: 2);

    public void Dispose() => host.Dispose();
}
