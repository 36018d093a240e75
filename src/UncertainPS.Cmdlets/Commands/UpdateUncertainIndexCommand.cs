using System.Management.Automation;
using UncertainPS.Cmdlets.Indexes;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Cmdlets.Sources;
using UncertainPS.Indexing;
using UncertainPS.Patterns;

namespace UncertainPS.Cmdlets.Commands;

/// <summary>
/// Makes a saved index hold what its source holds now, and reads only the files that are new or changed.
/// </summary>
[Cmdlet(VerbsData.Update, "UncertainIndex", SupportsShouldProcess = true)]
[OutputType(typeof(UncertainFileChange))]
public sealed class UpdateUncertainIndexCommand : IndexingCmdlet, IIndexParameters
{
    private IndexUpdate? update;

    [Parameter(Position = 0)]
    [ValidateNotNull]
    public override PSObject[]? Index { get; set; }

    [Parameter(Position = 1)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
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

    // -Index is what is changed, so it is no source.
    internal override PSObject[]? SourceIndexes => null;

    internal override FileSelection Selection =>
        base.Selection with
        {
            NeedsOpening = path => update!.NeedsReading(path),
        };

    private protected override void Begin()
    {
        if (Index is null)
        {
            throw new UncertainException(
                ErrorId.MissingSource,
                "There is no index to update. Give its path as -Index."
            );
        }

        if (Index.Length != 1)
        {
            throw SavedIndex.Several();
        }

        if (!HasSourceParameter && !MyInvocation.ExpectingInput)
        {
            throw new UncertainException(
                ErrorId.MissingSource,
                "There is no source to follow. Give -Path or -LiteralPath, or pipe in all of its files."
            );
        }

        IndexSettings settings = IndexArguments.SettingsOf(this);
        update = new IndexUpdate(this, new SavedIndex(this, Index[0], mayBeNew: true), settings);
    }

    private protected override void Process() => update!.Sources.ReadPiped(PipelineInput);

    private protected override void End()
    {
        update!.Sources.ReadNamed();
        EmitAll(update.Commit());
    }

    private protected override void OnFaultAt(object? target) => update?.NoteFault(target);

    private protected override UncertainException OnFault(UncertainException fault) =>
        fault.WithOutcome("The index keeps whatever it had from there.");

    private protected override void Release() => update?.Dispose();
}
