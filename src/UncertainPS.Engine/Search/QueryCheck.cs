using UncertainPS.Patterns;

namespace UncertainPS.Search;

/// <summary>What can be said of a query's patterns before any data is read.</summary>
internal static class QueryCheck
{
    /// <summary>Throws for a malformed pattern, and warns of one that is surely a slip.</summary>
    public static void Run(Query query, Notices notices)
    {
        PatternOptions options = query.Options;
        Pattern? shortest = null;
        foreach (Pattern pattern in query.Patterns)
        {
            pattern.Check(options);
            if (shortest is null || pattern.MostSymbols < shortest.MostSymbols)
            {
                shortest = pattern;
            }
        }

        if (shortest is not null && options.Mismatches >= shortest.MostSymbols)
        {
            notices.Warn(
                $"-Mismatch {options.Mismatches} lets every position of the pattern {shortest} differ, "
                    + "so it matches everywhere."
            );
        }
    }
}
