namespace UncertainPS.Storage;

/// <summary>Tells when two paths mean one file.</summary>
internal static class FileIdentity
{
    /// <summary>Windows and macOS ignore case in paths.</summary>
    public static StringComparer PathComparer { get; } =
        OperatingSystem.IsWindows() || OperatingSystem.IsMacOS()
            ? StringComparer.OrdinalIgnoreCase
            : StringComparer.Ordinal;

    /// <summary>Whether two full paths are alike, or lead to one file through links.</summary>
    public static bool AreSame(string one, string other) =>
        PathComparer.Equals(one, other) || (File.Exists(other) && PathComparer.Equals(Real(one), Real(other)));

    // Links may form a loop, so only a few in a row are followed.
    private static string Real(string path, int links = 8)
    {
        if (links == 0 || Path.GetDirectoryName(path) is not string folder)
        {
            return path;
        }

        try
        {
            var entry = new FileInfo(Path.Join(Real(folder, links), Path.GetFileName(path)));
            return entry.LinkTarget is null
                ? entry.FullName
                : Real(entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName, links - 1);
        }
        catch (Exception thrown) when (FileFaults.AsReadFault(thrown) is not null)
        {
            // Whoever opens it reports that.
            return path;
        }
    }
}
