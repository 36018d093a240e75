using System.Management.Automation;
using UncertainPS.Cmdlets.Commands;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Indexing;
using UncertainPS.Storage;

namespace UncertainPS.Cmdlets.Sources;

/// <param name="path">The file's full path.</param>
/// <param name="isInFolder">The user named a folder that holds it, and not the file itself.</param>
internal delegate void FileVisitor(string path, bool isInFolder);

/// <summary>
/// Visits the files that a user means by a path, a wildcard, a folder or a file object. Each has its own errors.
/// </summary>
/// <param name="cmdlet">Resolves paths and takes the errors.</param>
/// <param name="selection">Which files to take.</param>
/// <param name="visit">Gets each file.</param>
internal sealed class FileWalker(UncertainCmdlet cmdlet, FileSelection selection, FileVisitor visit)
{
    private static readonly string[] PathProperties = ["LiteralPath", "PSPath", "Path", "FullName"];

    private readonly List<string> pipedFolders = [];
    private bool sawPipedFile;

    /// <summary>Comes before each error or notice, for a visitor that puts off its work.</summary>
    public Action? BeforeMessage { get; init; }

    /// <summary>
    /// A walker that passes over the other files in a folder, but not one with an index's name, which may be a damaged
    /// index.
    /// </summary>
    public static FileWalker OfIndexes(UncertainCmdlet cmdlet, FileSelection selection, Action<string> visitIndex)
    {
        return new FileWalker(cmdlet, selection, Visit);

        void Visit(string path, bool isInFolder)
        {
            if (!isInFolder || IndexFile.IsIndex(path))
            {
                visitIndex(path);
            }
        }
    }

    /// <summary>
    /// Reads the piped folders, if nothing but folders came. Among files they are part of a listing,
    /// and Get-ChildItem -Recurse gives their files too, which would then be read twice.
    /// </summary>
    public void FinishPipeline()
    {
        foreach (string folder in pipedFolders)
        {
            if (sawPipedFile)
            {
                BeforeMessage?.Invoke();
                cmdlet.Notices.Explain($"Skipping the piped folder {folder}. Add -Recurse to read it.");
            }
            else
            {
                Walk(folder);
            }
        }

        pipedFolders.Clear();
    }

    public void WalkLiteral(string path) => Attempt(path, () => Walk(Paths.Literal(cmdlet, path)));

    /// <summary>False if the object names no file.</summary>
    public bool TryWalk(PSObject item, bool isPiped = false)
    {
        switch (item.BaseObject)
        {
            case DirectoryInfo folder when isPiped && !selection.Recurse:
                pipedFolders.Add(folder.FullName);
                return true;
            case FileSystemInfo entry:
                sawPipedFile |= isPiped;
                Walk(entry.FullName);
                return true;
            case string or ValueType:
                string path = Arguments.TextOf(item);
                Attempt(path, () => WalkWildcard(path));
                return true;
            default:
                return TryWalkPathProperty(item);
        }
    }

    private void WalkWildcard(string wildcard)
    {
        foreach (string path in Paths.Matching(cmdlet, wildcard))
        {
            Walk(path);
        }
    }

    private bool TryWalkPathProperty(PSObject item)
    {
        foreach (string property in PathProperties)
        {
            string? path = item.Properties[property]?.Value?.ToString();
            if (!string.IsNullOrEmpty(path))
            {
                WalkLiteral(path);
                return true;
            }
        }

        return false;
    }

    private void Walk(string path)
    {
        if (!Directory.Exists(path))
        {
            Attempt(path, () => visit(path, isInFolder: false));
            return;
        }

        int fileCount = WalkFolder(path);
        if (fileCount == 0)
        {
            string advice = selection.Recurse ? "" : " Add -Recurse to read its subfolders.";
            Warn($"The folder {path} holds no files.{advice}");
        }
    }

    /// <summary>Returns the number of files that it found.</summary>
    private int WalkFolder(string folder)
    {
        int fileCount = 0;
        Attempt(folder, () =>
        {
            (string[] files, string[] subfolders) = Paths.Inside(folder);
            foreach (string file in files)
            {
                Attempt(file, () => VisitInFolder(file));
            }

            fileCount = files.Length;
            if (selection.Recurse)
            {
                foreach (string subfolder in subfolders)
                {
                    fileCount += WalkFolder(subfolder);
                }
            }
        });
        return fileCount;
    }

    private void VisitInFolder(string path)
    {
        // Reading one could wait for ever, or take data that is meant for another program. Windows keeps none in folders.
        if (!OperatingSystem.IsWindows() && FileNode.Of(path) is { IsSpecial: true })
        {
            Warn($"Skipping {path}, which is a pipe, a socket or a device. To read it, name it.");
            return;
        }

        visit(path, isInFolder: true);
    }

    private void Warn(string message)
    {
        BeforeMessage?.Invoke();
        cmdlet.Notices.Warn(message);
    }

    private void Attempt(string path, Action work) => cmdlet.Attempt(path, () =>
        {
            try
            {
                work();
            }
            catch (UncertainException)
            {
                BeforeMessage?.Invoke();
                throw;
            }
        });
}
