using UncertainPS.Patterns;
using UncertainPS.Search;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Tests.Patterns;

public sealed class PatternTests
{
    [Theory]
    [InlineData(false, @"a?[b-dx]\?`[[\]-]", "a * b,c,d,x ? [ ],-")]
    [InlineData(false, "[a\u0301-\u00e2] ", "á,â  ")]
    [InlineData(true, "N2 ? [N3 REM]", "N2 * N3,REM")]
    [InlineData(true, "[\"door open\" 'why?'] \"?\" don't", "door open,why? ? don't")]
    public void Wildcards_are_read(bool tokens, string pattern, string terms) =>
        Assert.Equal(
            terms,
            Spell(
                new Pattern(pattern).Terms(
                    tokens ? SymbolKind.Tokens : SymbolKind.Characters,
                    new PatternOptions { Syntax = PatternSyntax.Wildcard }
                )[0]
            )
        );

    [Fact]
    public void Ambiguity_codes_are_read_on_both_strands_in_their_own_case()
    {
        List<Term>[] strands = new Pattern("AUr NB").Terms(
            SymbolKind.Nucleotides,
            new PatternOptions { Syntax = PatternSyntax.Iupac, BothStrands = true }
        );

        Assert.Equal(["A T a,g * C,G,T", "G,C,A * t,c A T"], strands.Select(Spell));
    }

    [Theory]
    [InlineData(PatternSyntax.Wildcard, "ab[cd", "character 3: this [ is never closed")]
    [InlineData(PatternSyntax.Wildcard, "ab]", "character 3: this ] closes nothing")]
    [InlineData(PatternSyntax.Wildcard, "a[]", "character 2: this class is empty")]
    [InlineData(PatternSyntax.Wildcard, "😀*", "character 2: a pattern has a fixed length")]
    [InlineData(PatternSyntax.Wildcard, "x[z-a]", "character 3: the range 'z-a' runs backwards")]
    [InlineData(PatternSyntax.Wildcard, "x[^a]", "character 3: a class cannot be negated")]
    [InlineData(PatternSyntax.Wildcard, "x[a-😀]", "character 3: a range may hold at most")]
    [InlineData(PatternSyntax.Wildcard, @"?a\", "character 3: this \\ escapes nothing")]
    [InlineData(PatternSyntax.Iupac, "ACGXT", "character 4: 'X' is not an IUPAC")]
    public void A_malformed_pattern_is_refused_before_any_data_is_read(
        PatternSyntax syntax,
        string pattern,
        string cause
    ) =>
        Engine.Fails(
            ErrorId.InvalidPattern,
            () => _ = Searches.Matches(Engine.Ask(pattern, 0.1) with { Syntax = syntax }, null, new Notices()),
            pattern,
            cause
        );

    [Theory]
    [InlineData(PatternSyntax.Literal, "N2 \"door open", "character 4: this quote is never closed")]
    [InlineData(PatternSyntax.Wildcard, "N2 N?", "character 5: ? cannot stand here")]
    public void A_pattern_that_only_tokens_cannot_read_is_refused_there(
        PatternSyntax syntax,
        string pattern,
        string cause
    ) =>
        Engine.Fails(
            ErrorId.InvalidPattern,
            () =>
                Engine.Find(
                    Engine.Ask(pattern, 0.1) with
                    {
                        Syntax = syntax,
                    },
                    new StringSource(Engine.Parse("[N2:1] W"))
                ),
            cause
        );

    [Fact]
    public void Only_bases_have_a_complement() =>
        Engine.Fails(
            ErrorId.InvalidPattern,
            () => new Pattern("ACE", "p1").Check(new PatternOptions { BothStrands = true }),
            "'p1'",
            "character 3: 'E' is not a base"
        );

    [Fact]
    public void The_longest_pattern_is_found_and_a_longer_one_refused()
    {
        string longest = new Random(1).GetString("ACGT", Pattern.Longest);

        Assert.Equal(2, Assert.Single(Engine.Find(longest, 1, Engine.Parse($"x{longest}"))).Start);
        Engine.Fails(ErrorId.InvalidPattern, () => _ = new Pattern(longest + "A"), "limit is 1000000");
    }

    [Fact]
    public void Exact_relevance_refuses_a_pattern_with_too_many_states()
    {
        Query query = Engine.Ask($"a{new string('?', 30)}x", 0) with { Syntax = PatternSyntax.Wildcard };
        UncertainString text = Engine.Parse(string.Concat(Enumerable.Repeat("[a:0.5,b:0.5]", 40)) + "x");

        Engine.Fails(
            ErrorId.LimitExceeded,
            () =>
                Searches
                    .Documents(query, DocumentRelevance.Exact, default, null, new Notices())
                    .Over(new StringSource(text)),
            "Use Or or Expected"
        );
    }

    [Theory]
    [InlineData("AZ", "has 'Z', which the data never has.")]
    [InlineData("A?", "add -Syntax Wildcard")]
    [InlineData("Aﬁ", "write fi.")]
    [InlineData("AX", null)]
    public void A_symbol_that_no_source_has_gets_one_warning(string pattern, string? warning)
    {
        var notices = new Notices();

        Searches
            .Matches(Engine.Ask(pattern, 0.1), null, notices)
            .Over(new StringSource(Engine.Parse("AB")), new StringSource(Engine.Parse("XY")));

        Assert.Equal(
            warning is null ? [] : [true],
            notices.Messages().Select(message => message.Contains(warning ?? "", StringComparison.Ordinal))
        );
    }

    private static string Spell(List<Term> terms) =>
        string.Join(' ', terms.Select(term => term.IsAny ? "*" : string.Join(',', term.Members!)));
}
