using System.Management.Automation;
using UncertainPS.Cmdlets.Indexes;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Cmdlets.Writing;
using UncertainPS.Indexing;
using UncertainPS.Patterns;
using UncertainPS.Sources;

namespace UncertainPS.Cmdlets.Commands;

/// <summary>Builds an index of its sources, in memory or in a file.</summary>
[Cmdlet(VerbsCommon.New, "UncertainIndex", SupportsShouldProcess = true)]
[OutputType(typeof(UncertainIndex))]
public sealed class NewUncertainIndexCommand : IndexingCmdlet, IIndexParameters, IIndexTarget
{
    private SourceIndexer indexer = null!;
    private IndexSettings settings = null!;
    private IndexBuilder? builder;

    // These two stay null for an index in memory.
    private OutputFile? target;
    private IndexWriter? writer;

    private long documentsBeforeSource;
    private bool hasFailed;
    private bool isDeclined;

    [Parameter(Position = 0)]
    [SupportsWildcards]
    [ValidateNotNull]
    public override PSObject[]? Path { get; set; }

    [Parameter]
    [Probability]
    [PSDefaultValue(Value = Threshold.Default)]
    public double MinimumThreshold { get; set; } = Threshold.Default;

    [Parameter]
    [Probability]
    public double Tolerance { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int Horizon { get; set; }

    [Parameter]
    [ValidateRange(1, IndexSettings.HighestMinimumLength)]
    [PSDefaultValue(Help = "Chosen from the data")]
    public int MinimumLength { get; set; }

    [Parameter]
    public SwitchParameter CaseSensitive { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? OutFile { get; set; }

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    IndexBuilder IIndexTarget.Builder =>
        builder ??= new IndexBuilder(settings, indexer.BuildOptions, writer, Cancellation);

    private long DocumentCount => builder?.DocumentCount ?? 0;

    bool IIndexTarget.Accepts(Source source) => !isDeclined;

    void IIndexTarget.Add(Source source, Action read)
    {
        read();
        documentsBeforeSource = DocumentCount;
    }

    private protected override void Begin()
    {
        settings = IndexArguments.SettingsOf(this);
        indexer = new SourceIndexer(this, target: this);
        if (OutFile is not null)
        {
            StartFile(OutFile);
        }
    }

    private protected override void Process() => indexer.ReadPiped(PipelineInput);

    private protected override void End()
    {
        indexer.ReadNamed();

        // An empty index is never made, because it would replace a good one.
        if (builder is { DocumentCount: > 0 })
        {
            UncertainIndex index = Finish(builder);
            Notices.Explain(Describe(index));
            Guard.PassOn(index);

            // The file's lock is given up first, because the next command in the pipeline may change the index.
            Release();
            Emit(index);
            return;
        }

        if (!hasFailed && !isDeclined)
        {
            Notices.Warn("There were no documents, so no index was built.");
        }

        Release();
    }

    private protected override UncertainException OnFault(UncertainException fault)
    {
        long kept = DocumentCount - documentsBeforeSource;
        documentsBeforeSource = DocumentCount;
        hasFailed = true;
        if (kept == 0)
        {
            return fault.WithOutcome("If the build goes on, it is without this.");
        }

        string documents = Wording.Count(kept, "document");
        return fault.WithOutcome(
            $"If the build goes on, the index holds only the {documents} read from it before that."
        );
    }

    private protected override void Release()
    {
        builder?.Dispose();
        writer?.Dispose();
        builder = null;
        writer = null;
    }

    private static string Describe(UncertainIndex index)
    {
        string documents = Wording.Count(index.DocumentCount, "document");
        string positions = Wording.Count(index.PositionCount, "position");
        string segments = Wording.Count(index.SegmentCount, "segment");
        string horizon = index.Horizon is null ? "no horizon" : $"horizon {index.Horizon}";
        return $"Indexed {documents} with {positions} in {segments}; {horizon}; minimum length {index.MinimumLength}.";
    }

    private void StartFile(string path)
    {
        target = OutputFile.Claim(this, path, NoClobber, renewsSource: IndexFile.IsIndex);
        isDeclined = !ShouldProcess(target.Path, "Build an index and save it");
        if (!isDeclined)
        {
            writer = IndexWriter.Create(target.Path, target.MayOverwrite, WriteOptionsWith(TimeoutSec));
        }
    }

    private UncertainIndex Finish(IndexBuilder filled)
    {
        if (target is null || writer is null)
        {
            return filled.Finish();
        }

        writer.Commit(settings, filled.Complete());
        return IndexFile.Open(target.Path);
    }
}
