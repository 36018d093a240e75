namespace UncertainPS.Search.Collectors;

/// <summary>Totals for each pattern, with no object for any match.</summary>
internal sealed class MeasureCollector(Query query) : Collector<UncertainMeasure>
{
    private readonly Totals[] totals = new Totals[query.Patterns.Count];

    public override bool NeedsDocumentOrder => false;

    public override void Add(in PlacedHit hit, IResultSink<UncertainMeasure> results) =>
        totals[hit.Hit.Pattern].Add(hit.DocumentNumber, hit.Hit.Probability);

    public override void Finish(IResultSink<UncertainMeasure> results)
    {
        for (int pattern = 0; pattern < totals.Length; pattern++)
        {
            results.Add(totals[pattern].ToMeasure(query.Patterns[pattern]));
        }
    }
}
