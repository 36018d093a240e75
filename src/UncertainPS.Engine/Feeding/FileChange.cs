namespace UncertainPS;

/// <summary>What updating an index did about a file.</summary>
public enum FileChange
{
    /// <summary>The file is new, and its documents were added.</summary>
    Added = 0,

    /// <summary>Its documents were replaced by what it holds now.</summary>
    Changed = 1,

    /// <summary>It is no longer in the source, and its documents were removed.</summary>
    Removed = 2,

    /// <summary>It could not be read. Any documents that the index had from it stay.</summary>
    Failed = 3,
}
