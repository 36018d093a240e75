using UncertainPS.Indexing.Parts;

namespace UncertainPS.Indexing.Building;

/// <summary>What a build may use. None of it changes an answer.</summary>
internal sealed record BuildOptions
{
    /// <summary>The most segments to build at once.</summary>
    public int Workers { get; init; } = OrderedPipeline.DefaultWorkers;

    /// <summary>The bytes that the build may add to the process; null for what the machine has free.</summary>
    public long? MemoryLimit { get; init; }

    /// <summary>Called a few times a second, on the caller's thread, while it waits for a segment.</summary>
    public Action? Waiting { get; init; }

    /// <summary>The index that is being changed, if there is one. Its settings are not the user's to change.</summary>
    public Snapshot? Existing { get; init; }
}
