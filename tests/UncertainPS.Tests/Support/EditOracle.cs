using UncertainPS.Cmdlets.Remoting;
using UncertainPS.Search;

namespace UncertainPS.Tests.Support;

/// <summary>The meaning of -Edit and of a match's distance, by a plain table for each row of the pattern.</summary>
internal sealed class EditOracle(SpanOracle text, Query query)
{
    private bool measuresDistance;

    /// <summary>For each stretch from a start, its best whole alignment and its best that hangs off.</summary>
    public IEnumerable<OracleMatch> Alignments(Spelling pattern, int start, int? length = null, int? most = null)
    {
        List<OracleMatch> spans = [];
        foreach (PatternItem[] row in pattern.Rows)
        {
            Fill(pattern, row, first: null, start, length ?? text.Room(start), most ?? query.Edits!.Value, spans);
            for (int first = 0; first < row.Length && start == 0 && query.MinimumOverlap > 0; first++)
            {
                Fill(pattern, row, first, start, length ?? text.Room(start), most ?? query.Edits!.Value, spans);
            }
        }

        return spans
            .Where(span => span.End > start)
            .GroupBy(span => (span.End, span.IsPartial))
            .Select(ways => ways.MinBy(span => (span.Edits, -span.Probability))!);
    }

    /// <summary>Protected symbols can be edited too, and an assertion that fails counts as an edit.</summary>
    public int Distance(Spelling pattern, int start, int end)
    {
        measuresDistance = true;
        return Alignments(pattern, start, end - start, int.MaxValue)
            .Where(span => span.End == end)
            .Min(span => span.Edits);
    }

    private string? BestGuess(int position) => text.Choices(position) is [var best, ..] ? best.Symbol : null;

    private double Doubt(int position) =>
        BestGuess(position) == SpanOracle.Outside || position >= text.Arrived
            ? 0
            : Math.Clamp(1 - text.Choices(position).FirstOrDefault().Probability, 0.001, 0.5);

    private double Probability(int position, Func<string, bool> accepts) =>
        text.Choices(position).Where(choice => accepts(choice.Symbol!)).Sum(choice => choice.Probability);

    private bool IsEditable(PatternItem item) => measuresDistance ? item.IsSymbol : item.IsEditable;

    /// <summary>Beside a symbol, unless that is inside a protected part.</summary>
    private bool MayInsert(PatternItem? before, PatternItem? after) =>
        (before?.IsSymbol == true || after?.IsSymbol == true)
        && (measuresDistance || !(before?.Protection > 0 && before.Protection == after?.Protection));

    /// <param name="first">The item at which a pattern that hangs off the start begins.</param>
    private void Fill(
        Spelling pattern,
        PatternItem[] row,
        int? first,
        int start,
        int room,
        int most,
        List<OracleMatch> spans
    )
    {
        // A cell is so many items, so many positions, and so many of those passed over since the last symbol.
        SortedDictionary<(int Items, int Length, int Passed), (int Edits, double Probability)> open = new()
        {
            [(first ?? 0, 0, 0)] = (0, 1),
        };
        while (open.Count > 0)
        {
            ((int items, int length, int passed), (int edits, double probability)) = open.First();
            open.Remove((items, length, passed));
            void Go(int toItems, int toLength, int toPassed, int moreEdits, double factor)
            {
                (int Edits, double Probability) way = (edits + moreEdits, probability * factor);
                bool isBetter =
                    !open.TryGetValue((toItems, toLength, toPassed), out var known)
                    || (way.Edits, -way.Probability).CompareTo((known.Edits, -known.Probability)) < 0;
                if (way.Edits <= most && toLength <= room && isBetter)
                {
                    open[(toItems, toLength, toPassed)] = way;
                }
            }

            int at = start + length;
            PatternItem? item = items < row.Length ? row[items] : null;
            int inside = row[(first ?? 0)..items].Count(passedItem => passedItem.IsSymbol);
            bool isEnough =
                query.MinimumOverlap > 0
                && inside >= query.MinimumOverlap
                && (measuresDistance || edits <= SpanOracle.Allowance(query, pattern, inside));
            bool hangsOffEnd = item?.IsSymbol == true && BestGuess(at) == SpanOracle.Outside && passed == 0;
            if (item is null && first is null ? inside > 0 : isEnough && (item is null || hangsOffEnd))
            {
                spans.Add(
                    new OracleMatch(start, at, item is not null || first is not null, edits, probability, probability)
                );
            }

            if (MayInsert(items > 0 ? row[items - 1] : null, item))
            {
                Go(items, length + 1, passed, 1, 0.3 * Doubt(at));
            }

            if (item is { IsSymbol: false })
            {
                bool holds = SpanOracle.Holds(item.Assertion, BestGuess(at - 1), BestGuess(at));
                if (holds || measuresDistance)
                {
                    Go(items + 1, length, 0, holds ? 0 : 1, 1);
                }
            }
            else if (item is not null)
            {
                if (IsEditable(item))
                {
                    Go(items + 1, length, 0, 1, 0.1 * Math.Max(Doubt(at - 1), Doubt(at)));
                }

                if (length == room)
                {
                    continue;
                }

                double there = item.AcceptsUnlisted
                    ? 1 - Probability(at, symbol => !item.Fits(symbol))
                    : Probability(at, item.Fits);
                if (item.Fits(BestGuess(at)))
                {
                    Go(items + 1, length + 1, 0, 0, there);
                }
                else if (IsEditable(item))
                {
                    Go(items + 1, length + 1, 0, 1, Math.Max(there, 0.03 * Doubt(at)));
                }

                if (inside > 0 && passed < SpanOracle.MostPassedOver && SpanOracle.IsPassedOver(BestGuess(at), query))
                {
                    Go(
                        items,
                        length + 1,
                        passed + 1,
                        0,
                        Probability(at, symbol => SpanOracle.IsPassedOver(symbol, query))
                    );
                }
            }
        }
    }
}
