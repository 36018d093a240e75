using UncertainPS.Patterns;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Search.Collectors;

/// <summary>Whether any pattern matches anywhere. The search stops at the first hit.</summary>
internal sealed class AnyMatchCollector : Collector<bool>
{
    private bool hasHit;

    public override bool IsSettled => hasHit;

    public override bool NeedsDocumentOrder => false;

    public override Demand DemandFor(Unit unit, Threshold threshold) => new(threshold, Need.Any);

    public override void Condense(TextBlock text, HitList hits) => hits.Truncate(1);

    public override void Add(in PlacedHit hit, IResultSink<bool> results) => hasHit = true;

    public override void Finish(IResultSink<bool> results) => results.Add(hasHit);
}
