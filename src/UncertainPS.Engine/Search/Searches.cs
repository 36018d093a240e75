using UncertainPS.Patterns;
using UncertainPS.Search.Collectors;

namespace UncertainPS.Search;

/// <summary>Every kind of search: the one driver, with the collector that makes its results.</summary>
internal static class Searches
{
    /// <summary>Every match in document order or, with <paramref name="top"/>, each pattern's best few.</summary>
    public static ISearch<UncertainMatch> Matches(Query query, int? top, Notices notices)
    {
        Collector<UncertainMatch> collector = top is null
            ? new MatchCollector(query)
            : new BestMatchCollector(query, top.Value);
        return new SearchDriver<UncertainMatch>(query, collector, notices);
    }

    /// <summary>Whether any pattern matches anywhere.</summary>
    public static ISearch<bool> AnyMatch(Query query, Notices notices)
    {
        // Reducing never takes away the last hit, so it is left out.
        Query unreduced = query with { Merge = false, BestPerDocument = false, KeepsEveryStart = true };
        return new SearchDriver<bool>(unreduced, new AnyMatchCollector(), notices);
    }

    /// <summary>Totals for each pattern.</summary>
    public static ISearch<UncertainMeasure> Measures(Query query, Notices notices) =>
        new SearchDriver<UncertainMeasure>(query, new MeasureCollector(query), notices);

    /// <summary>Totals for each file and pattern.</summary>
    public static ISearch<UncertainMeasure> FileMeasures(Query query, Notices notices) =>
        new SearchDriver<UncertainMeasure>(query, new FileMeasureCollector(query), notices);

    /// <summary>The documents whose relevance meets the query's threshold.</summary>
    /// <param name="occurrenceThreshold">Occurrences below it do not count.</param>
    /// <param name="top">How many of the best to keep for each pattern; null for all.</param>
    public static ISearch<UncertainDocument> Documents(
        Query query,
        DocumentRelevance relevance,
        Threshold occurrenceThreshold,
        int? top,
        Notices notices
    )
    {
        var collector = new DocumentCollector(query, relevance, occurrenceThreshold, top);
        return new SearchDriver<UncertainDocument>(ForListing(query, relevance), collector, notices);
    }

    /// <summary>The documents that none of the patterns lists, or the first <paramref name="top"/> of them.</summary>
    public static ISearch<UncertainDocument> UnlistedDocuments(
        Query query,
        DocumentRelevance relevance,
        Threshold occurrenceThreshold,
        int? top,
        Notices notices
    )
    {
        var listing = new DocumentCollector(query, relevance, occurrenceThreshold, top: null);
        var collector = new UnlistedDocumentCollector(
            listing,
            top,
            refusesCorrelated: relevance == DocumentRelevance.Exact
        );
        return new SearchDriver<UncertainDocument>(ForListing(query, relevance), collector, notices);
    }

    /// <summary>Every document, or the first <paramref name="top"/>, for a query without patterns.</summary>
    public static ISearch<UncertainDocument> AllDocuments(Query query, int? top, Notices notices) =>
        new SearchDriver<UncertainDocument>(new Query([], query.Threshold), new AllDocumentsCollector(top), notices);

    /// <summary>The query by which a listing's hits are found.</summary>
    private static Query ForListing(Query query, DocumentRelevance relevance)
    {
        // A sum has no threshold for single places, so the default one drops none.
        query = query with { HasDefaultThreshold = query.HasDefaultThreshold && relevance == DocumentRelevance.Max };

        // A document's best is chosen among relevances, by the collector, and not among hits.
        Query unreduced = query with { Merge = false, BestPerDocument = false };
        if (relevance == DocumentRelevance.Exact)
        {
            // Only the sum over every start bounds the exact probability.
            QueryCheck.RefuseExactRelevance(query);
            unreduced = unreduced with { KeepsEveryStart = true };
        }

        return unreduced;
    }
}
