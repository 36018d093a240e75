using UncertainPS.Patterns;
using UncertainPS.Sources;

namespace UncertainPS.Search;

/// <summary>A unit with its hits, which have not been collected yet.</summary>
internal readonly record struct SearchedUnit(Unit Unit, HitList Hits)
{
    /// <summary>Its hits are still to be found, by <see cref="HeldPieces"/>.</summary>
    public bool IsHeld { get; init; }

    public DroppedPlaces Dropped { get; init; }
}
