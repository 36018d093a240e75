using UncertainPS.Indexing;
using UncertainPS.Indexing.Parts;
using UncertainPS.Text;

namespace UncertainPS.Sources;

/// <summary>Documents to search together, with their index if they have one.</summary>
/// <param name="Slice">The documents.</param>
/// <param name="Segment">Their index, which covers the whole slice.</param>
internal readonly record struct Unit(TextSlice Slice, ISegment? Segment = null)
{
    /// <summary>
    /// Documents of the slice that no longer count, by their number in the block. A cut one is removed with all its
    /// pieces.
    /// </summary>
    public DocumentSet? Removed { get; init; }

    /// <summary>The text was copied out of an index whose margins are too narrow for this search.</summary>
    public bool WasCutAgain { get; init; }

    /// <summary>The text was unpacked from a segment whose index is no help with this search.</summary>
    public bool IsWindow { get; init; }

    public TextBlock Text => Slice.Text;

    public bool IsLive(int document) => Removed?.Contains(document) != true;
}
