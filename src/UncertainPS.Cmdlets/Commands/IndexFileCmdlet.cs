using System.Management.Automation;
using UncertainPS.Cmdlets.Parameters;

namespace UncertainPS.Cmdlets.Commands;

/// <summary>A cmdlet that does something with each of some saved indexes. In a folder it passes over other files.</summary>
public abstract class IndexFileCmdlet : UncertainCmdlet
{
    private FileWalker? files;

    private protected IndexFileCmdlet() { }

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Path))]
    [Alias("Index")]
    [SupportsWildcards]
    public PSObject[] Path { get; set; } = [];

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[] LiteralPath { get; set; } = [];

    [Parameter]
    public SwitchParameter Recurse { get; set; }

    private FileWalker Files => files ??= new FileWalker(this, Recurse, (path, isInFolder) =>
        {
            if (SourceResolver.IsMeantAsIndex(path, isInFolder))
            {
                Use(path);
            }
        });

    private protected abstract void Use(string path);

    private protected override void End() => Files.FinishPipeline();

    private protected override void Process()
    {
        Array.ForEach(LiteralPath, Files.WalkLiteral);
        foreach (PSObject item in Path.Where(item => !Files.TryWalk(item, MyInvocation.ExpectingInput)))
        {
            Attempt(item, () =>
                throw (
                    item.BaseObject is UncertainIndex
                        ? new UncertainException(
                            ErrorId.InvalidSource,
                            "The index is in memory, and has no file. Save it with Export-UncertainIndex."
                        )
                        : Arguments.NotA("the path of a saved index", item)
                )
            );
        }
    }
}
