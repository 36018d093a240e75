using System.Management.Automation;
using UncertainPS.Cmdlets.Sources;
using UncertainPS.Sources;

namespace UncertainPS.Cmdlets.Commands;

/// <summary>Writes the documents of its sources as uncertain strings.</summary>
[Cmdlet(VerbsData.Import, "UncertainString")]
[OutputType(typeof(UncertainString))]
public sealed class ImportUncertainStringCommand : SourceCmdlet
{
    private SourceInput sources = null!;

    [Parameter(Position = 0)]
    [SupportsWildcards]
    [ValidateNotNull]
    public override PSObject[]? Path { get; set; }

    private protected override void Begin() => sources = new SourceInput(this, Import);

    private protected override void Process() => sources.ReadPiped(PipelineInput);

    private protected override void End()
    {
        sources.ReadNamed();
        sources.WarnOfUnusedSettings();
    }

    private void Import(Source source, object given)
    {
        foreach (UncertainString document in source.Strings(Cancellation))
        {
            Guard.PassOn(document);
            Emit(document);
        }
    }
}
