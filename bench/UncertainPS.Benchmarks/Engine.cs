using UncertainPS.Indexing;
using UncertainPS.Patterns;
using UncertainPS.Search;
using UncertainPS.Search.Planning;
using UncertainPS.Sources;

namespace UncertainPS.Benchmarks;

/// <summary>Drives the engine without PowerShell.</summary>
internal static class Engine
{
    public static UncertainIndex Index(IEnumerable<UncertainString> documents, double minimum = 0.1)
    {
        using var builder = new IndexBuilder(
            new IndexSettings(minimum),
            OrderedPipeline.DefaultWorkers,
            CancellationToken.None
        );
        foreach (UncertainString document in documents)
        {
            builder.Add(document.Slice);
        }

        return builder.Finish();
    }

    public static Query Ask(double threshold, params IEnumerable<string> patterns) =>
        new([.. patterns.Select(pattern => new Pattern(pattern))], new Threshold(threshold));

    /// <summary>The number of matches.</summary>
    public static long Count(UncertainIndex index, Query query) =>
        Run(index, Searches.Measures(query, new Notices()), measure => measure.Count);

    /// <summary>The number of documents that are listed.</summary>
    public static long List(UncertainIndex index, Query query) =>
        Run(index, Searches.Documents(query, DocumentRelevance.Max, default, null, new Notices()), _ => 1);

    /// <summary>The seconds that one of these queries takes, by the planner's route and by a scan.</summary>
    public static (double Index, double Scan) TimeRoutes(UncertainIndex index, Query[] queries)
    {
        Action By(Routing routing) =>
            () => Array.ForEach(queries, query => Count(index, query with { Routing = routing }));
        double[] times = Bench.TimeInTurn([By(Routing.Cheapest), By(Routing.Scan)]);
        return (times[0] / queries.Length, times[1] / queries.Length);
    }

    private static long Run<TResult>(UncertainIndex index, ISearch<TResult> search, Func<TResult, long> countOf)
    {
        using var source = new IndexSource(index);
        var results = new Tally<TResult>(countOf);
        search.Run(source, results, CancellationToken.None);
        search.Finish(results);
        return results.Total;
    }

    /// <summary>Keeps no result, as a pipeline keeps none.</summary>
    private sealed class Tally<TResult>(Func<TResult, long> countOf) : IResultSink<TResult>
    {
        public long Total { get; private set; }

        public void Add(TResult result) => Total += countOf(result);

        public void Fail(UncertainException fault) => throw fault;
    }
}
