using System.Management.Automation;
using UncertainPS.Storage;

namespace UncertainPS.Cmdlets.Parameters;

/// <summary>Turns PowerShell paths into file system paths.</summary>
internal static class Paths
{
    private const string FileSystem = "FileSystem";

    /// <summary>No wildcards; it need not exist.</summary>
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
            return provider.Name == FileSystem ? Path.GetFullPath(resolved) : throw NotOnDisk(path);
        }
        catch (Exception invalid)
            when (invalid
                    is SessionStateException
                        or ProviderInvocationException
                        or ArgumentException
                        or NotSupportedException
            )
        {
            throw new UncertainException(
                ErrorId.PathNotFound,
                $"{Wording.Quote(path)} is not a usable path. {invalid.Message}",
                invalid
            );
        }
    }

    /// <summary>Where a cmdlet will write. A fault ends the command.</summary>
    public static string Output(PSCmdlet cmdlet, string path)
    {
        try
        {
            return Literal(cmdlet, path);
        }
        catch (UncertainException fault)
        {
            throw new UncertainException(ErrorId.FileUnwritable, fault.Message, fault.InnerException);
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

    /// <summary>What a wildcard matches, in order of name. A name that exists as written, such as a[1].fq, means just that.</summary>
    public static IEnumerable<string> Matching(PSCmdlet cmdlet, string path)
    {
        if (Exists(cmdlet, path) || (!WildcardPattern.ContainsWildcardCharacters(path) && !path.Contains('`')))
        {
            return [Literal(cmdlet, path)];
        }

        try
        {
            string[] matches =
            [
                .. cmdlet
                    .GetResolvedProviderPathFromPSPath(path, out ProviderInfo provider)
                    .Order(StringComparer.Ordinal),
            ];
            return matches.Length == 0 ? throw NoMatch(path)
                : provider.Name == FileSystem ? matches
                : throw NotOnDisk(path);
        }
        catch (RuntimeException invalid)
            when (invalid is SessionStateException or ProviderInvocationException or WildcardPatternException)
        {
            throw NoMatch(path, invalid);
        }
    }

    /// <summary>A folder's files, then its folders, by name. As in Get-ChildItem, hidden ones are left out and links to folders are not followed.</summary>
    public static (string[] Files, string[] Folders) Inside(string folder)
    {
        try
        {
            var options = new EnumerationOptions { IgnoreInaccessible = false };
            FileSystemInfo[] entries =
            [
                .. new DirectoryInfo(folder)
                    .EnumerateFileSystemInfos("*", options)
                    .OrderBy(entry => entry.Name, StringComparer.Ordinal),
            ];
            return (
                [.. entries.OfType<FileInfo>().Select(file => file.FullName)],
                [.. entries.Where(entry => entry is DirectoryInfo { LinkTarget: null }).Select(entry => entry.FullName)]
            );
        }
        catch (Exception thrown) when (FileFaults.AsReadFault(thrown) is UncertainException fault)
        {
            throw fault.At(folder);
        }
    }

    private static UncertainException NoMatch(string path, Exception? cause = null) =>
        new(ErrorId.PathNotFound, $"No file matches '{path}'.", cause);

    private static UncertainException NotOnDisk(string path) =>
        new(ErrorId.PathNotFound, $"'{path}' is not a path in the file system.");
}
