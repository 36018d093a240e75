namespace UncertainPS.Search;

/// <summary>What one pattern's matches add up to. They come in order, with numbers for their documents that start at 1.</summary>
internal record struct Totals(long Count, long Documents, long LastDocument, double Expected, double Maximum)
{
    public static IEnumerable<UncertainMeasure> Measures(Query query, Totals[] totals) =>
        totals.Select(
            (total, pattern) =>
                new UncertainMeasure(
                    query.Patterns[pattern],
                    total.Count,
                    total.Documents,
                    total.Expected,
                    total.Maximum
                )
        );

    public void Add(long document, double probability) =>
        Add(document, new Totals(1, 1, document, probability, probability));

    /// <summary>Adds later matches, the first of which lies in the given document.</summary>
    public void Add(long firstDocument, Totals later)
    {
        Count += later.Count;
        Documents += later.Documents - (LastDocument == firstDocument ? 1 : 0);
        LastDocument = later.LastDocument;
        Expected += later.Expected;
        Maximum = Math.Max(Maximum, later.Maximum);
    }
}
