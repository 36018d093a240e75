using System.Management.Automation;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Indexing;
using UncertainPS.Storage;

namespace UncertainPS.Cmdlets.Commands;

[Cmdlet(VerbsData.Export, "UncertainIndex", SupportsShouldProcess = true)]
[OutputType(typeof(UncertainIndex))]
public sealed class ExportUncertainIndexCommand : UncertainCmdlet
{
    private string target = "";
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

    // Checked at once, so that a mistyped folder does not cost the whole build before it.
    private protected override void Begin() =>
        AtomicFile.CheckTarget(target = Paths.Output(this, Path), overwrite: !NoClobber);

    private protected override void Process() => given = given is null ? Index : throw OnlyOne();

    private protected override void End()
    {
        if (given?.BaseObject is UncertainIndex index)
        {
            Attempt(target, () => Save(index));
        }
        else if (given is not null)
        {
            var saved = new List<string>();
            if (!new FileWalker(this, recurse: false, (path, _) => saved.Add(path)).TryWalk(given))
            {
                throw Arguments.NotA("an index. Build one with New-UncertainIndex", given);
            }

            (saved.Count <= 1 ? saved : throw OnlyOne()).ForEach(path => Attempt(path, () => Copy(path)));
        }
    }

    private static UncertainException OnlyOne() =>
        new(
            ErrorId.ConflictingParameters,
            "A file holds one index, and several were given; nothing was written. To join them, pipe them through New-UncertainIndex."
        );

    private void Copy(string path)
    {
        using UncertainIndex index = IndexFile.Open(path);
        Save(index);
    }

    private void Save(UncertainIndex index)
    {
        if (ShouldProcess(target, "Save the index"))
        {
            IndexFile.Save(index, target, overwrite: !NoClobber, WriteOptionsWith(TimeoutSec));
            Emit(PassThru ? [IndexFile.Open(target)] : []);
        }
    }
}
