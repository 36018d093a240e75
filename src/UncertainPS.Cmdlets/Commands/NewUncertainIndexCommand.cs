using System.Management.Automation;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Indexing;
using UncertainPS.Patterns;
using UncertainPS.Search;
using UncertainPS.Sources;
using UncertainPS.Storage;

namespace UncertainPS.Cmdlets.Commands;

[Cmdlet(VerbsCommon.New, "UncertainIndex", SupportsShouldProcess = true)]
[OutputType(typeof(UncertainIndex))]
public sealed class NewUncertainIndexCommand : IndexingCmdlet
{
    private IndexBuilder? builder;
    private IndexWriter? writer;
    private string target = "";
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
    public SwitchParameter CaseSensitive { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? OutFile { get; set; }

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    private protected override IndexBuilder Builder =>
        builder ??= new IndexBuilder(Settings, BuildOptions, writer, Cancellation);

    private long DocumentCount => builder?.DocumentCount ?? 0;

    private IndexSettings Settings =>
        new(MinimumThreshold)
        {
            Tolerance = IsBound(nameof(Tolerance)) ? Tolerance : null,
            Horizon =
                !IsBound(nameof(Horizon)) ? null
                : Horizon == 0 ? IndexSettings.NoHorizon
                : Horizon,
            CaseSensitive = CaseSensitive,
        };

    private protected override void Begin()
    {
        Thresholds.Check(MinimumThreshold, nameof(MinimumThreshold), lowest: IndexSettings.LowestMinimum);
        if (IsBound(nameof(Tolerance)))
        {
            Thresholds.Check(Tolerance, nameof(Tolerance), lowest: IndexSettings.LowestMinimum);
        }

        base.Begin();
        if (OutFile is not null)
        {
            AtomicFile.CheckTarget(target = Paths.Output(this, OutFile), overwrite: !NoClobber);
            isDeclined = !ShouldProcess(target, "Build an index and save it");
            writer = isDeclined
                ? null
                : IndexWriter.Create(target, overwrite: !NoClobber, WriteOptionsWith(TimeoutSec));
        }
    }

    private protected override void End()
    {
        base.End();

        // An empty index would replace a good one.
        if (DocumentCount > 0)
        {
            UncertainIndex index = Finish();
            Notices.Explain(
                $"Indexed {Wording.Count(index.DocumentCount, "document")} with {Wording.Count(index.PositionCount, "position")} "
                    + $"in {Wording.Count(index.SegmentCount, "segment")}; {(index.Horizon is null ? "no horizon" : $"horizon {index.Horizon}")}."
            );
            Release();
            Emit([index]);
        }
        else if (!hasFailed && !isDeclined)
        {
            Notices.Warn("There were no documents, so no index was built.");
        }

        Release();
    }

    private protected override bool Accepts(Source source) =>
        source is FileSource && writer?.Replaces(source.Name) == true ? throw writer.WouldReplaceSource() : !isDeclined;

    private protected override void Read(Source source)
    {
        base.Read(source);
        documentsBeforeSource = DocumentCount;
    }

    private protected override UncertainException OnFault(UncertainException fault)
    {
        long kept = DocumentCount - documentsBeforeSource;
        (documentsBeforeSource, hasFailed) = (DocumentCount, true);
        return fault.WithOutcome(
            kept == 0
                ? "If the build goes on, it is without this."
                : $"If the build goes on, the index holds only the {Wording.Count(kept, "document")} read from it before that."
        );
    }

    private protected override void Release()
    {
        builder?.Dispose();
        writer?.Dispose();
        (builder, writer) = (null, null);
    }

    private UncertainIndex Finish()
    {
        if (writer is null)
        {
            return Builder.Finish();
        }

        writer.Commit(Settings, Builder.Complete());
        return IndexFile.Open(target);
    }
}
