using UncertainPS.Storage;

namespace UncertainPS.Indexing.Parts;

/// <summary>An index as it was at one moment. Later changes to its file do not show in it.</summary>
/// <param name="settings">Of every part.</param>
/// <param name="parts">In document order.</param>
/// <param name="file">Null if it is in memory.</param>
internal sealed class Snapshot(IndexSettings settings, IndexPart[] parts, MappedFile? file) : IDisposable
{
    public IndexSettings Settings { get; } = settings;

    public IndexPart[] Parts { get; } = parts;

    public MappedFile? File { get; } = file;

    /// <summary>Of a saved one.</summary>
    public CommitRecord Commit { get; init; }

    public long DocumentCount => Parts.Sum(part => (long)part.Summary.Documents);

    public long PositionCount => Parts.Sum(part => (long)part.Summary.Positions);

    /// <summary>The shortest pattern that every part speeds up.</summary>
    public int MinimumLength =>
        Parts.Select(part => part.Summary.MinimumLength).Append(Settings.MinimumLength ?? 1).Max();

    /// <summary>What earlier roots and replaced parts take up in its file.</summary>
    public long UnusedBytes =>
        File is null ? 0 : Commit.Root.Offset - CommitRecord.HeaderSize - Parts.Sum(part => part.Entry.Size);

    /// <summary>The extents of its file that are in use.</summary>
    public IEnumerable<ExtentAddress> Extents()
    {
        foreach (IndexPart part in Parts)
        {
            yield return part.Entry.Contents;
            if (part.Entry.HasRemovals)
            {
                yield return part.Entry.Removals;
            }
        }

        yield return Commit.Root;
    }

    public void Dispose() => File?.Dispose();
}
