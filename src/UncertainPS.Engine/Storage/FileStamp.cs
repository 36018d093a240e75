namespace UncertainPS.Storage;

/// <summary>What tells that a file has changed without reading it. The default means unknown.</summary>
/// <param name="Length">In bytes.</param>
/// <param name="Written">When it was last written, in 100 ns since the year 1, UTC.</param>
internal readonly record struct FileStamp(long Length, long Written)
{
    /// <summary>Unknown if there is no such file.</summary>
    public static FileStamp Of(string path)
    {
        try
        {
            var file = new FileInfo(path);
            return
                (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true))
                    is FileInfo { Exists: true } found
                ? new FileStamp(found.Length, found.LastWriteTimeUtc.Ticks)
                : default;
        }
        catch (Exception thrown) when (thrown is ArgumentException || FileFaults.IsRefusal(thrown))
        {
            return default;
        }
    }
}
