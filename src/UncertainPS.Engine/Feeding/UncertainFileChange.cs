namespace UncertainPS;

/// <summary>One file that updating an index touched.</summary>
public sealed class UncertainFileChange
{
    internal UncertainFileChange(string path, FileChange change)
    {
        Path = path;
        Change = change;
    }

    /// <summary>The file's full path.</summary>
    public string Path { get; }

    /// <summary>What was done about it.</summary>
    public FileChange Change { get; }

    /// <summary>The change and the path.</summary>
    public override string ToString() => $"{Change} {Path}";
}
