using System.Management.Automation;
using UncertainPS.Feeding;
using UncertainPS.Indexing;
using UncertainPS.Indexing.Building;
using UncertainPS.Search;
using UncertainPS.Sources;
using UncertainPS.Storage;

namespace UncertainPS.Cmdlets.Commands;

/// <summary>A cmdlet that indexes its sources. Piped files are read as they come; those given as parameters are listed first, so that their total size is known.</summary>
public abstract class IndexingCmdlet : SourceCmdlet
{
    private readonly Queue<(FileSource File, object Target)> listed = new();
    private IndexFeed? feed;
    private bool isListing;

    private protected IndexingCmdlet() { }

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

    private protected BuildOptions BuildOptions =>
        new()
        {
            Workers = ThrottleLimit,
            MemoryLimit = MemoryLimit > 0 ? MemoryLimit : null,
            Waiting = () => feed?.ShowProgress(),
        };

    private protected abstract IndexBuilder Builder { get; }

    private IndexFeed Feed => feed ??= new IndexFeed(Builder, Notices, Cancellation);

    private protected override void End()
    {
        isListing = true;
        base.End();
    }

    private protected override bool FinishReading()
    {
        ReadListed();
        return feed is not null;
    }

    private protected sealed override void Use(Source source, object target)
    {
        if (!Accepts(source))
        {
            return;
        }

        if (!isListing || source is not FileSource file)
        {
            ReadListed();
            Read(source);
        }
        else if (File.Exists(file.Name))
        {
            Feed.Expect(file);
            listed.Enqueue((file, target));
        }
        else
        {
            // So that its error comes now, and not after the files before it have been indexed.
            Read(file);
        }
    }

    /// <summary>Asked before a source is read.</summary>
    private protected abstract bool Accepts(Source source);

    private protected virtual void Read(Source source) => Feed.Add(source, ShowNotices);

    private void ReadListed()
    {
        while (listed.TryDequeue(out (FileSource File, object Target) next))
        {
            Attempt(next.Target, () => Read(next.File));
        }
    }
}
