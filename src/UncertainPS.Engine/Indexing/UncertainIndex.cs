using UncertainPS.Indexing;
using UncertainPS.Indexing.Parts;
using UncertainPS.Storage;

namespace UncertainPS;

/// <summary>Documents and their index, in memory or mapped from a file. Safe to search from several threads.</summary>
public sealed class UncertainIndex : IDisposable
{
    private readonly object gate = new();
    private Snapshot? snapshot;

    // Apart from the snapshot, so that they can still be shown after disposal.
    private Facts facts;

    internal UncertainIndex(Snapshot snapshot)
    {
        this.snapshot = snapshot;
        facts = new Facts(snapshot);
        Path = snapshot.File?.Path;
    }

    /// <summary>The number of documents.</summary>
    public long DocumentCount => facts.DocumentCount;

    /// <summary>The number of positions in all documents.</summary>
    public long PositionCount => facts.PositionCount;

    /// <summary>The lowest threshold that is looked up directly. Lower ones are answered too.</summary>
    public double MinimumThreshold => Settings.MinimumThreshold;

    /// <summary>How far below its threshold an approximate search may go; null if the index has none.</summary>
    public double? Tolerance => Settings.Tolerance;

    /// <summary>The longest pattern that is looked up whole; null for any. Longer ones are answered too.</summary>
    public int? Horizon => facts.Horizon == IndexSettings.NoHorizon ? null : facts.Horizon;

    /// <summary>The shortest pattern that it speeds up. A shorter one is answered by a scan of its text.</summary>
    public int MinimumLength => facts.MinimumLength;

    /// <summary>Whether it keeps upper and lower case apart.</summary>
    public bool CaseSensitive => Settings.CaseSensitive;

    /// <summary>Its size as a file, whether or not it has been saved.</summary>
    public long SizeInBytes => facts.SizeInBytes;

    /// <summary>The number of segments. A search looks in each.</summary>
    public int SegmentCount => facts.SegmentCount;

    /// <summary>The file that it is mapped from; null if it is in memory.</summary>
    public string? Path { get; }

    internal IndexSettings Settings => facts.Settings;

    /// <summary>Frees the memory or the file. A search that is under way finishes first.</summary>
    public void Dispose()
    {
        lock (gate)
        {
            snapshot?.Dispose();
            snapshot = null;
        }
    }

    /// <summary>The snapshot may be read until the lease is disposed. An index in memory needs none.</summary>
    internal IDisposable? Lease(out Snapshot leased)
    {
        lock (gate)
        {
            leased = snapshot ?? throw Disposed();
            MappedFile? file = leased.File;
            return file is null ? null : FileFaults.Reading(file.Path, file.Lease);
        }
    }

    /// <summary>
    /// Moves on to what its file holds now. A search that is under way keeps what it began with. False if it is
    /// disposed or in memory.
    /// </summary>
    internal bool TryRefresh()
    {
        lock (gate)
        {
            if (snapshot is null || Path is null)
            {
                return false;
            }

            Snapshot stale = snapshot;

            snapshot = IndexFile.OpenSnapshot(Path);
            facts = new Facts(snapshot);
            stale.Dispose();
            return true;
        }
    }

    private UncertainException Disposed()
    {
        string message = Path is null
            ? "The index was disposed. Build it again."
            : $"The index {Path} was disposed. Open it again with Import-UncertainIndex.";
        return new UncertainException(ErrorId.IndexDisposed, message);
    }

    private sealed class Facts(Snapshot snapshot)
    {
        public IndexSettings Settings { get; } = snapshot.Settings;

        public long DocumentCount { get; } = snapshot.DocumentCount;

        public long PositionCount { get; } = snapshot.PositionCount;

        public int Horizon { get; } =
            snapshot
                .Parts.Select(part => part.Summary.Horizon)
                .Append(snapshot.Settings.Horizon ?? IndexSettings.NoHorizon)
                .Min();

        public int MinimumLength { get; } = snapshot.MinimumLength;

        public int SegmentCount { get; } = snapshot.Parts.Length;

        public long SizeInBytes { get; } = snapshot.File?.Length ?? IndexFile.Measure(snapshot);
    }
}
