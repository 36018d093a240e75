using UncertainPS.Cmdlets.Commands;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Storage;

namespace UncertainPS.Cmdlets.Writing;

/// <summary>
/// A file that a cmdlet will write. Every cmdlet that writes a new file names it through this, so every output passes
/// the <see cref="InputGuard"/>. That is done before the work starts, so that a slip does not cost a whole search.
/// </summary>
internal sealed class OutputFile
{
    private OutputFile(string path, bool noClobber, Func<string, bool>? renewsSource)
    {
        Path = path;
        MayOverwrite = !noClobber;
        RenewsSource = renewsSource;
    }

    public string Path { get; }

    public bool MayOverwrite { get; }

    /// <summary>
    /// Whether a source at this path is an earlier form of the output, such as an index that is rebuilt in place, and
    /// so may be replaced. Null if none may.
    /// </summary>
    public Func<string, bool>? RenewsSource { get; }

    /// <summary>Whether writing it would replace something that the user could lose.</summary>
    public bool HoldsData => new FileInfo(Path) is { Exists: true, Length: > 0 };

    /// <summary>The one output of a command. Any fault in its path ends the command.</summary>
    public static OutputFile Claim(
        UncertainCmdlet cmdlet,
        string path,
        bool noClobber,
        Func<string, bool>? renewsSource = null
    )
    {
        var output = new OutputFile(Resolve(cmdlet, path), noClobber, renewsSource);
        AtomicFile.CheckTarget(output.Path, output.MayOverwrite);
        cmdlet.Guard.Admit([output]);
        return output;
    }

    /// <summary>The outputs of a command that writes many, by their full paths. Their folders need not exist.</summary>
    public static void ClaimAll(UncertainCmdlet cmdlet, IEnumerable<string> paths, bool noClobber)
    {
        var outputs = new List<OutputFile>();
        foreach (string path in paths)
        {
            AtomicFile.CheckReplaceable(path, overwrite: !noClobber);
            outputs.Add(new OutputFile(path, noClobber, renewsSource: null));
        }

        cmdlet.Guard.Admit(outputs);
    }

    /// <summary>The full path of an output.</summary>
    public static string Resolve(UncertainCmdlet cmdlet, string path)
    {
        try
        {
            return Paths.Literal(cmdlet, path);
        }
        catch (UncertainException fault)
        {
            throw new UncertainException(ErrorId.FileUnwritable, fault.Message, fault.InnerException);
        }
    }

    public bool IsSameFileAs(string path) => FileIdentity.AreSame(path, Path);
}
