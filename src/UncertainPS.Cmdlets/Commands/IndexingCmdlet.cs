using System.Management.Automation;
using UncertainPS.Indexing;
using UncertainPS.Indexing.Building;
using UncertainPS.Storage;

namespace UncertainPS.Cmdlets.Commands;

/// <summary>
/// Declares the parameters that limit the memory, threads and waiting of a cmdlet that indexes sources.
/// </summary>
public abstract class IndexingCmdlet : SourceCmdlet
{
    // Not in Begin, since the first binding of the parameters is a large part of the wait.
    private protected IndexingCmdlet() => BuildRehearsal.Start();

    [Parameter]
    [ValidateRange(BuildBudget.LowestLimit, long.MaxValue)]
    [PSDefaultValue(Help = "What the machine has free")]
    public long MemoryLimit { get; set; }

    [Parameter]
    [ValidateRange(1, 1024)]
    [PSDefaultValue(Help = "The number of cores, up to 8")]
    public int ThrottleLimit { get; set; } = OrderedPipeline.DefaultWorkers;

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    [PSDefaultValue(Value = WriteOptions.DefaultPatienceSeconds)]
    public int TimeoutSec { get; set; } = WriteOptions.DefaultPatienceSeconds;
}
