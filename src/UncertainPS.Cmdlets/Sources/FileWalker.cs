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
    private long admittedCount;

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
        (string folder, string name) = Paths.SplitName(wildcard);
        bool goesDeep =
            selection.Recurse && WildcardPattern.ContainsWildcardCharacters(name) && !Paths.Exists(cmdlet, wildcard);
        if (!goesDeep)
        {
            Array.ForEach(Paths.Matching(cmdlet, wildcard), Walk);
            return;
        }

        // As in Get-ChildItem -Recurse, the last name is sought at every depth. A folder that it matches is taken
        // whole.
        WildcardPattern names = FileSelection.Wildcard(name);
        string[] matches = Paths.MatchingOrNone(cmdlet, wildcard);
        Array.ForEach(matches, Walk);
        int found = matches.Length;
        foreach (string top in Paths.MatchingOrNone(cmdlet, folder).Where(Directory.Exists))
        {
            foreach (string subfolder in Paths.Inside(top).Folders.Except(matches))
            {
                found += WalkFolder(subfolder, names);
            }
        }

        if (found == 0)
        {
            throw Paths.NoMatch(wildcard);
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
            Attempt(path, () => VisitNamed(path));
            return;
        }

        long admittedBefore = admittedCount;
        int fileCount = WalkFolder(path, names: null);
        if (fileCount == 0)
        {
            string advice = selection.Recurse ? "" : " Add -Recurse to read its subfolders.";
            Warn($"The folder {path} holds no files.{advice}");
        }
        else if (admittedCount == admittedBefore)
        {
            Warn($"-Include and -Exclude leave none of the files in {path}.");
        }
    }

    /// <summary>Returns the number of files that it found.</summary>
    /// <param name="folder">Its full path.</param>
    /// <param name="names">The wildcard that the user named the files by, if any.</param>
    private int WalkFolder(string folder, WildcardPattern? names)
    {
        int fileCount = 0;
        Attempt(folder, () =>
        {
            (string[] files, string[] subfolders) = Paths.Inside(folder);
            files = Array.FindAll(files, file => names?.IsMatch(Path.GetFileName(file)) != false);
            foreach (string file in files)
            {
                Attempt(file, () => VisitFound(file, isInFolder: names is null));
            }

            fileCount = files.Length;
            if (selection.Recurse)
            {
                foreach (string subfolder in subfolders)
                {
                    fileCount += WalkFolder(subfolder, names);
                }
            }
        });
        return fileCount;
    }

    private void VisitNamed(string path)
    {
        // A path that leads nowhere may have been meant as a folder, so it gets its error whatever its name.
        bool isAdmitted = selection.SparesNamedFiles || selection.Admits(path) || !File.Exists(path);
        if (isAdmitted && selection.NeedsOpening(path))
        {
            visit(path, isInFolder: false);
        }
    }

    private void VisitFound(string path, bool isInFolder)
    {
        if (!selection.Admits(path))
        {
            return;
        }

        admittedCount++;
        if (!selection.NeedsOpening(path))
        {
            return;
        }

        // Reading one could wait for ever, or take data that is meant for another program. Windows keeps none in
        // folders.
        if (!OperatingSystem.IsWindows() && FileNode.Of(path) is { IsSpecial: true })
        {
            Warn($"Skipping {path}, which is a pipe, a socket or a device. To read it, name it.");
            return;
        }

        visit(path, isInFolder);
    }

    private void Warn(string message)
    {
        BeforeMessage?.Invoke();
        cmdlet.Notices.Warn(message);
    }

    private void Attempt(string path, Action work) => cmdlet.Attempt(path, () => AnnounceFault(work));

    private void AnnounceFault(Action work)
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
    }
}
