using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Tests.Patterns;

public sealed class RegexFaultTests
{
    private static readonly UncertainString Doubtful = Engine.Parse(
        string.Concat(Enumerable.Repeat("[a:0.5,b:0.5]", 60))
    );

    [Theory]
    [InlineData(@"(a)\1", "character 4: a back-reference")]
    [InlineData(@"a\k<x>", "character 2: a back-reference")]
    [InlineData("a(?=b)", "character 2: look-around")]
    [InlineData("(?<!a)b", "character 1: look-around")]
    [InlineData("ab*?", "character 4: a lazy repeat")]
    [InlineData("a{1,2}?", "character 7: a lazy repeat")]
    [InlineData("(?i)a", "character 1: this kind of group")]
    [InlineData("a**", "character 3: this repeat follows another")]
    [InlineData("|*", "character 2: this repeat follows nothing")]
    [InlineData("a{3,2}", "character 2: this repeat's least count")]
    [InlineData("a(b", "character 2: this ( is never closed")]
    [InlineData("a)", "character 2: this ) closes nothing")]
    [InlineData("a[b", "character 2: this [ is never closed")]
    [InlineData(@"a\q", @"character 2: this \ is followed by")]
    [InlineData(@"\p{Nope}", "character 1: there is no such Unicode category")]
    [InlineData("a[[:digit:]]+", "character 2: a POSIX class")]
    [InlineData("[^_[:alpha:]]", "character 1: a POSIX class")]
    [InlineData("^$", "it has no symbol")]
    public void A_malformed_expression_is_refused_at_its_character(string pattern, string cause) =>
        Engine.Fails(ErrorId.InvalidPattern, () => Search(pattern, PatternSyntax.Regex), cause);

    [Theory]
    [InlineData("AC<GT", "character 3: this < is never closed")]
    [InlineData("AC>", "character 3: this > closes nothing")]
    [InlineData("A<>", "character 2: there is nothing between")]
    [InlineData("{2}A", "character 1: a repeat follows one code")]
    [InlineData("AN{2", "character 3: a repeat follows one code")]
    public void A_malformed_primer_is_refused_at_its_character(string pattern, string cause) =>
        Engine.Fails(ErrorId.InvalidPattern, () => Search(pattern, PatternSyntax.Iupac), cause);

    [Theory]
    [InlineData("((a{0,999}){0,999}){0,999}", "states")]
    [InlineData("a(((){999}){999}){999}", "states")]
    [InlineData("a{1001}", "at most 1,000 positions")]
    [InlineData("[ab]*a[ab]{30}", "too many ways at once")]
    public void A_pattern_that_is_too_complex_is_refused_before_it_takes_much_memory(string pattern, string cause)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        Engine.Fails(ErrorId.LimitExceeded, () => Search(pattern, PatternSyntax.Regex), pattern, cause);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 200_000_000);
    }

    [Fact]
    public void Deep_nesting_cannot_overflow_the_stack() =>
        Engine.Fails(ErrorId.LimitExceeded, () => Search($"{new string('(', 100_000)}a", PatternSyntax.Regex), "nest");

    [Fact]
    public void Any_text_is_searched_for_or_refused_with_an_error_of_ours()
    {
        string[] pieces =
        [
            .. @"aabAN ()[]{}<>|?*+.^$\/-,:'""019é😀ß".EnumerateRunes().Select(rune => rune.ToString()),
            "\n",
            "\u0301",
            "(?",
            "(?<",
            "{2,3}",
            "{0}",
            "[^",
            "-[",
            @"\b",
            @"\d",
            @"\p{L}",
            @"\p",
            @"\u",
            @"\uD83D",
            @"\uFFFE",
            @"\x4",
            @"\c",
            @"\0",
            "um",
            "ss",
        ];
        UncertainString[] documents =
        [
            Engine.Parse("a[b:0.5,A:0.4] ß😀-N"),
            Engine.Parse("[um:0.5,ab:0.5] a ss"),
            new Model("short", SymbolKind.Tokens, [new() { ["a"] = 1 }], []).ToEngine(),
        ];
        var random = new Random(1);
        int searched = 0;
        for (int round = 0; round < 100 * LongRun.SeedsOr(30); round++)
        {
            string pattern = string.Concat(random.GetItems(pieces, random.Next(1, 7)));
            var query = Engine.Ask(pattern, 0) with
            {
                Syntax = random.Next(8) == 0 ? PatternSyntax.Iupac : PatternSyntax.Regex,
                Ignore = (IgnoredText)(random.Next(2) * random.Next(16)),
                Edits = random.Next(4) == 0 ? 1 : null,
                BothStrands = random.Next(10) == 0,
                WholeWord = random.Next(4) == 0,
                MinimumOverlap = random.Next(6) == 0 ? 1 : 0,
            };
            Exception? thrown = Record.Exception(() =>
                Engine.Find(query, documents.Select(document => new StringSource(document)))
            );
            Assert.True(
                thrown is null or UncertainException { Id: ErrorId.InvalidPattern or ErrorId.LimitExceeded },
                $"{pattern}, {query.Options}: {thrown}"
            );
            searched += thrown is null ? 1 : 0;
        }

        Assert.InRange(searched, 500, int.MaxValue);
    }

    private static void Search(string pattern, PatternSyntax syntax) =>
        Engine.Find(Engine.Ask(pattern, 0.1) with { Syntax = syntax }, new StringSource(Doubtful));
}
