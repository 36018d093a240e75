using UncertainPS.Search;

namespace UncertainPS.Tests.Support;

/// <summary>
/// The meaning of alerts: after each position, and after the end, every start is judged from scratch.
/// </summary>
internal static class AlertOracle
{
    /// <returns>Each alert with the number of positions that had arrived, which is one too many for the end.</returns>
    public static List<(int Time, OracleMatch Span)> Alerts(Model document, Query query, Spelling pattern)
    {
        var whole = new SpanOracle(document, query);
        List<(int Time, OracleMatch Span)> alerts = [];
        foreach ((Spelling strand, int number) in whole.Strands(pattern).Select((strand, number) => (strand, number)))
        {
            HashSet<int> settled = [];
            HashSet<int> alerted = [];
            for (int time = 1; time <= document.Positions.Count + 1; time++)
            {
                SpanOracle then =
                    time > document.Positions.Count ? whole : new SpanOracle(document, query) { Arrived = time };
                List<OracleMatch> best = [.. then.Ranked(strand, query.Threshold.Value).DistinctBy(span => span.Start)];
                foreach (OracleMatch span in best.Where(span => settled.Add(span.Start)))
                {
                    bool overlaps = best.Exists(site =>
                        alerted.Contains(site.Start) && site.Start < span.End && span.Start < site.End
                    );
                    if (!overlaps || !whole.Varies(pattern))
                    {
                        alerted.Add(span.Start);
                        alerts.Add((time, span with { IsReverse = number > 0 }));
                    }
                }
            }
        }

        return alerts;
    }
}
