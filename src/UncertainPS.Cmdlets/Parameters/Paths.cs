using System.Collections.ObjectModel;
using System.Management.Automation;
using UncertainPS.Storage;

namespace UncertainPS.Cmdlets.Parameters;

/// <summary>Turns PowerShell paths into file system paths.</summary>
internal static class Paths
{
    private const string FileSystem = "FileSystem";

    /// <summary>The full path, with no wildcard expanded. It need not exist.</summary>
    public static string Literal(PSCmdlet cmdlet, string path)
    {
        // PowerShell would take it for the current folder, and an unset variable would search all that is there.
        if (path.Length == 0)
        {
            throw new UncertainException(ErrorId.PathNotFound, "A path is empty.");
        }

        try
        {
            string resolved = cmdlet.SessionState.Path.GetUnresolvedProviderPathFromPSPath(
                path,
                out ProviderInfo provider,
                out _
            );
            if (provider.Name != FileSystem)
            {
                throw NotOnDisk(path);
            }

            return Path.GetFullPath(resolved);
        }
        catch (Exception invalid) when (IsPathFault(invalid))
        {
            throw new UncertainException(
                ErrorId.PathNotFound,
                $"{Wording.Quote(path)} is not a usable path. {invalid.Message}",
                invalid
            );
        }
    }

    public static bool Exists(PSCmdlet cmdlet, string path)
    {
        try
        {
            return Path.Exists(Literal(cmdlet, path));
        }
        catch (UncertainException)
        {
            return false;
        }
    }

    /// <summary>
    /// What a wildcard matches, in order of name. A name that exists as written, such as a[1].fq, means just that.
    /// </summary>
    public static string[] Matching(PSCmdlet cmdlet, string path)
    {
        // A backtick escapes a wildcard character, and only expanding the path removes it.
        bool needsExpanding = WildcardPattern.ContainsWildcardCharacters(path) || path.Contains('`');
        if (!needsExpanding || Exists(cmdlet, path))
        {
            return [Literal(cmdlet, path)];
        }

        try
        {
            Collection<string> matches = cmdlet.GetResolvedProviderPathFromPSPath(path, out ProviderInfo provider);
            if (matches.Count == 0)
            {
                throw NoMatch(path);
            }

            if (provider.Name != FileSystem)
            {
                throw NotOnDisk(path);
            }

            return [.. matches.Order(StringComparer.Ordinal)];
        }
        catch (RuntimeException invalid)
            when (invalid is SessionStateException or ProviderInvocationException or WildcardPatternException)
        {
            throw NoMatch(path, invalid);
        }
    }

    public static string[] MatchingOrNone(PSCmdlet cmdlet, string path)
    {
        try
        {
            return Matching(cmdlet, path);
        }
        catch (UncertainException fault) when (fault.Id == ErrorId.PathNotFound)
        {
            return [];
        }
    }

    /// <summary>A path as it was typed, cut before its last name. The folder is a dot if there is none.</summary>
    public static (string Folder, string Name) SplitName(string path)
    {
        int separator = path.AsSpan().LastIndexOfAny('/', '\\');
        if (separator < 0)
        {
            // A drive may stand right before the name, as in C:reads.fq.
            separator = path.IndexOf(':');
        }

        return separator < 0 ? (".", path) : (path[..(separator + 1)], path[(separator + 1)..]);
    }

    /// <summary>A file object means just its file, and text may be a wildcard.</summary>
    public static string[] Of(PSCmdlet cmdlet, PSObject item) =>
        item.BaseObject is FileSystemInfo file ? [file.FullName] : Matching(cmdlet, Arguments.TextOf(item));

    /// <summary>
    /// A folder's files, then its folders, by name. As in Get-ChildItem, hidden ones are left out and links to folders
    /// are not followed.
    /// </summary>
    public static (string[] Files, string[] Folders) Inside(string folder)
    {
        try
        {
            var options = new EnumerationOptions { IgnoreInaccessible = false };
            FileSystemInfo[] entries = new DirectoryInfo(folder).GetFileSystemInfos("*", options);
            var files = new List<string>();
            var folders = new List<string>();
            foreach (FileSystemInfo entry in entries.OrderBy(entry => entry.Name, StringComparer.Ordinal))
            {
                if (entry is FileInfo)
                {
                    files.Add(entry.FullName);
                }
                else if (entry.LinkTarget is null)
                {
                    folders.Add(entry.FullName);
                }
            }

            return ([.. files], [.. folders]);
        }
        catch (Exception thrown) when (FileFaults.AsReadFault(thrown) is UncertainException fault)
        {
            throw fault.At(folder);
        }
    }

    public static UncertainException NoMatch(string path, Exception? cause = null) =>
        new(ErrorId.PathNotFound, $"No file matches '{path}'.", cause);

    private static bool IsPathFault(Exception thrown) =>
        thrown is SessionStateException or ProviderInvocationException or ArgumentException or NotSupportedException;

    private static UncertainException NotOnDisk(string path) =>
        new(ErrorId.PathNotFound, $"'{path}' is not a path in the file system.");
}
