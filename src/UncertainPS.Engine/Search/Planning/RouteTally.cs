using UncertainPS.Simd;

namespace UncertainPS.Search.Planning;

/// <summary>Counts the routes of a search, from any thread.</summary>
internal sealed class RouteTally
{
    public const int RouteCount = (int)Route.Pieces + 1;

    // Set while this thread searches a source whose turn has not come.
    [ThreadStatic]
    private static RouteTally? apart;

    private readonly long[] counts = new long[RouteCount];

    private long[] CountsOfThread => (apart ?? this).counts;

    /// <summary>While the work runs, whatever this thread adds to any tally is counted in this one instead.</summary>
    public void CountApart(Action work)
    {
        apart = this;
        try
        {
            work();
        }
        finally
        {
            apart = null;
        }
    }

    public void AddTo(RouteTally other) => other.Add(counts);

    public void Add(Route route) => Interlocked.Increment(ref CountsOfThread[(int)route]);

    public void Add(long[] countOfEachRoute)
    {
        for (int route = 0; route < RouteCount; route++)
        {
            if (countOfEachRoute[route] > 0)
            {
                Interlocked.Add(ref CountsOfThread[route], countOfEachRoute[route]);
            }
        }
    }

    /// <summary>Tells the routes taken since the last report.</summary>
    public void Report(string source, VectorWidth width, Notices notices)
    {
        int routesTaken = RouteCount - counts.AsSpan().Count(0);
        for (int route = 0; route < RouteCount; route++)
        {
            if (counts[route] > 0)
            {
                long count = Interlocked.Exchange(ref counts[route], 0);
                string times = routesTaken > 1 ? $" ({Wording.Count(count, "time")})" : "";
                string description = ((Route)route).Describe();
                notices.Explain($"Route for {source}{times}, with {width.Describe()}: {description}.");
            }
        }
    }
}
