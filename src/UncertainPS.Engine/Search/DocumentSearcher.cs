using UncertainPS.Patterns;
using UncertainPS.Scanning;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Search;

/// <summary>The documents whose relevance meets the threshold (paper, section 6): in order, then by pattern; or each pattern's best first.</summary>
/// <param name="query">Its threshold applies to the relevance.</param>
/// <param name="relevance">How occurrences add up.</param>
/// <param name="occurrenceThreshold">Occurrences below it do not count.</param>
/// <param name="top">How many of the best to keep for each pattern; null for all.</param>
/// <param name="notices">Receives the routes.</param>
internal sealed class DocumentSearcher(
    Query query,
    DocumentRelevance relevance,
    Threshold occurrenceThreshold,
    int? top,
    Notices notices
) : Searcher(query, notices)
{
    private const int Unanswerable = -1;

    private readonly BestList<UncertainDocument>[]? best = top is int count
        ? [.. query.Patterns.Select(_ => new BestList<UncertainDocument>(count))]
        : null;
    private readonly Dictionary<(int Pattern, SymbolKind Kind), Containment> containments = [];

    // For each pattern, the relevance so far of a document that goes on in the next block.
    private readonly double[] carried = new double[query.Patterns.Count];

    protected override IEnumerable<object> Examine(Unit unit, Threshold threshold, CancellationToken cancellation)
    {
        // No relevance passes the sum of the occurrences, so a document that meets the threshold has one with at least an equal share of it.
        TextBlock text = unit.Slice.Text;
        long starts =
            relevance == DocumentRelevance.Max ? 1 : Math.Max(1L, text.Documents.Longest) * Query.Options.Strands;
        Threshold Share(Threshold whole) =>
            Threshold.Higher(occurrenceThreshold, new Threshold(Math.Min(1, whole.Value / starts)));

        // So those documents are found first, by any route, and only they are scanned for their faintest occurrences.
        bool looksCloser = relevance != DocumentRelevance.Max && Share(threshold) != occurrenceThreshold;
        bool needsOnlyBest = looksCloser || relevance == DocumentRelevance.Max;
        var demand = new Demand(Share(threshold), needsOnlyBest ? Need.BestPerDocument : Need.All)
        {
            Raised =
                best is not null && needsOnlyBest && !Query.BestPerDocument
                    ? pattern => Share(best[pattern].Raise(threshold))
                    : null,
        };
        List<Row> rows = Finder.Collect<Row>(unit, demand, (hits, found) => Sum(hits, text, found), cancellation);
        AddPieces(unit, rows);
        if (looksCloser)
        {
            rows = rows.ConvertAll(row =>
                row with
                {
                    Value = Finder
                        .Scan(
                            new TextSlice(text, row.Document, row.Document + 1),
                            row.Pattern,
                            occurrenceThreshold,
                            cancellation
                        )
                        .Select(hit => hit.Probability)
                        .Aggregate(0.0, Combine),
                }
            );
        }

        if (relevance == DocumentRelevance.Exact && text.HasCorrelations)
        {
            rows.RemoveAll(row => text.IsCorrelated(row.Document));
            rows.AddRange(
                unit.Slice.Documents.Where(unit.IsLive)
                    .Where(text.IsCorrelated)
                    .Select(document => new Row(document, Unanswerable, 0))
            );
        }

        rows.Sort((one, other) => (one.Document, one.Pattern).CompareTo((other.Document, other.Pattern)));
        return rows.Count == 0 ? [] : Report(text, rows, threshold, cancellation);
    }

    protected override IEnumerable<object> Conclude() => best?.SelectMany(documents => documents.BestFirst()) ?? [];

    // A piece of a cut document always gets a row: only the whole can be held to the threshold.
    private void AddPieces(Unit unit, List<Row> rows)
    {
        foreach (
            int piece in new[] { unit.Slice.FirstDocument, unit.Slice.EndDocument - 1 }
                .Distinct()
                .Where(unit.Slice.Text.IsPiece)
                .Where(unit.IsLive)
        )
        {
            int[] without =
            [
                .. Enumerable
                    .Range(0, carried.Length)
                    .Except(rows.Where(row => row.Document == piece).Select(row => row.Pattern)),
            ];
            rows.AddRange(without.Select(pattern => new Row(piece, pattern, 0)));
        }
    }

    private void Sum(Span<Hit> hits, TextBlock text, List<Row> rows)
    {
        for (int i = 0; i < hits.Length; )
        {
            int document = text.Documents.Holding(hits[i].Start);
            double value = 0;
            for (int end = text.Documents.End(document); i < hits.Length && hits[i].Start < end; i++)
            {
                value = Combine(value, hits[i].Probability);
            }

            rows.Add(new Row(document, hits[0].Pattern, value));
        }
    }

    // Exact adds up too: the sum bounds it, and spares most documents the automaton.
    private double Combine(double one, double other) =>
        relevance switch
        {
            DocumentRelevance.Max => Math.Max(one, other),

            // 1 − (1 − a)(1 − b), in a form that keeps the digits of tiny probabilities.
            DocumentRelevance.Or => one + (other * (1 - one)),
            _ => one + other,
        };

    private IEnumerable<object> Report(
        TextBlock text,
        List<Row> rows,
        Threshold threshold,
        CancellationToken cancellation
    )
    {
        for (int first = 0, end = 0; first < rows.Count; first = end)
        {
            int document = rows[first].Document;
            if (rows[first].Pattern == Unanswerable)
            {
                end++;
                yield return new UncertainException(
                    ErrorId.ExactRelevanceWithCorrelations,
                    $"Document {Wording.Quote(text.Documents.Id(document))} has correlations, and -Relevance Exact needs independent positions. Use Max, Or or Expected."
                );
                continue;
            }

            Threshold bar = threshold;
            for (; end < rows.Count && rows[end].Document == document; end++)
            {
                rows[end] = rows[end] with
                {
                    Value = carried[rows[end].Pattern] = RelevanceSoFar(text, rows[end], threshold, cancellation),
                };
                bar = Query.BestPerDocument ? Threshold.Higher(bar, new Threshold(rows[end].Value)) : bar;
            }

            for (int i = first; i < end && !text.IsContinued(document); i++)
            {
                (_, int pattern, double value) = rows[i];
                if (bar.Admits(value) && best is null)
                {
                    yield return new UncertainDocument(Query.Patterns[pattern], text, document, value);
                }
                else if (bar.Admits(value) && best![pattern].Wants(value))
                {
                    best[pattern].Add(new UncertainDocument(Query.Patterns[pattern], text, document, value), value);
                }
            }
        }
    }

    private double RelevanceSoFar(TextBlock text, Row row, Threshold threshold, CancellationToken cancellation)
    {
        (int document, int pattern, double part) = row;
        if (relevance != DocumentRelevance.Exact || !(text.IsPiece(document) || threshold.Admits(part)))
        {
            return text.IsResumed(document) ? Combine(carried[pattern], part) : part;
        }

        SymbolKind kind = text.Documents.Kind(document);
        if (!containments.TryGetValue((pattern, kind), out Containment? containment))
        {
            if (Query.Patterns[pattern].TryRead(kind, Query.Options, out _) is not [_, ..] strands)
            {
                return 0;
            }

            containments[(pattern, kind)] = containment = new Containment(strands, Query.Options);
        }

        if (!text.IsResumed(document))
        {
            containment.Restart();
        }

        (int start, int end) = text.Owned(document);
        long wanted =
            Math.Min(Query.MaximumStart ?? long.MaxValue, long.MaxValue / 2)
            + containment.PatternLength
            - 1
            - text.OffsetOf(document, start);
        containment.Add(text, start, start + (int)Math.Clamp(wanted, 0, end - start), cancellation);
        return containment.Probability;
    }

    private readonly record struct Row(int Document, int Pattern, double Value);
}
