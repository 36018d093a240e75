namespace UncertainPS.Search.Planning;

/// <summary>How a pattern was sought in one block or segment. Every route gives the same answer.</summary>
internal enum Route
{
    NoSuchSymbol,

    // Scans. IsScan needs them to stay together.
    Scan,
    ScanForCase,
    ScanAcrossCuts,
    ScanBelowMinimum,
    ScanWithoutAnchor,
    ScanAsTooShort,
    ScanForDoubt,
    ScanAsCheaper,

    SharedPass,

    // The lookups of a sampled segment. The routes after this are a dense one's.
    Samples,

    // One lookup of the whole pattern, named after the bounds that prune its range.
    WholeRange,
    ShortBounds,
    LongBounds,
    Links,
    ListingBounds,

    // Lookups of parts of the pattern. RouteTally needs Pieces to stay last.
    RarestWindow,
    HeavyAndWindows,
    Anchors,
    Pieces,
}

internal static class Routes
{
    public static bool IsScan(this Route route) => route is >= Route.Scan and <= Route.ScanAsCheaper;

    /// <summary>The words that -Verbose shows.</summary>
    public static string Describe(this Route route) =>
        route switch
        {
            Route.NoSuchSymbol => "none, because the pattern has a symbol that the data lacks",
            Route.Scan => "scan, because there is no index",
            Route.ScanForCase => "scan, because the index is case-sensitive and the search is not; "
                + "build it without -CaseSensitive to serve both",
            Route.ScanAcrossCuts =>
                "scan, because the pattern and its context are longer than the overlap of the index's segments",
            Route.ScanBelowMinimum =>
                "scan, because the threshold is too far below the index's minimum to cut the pattern into pieces",
            Route.ScanWithoutAnchor => "scan, because the pattern has too few plain symbols to look up",
            Route.ScanAsTooShort => "scan, because the pattern is shorter than the index's minimum length",
            Route.ScanForDoubt => "scan, because at so low a threshold too much of the text could read as the pattern",
            Route.Samples => "index, by the seeds at its samples and their neighbours",
            Route.SharedPass => "one pass of the scan for many patterns, by their seeds",
            Route.ScanAsCheaper => "scan, because the index proposes so many places that a scan is cheaper",
            Route.WholeRange => "index, walking the pattern's whole range",
            Route.ShortBounds => "index, reporting by range maxima for the pattern's length",
            Route.LongBounds => "index, reporting by the block bounds for long patterns",
            Route.Links => "index, reporting the links that the pattern's length stabs",
            Route.ListingBounds => "index, visiting only each document's best occurrences",
            Route.RarestWindow =>
                "index, by the pattern's rarest window, because the pattern is longer than the horizon",
            Route.HeavyAndWindows =>
                "index, by the whole pattern and its windows, because it is longer than the horizon "
                    + "and no window is rare",
            Route.Anchors => "index, by the pattern's plain stretches, because it has classes or may have mismatches",
            _ => "index, by pieces of the pattern, because the threshold is below the index's minimum",
        };
}
