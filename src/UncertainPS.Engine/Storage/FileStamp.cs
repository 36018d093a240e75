namespace UncertainPS.Storage;

/// <summary>What tells that a file has changed without reading it. The default means unknown.</summary>
/// <param name="Length">In bytes.</param>
/// <param name="Written">When it was last written, in 100 ns since the year 1, UTC.</param>
internal readonly record struct FileStamp(long Length, long Written)
{
    public bool IsKnown => this != default;

    /// <summary>Unknown if there is no such file.</summary>
    public static FileStamp Of(string path)
    {
        try
        {
            var file = new FileInfo(FileIdentity.FollowLink(path));
            return file.Exists ? new FileStamp(file.Length, file.LastWriteTimeUtc.Ticks) : default;
        }
        catch (Exception thrown) when (thrown is ArgumentException || FileFaults.IsRefusal(thrown))
        {
            return default;
        }
    }
}
