using UncertainPS.Patterns;
using UncertainPS.Search;
using UncertainPS.Search.Collectors;
using UncertainPS.Search.Finding;
using UncertainPS.Sources;
using UncertainPS.Tests.Support;
using UncertainPS.Text;
using static UncertainPS.Tests.Search.Verdict;

namespace UncertainPS.Tests.Search;

/// <summary>What spares many patterns work on long documents and on many small ones changes no answer.</summary>
public sealed class ManyPatternTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, LongRun.SeedsOr(16))];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Sums_over_cut_documents(int seed)
    {
        var generator = new Generator(seed + 8_000_000);
        List<Model> documents =
        [
            generator.Document("d0", 150),
            generator.Document("d1", 9),
            generator.Document("d2", 120),
        ];
        if (seed / 8 % 2 == 0)
        {
            // Pieces are held back only where nearly every position is in doubt: here all of one document, and half of another.
            AddFaintDoubt(documents[0].Positions);
            AddFaintDoubt(seed % 2 == 0 ? documents[2].Positions[..60] : documents[2].Positions[60..]);
        }

        using var trial = new Trial(generator, documents);
        foreach (DocumentRelevance relevance in (DocumentRelevance[])[DocumentRelevance.Or, DocumentRelevance.Expected])
        {
            Query query = trial.NextQuery(patterns: 8, longest: 6, loose: relevance == DocumentRelevance.Or);
            AssertListing(trial, query, relevance, occurrenceThreshold: generator.Pick([0, 0, 1e-5]), top: null);
        }
    }

    [Fact]
    public void Faint_hits_in_several_pieces_pick_a_document_together()
    {
        var document = new Model(
            "d",
            Enumerable.Repeat(new Dictionary<string, double> { ["a"] = 0.999, ["b"] = 0.001 }, 400)
        );
        for (int seed = 0; seed < 6; seed++)
        {
            using var trial = new Trial(new Generator(seed), [document]);
            AssertListing(
                trial,
                Engine.Ask("b", threshold: 0.4),
                DocumentRelevance.Expected,
                occurrenceThreshold: 0,
                top: null
            );
        }
    }

    // The oracle can list the worlds of only a few positions. It judges the automaton, and the automaton judges this.
    [Theory]
    [MemberData(nameof(Seeds))]
    public void Exact_relevance_by_the_runs_of_hits_is_that_of_the_whole_document(int seed)
    {
        var generator = new Generator(seed + 9_000_000) { Rounds = false };
        using var trial = new Trial(generator, [generator.Document("d0", 200), generator.Document("d1", 90)]);
        Query query = trial.NextQuery(patterns: 7, longest: 6, loose: seed / 8 % 2 == 0, shortest: 3) with
        {
            Threshold = new Threshold(1e-30),
        };
        var exact = new ExactRelevance(query);
        var expected = new List<double>();
        foreach (TextBlock text in trial.Documents.Select(document => document.ToEngine().Slice.Text))
        {
            exact.BeginDocument();
            IEnumerable<int> patterns = Enumerable.Range(0, query.Patterns.Count);
            expected.AddRange(
                patterns.Select(pattern => exact.SoFar(pattern, text, 0, Engine.Token)).Where(query.Threshold.Admits)
            );
        }

        trial.OnEveryRoute(
            query,
            asked => Searches.Documents(asked, DocumentRelevance.Exact, default, top: null, new Notices()),
            (found, route) =>
            {
                Assert.True(expected.Count == found.Count, route);
                Assert.All(expected.Zip(found.Cast<UncertainDocument>()), pair =>
                    Engine.Close(pair.First, pair.Second.Relevance, route)
                );
            }
        );
    }

    [Fact]
    public void The_shared_alphabet_grows_only_by_symbols_that_matter()
    {
        var shared = new SharedAlphabet(caseSensitive: false, () => new(["a", "b"], symbol => symbol == "é"));
        Alphabet AlphabetOf(string notation) => shared.Adopt(new Unit(Engine.Parse(notation).Slice)).Text.Alphabet;

        AlphabetOf("first");
        Alphabet second = AlphabetOf("abc");

        Assert.Same(second, AlphabetOf("BAxyz東京"));
        Assert.Equal(0, second.KeyOf("é", caseSensitive: false));
        Assert.NotEqual(0, AlphabetOf("é").KeyOf("é", caseSensitive: false));
    }

    [Fact]
    public void A_symbol_is_missing_only_if_no_small_document_has_it()
    {
        string[] patterns = ["ab", "ba", "aa", "bb", "aQ", "az", "a§"];
        string[] documents = ["ab", "ba", "bq", "cc", "z"];
        var notices = new Notices();
        var query = new Query([.. patterns.Select(text => new Pattern(text))], new Threshold(0.1));

        Searches.Measures(query, notices).Over(documents.Select(text => new StringSource(Engine.Parse(text))));

        Assert.Contains("'§'", Assert.Single(notices.Messages()), StringComparison.Ordinal);
    }

    [Fact]
    public void Hits_are_sorted_as_by_comparing_them()
    {
        var random = new Random(1);
        foreach (int range in (int[])[1, 300, 1 << 18, int.MaxValue])
        {
            var hits = new HitList();
            for (int i = 0; i < 1000; i++)
            {
                hits.Add(
                    new Hit(random.Next(5), random.Next(range), random.Next(3), Probability: 1, random.Next(2) == 0)
                );
            }

            List<Hit> expected = [.. hits.Order()];
            hits.EnsureSorted();
            Assert.Equal(expected, hits);
        }
    }

    /// <summary>Each position gets some of the symbol that comes first in the stretch, and of the one that comes last.</summary>
    private static void AddFaintDoubt(List<Dictionary<string, double>> positions)
    {
        string[] symbols = [.. positions.SelectMany(position => position.Keys).Distinct()];
        foreach (Dictionary<string, double> position in positions)
        {
            foreach (string symbol in position.Keys.ToList())
            {
                position[symbol] *= 0.99;
            }

            position.TryAdd(symbols[0], 0.002);
            position.TryAdd(symbols[^1], 0.001);
        }
    }
}
