using System.Management.Automation;
using UncertainPS.Cmdlets.Commands;

namespace UncertainPS.Cmdlets.Parameters;

/// <summary>Visits the files that a user means by a path, a wildcard, a folder or a file object. Each has its own errors.</summary>
/// <param name="cmdlet">Resolves paths and takes the errors.</param>
/// <param name="recurse">Whether to go into folders within folders.</param>
/// <param name="visit">Gets each file, and whether it was only found in a folder.</param>
internal sealed class FileWalker(UncertainCmdlet cmdlet, bool recurse, Action<string, bool> visit)
{
    private static readonly string[] PathProperties = ["LiteralPath", "PSPath", "Path", "FullName"];

    private readonly List<string> pipedFolders = [];
    private bool sawPipedFile;

    /// <summary>
    /// Reads the piped folders, if nothing but folders came. Among files they are part of a listing,
    /// and Get-ChildItem -Recurse gives their files too, which would then be read twice.
    /// </summary>
    public void FinishPipeline()
    {
        pipedFolders.ForEach(
            sawPipedFile
                ? folder => cmdlet.Notices.Explain($"Skipping the piped folder {folder}. Add -Recurse to read it.")
                : Walk
        );
        pipedFolders.Clear();
    }

    public void WalkLiteral(string path) => cmdlet.Attempt(path, () => Walk(Paths.Literal(cmdlet, path)));

    /// <summary>False if the object names no file.</summary>
    public bool TryWalk(PSObject item, bool isPiped = false)
    {
        switch (item.BaseObject)
        {
            case DirectoryInfo folder when isPiped && !recurse:
                pipedFolders.Add(folder.FullName);
                return true;
            case FileSystemInfo entry:
                sawPipedFile |= isPiped;
                Walk(entry.FullName);
                return true;
            case string or ValueType:
                string path = Arguments.TextOf(item);
                cmdlet.Attempt(path, () => Paths.Matching(cmdlet, path).ToList().ForEach(Walk));
                return true;
            default:
                string? named = PathProperties
                    .Select(name => item.Properties[name]?.Value?.ToString())
                    .FirstOrDefault(value => !string.IsNullOrEmpty(value));
                if (named is not null)
                {
                    WalkLiteral(named);
                }

                return named is not null;
        }
    }

    private void Walk(string path)
    {
        if (!Directory.Exists(path))
        {
            cmdlet.Attempt(path, () => visit(path, false));
        }
        else if (WalkFolder(path) == 0)
        {
            cmdlet.Notices.Warn(
                $"The folder {path} holds no files.{(recurse ? "" : " Add -Recurse to read its subfolders.")}"
            );
        }
    }

    private int WalkFolder(string path)
    {
        int count = 0;
        cmdlet.Attempt(path, () =>
        {
            (string[] files, string[] folders) = Paths.Inside(path);
            Array.ForEach(files, file => cmdlet.Attempt(file, () => visit(file, true)));
            count = files.Length + (recurse ? folders.Sum(WalkFolder) : 0);
        });
        return count;
    }
}
