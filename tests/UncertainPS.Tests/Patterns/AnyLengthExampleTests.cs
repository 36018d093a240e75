using UncertainPS.Indexing;
using UncertainPS.Search;
using UncertainPS.Search.Planning;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Tests.Patterns;

/// <summary>Worked examples of what the generated patterns do not reach. Each runs by scan and by index.</summary>
public sealed class AnyLengthExampleTests
{
    [Theory]
    [InlineData("Straße STRASSE", "strasse", IgnoredText.Accent, "Straße|STRASSE")]
    [InlineData("Straße Strasse Strase", "Straße", IgnoredText.Accent, "Straße|Strasse")]
    [InlineData("Maßstab Massstab", "Massstab", IgnoredText.Accent, "Maßstab|Massstab")]
    [InlineData("Łódź Søren", "lodz soren", IgnoredText.Accent, "Łódź Søren")]
    [InlineData("कि क", "क", IgnoredText.Accent, "क")]
    [InlineData("O’Neill ONeill O Neill", "O'Neill", IgnoredText.Punctuation, "O’Neill|ONeill")]
    [InlineData("a........b a.........b", "ab", IgnoredText.Punctuation, "a........b")]
    [InlineData("Mary\n  Ann, Ma ry Ann", "Mary Ann", IgnoredText.Space, "Mary\n  Ann|Ma ry Ann")]
    [InlineData("may um uh be, may bee", "may be", IgnoredText.Filler, "may um uh be|may be")]
    [InlineData("may, um, be", "may be", IgnoredText.Filler | IgnoredText.Punctuation, "may, um, be")]
    public void Among_characters_what_is_ignored_makes_no_difference(
        string text,
        string pattern,
        IgnoredText ignored,
        string values
    ) => AssertValues(values, Engine.Ask(pattern, 0.5) with { Ignore = ignored }, Engine.Parse(text));

    [Theory]
    [InlineData("東 京 tokyo 東京 東京都", "東京", IgnoredText.Space, "東 京|東京")]
    [InlineData(
        "lighthouse light house lig hthouse",
        "light house",
        IgnoredText.Space,
        "lighthouse|light house|lig hthouse"
    )]
    [InlineData("may um %HESITATION be", "may uh be", IgnoredText.Filler, "may um %HESITATION be")]
    [InlineData("O’Neill , said", "O'Neill said", IgnoredText.Punctuation, "O’Neill , said")]
    [InlineData("Straße café", "strasse cafe", IgnoredText.Accent, "Straße café")]
    [InlineData("call may be recorded", "“Call may, be recorded.”", IgnoredText.None, "call may be recorded")]
    [InlineData("up 5 .5 -5", ".5 -5", IgnoredText.None, ".5 -5")]
    public void Among_tokens_what_is_ignored_makes_no_difference(
        string text,
        string pattern,
        IgnoredText ignored,
        string values
    ) => AssertValues(values, Engine.Ask(pattern, 0.5) with { Ignore = ignored }, Tokens(text));

    [Theory]
    [InlineData("N V V V N V V", "V{3,}", "V V V")]
    [InlineData("please close my account", "(cancel|close) my account", "close my account")]
    [InlineData("cancelled cancel recancel", "/cancel.*/", "cancelled|cancel")]
    [InlineData("door_open why? x", "'door_open' \"why?\" [^a b]", "door_open why? x")]
    [InlineData("'cause i don't", "'cause i (don't|won't)", "'cause i don't")]
    [InlineData("'tis 'twas", "'tis 'twas", "'tis 'twas")]
    [InlineData("don't go", "'don't' 'go'", "don't go")]
    [InlineData("no no way", "no (?#once or more) + way", "no no way")]
    public void On_tokens_an_atom_is_a_token(string text, string pattern, string values) =>
        AssertValues(values, Engine.Ask(pattern, 0.5) with { Syntax = PatternSyntax.Regex }, Tokens(text));

    [Theory]
    [InlineData("15/05/2[6:0.6,0:0.4]24", @"\d\d/\d\d/20\d\d", "15/05/2024")]
    [InlineData("x😀y𝔸z", @"[😀é]y\p{Lu}", "😀y𝔸")]
    [InlineData("aaaaa", "aa", "aa|aa")]
    [InlineData("xaay", "(?#first)xa(?#again)+y(?#last)", "xaay")]
    public void The_value_is_the_likeliest_reading_that_fits(string text, string pattern, string values) =>
        AssertValues(values, Engine.Ask(pattern, 0.1) with { Syntax = PatternSyntax.Regex }, Engine.Parse(text));

    [Fact]
    public void A_whole_word_may_end_in_another_character() =>
        AssertValues("C++", Engine.Ask("C++", 0.5) with { WholeWord = true }, Engine.Parse("C++ and ObjC++"));

    [Fact]
    public void One_edit_cannot_replace_tokens_that_were_joined() =>
        AssertValues(
            "",
            Engine.Ask("a big dog", 0) with
            {
                Ignore = IgnoredText.Space,
                Edits = 1,
            },
            Tokens("some small cats")
        );

    [Fact]
    public void A_match_spans_at_most_a_thousand_positions()
    {
        Query query = Engine.Ask("a+", 0.5) with { Syntax = PatternSyntax.Regex };
        Assert.Equal(
            [1000, 200],
            Engine
                .Find(query, new StringSource(Engine.Parse(new string('a', 1200))))
                .Select(match => match.Value.Length)
        );
    }

    [Fact]
    public void A_plain_match_has_its_value_and_its_distance_in_edits()
    {
        // Four positions differ, but one deletion and one insertion mend them all.
        UncertainString shifted = Engine.Parse("[b:0.6,a:0.4][c:0.6,b:0.4][d:0.6,c:0.4][e:0.6,d:0.4]");
        UncertainMatch match = Assert.Single(Engine.Find("abcd", 0.01, shifted));
        Assert.Equal(("bcde", "abcd", 2), (match.BestGuess, match.Value, match.Distance));

        // The mismatch goes to the position where the pattern's symbol is least likely.
        UncertainString doubtful = Engine.Parse("[x:0.6,a:0.4][y:0.9,b:0.1]c");
        match = Assert.Single(Engine.Find(Engine.Ask("abc", 0.1) with { Mismatches = 1 }, new StringSource(doubtful)));
        Assert.Equal(("ayc", 2), (match.Value, match.Distance));
    }

    [Fact]
    public void Correlated_positions_are_taken_one_at_a_time_with_a_warning()
    {
        UncertainString text = Engine.Parse("[e:0.6,f:0.4]q[]", "s", new CorrelationRule(3, "z", 1, "e", 0.3, 0.4));
        var notices = new Notices();
        List<object> found = Searches
            .Matches(Engine.Ask("eq+z", 0.2) with { Syntax = PatternSyntax.Regex }, null, notices)
            .Over(new StringSource(text));
        Engine.Close(0.6 * 0.34, Assert.IsType<UncertainMatch>(Assert.Single(found)).Probability);
        Assert.Contains("one at a time", Assert.Single(notices.Messages()), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("<A>CG", 0, 0.6 * 0.3)]
    [InlineData("<A>CG", 1, 0.6)]
    [InlineData("AC<G>", 1, (0.6 * 0.3) + (0.4 * 0.4))]
    [InlineData("<T>CT", 1, 0.4)]
    public void Protected_symbols_keep_their_correlations(string pattern, int mismatches, double probability)
    {
        UncertainString text = Engine.Parse("[A:0.6,T:0.4]C[]", "s", new CorrelationRule(3, "G", 1, "A", 0.3, 0.4));
        Query query = Engine.Ask(pattern, 0.01) with { Syntax = PatternSyntax.Iupac, Mismatches = mismatches };
        Engine.Close(probability, Assert.Single(Engine.Find(query, new StringSource(text))).Probability);
    }

    [Fact]
    public void An_empty_transcript_does_not_excuse_a_malformed_pattern()
    {
        ISearch<UncertainMatch> search = Searches.Matches(
            Engine.Ask("Al?ce", 0.1) with
            {
                Syntax = PatternSyntax.Wildcard,
            },
            null,
            new Notices()
        );
        Engine.Fails(
            ErrorId.InvalidPattern,
            () => search.Over(new StringSource(Tokens("")), new StringSource(Tokens("hello Alice"))),
            "character 3"
        );
    }

    [Theory]
    [InlineData(@"INV-\d{6}", true)]
    [InlineData("[!a-z]", true)]
    [InlineData("(cat|dog)", true)]
    [InlineData(@"a\\d\[!", false)]
    [InlineData("a?[b-d]", false)]
    public void A_wildcard_pattern_that_looks_like_a_regular_expression_gets_a_warning(string pattern, bool warns)
    {
        var notices = new Notices();
        Searches.Matches(Engine.Ask(pattern, 0.1) with { Syntax = PatternSyntax.Wildcard }, null, notices);
        Assert.Equal(
            warns,
            notices.Messages().Exists(message => message.Contains("-Syntax Regex", StringComparison.Ordinal))
        );
    }

    private static UncertainString Tokens(string text) =>
        new Model(
            "words",
            SymbolKind.Tokens,
            [
                .. text.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                    .Select(token => new Dictionary<string, double> { [token] = 1 }),
            ],
            []
        ).ToEngine();

    private static void AssertValues(string values, Query query, UncertainString document)
    {
        Source[] sources =
        [
            new StringSource(document),
            new IndexSource(Engine.Index([document], new IndexSettings(0.1)), ownsIndex: true),
        ];
        Assert.All(sources, source =>
            Assert.Equal(
                values,
                string.Join(
                    '|',
                    Engine.Find(query with { Routing = Routing.Index }, source).Select(match => match.Value)
                )
            )
        );
    }
}
