namespace UncertainPS.Storage;

/// <summary>Tells when two paths mean one file.</summary>
internal static class FileIdentity
{
    // Links may form a loop, so only a few in a row are followed.
    private const int MostLinks = 8;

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
    public static string WithoutLinks(string path) => WithoutLinks(path, MostLinks);

    /// <summary>The file that a link ends at, or the path itself if it is no link.</summary>
    public static string FollowLink(string path)
    {
        var file = new FileInfo(path);
        return file.LinkTarget is null ? path : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
    }

    // The folders on the way may be links too.
    private static string WithoutLinks(string path, int linksLeft)
    {
        string? folder = Path.GetDirectoryName(path);
        if (linksLeft == 0 || folder is null)
        {
            return path;
        }

        try
        {
            var entry = new FileInfo(Path.Join(WithoutLinks(folder, linksLeft), Path.GetFileName(path)));
            return entry.LinkTarget is null ? entry.FullName : WithoutLinks(FollowLink(entry.FullName), linksLeft - 1);
        }
        catch (Exception thrown) when (FileFaults.AsReadFault(thrown) is not null)
        {
            // Whoever opens it reports that.
            return path;
        }
    }
}
