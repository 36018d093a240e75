using UncertainPS.Indexing;
using UncertainPS.Indexing.Parts;
using UncertainPS.Search.Planning;
using UncertainPS.Text;

namespace UncertainPS.Search;

/// <summary>Documents to search together, with their index if they have one.</summary>
/// <param name="Slice">The documents.</param>
/// <param name="Segment">Their index; it covers the whole slice.</param>
/// <param name="WhyScan">The route to report when there is no segment.</param>
internal readonly record struct Unit(TextSlice Slice, ISegment? Segment = null, Route WhyScan = Route.Scan)
{
    /// <summary>Documents of the slice that no longer count, by their number in the block. A cut one is removed with all its pieces.</summary>
    public DocumentSet? Removed { get; init; }

    public bool IsLive(int document) => Removed?.Contains(document) != true;
}
