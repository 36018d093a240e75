using System.Management.Automation;
using UncertainPS.Cmdlets.Commands;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Cmdlets.Sources;

namespace UncertainPS.Cmdlets.Indexes;

/// <summary>Hands on the path of each saved index that a command is given.</summary>
internal sealed class IndexFileInput(IndexFileCmdlet cmdlet, Action<string> use)
{
    private readonly FileWalker files = FileWalker.OfIndexes(
        cmdlet,
        FileSelection.Of(cmdlet.Recurse, cmdlet.Include, cmdlet.Exclude),
        use
    );

    /// <summary>Takes what the parameters hold now. PowerShell binds -Path anew for each piped object.</summary>
    public void ReadBound()
    {
        Array.ForEach(cmdlet.LiteralPath, files.WalkLiteral);
        foreach (PSObject item in cmdlet.Path)
        {
            if (!files.TryWalk(item, isPiped: cmdlet.MyInvocation.ExpectingInput))
            {
                cmdlet.Report(NotAFile(item), item);
            }
        }
    }

    public void Finish() => files.FinishPipeline();

    private static UncertainException NotAFile(PSObject item)
    {
        if (item.BaseObject is UncertainIndex)
        {
            return new UncertainException(
                ErrorId.InvalidSource,
                "The index is in memory, and has no file. Save it with Export-UncertainIndex."
            );
        }

        return Arguments.NotA("the path of a saved index", item);
    }
}
