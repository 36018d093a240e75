using System.Management.Automation;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Storage;

namespace UncertainPS.Cmdlets.Writing;

/// <summary>The file that a cmdlet will write. Every cmdlet that writes a new file names it through this.</summary>
internal sealed class OutputFile
{
    /// <summary>Any fault in the path ends the command.</summary>
    public OutputFile(PSCmdlet cmdlet, string path, bool noClobber)
    {
        MayOverwrite = !noClobber;
        try
        {
            Path = Paths.Literal(cmdlet, path);
        }
        catch (UncertainException fault)
        {
            throw new UncertainException(ErrorId.FileUnwritable, fault.Message, fault.InnerException);
        }
    }

    public string Path { get; }

    public bool MayOverwrite { get; }

    /// <summary>Whether writing it would replace something that the user could lose.</summary>
    public bool HoldsData => new FileInfo(Path) is { Exists: true, Length: > 0 };

    /// <summary>
    /// Called before the work starts, so that a mistyped folder does not cost a whole search or build.
    /// </summary>
    public void CheckWritable() => AtomicFile.CheckTarget(Path, MayOverwrite);

    public bool IsSameFileAs(string path) => FileIdentity.AreSame(path, Path);
}
