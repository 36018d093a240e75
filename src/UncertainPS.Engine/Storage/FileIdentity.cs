namespace UncertainPS.Storage;

/// <summary>Tells when two paths mean one file.</summary>
internal static class FileIdentity
{
    // As many in a row as Linux follows. More are taken for a loop.
    private const int MostLinks = 40;

    /// <summary>Windows and macOS ignore case in paths.</summary>
    public static StringComparer PathComparer { get; } =
        OperatingSystem.IsWindows() || OperatingSystem.IsMacOS()
            ? StringComparer.OrdinalIgnoreCase
            : StringComparer.Ordinal;

    /// <summary>Whether two full paths are alike, or lead to one file through links of either kind.</summary>
    public static bool AreSame(string one, string other)
    {
        if (PathComparer.Equals(one, other))
        {
            return true;
        }

        string? key = KeyOf(other);
        return key is not null && PathComparer.Equals(key, KeyOf(one));
    }

    /// <summary>
    /// What all the names of one file have in common, to be compared with <see cref="PathComparer"/>. Null if there is
    /// no such file.
    /// </summary>
    public static string? KeyOf(string path)
    {
        FileNode? node = FileNode.Of(path);
        if (node is { Number: > 0 })
        {
            return $"{node.Value.Volume}:{node.Value.Number}";
        }

        bool isFile = node?.IsSpecial != true && File.Exists(path);
        return isFile ? WithoutLinks(path) : null;
    }

    /// <summary>Where a full path really leads, whether or not there is a file.</summary>
    public static string WithoutLinks(string path)
    {
        try
        {
            return Resolve(path, MostLinks);
        }
        catch (Exception thrown) when (FileFaults.IsRefusal(thrown))
        {
            // Whoever opens it reports that.
            return path;
        }
    }

    /// <summary>The file that a link ends at, or the path itself if it is no link.</summary>
    /// <exception cref="IOException">The links form a loop.</exception>
    public static string FollowLink(string path) =>
        new FileInfo(path).LinkTarget is null ? path : Resolve(path, MostLinks);

    /// <summary>
    /// Follows links one name at a time, as the system does. If a/ is a link to x/y/, then a/.. is x/. .NET on Unix
    /// cancels the .. against the a instead, and so arrives at another file.
    /// </summary>
    private static string Resolve(string path, int linksLeft)
    {
        string? folder = Path.GetDirectoryName(path);
        if (folder is null)
        {
            return path;
        }

        string realFolder = Resolve(folder, linksLeft);
        var entry = new FileInfo(Path.Join(realFolder, Path.GetFileName(path)));
        string? target = entry.LinkTarget;
        if (target is null)
        {
            return entry.FullName;
        }

        if (linksLeft == 0)
        {
            throw new IOException("Its links form a loop.");
        }

        string next = OperatingSystem.IsWindows()
            ? entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName
            : Path.Combine(realFolder, target);
        return Resolve(next, linksLeft - 1);
    }
}
