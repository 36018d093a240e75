using UncertainPS.Search;
using UncertainPS.Search.Collectors;
using UncertainPS.Sources;

namespace UncertainPS.Reads;

/// <summary>Some consecutive reads, and their hits in order.</summary>
internal sealed record SearchedReads(Unit Unit, PlacedHit[] Hits);

/// <summary>Gives every block with its hits, since the reads that have none are written too.</summary>
internal sealed class ReadCollector : Collector<SearchedReads>
{
    private readonly List<PlacedHit> hitsOfSlice = [];

    public override void Add(in PlacedHit hit, IResultSink<SearchedReads> results) => hitsOfSlice.Add(hit);

    public override void EndSlice(Unit unit, IResultSink<SearchedReads> results, CancellationToken cancellation)
    {
        results.Add(new SearchedReads(unit, [.. hitsOfSlice]));
        hitsOfSlice.Clear();
    }
}
