using UncertainPS.Search;
using UncertainPS.Search.Planning;
using static UncertainPS.Benchmarks.Bench;

namespace UncertainPS.Benchmarks.Suites;

/// <summary>A query's cost follows its answer, not the occurrences that it passes over. Every index here has the default settings.</summary>
internal static class AnswerSuite
{
    private const int Matches = 20;
    private const int Few = 600;
    private const double Threshold = 0.5;

    public static void Run(Bench bench)
    {
        Table(
            "Text",
            "Pattern length",
            "Answer",
            "Query",
            "With ten times the occurrences",
            "Ratio",
            "The simple index's ratio"
        );
        foreach (int length in (int[])[8, 64, 500])
        {
            string pattern = new Random(length).GetString(Texts.Bases, length);
            string periodic = string.Concat(Enumerable.Repeat("AC", length / 2));
            Compare(
                "Copies in random DNA",
                pattern,
                times => Copies(pattern, Matches, Few * times).Documents(),
                Engine.Count
            );
            Compare("One repeat, AC…", periodic, times => Repeat(length, 20 * Few * times).Documents(), Engine.Count);
            Compare(
                "Listing 20 documents",
                pattern,
                times => Copies(pattern, Few * times, 0).Documents((length + 10) * Few * times / Matches),
                Engine.List
            );
        }

        Weighted dna = Texts.Dna(1_000_000);
        using UncertainIndex index = Engine.Index(dna.Documents());
        Query[] queries = [.. dna.Patterns(100, 24).Select(pattern => Engine.Ask(0.01, pattern))];
        (double pieces, double scan) = Engine.TimeRoutes(index, queries);
        Table("Below the minimum", "Index", "Scan in memory", "Speed-up");
        Row("24 symbols at 0.01, DNA 1M indexed at 0.1", Show(pieces), Show(scan), $"{scan / pieces:F1}");
    }

    private static void Compare(
        string name,
        string pattern,
        Func<int, List<UncertainString>> make,
        Func<UncertainIndex, Query, long> ask
    )
    {
        using UncertainIndex few = Engine.Index(make(1)),
            many = Engine.Index(make(10));
        Query query = Engine.Ask(Threshold, pattern);
        double[] Times(Query asked) => TimeInTurn([() => ask(few, asked), () => ask(many, asked)]);
        (double[] best, double[] simple) = (Times(query), Times(query with { Routing = Routing.SimpleIndex }));
        string answers = string.Join(", then ", new[] { ask(few, query), ask(many, query) }.Distinct());
        Row(
            name,
            pattern.Length,
            answers,
            Show(best[0]),
            Show(best[1]),
            $"{best[1] / best[0]:F2}",
            $"{simple[1] / simple[0]:F1}"
        );
    }

    /// <summary>Copies of a pattern between random spacers, shuffled. A faint one has a position anywhere at which its base has 0.2 to 0.45.</summary>
    private static Weighted Copies(string pattern, int strong, int faint)
    {
        var random = new Random(7);
        bool[] isStrong = [.. Enumerable.Range(0, strong + faint).Select(copy => copy < strong)];
        random.Shuffle(isStrong);
        IEnumerable<(char, double)[]> Copy(bool sure)
        {
            int doubtful = random.Next(pattern.Length);
            double share = sure ? random.Next(60, 100) / 100.0 : random.Next(20, 46) / 100.0;
            (char, double)[] Doubt(char symbol) =>
                [
                    .. new[]
                    {
                        (symbol, share),
                        (symbol == 'A' ? 'C' : 'A', sure ? 1 - share : random.Next(56) / 100.0),
                    }.OrderByDescending(choice => choice.Item2),
                ];

            // Spacers hold letters of their own, so that they make no further occurrence.
            return (pattern + random.GetString("WXYZ", 10)).Select(
                (symbol, at) => at == doubtful ? Doubt(symbol) : [(symbol, 1)]
            );
        }

        return new Weighted(Texts.Bases + "WXYZ", [.. isStrong.SelectMany(Copy)]);
    }

    /// <summary>The pattern occurs at every other start. Only the first few starts are sure; the rest have about 0.3.</summary>
    private static Weighted Repeat(int patternLength, int length)
    {
        int sure = patternLength + (2 * Matches) - 2;
        return new Weighted(
            Texts.Bases,
            [
                .. Enumerable
                    .Range(0, length)
                    .Select(at => new[] { ("AC"[at % 2], at >= sure && (at - sure) % patternLength == 0 ? 0.3 : 1) }),
            ]
        );
    }
}
