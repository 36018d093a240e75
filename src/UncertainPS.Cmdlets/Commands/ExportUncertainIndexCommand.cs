using System.Management.Automation;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Cmdlets.Sources;
using UncertainPS.Cmdlets.Writing;
using UncertainPS.Indexing;
using UncertainPS.Storage;

namespace UncertainPS.Cmdlets.Commands;

/// <summary>Saves an index, or copies a saved one.</summary>
[Cmdlet(VerbsData.Export, "UncertainIndex", SupportsShouldProcess = true)]
[OutputType(typeof(UncertainIndex))]
public sealed class ExportUncertainIndexCommand : UncertainCmdlet
{
    private OutputFile target = null!;
    private PSObject? given;

    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath", "PSPath", "LP")]
    public string Path { get; set; } = "";

    [Parameter(Mandatory = true, Position = 1, ValueFromPipeline = true)]
    [Alias("InputObject")]
    public PSObject? Index { get; set; }

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    [PSDefaultValue(Value = WriteOptions.DefaultPatienceSeconds)]
    public int TimeoutSec { get; set; } = WriteOptions.DefaultPatienceSeconds;

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override void Begin() =>
        target = OutputFile.Claim(this, Path, NoClobber, renewsSource: IndexFile.IsIndex);

    private protected override void Process()
    {
        if (given is not null)
        {
            throw OnlyOne();
        }

        given = Index;
    }

    private protected override void End()
    {
        if (given?.BaseObject is UncertainIndex index)
        {
            Attempt(target.Path, () => Save(index));
        }
        else if (given is not null)
        {
            CopyFileNamedBy(given);
        }
    }

    private static UncertainException OnlyOne() =>
        new(
            ErrorId.ConflictingParameters,
            "A file holds one index, and several were given; nothing was written. "
                + "To join them, pipe them through New-UncertainIndex."
        );

    private void CopyFileNamedBy(PSObject item)
    {
        var paths = new List<string>();
        var walker = new FileWalker(this, FileSelection.Default, (path, _) => paths.Add(path));
        if (!walker.TryWalk(item))
        {
            throw Arguments.NotA("an index. Build one with New-UncertainIndex", item);
        }

        if (paths.Count > 1)
        {
            throw OnlyOne();
        }

        if (paths.Count == 1)
        {
            Attempt(paths[0], () => Copy(paths[0]));
        }
    }

    private void Copy(string path)
    {
        using UncertainIndex index = IndexFile.Open(path);
        Save(index);
    }

    private void Save(UncertainIndex index)
    {
        Guard.ProtectFilesBehind(index);
        if (!ShouldProcess(target.Path, "Save the index"))
        {
            return;
        }

        IndexFile.Save(index, target.Path, target.MayOverwrite, WriteOptionsWith(TimeoutSec));
        if (PassThru)
        {
            UncertainIndex saved = IndexFile.Open(target.Path);
            Guard.PassOn(saved);
            Emit(saved);
        }
    }
}
