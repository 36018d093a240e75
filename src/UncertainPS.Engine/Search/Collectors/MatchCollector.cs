namespace UncertainPS.Search.Collectors;

/// <summary>Every match, as soon as it is found.</summary>
internal sealed class MatchCollector(Query query) : Collector<UncertainMatch>
{
    public override void Add(in PlacedHit hit, IResultSink<UncertainMatch> results) =>
        results.Add(hit.ToMatch(query, Provenance));
}
