using UncertainPS.Patterns;
using UncertainPS.Scanning;
using UncertainPS.Sources;

namespace UncertainPS.Search;

/// <summary>How many of a pattern's matches a search needs. A route may still give more.</summary>
internal enum Need
{
    All,
    BestPerDocument,

    /// <summary>The <see cref="Demand.Count"/> best.</summary>
    Best,
    Any,
}

/// <summary>Which matches a search needs from a unit.</summary>
internal readonly record struct Demand(Threshold Threshold, Need Need = Need.All)
{
    public int Count { get; init; }

    /// <summary>A higher threshold for some pattern, whose best results so far leave no room for less.</summary>
    public Func<int, Threshold>? Raised { get; init; }

    public Threshold ThresholdOf(int pattern) => Raised?.Invoke(pattern) ?? Threshold;

    public bool IsMetBy(int rows) => Need == Need.Any && rows > 0;

    public HitList NewList(Query query, Unit unit) => new(Need == Need.Any && !query.Excludes(unit) ? 1 : int.MaxValue);
}
