using UncertainPS.Patterns;

namespace UncertainPS.Search;

/// <summary>How many of a pattern's hits a collector needs. A route may still give more.</summary>
internal enum Need
{
    /// <summary>It looks only at the documents.</summary>
    None,

    All,

    /// <summary>The likeliest of each document.</summary>
    BestPerDocument,

    /// <summary>The <see cref="Demand.Count"/> likeliest.</summary>
    Best,

    /// <summary>One, of any pattern.</summary>
    Any,
}

/// <summary>Which hits a collector needs from a unit. The less it asks for, the more a route can skip.</summary>
internal readonly record struct Demand(Threshold Threshold, Need Need = Need.All)
{
    public int Count { get; init; }

    /// <summary>Gives a higher threshold for a pattern whose best results so far leave no room for less.</summary>
    public Func<int, Threshold>? Raised { get; init; }

    /// <summary>
    /// If set, hits at <see cref="Threshold"/> only pick documents. What is needed is every hit of those documents
    /// down to this lower threshold.
    /// </summary>
    public Threshold? WithinPickedDocuments { get; init; }

    /// <summary>If set, the hits of other patterns are not needed.</summary>
    public List<int>? Patterns { get; init; }

    public Threshold ThresholdOf(int pattern) => Raised?.Invoke(pattern) ?? Threshold;

    /// <summary>
    /// The same, with <see cref="Threshold.SparesBestGuess"/>. A spared hit will not count, so no route may stop at its
    /// first hit.
    /// </summary>
    public Demand SparingBestGuess() =>
        this with
        {
            Threshold = Threshold with { SparesBestGuess = true },
            Need = Need == Need.None ? Need.None : Need.All,
            Raised = null,
        };

    public bool IsMetBy(HitList hits) => Need == Need.Any && hits.Count > 0;
}
