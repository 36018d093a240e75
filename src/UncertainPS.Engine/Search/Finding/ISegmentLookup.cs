using UncertainPS.Patterns;
using UncertainPS.Search.Planning;

namespace UncertainPS.Search.Finding;

/// <summary>Finds bound patterns by one kind of index. It serves one segment and one thread.</summary>
internal interface ISegmentLookup
{
    /// <summary>
    /// Adds the pattern's hits, in no order and perhaps twice, and returns the route. If that is a scan, it adds none.
    /// </summary>
    Route Find(BoundPattern bound, Threshold threshold, HitList hits, CancellationToken cancellation);

    /// <summary>
    /// A threshold that about so many matches of a literal pattern reach; 0 if the index cannot tell.
    /// </summary>
    Threshold GuessForBest(BoundPattern bound, int count);
}
