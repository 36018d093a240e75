using UncertainPS.Patterns;
using UncertainPS.Search;
using UncertainPS.Search.Collectors;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Reporting;

/// <summary>Gathers what a page shows of one search. It counts every match and keeps a bounded number.</summary>
internal sealed class Report : ISearchObserver
{
    private readonly LogoMaker logos;

    // The matches of a search for the best few, which wait until they can be counted in document order.
    private readonly List<UncertainMatch> ranked = [];
    private Totals totals;
    private long longPassages;

    /// <param name="query">What to search for.</param>
    /// <param name="top">How many of the best matches of each pattern the search gives; null for all.</param>
    /// <param name="capacity">The most rows of the table.</param>
    public Report(Query query, int? top, int capacity = Caps.Rows)
    {
        Query = query with { Observer = this };
        Top = top;
        logos = new LogoMaker(query);
        Kept = new KeptRows(query.Patterns.Count, capacity);
        Tallies = [.. query.Patterns.Select(_ => new Tally())];
    }

    /// <summary>The query to run: it gives its matches their evidence.</summary>
    public Query Query { get; }

    public int? Top { get; }

    public DocumentLedger Ledger { get; } = new();

    public KeptRows Kept { get; }

    /// <summary>One for each pattern.</summary>
    public Tally[] Tallies { get; }

    /// <summary>Of all patterns together.</summary>
    public Totals Totals => totals;

    public DocumentSteps DocumentSteps { get; } = new();

    public double LeastProbability { get; private set; } = 1;

    /// <summary>Takes the search's results, in its order.</summary>
    public void Add(UncertainMatch match)
    {
        if (Top is null)
        {
            Count(match);
        }
        else
        {
            ranked.Add(match);
        }
    }

    /// <summary>Completes the counts, and gives the table.</summary>
    public ReportRow[] Finish()
    {
        // Totals can count distinct documents only if their matches come in order.
        foreach (UncertainMatch match in ranked.OrderBy(match => (EvidenceOf(match).Document, match.Start)))
        {
            Count(match);
        }

        ranked.Clear();
        return Kept.Finish();
    }

    void ISearchObserver.Enter(Unit unit) => Ledger.Enter(unit);

    object ISearchObserver.Take(TextBlock text, int document, Hit hit)
    {
        long number = Ledger.NumberOf(text, document);
        Logo? logo = Kept.Wants(hit.Pattern, hit.Probability) ? logos.Make(text, document, hit) : null;
        long start = text.OffsetOf(document, hit.Start) + 1;
        return new Evidence(hit.Pattern, number, start, text.Documents.Origin(document).LabelName, logo);
    }

    private static Evidence EvidenceOf(UncertainMatch match) => (Evidence)match.Evidence!;

    private void Count(UncertainMatch match)
    {
        Evidence evidence = EvidenceOf(match);
        totals.Add(evidence.Document, match.Probability);
        int step = ThresholdSteps.Of(match.Probability);
        Tallies[evidence.Pattern].Add(evidence.Document, match, step);
        DocumentSteps.Add(evidence.Document, step);
        LeastProbability = Math.Min(LeastProbability, match.Probability);
        if (Kept.Wants(evidence.Pattern, match.Probability))
        {
            int longestPassage = longPassages < Caps.AllPassages ? Caps.Passage : Caps.Characters;
            var row = new ReportRow(match, evidence, totals.Count, longestPassage);
            longPassages += row.LongPassages;
            Kept.Add(row);
        }
    }
}
