namespace UncertainPS.Watching;

/// <summary>The end of a document that is still arriving: as much of it as any match to come can need.</summary>
internal sealed class LiveDocument(string id, int trackCount)
{
    public string Id { get; } = id;

    /// <summary>The positions before those that are kept.</summary>
    public long Forgotten { get; private set; }

    public List<LivePosition> Kept { get; } = [];

    public long Length => Forgotten + Kept.Count;

    /// <summary>Its length when it was last searched.</summary>
    public long Searched { get; set; }

    /// <summary>One for each strand of each pattern.</summary>
    public Track[] Tracks { get; } = [.. Enumerable.Range(0, trackCount).Select(_ => new Track())];

    /// <summary>
    /// When the position that made the document this long arrived. Its end comes after every position.
    /// </summary>
    public long ArrivalAt(long time) => time > Length ? long.MaxValue : Kept[(int)(time - 1 - Forgotten)].Arrival;

    /// <summary>Drops the positions that no track needs.</summary>
    /// <param name="margin">The positions to keep before each start.</param>
    public void Forget(int margin)
    {
        const int SparePositions = 64;
        long needed = Length;
        foreach (Track track in Tracks)
        {
            needed = Math.Min(needed, track.EarliestNeeded);
        }

        int count = (int)Math.Max(0, needed - margin - Forgotten);
        Kept.RemoveRange(0, count);
        Forgotten += count;

        // Otherwise every document would keep the room of its largest burst.
        if (Kept.Capacity > (2 * Kept.Count) + SparePositions)
        {
            Kept.TrimExcess();
        }
    }
}
