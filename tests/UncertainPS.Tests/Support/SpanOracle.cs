using UncertainPS.Cmdlets.Remoting;
using UncertainPS.Search;
using UncertainPS.Text;

namespace UncertainPS.Tests.Support;

/// <summary>A stretch that fits a pattern, before sites are chosen.</summary>
/// <param name="Weight">Ranks it: its reading's probability over the best guess's or, with edits, its probability.</param>
internal sealed record OracleMatch(int Start, int End, bool IsPartial, int Edits, double Weight, double Probability)
{
    public bool IsReverse { get; init; }

    /// <summary>The readings that tie for the likeliest. Null where the oracle does not say.</summary>
    public string[]? Values { get; init; }

    public double Preference => Math.Round(Math.Log(Weight) / 1e-7);
}

/// <summary>The meaning of matches of any length, by enumerating worlds. It shares no code with the engine.</summary>
internal sealed class SpanOracle(Model document, Query query)
{
    /// <summary>What lies outside a document. Null is what a position leaves unlisted.</summary>
    public const string Outside = "";

    public const int MostPassedOver = 8;

    /// <summary>For a live document, the positions that have come. Nothing is listed at those after them.</summary>
    public int? Arrived { get; init; }

    private int Length => Arrived ?? document.Positions.Count;

    public static bool IsPassedOver(string? symbol, Query query) =>
        symbol switch
        {
            "-" => query.Ignore.HasFlag(IgnoredText.Punctuation),
            " " or "\n" => query.Ignore.HasFlag(IgnoredText.Space),
            "um" => query.Ignore.HasFlag(IgnoredText.Filler),
            _ => false,
        };

    public static bool Holds(char assertion, string? before, string? after)
    {
        static bool IsWord(string symbol) => symbol != Outside && char.IsLetterOrDigit(symbol[0]);
        return assertion switch
        {
            '^' => before is Outside or "\n",
            '$' => after is Outside or "\n",
            _ => before is not null && after is not null && (IsWord(before) != IsWord(after)) == (assertion == 'b'),
        };
    }

    /// <summary>The mismatches or edits left to a pattern with so many symbols inside the document.</summary>
    public static int Allowance(Query query, Spelling pattern, int inside) =>
        (query.Edits ?? query.Mismatches)
        * Math.Min(inside, Math.Max(1, pattern.Shortest))
        / Math.Max(1, pattern.Shortest);

    /// <summary>A position's choices, likeliest first. Outside the document there is one.</summary>
    public List<(string? Symbol, double Probability)> Choices(int position)
    {
        if (position >= Arrived)
        {
            return [];
        }

        if (!query.Circular && (position < 0 || position >= Length))
        {
            return [(Outside, 1)];
        }

        return
        [
            .. document
                .Positions[(position + Length) % Length]
                .OrderByDescending(choice => choice.Value)
                .Select(choice => ((string?)choice.Key, choice.Value)),
        ];
    }

    public int Room(int start) => query.Circular ? Length : Length - start;

    /// <summary>Whether the pattern's matches compete for a site.</summary>
    public bool Varies(Spelling pattern) =>
        query.Syntax == PatternSyntax.Regex
        || query.Edits is not null
        || query.MinimumOverlap > 0
        || (query.Ignore & ~IgnoredText.Accent) != 0
        || pattern.Shortest != pattern.Longest;

    /// <summary>Every stretch of one strand that meets the threshold, best first.</summary>
    public IEnumerable<OracleMatch> Ranked(Spelling strand, double threshold) =>
        Spans(strand, threshold).Where(span => IsPlaced(span.Start, span.End)).OrderBy(Rank);

    /// <summary>One for each site, or each start where the length is fixed. By start, then strand.</summary>
    public List<OracleMatch> Matches(Spelling pattern, double threshold)
    {
        bool varies = Varies(pattern);
        List<OracleMatch> taken = [];
        foreach (
            OracleMatch span in Strands(pattern)
                .SelectMany((strand, i) => Spans(strand, threshold).Select(span => span with { IsReverse = i > 0 }))
                .Where(span => IsPlaced(span.Start, span.End))
                .OrderBy(Rank)
        )
        {
            if (
                !varies
                || !taken.Any(other =>
                    other.IsReverse == span.IsReverse && Covered(other).Intersect(Covered(span)).Any()
                )
            )
            {
                taken.Add(span);
            }
        }

        return [.. taken.OrderBy(span => (span.Start, span.IsReverse))];
    }

    /// <summary>The share of the whole document's worlds in which some stretch fits.</summary>
    public double Contains(Spelling pattern) =>
        Worlds(-1, Length + 1)
            .Where(world =>
                Strands(pattern)
                    .Any(strand =>
                        Enumerable
                            .Range(0, Length)
                            .Any(start =>
                                Fits(strand, world.Text[start..], start).Any(fit => IsPlaced(start, start + fit.Length))
                            )
                    )
            )
            .Sum(world => world.Probability);

    public Spelling[] Strands(Spelling pattern) =>
        query.BothStrands ? [pattern, pattern.ReverseComplement()] : [pattern];

    private static (bool, int, double, int, int) Rank(OracleMatch span) =>
        (span.IsPartial, span.Edits, -span.Preference, span.Start, -span.End);

    private IEnumerable<int> Covered(OracleMatch span) =>
        Enumerable.Range(span.Start, span.End - span.Start).Select(position => position % Length);

    private bool IsPlaced(int start, int end) => Places.Of(query).Admit(start, end, Length);

    private IEnumerable<OracleMatch> Spans(Spelling pattern, double threshold) =>
        Enumerable
            .Range(0, Length)
            .SelectMany(start =>
                query.Edits is null ? BestFit(pattern, start) : new EditOracle(this, query).Alignments(pattern, start)
            )
            .Where(span => Oracle.Meets(span.Probability, threshold));

    private IEnumerable<OracleMatch> BestFit(Spelling pattern, int start)
    {
        // No match reaches past as many positions that cannot be passed over as the pattern has symbols.
        int end = start;
        for (int solid = 0; solid < pattern.Longest && end < start + Room(start); end++)
        {
            solid += Choices(end).Any(choice => IsPassedOver(choice.Symbol, query)) ? 0 : 1;
        }

        double probability = 0;
        List<OracleMatch> spans = [];
        string separator = document.Kind == SymbolKind.Tokens ? " " : "";
        foreach ((string?[] text, double share, double[] ratios) in Worlds(start - 1, end + 1))
        {
            List<(int Length, bool IsPartial)> fits = Fits(pattern, text, start);
            probability += fits.Count > 0 ? share : 0;
            foreach ((int length, bool isPartial) in fits)
            {
                double ratio = ratios[..(length + 2)].Aggregate(1.0, (product, next) => product * next);
                string value = string.Join(separator, text[1..(length + 1)].Select(symbol => symbol ?? "?"));
                spans.Add(new OracleMatch(start, start + length, isPartial, 0, ratio, 0) { Values = [value] });
            }
        }

        return spans
            .GroupBy(span => (-span.Preference, span.IsPartial, -span.End))
            .OrderBy(ties => ties.Key)
            .Take(1)
            .Select(ties =>
                ties.First() with
                {
                    Probability = probability,
                    Values = [.. ties.SelectMany(span => span.Values!)],
                }
            );
    }

    private List<(string?[] Text, double Probability, double[] Ratios)> Worlds(int start, int end)
    {
        List<(string?[] Text, double Probability, double[] Ratios)> worlds = [([], 1, [])];
        for (int position = start; position < end; position++)
        {
            var listed = Choices(position);
            double rest = 1 - listed.Sum(choice => choice.Probability);
            var choices = listed.ConvertAll(choice =>
                (choice.Symbol, choice.Probability, Ratio: choice.Probability / listed[0].Probability)
            );
            if (rest > 1e-12)
            {
                choices.Add(
                    (null, rest, listed.Count == 0 ? 1 : Math.Min(rest, listed[^1].Probability) / listed[0].Probability)
                );
            }

            worlds =
            [
                .. worlds.SelectMany(world =>
                    choices.Select(choice =>
                        (
                            (string?[])[.. world.Text, choice.Symbol],
                            world.Probability * choice.Probability,
                            (double[])[.. world.Ratios, choice.Ratio]
                        )
                    )
                ),
            ];
        }

        return worlds;
    }

    /// <param name="text">One world, from the position before the start.</param>
    private List<(int Length, bool IsPartial)> Fits(Spelling pattern, string?[] text, int start)
    {
        List<(int, bool)> fits = [];
        int room = Math.Min(Room(start), text.Length - 2);
        int overlap = query.MinimumOverlap;
        void Walk(PatternItem[] row, int next, int length, int inside, int differing, int passed, bool hangs)
        {
            bool isEnough = overlap > 0 && inside >= overlap && differing <= Allowance(query, pattern, inside);
            if (next == row.Length)
            {
                fits.AddRange((hangs ? isEnough : inside > 0) ? [(length, hangs)] : []);
                return;
            }

            string? symbol = text[length + 1];
            PatternItem item = row[next];
            if (!item.IsSymbol && Holds(item.Assertion, text[length], symbol))
            {
                Walk(row, next + 1, length, inside, differing, 0, hangs);
            }

            if (item.IsSymbol && symbol == Outside && isEnough && passed == 0)
            {
                fits.Add((length, true));
            }

            if (!item.IsSymbol || length == room)
            {
                return;
            }

            if (item.Fits(symbol) || (item.IsEditable && differing < query.Mismatches))
            {
                Walk(row, next + 1, length + 1, inside + 1, differing + (item.Fits(symbol) ? 0 : 1), 0, hangs);
            }

            if (inside > 0 && passed < MostPassedOver && IsPassedOver(symbol, query))
            {
                Walk(row, next, length + 1, inside, differing, passed + 1, hangs);
            }
        }

        foreach (PatternItem[] row in pattern.Rows)
        {
            Walk(row, 0, 0, 0, 0, 0, hangs: false);
            for (int first = 0; first < row.Length && start == 0 && overlap > 0; first++)
            {
                Walk(row, first, 0, 0, 0, 0, hangs: true);
            }
        }

        return fits;
    }
}
