using UncertainPS.Patterns;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Search.Collectors;

/// <summary>
/// The documents whose relevance meets the threshold (paper, section 6): in order and then by pattern, or each
/// pattern's best first.
/// </summary>
/// <param name="query">Its threshold applies to the relevance.</param>
/// <param name="relevance">How occurrences add up.</param>
/// <param name="occurrenceThreshold">Occurrences below it do not count.</param>
/// <param name="top">How many of the best to keep for each pattern; null for all.</param>
internal sealed class DocumentCollector(
    Query query,
    DocumentRelevance relevance,
    Threshold occurrenceThreshold,
    int? top
) : Collector<UncertainDocument>
{
    private readonly BestList<UncertainDocument>[]? best = top is null
        ? null
        : [.. query.Patterns.Select(_ => new BestList<UncertainDocument>(top.Value))];

    private readonly ExactRelevance exact = new(query);
    private readonly Queue<PlacedHit> hitsOfSlice = new();

    // The automaton of a plain pattern need only read where its hits lie, so those are kept, as runs that overlap.
    private readonly bool keepsRuns = relevance == DocumentRelevance.Exact && query.IsPlain;
    private readonly List<Hit> runsOfDocument = [];

    // The relevance so far of the current document, for each pattern that has any. It lasts from piece to piece.
    private readonly SortedDictionary<int, double> relevances = [];

    private Threshold leastRelevance;

    public override bool SumsHits => relevance != DocumentRelevance.Max;

    public override void BeginSource(Source source, Threshold threshold, IResultSink<UncertainDocument> results) =>
        leastRelevance = threshold;

    public override Demand DemandFor(Unit unit, Threshold threshold)
    {
        // No relevance passes the sum of the occurrences. So a document that meets the threshold has an occurrence with
        // at least an equal share of it, and only such documents need be searched for their faintest ones.
        bool isSum = relevance != DocumentRelevance.Max;
        long shares = isSum ? Math.Max(1L, unit.Text.Documents.Longest) * query.Options.Strands : 1;
        Threshold share = ShareOf(threshold, shares);
        if (isSum && share == occurrenceThreshold)
        {
            return new Demand(share);
        }

        var demand = new Demand(share, Need.BestPerDocument)
        {
            WithinPickedDocuments = isSum ? occurrenceThreshold : null,
        };

        // With -BestPerDocument, a pattern that is too weak to be listed may still displace another.
        if (best is null || query.BestPerDocument)
        {
            return demand;
        }

        return demand with
        {
            Raised = pattern => ShareOf(best[pattern].Raise(threshold), shares),
        };
    }

    /// <summary>
    /// Leaves one hit for each document or each run, whose probability is that of all its hits combined.
    /// </summary>
    public override void Condense(TextBlock text, HitList hits)
    {
        int kept = 0;
        int document = -1;
        int lastStartJoined = -1;
        foreach (Hit hit in hits.All)
        {
            if (hit.Start <= lastStartJoined)
            {
                Hit first = hits[kept - 1];
                hits[kept - 1] = first with
                {
                    Length = Math.Max(first.End, hit.End) - first.Start,
                    Probability = Combine(first.Probability, hit.Probability),
                };
            }
            else
            {
                document = text.Documents.Holding(hit.Start, document);
                hits[kept] = hit;
                kept++;
            }

            lastStartJoined = keepsRuns ? hits[kept - 1].End : text.Documents.End(document);
        }

        hits.Truncate(kept);
    }

    public override void Add(in PlacedHit hit, IResultSink<UncertainDocument> results) => hitsOfSlice.Enqueue(hit);

    public override void EndSlice(Unit unit, IResultSink<UncertainDocument> results, CancellationToken cancellation)
    {
        TextBlock text = unit.Text;
        foreach (int document in DocumentsToJudge(unit))
        {
            if (!text.IsResumed(document))
            {
                relevances.Clear();
                exact.BeginDocument();
            }

            AddHitsOf(text, document);
            if (relevance == DocumentRelevance.Exact && text.HasCorrelationRules(document))
            {
                results.Fail(ExactRelevance.Refusal(text, document));
                continue;
            }

            if (relevance == DocumentRelevance.Exact)
            {
                MakeExact(text, document, cancellation);
            }

            if (!text.IsContinued(document))
            {
                List(text, document, results);
            }
        }
    }

    public override void Finish(IResultSink<UncertainDocument> results)
    {
        foreach (UncertainDocument document in (best ?? []).SelectMany(ofPattern => ofPattern.BestFirst()))
        {
            results.Add(document);
        }
    }

    private Threshold ShareOf(Threshold whole, long shares) =>
        Threshold.Higher(occurrenceThreshold, new Threshold(Math.Min(1, whole.Value / shares)));

    /// <summary>Exact adds up too: the sum bounds it, and spares most documents the automaton.</summary>
    private double Combine(double one, double other) =>
        relevance switch
        {
            DocumentRelevance.Max => Math.Max(one, other),

            // 1 − (1 − a)(1 − b), in a form that keeps the digits of tiny probabilities.
            DocumentRelevance.Or => one + (other * (1 - one)),
            _ => one + other,
        };

    /// <summary>Those with a hit, unless a document without one can have something to tell.</summary>
    private IEnumerable<int> DocumentsToJudge(Unit unit)
    {
        bool mayRefuse = relevance == DocumentRelevance.Exact && unit.Text.HasCorrelations;
        if (mayRefuse || unit.Text.IsPiece(unit.Slice.FirstDocument))
        {
            return unit.Slice.Documents.Where(unit.IsLive);
        }

        return [.. hitsOfSlice.Select(hit => hit.Document).Distinct()];
    }

    private void AddHitsOf(TextBlock text, int document)
    {
        runsOfDocument.Clear();

        // A piece is alone in its slice, so every hit is its own.
        while (hitsOfSlice.Count > 0 && (text.IsPiece(document) || hitsOfSlice.Peek().Document == document))
        {
            Hit hit = hitsOfSlice.Dequeue().Hit;
            double soFar = relevances.GetValueOrDefault(hit.Pattern);
            relevances[hit.Pattern] = Combine(soFar, hit.Probability);
            if (keepsRuns)
            {
                runsOfDocument.Add(hit);
            }
        }
    }

    /// <summary>
    /// Replaces each sum that meets the threshold. In a piece no sum is final, so any may come to meet it.
    /// </summary>
    private void MakeExact(TextBlock text, int document, CancellationToken cancellation)
    {
        bool MayBeListed(int pattern) => text.IsPiece(document) || leastRelevance.Admits(relevances[pattern]);

        if (keepsRuns)
        {
            AddRunsOverLinkedCut(text, document);
            foreach (IGrouping<int, Hit> runs in runsOfDocument.GroupBy(run => run.Pattern))
            {
                if (MayBeListed(runs.Key))
                {
                    relevances[runs.Key] = exact.SoFar(runs.Key, text, document, runs, cancellation);
                }
            }

            return;
        }

        IEnumerable<int> patterns = text.IsPiece(document)
            ? Enumerable.Range(0, query.Patterns.Count)
            : relevances.Keys;
        foreach (int pattern in patterns.Where(MayBeListed).ToList())
        {
            relevances[pattern] = exact.SoFar(pattern, text, document, cancellation);
        }
    }

    /// <summary>A hit in the next piece may depend on a linked allele that begins in this one.</summary>
    private void AddRunsOverLinkedCut(TextBlock text, int document)
    {
        int lastOwned = text.Seams.OwnedEnd - 1;
        if (text.IsContinued(document) && text.Alleles.Links(lastOwned, lastOwned + 2))
        {
            for (int pattern = 0; pattern < query.Patterns.Count; pattern++)
            {
                runsOfDocument.Add(new Hit(pattern, lastOwned, Length: 1, Probability: 0, IsReverse: false));
            }
        }
    }

    private void List(TextBlock text, int document, IResultSink<UncertainDocument> results)
    {
        Threshold bar = leastRelevance;
        if (query.BestPerDocument && relevances.Count > 0)
        {
            bar = Threshold.Higher(bar, new Threshold(relevances.Values.Max()));
        }

        foreach ((int pattern, double value) in relevances)
        {
            bool hasRoom = best is null || best[pattern].Wants(value);
            if (!hasRoom || !bar.Admits(value))
            {
                continue;
            }

            var listed = new UncertainDocument(query.Patterns[pattern], text, document, value)
            {
                Provenance = Provenance,
            };
            if (best is null)
            {
                results.Add(listed);
            }
            else
            {
                best[pattern].Add(listed, value);
            }
        }
    }
}
