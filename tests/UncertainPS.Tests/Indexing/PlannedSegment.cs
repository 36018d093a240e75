using UncertainPS.Indexing;
using UncertainPS.Indexing.Parts;
using UncertainPS.Patterns;
using UncertainPS.Search;
using UncertainPS.Search.Planning;
using UncertainPS.Text;

namespace UncertainPS.Tests.Indexing;

/// <summary>One dense segment over some documents, which tells what the planner would check in it.</summary>
internal sealed class PlannedSegment
{
    public PlannedSegment(IEnumerable<UncertainString> documents, IndexSettings settings)
    {
        using UncertainIndex index = Engine.Index(documents, settings);
        using IDisposable? lease = index.Lease(out Snapshot snapshot);
        Segment = (DenseSegment)Assert.Single(snapshot.Parts).Segment;
    }

    public DenseSegment Segment { get; }

    public BoundPattern Bind(string pattern)
    {
        TextBlock text = Segment.Text;
        return Assert.Single(new Pattern(pattern).Bind(text.Alphabet, text.Documents.Kinds, options: default));
    }

    /// <summary>The route through the index, and the number of entries that it visits.</summary>
    public (Route Route, long Entries) Plan(Query query, bool bestPerDocument = false)
    {
        var planner = new Planner(Segment, query with { Routing = Routing.Index });
        Route route = planner.Choose(Bind(query.Patterns[0].Text), query.Threshold, bestPerDocument);
        return (route, planner.Plan.EntryCount);
    }

    /// <summary>The number of entries that begin with a pattern, which is what a query visits without bounds.</summary>
    public int RangeSize(string pattern) => Segment.Entries.Find(Bind(pattern).Keys).Count;
}
