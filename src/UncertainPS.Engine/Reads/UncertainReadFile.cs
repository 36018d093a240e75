namespace UncertainPS;

/// <summary>A file of reads that was written.</summary>
public sealed class UncertainReadFile
{
    internal UncertainReadFile(string name, int? mate, long count, string path)
    {
        Name = name;
        Mate = mate;
        Count = count;
        Path = path;
    }

    /// <summary>Whose reads it holds: a pattern's name, or else matched, ambiguous or unmatched.</summary>
    public string Name { get; }

    /// <summary>1 or 2 if it holds one mate of each pair; otherwise null.</summary>
    public int? Mate { get; }

    /// <summary>The number of reads in it. A pair is two.</summary>
    public long Count { get; }

    /// <summary>Its full path.</summary>
    public string Path { get; }

    /// <summary>Its path, so that it can be given wherever one is wanted.</summary>
    public override string ToString() => Path;
}
