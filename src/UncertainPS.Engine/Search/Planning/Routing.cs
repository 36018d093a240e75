namespace UncertainPS.Search.Planning;

/// <summary>Tests and benchmarks can overrule the planner.</summary>
internal enum Routing
{
    /// <summary>The index or a scan, whichever the planner prices lower.</summary>
    Cheapest,

    /// <summary>The index whenever it can answer, whatever that costs.</summary>
    Index,

    /// <summary>The same, walking whole ranges without bounds: the paper's simple index (section 4.1).</summary>
    SimpleIndex,

    /// <summary>A scan, even where there is an index.</summary>
    Scan,
}
