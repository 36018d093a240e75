using System.Text.RegularExpressions;
using UncertainPS.Sources;

namespace UncertainPS.Tests.Search;

/// <summary>On certain text, matches of any length are those of the tools that users already know.</summary>
public sealed class CertainTextTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, LongRun.SeedsOr(8))];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_regular_expression_finds_what_dotnet_finds(int seed)
    {
        var random = new Random(seed);
        int agreed = 0;
        for (int round = 0; round < 60; round++)
        {
            string text = new(random.GetItems("aaabbABé12 _-.\n".AsSpan(), 40));
            string pattern = $"{Atom(random, 0)}{Expression(random, 0)}";
            bool caseSensitive = random.Next(2) == 0;
            RegexOptions options =
                RegexOptions.Multiline | RegexOptions.CultureInvariant | (caseSensitive ? 0 : RegexOptions.IgnoreCase);
            List<(int Start, int End)> expected = LeftmostLongest(pattern, options, text);

            var query = Engine.Ask(pattern, 0.5) with { Syntax = PatternSyntax.Regex, CaseSensitive = caseSensitive };
            List<UncertainMatch> found = Engine.Find(query, new StringSource(Certain(text)));
            Assert.True(
                expected.SequenceEqual(found.Select(match => ((int)match.Start - 1, (int)match.End))),
                $"{pattern} in {text}"
            );
            Assert.All(found, match =>
                Assert.Equal((1, 0, match.BestGuess), (match.Probability, match.Distance, match.Value))
            );

            // .NET takes the first alternative that fits, which mostly is the longest too.
            var dotnet = Regex
                .Matches(text, pattern, options)
                .Select(match => (match.Index, match.Index + match.Length));
            agreed += expected.Count > 0 && expected.SequenceEqual(dotnet) ? 1 : 0;
        }

        Assert.InRange(agreed, 15, 60);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_least_distance_is_the_textbook_edit_distance(int seed)
    {
        var random = new Random(seed);
        for (int round = 0; round < 30; round++)
        {
            string pattern = new(random.GetItems("ACGT".AsSpan(), random.Next(8, 90)));
            string copy = string.Concat(
                pattern.Select(letter =>
                    random.Next(20) switch
                    {
                        0 => "",
                        1 => "A",
                        2 => $"{letter}C",
                        _ => $"{letter}",
                    }
                )
            );
            string text =
                $"{new string(random.GetItems("ACGT".AsSpan(), random.Next(50)))}{copy}{new string('G', random.Next(3))}";
            int edits = random.Next(8);
            int least = Textbook.LeastDistance(pattern, text);

            List<UncertainMatch> found = Engine.Find(
                Engine.Ask(pattern, 0) with
                {
                    Edits = edits,
                },
                new StringSource(Certain(text))
            );
            Assert.Equal(least <= edits ? least : null, found.Min(match => match.Distance));
        }
    }

    private static UncertainString Certain(string text) =>
        new Model("text", text.Select(character => new Dictionary<string, double> { [$"{character}"] = 1 })).ToEngine();

    /// <summary>.NET's engine says which stretches fit, since a look-ahead can hold it to one end.</summary>
    private static List<(int Start, int End)> LeftmostLongest(string pattern, RegexOptions options, string text)
    {
        Regex[] endingAt =
        [
            .. Enumerable
                .Range(0, text.Length + 1)
                .Select(end => new Regex($@"\G(?:{pattern})(?=(?s:.){{{text.Length - end}}}\z)", options)),
        ];
        List<(int, int)> matches = [];
        int start = 0;
        while (start < text.Length)
        {
            int end = Enumerable
                .Range(start + 1, text.Length - start)
                .LastOrDefault(end => endingAt[end].IsMatch(text, start));
            matches.AddRange(end > 0 ? [(start, end)] : []);
            start = Math.Max(start + 1, end);
        }

        return matches;
    }

    private static string Expression(Random random, int depth) =>
        string.Concat(
            Enumerable
                .Range(0, random.Next(4))
                .Select(_ =>
                    random.Next(7) == 0
                        ? Pick(random, @"\b", @"\B", "^", "$", @"\A", @"\z")
                        : Atom(random, depth) + Pick(random, "", "", "", "?", "*", "+", "{2}", "{1,3}", "{2,}")
                )
        );

    private static string Atom(Random random, int depth) =>
        depth == 0 && random.Next(4) == 0
            ? $"{Pick(random, "(", "(?:", "(?<name>")}{Atom(random, 1)}{Expression(random, 1)}|{Atom(random, 1)})"
            : Pick(
                random,
                "a",
                "a",
                "b",
                "B",
                ".",
                @"\.",
                @"\d",
                @"\D",
                @"\w",
                @"\W",
                @"\s",
                @"\S",
                @"\p{Lu}",
                @"\P{L}",
                "[a-b]",
                "[^a1]",
                @"[\d_-]",
                "[a-z-[b]]",
                "[]a]",
                @"\x61",
                @"\u00e9",
                @"\n"
            );

    private static string Pick(Random random, params string[] options) => options[random.Next(options.Length)];
}
