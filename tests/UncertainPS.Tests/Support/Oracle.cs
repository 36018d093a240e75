using UncertainPS.Patterns;
using UncertainPS.Text;

namespace UncertainPS.Tests.Support;

/// <summary>A place where a pattern fits, from 0, however unlikely it is there.</summary>
internal readonly record struct Occurrence(int Start, int End, bool IsReverse, double Probability);

/// <summary>The meaning of a search, by brute force. It shares no code with the engine, and judges every route.</summary>
internal static class Oracle
{
    // What a position leaves unlisted is some other symbol.
    private const string Other = "other";

    public static bool Meets(double probability, double threshold) =>
        probability > 0 && probability >= threshold * (1 - 1e-9);

    /// <summary>The probability of a literal pattern at each start.</summary>
    public static double[] Probabilities(Model document, string pattern, bool caseSensitive) =>
        [
            .. Occurrences(document, pattern, new PatternOptions { CaseSensitive = caseSensitive })
                .Select(occurrence => occurrence.Probability),
        ];

    /// <summary>By start, then strand.</summary>
    public static IEnumerable<Occurrence> Occurrences(
        Model document,
        string pattern,
        PatternOptions options,
        Places places = default
    )
    {
        Wish[][] strands = Wish.Of(document, pattern, options);
        return Starts(document, strands[0], places)
            .SelectMany(start =>
                strands.Select(
                    (wishes, strand) =>
                        new Occurrence(
                            start,
                            start + wishes.Length,
                            strand > 0,
                            Probability(document, start, wishes, options.Mismatches)
                        )
                )
            );
    }

    public static double Relevance(
        Model document,
        string pattern,
        PatternOptions options,
        DocumentRelevance relevance,
        double occurrenceThreshold,
        Places places = default
    )
    {
        double[] occurrences =
        [
            .. Occurrences(document, pattern, options, places)
                .Select(occurrence => occurrence.Probability)
                .Where(p => Meets(p, occurrenceThreshold)),
        ];
        Wish[][] strands = Wish.Of(document, pattern, options);
        bool Contains(string[] world) =>
            strands.Any(wishes =>
                Starts(document, wishes, places)
                    .Any(start =>
                        wishes.Where((wish, i) => !wish.Accepts(world[start + i])).Count() <= options.Mismatches
                    )
            );

        Model Completed() =>
            new(
                document.Id,
                document.Positions.Select(position => new Dictionary<string, double>(position)
                {
                    [Other] = Math.Max(0, 1 - position.Values.Sum()),
                })
            );
        return relevance switch
        {
            DocumentRelevance.Max => occurrences.DefaultIfEmpty().Max(),
            DocumentRelevance.Or => occurrences.Sum() < 1e-5
                ? occurrences.Sum() - ((Math.Pow(occurrences.Sum(), 2) - occurrences.Sum(p => p * p)) / 2)
                : 1 - occurrences.Aggregate(1.0, (none, p) => none * (1 - p)),
            DocumentRelevance.Expected => occurrences.Sum(),
            _ => Worlds(Completed(), 0, document.Positions.Count)
                .Where(world => Contains(world.Text))
                .Sum(world => world.Probability),
        };
    }

    /// <summary>Every possible text of a stretch.</summary>
    public static IEnumerable<(string[] Text, double Probability)> Worlds(Model document, int start, int length) =>
        Texts(length, i => Listed(document, start + i), _ => true)
            .Select(text =>
                (
                    text,
                    Enumerable
                        .Range(0, length)
                        .Aggregate(1.0, (product, i) => product * Factor(document, start, text, i, text[i], _ => true))
                )
            )
            .Where(world => world.Item2 > 0);

    private static IEnumerable<int> Starts(Model document, Wish[] wishes, Places places) =>
        Enumerable
            .Range(0, Math.Max(0, document.Positions.Count - wishes.Length + 1))
            .Where(start => places.Admit(start, start + wishes.Length, document.Positions.Count));

    private static double Probability(Model document, int start, Wish[] wishes, int mismatches)
    {
        // Without correlations the positions separate. None counts for more than 1.
        double Same(int i) =>
            wishes[i].IsAny
                ? 1
                : Math.Min(
                    1,
                    Listed(document, start + i)
                        .Where(wishes[i].Accepts)
                        .Sum(symbol =>
                            RuleFor(document, start + i, symbol) is { } rule
                                ? Math.Max(rule.IfPresent, rule.IfAbsent)
                                : document.Positions[start + i][symbol]
                        )
                );
        double From(int i, int spare, double product) =>
            spare < 0 || product == 0 ? 0
            : i == wishes.Length ? product
            : Same(i) is var same ? From(i + 1, spare, product * same) + From(i + 1, spare - 1, product * (1 - same))
            : 0;

        double bound = From(0, mismatches, 1);
        if (bound == 0 || !document.Rules.Any(rule => rule.Position > start && rule.Position <= start + wishes.Length))
        {
            return bound;
        }

        // With them, a sum over the texts that match. A wildcard covers nothing, and symbols that differ are told apart only if something depends on them.
        bool Covers(int i) => !wishes[i].IsAny;
        IEnumerable<string> Told(int i) =>
            Listed(document, start + i)
                .Where(symbol =>
                    Covers(i)
                    && (
                        wishes[i].Accepts(symbol)
                        || document.Rules.Any(rule =>
                            rule.GivenPosition == start + i + 1
                            && rule.GivenSymbol == symbol
                            && rule.Position > start
                            && rule.Position <= start + wishes.Length
                            && Covers((int)rule.Position - 1 - start)
                        )
                    )
                );
        double Share(string[] text, int i) =>
            text[i] != Other
                ? Factor(document, start, text, i, text[i], Covers)
                : Math.Max(0, 1 - Told(i).Sum(symbol => Factor(document, start, text, i, symbol, Covers)));
        return Math.Min(
            bound,
            Texts(
                    wishes.Length,
                    i => Told(i).Append(Other),
                    text => text.Where((symbol, i) => !wishes[i].Accepts(symbol)).Count() <= mismatches
                )
                .Sum(text => Enumerable.Range(0, text.Length).Aggregate(1.0, (product, i) => product * Share(text, i)))
        );
    }

    private static List<string[]> Texts(
        int length,
        Func<int, IEnumerable<string>> symbolsAt,
        Func<string[], bool> mayBegin
    )
    {
        List<string[]> texts =
        [
            [],
        ];
        for (int i = 0; i < length && texts.Count > 0; i++)
        {
            string[] symbols = [.. symbolsAt(i)];
            texts =
            [
                .. texts.SelectMany(text => symbols.Select(symbol => (string[])[.. text, symbol])).Where(mayBegin),
            ];
        }

        return texts;
    }

    private static double Factor(
        Model document,
        int start,
        string[] text,
        int i,
        string symbol,
        Func<int, bool> covers
    ) =>
        RuleFor(document, start + i, symbol) is { } rule
        && (int)rule.GivenPosition - 1 - start is >= 0 and int given
        && given < text.Length
        && covers(given)
            ? (text[given] == rule.GivenSymbol ? rule.IfPresent : rule.IfAbsent)
            : Marginal(document, start + i, symbol);

    private static IEnumerable<string> Listed(Model document, int position) =>
        document.Rules.Count == 0
            ? document.Positions[position].Keys
            : document
                .Positions[position]
                .Keys.Union(document.Rules.Where(rule => rule.Position == position + 1).Select(rule => rule.Symbol));

    private static CorrelationRule? RuleFor(Model document, int position, string symbol) =>
        document.Rules.Find(rule => rule.Position == position + 1 && rule.Symbol == symbol);

    private static double Marginal(Model document, int position, string symbol) =>
        RuleFor(document, position, symbol) is { } rule
        && Marginal(document, (int)rule.GivenPosition - 1, rule.GivenSymbol) is double given
            ? (given * rule.IfPresent) + ((1 - given) * rule.IfAbsent)
            : Math.Min(1, document.Positions[position].GetValueOrDefault(symbol));
}
