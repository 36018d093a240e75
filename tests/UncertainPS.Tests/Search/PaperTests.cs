using UncertainPS.Indexing;
using UncertainPS.Patterns;
using UncertainPS.Search;
using UncertainPS.Search.Planning;
using UncertainPS.Sources;
using UncertainPS.Text;
using UncertainPS.Worlds;

namespace UncertainPS.Tests.Search;

/// <summary>The worked examples of the paper, with the corrections that docs/paper.md lists. Each search runs by scan and by index.</summary>
public sealed class PaperTests
{
    private const string Protein =
        "P[S:0.7,F:0.3]FP[Q:0.5,T:0.5]P[A:0.4,F:0.4,P:0.2][I:0.3,L:0.3,P:0.1,T:0.3]A[S:0.5,T:0.5]A";
    private const string Relevant =
        "[A:0.4,B:0.3,F:0.3][B:0.3,L:0.3,F:0.3,J:0.1][A:0.5,F:0.5][A:0.6,B:0.4][B:0.5,F:0.3,J:0.2][A:0.4,C:0.3,E:0.2,F:0.1]";
    private const string Appendix = "[Q:0.7,S:0.3][Q:0.3,P:0.7]P[A:0.4,F:0.3,P:0.2,Q:0.1]";

    private static UncertainString Correlated =>
        Engine.Parse("[e:0.6,f:0.4]q[]", "s", new CorrelationRule(3, "z", 1, "e", 0.3, 0.4));

    [Fact]
    public void The_first_figure_has_twelve_worlds()
    {
        var worlds = PossibleWorlds
            .Of(
                Stretch.Of(Engine.Parse("[a:0.3,b:0.4,d:0.3][a:0.6,c:0.4]d[a:0.5,c:0.5]a"), 1, null),
                default,
                Engine.Token
            )
            .ToList();

        Assert.Equal(
            [0.12, 0.12, 0.09, 0.09, 0.09, 0.09, 0.08, 0.08, 0.06, 0.06, 0.06, 0.06],
            worlds.Select(world => Math.Round(world.Probability, 12))
        );
        Assert.Equal(
            "badaa badca aadaa aadca dadaa dadca bcdaa bcdca acdaa acdca dcdaa dcdca",
            string.Join(
                ' ',
                worlds.OrderBy(world => (-Math.Round(world.Probability, 12), world.Text)).Select(world => world.Text)
            )
        );
    }

    [Theory]
    [InlineData(Protein, "AT", 0.4, "9:0.5")]
    [InlineData(Protein, "AT", 0.1, "7:0.12 9:0.5")]
    [InlineData(Protein, "SFPQ", 0.35, "2:0.35")]
    [InlineData(Relevant, "BFA", 0, "1:0.045 2:0.09 4:0.048")]
    [InlineData(Appendix, "QP", 0.4, "1:0.49")]
    [InlineData(Appendix, "QP", 0.3, "1:0.49 2:0.3")]
    [InlineData(Appendix, "QPPA", 0.1, "1:0.196")]
    public void Substring_search(string notation, string pattern, double threshold, string expected) =>
        AssertFound(expected, Engine.Parse(notation), pattern, threshold);

    [Theory]
    [InlineData("eqz", "1:0.18")]
    [InlineData("fqz", "1:0.16")]
    [InlineData("qz", "2:0.34")]
    public void Correlation(string pattern, string expected) => AssertFound(expected, Correlated, pattern, 0.1);

    [Fact]
    public void Maximal_factors() =>
        Assert.Equal(
            ["QPA", "QPF", "TPA", "TPF"],
            new MaximalFactors(Stretch.Of(Engine.Parse(Protein), 5, null), new Threshold(0.15), Engine.Token)
                .BestFirst()
                .Select(factor => factor.Text)
                .Order()
        );

    [Fact]
    public void Listing()
    {
        UncertainString[] documents =
        [
            Engine.Parse("[A:0.4,B:0.3,F:0.3][B:0.3,L:0.3,F:0.3,J:0.1][F:0.5,J:0.5]", "d1"),
            Engine.Parse("[A:0.6,C:0.4][B:0.5,F:0.3,J:0.2][B:0.4,C:0.3,E:0.2,F:0.1]", "d2"),
            Engine.Parse("[A:0.4,F:0.4,P:0.2][I:0.3,L:0.3,P:0.1,T:0.3]A", "d3"),
        ];

        Assert.All(List(documents, "BF", DocumentRelevance.Max, 0.1), found =>
            Assert.Equal("d1", Assert.Single(found).DocumentId)
        );
    }

    [Theory]
    [InlineData(DocumentRelevance.Max, 0.09)]
    [InlineData(DocumentRelevance.Or, 0.1726644)]
    [InlineData(DocumentRelevance.Expected, 0.183)]
    [InlineData(DocumentRelevance.Exact, 0.18084)]
    public void Relevance(DocumentRelevance relevance, double expected) =>
        Assert.All(List([Engine.Parse(Relevant)], "BFA", relevance, 0.05), found =>
            Engine.Close(expected, Assert.Single(found).Relevance)
        );

    [Fact]
    public void A_running_product_would_underflow_and_ours_does_not() =>
        AssertFound(
            "5001:0.25",
            Engine.Parse(string.Concat(Enumerable.Repeat("[a:0.5,b:0.5]", 5000)) + "[x:0.5,a:0.5][y:0.5,b:0.5]"),
            "xy",
            0.2
        );

    [Fact]
    public void Exact_relevance_refuses_a_correlated_document_and_answers_the_others()
    {
        List<object> results = Searches
            .Documents(Engine.Ask("q", 0.1), DocumentRelevance.Exact, default, null, new Notices())
            .Over(new StringSource(Correlated), new StringSource(Engine.Parse("q", "plain")));

        Assert.Equal(ErrorId.ExactRelevanceWithCorrelations, Assert.IsType<UncertainException>(results[0]).Id);
        Assert.Equal("plain", Assert.IsType<UncertainDocument>(results[1]).DocumentId);
    }

    private static Source[][] ScanAndIndex(UncertainString[] documents) =>
        [
            [.. documents.Select(document => new StringSource(document))],
            [new IndexSource(Engine.Index(documents, new IndexSettings(0.1)), ownsIndex: true)],
        ];

    private static void AssertFound(string expected, UncertainString document, string pattern, double threshold) =>
        Assert.All(ScanAndIndex([document]), sources =>
            Assert.Equal(
                expected,
                string.Join(
                    ' ',
                    Engine
                        .Find(Engine.Ask(pattern, threshold) with { Routing = Routing.Index }, sources)
                        .Select(match => $"{match.Start}:{Wording.Number(match.Probability)}")
                )
            )
        );

    private static IEnumerable<List<UncertainDocument>> List(
        UncertainString[] documents,
        string pattern,
        DocumentRelevance relevance,
        double threshold
    ) =>
        ScanAndIndex(documents)
            .Select(sources =>
                Searches
                    .Documents(Engine.Ask(pattern, threshold), relevance, default, null, new Notices())
                    .Over(sources)
                    .Cast<UncertainDocument>()
                    .ToList()
            );
}
