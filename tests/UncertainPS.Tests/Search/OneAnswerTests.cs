using UncertainPS.Patterns;
using UncertainPS.Search;
using UncertainPS.Search.Planning;
using UncertainPS.Sources;
using static UncertainPS.Tests.Search.Verdict;

namespace UncertainPS.Tests.Search;

/// <summary>Scan = index = reopened index = brute force, for every kind of query, at every vector width.</summary>
public sealed class OneAnswerTests
{
    private static readonly int SeedCount = LongRun.SeedsOr(24);

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, SeedCount)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Matches_and_their_summaries(int seed)
    {
        using Trial trial = Start(seed);
        for (int round = 0; round < 10; round++)
        {
            Query query = trial.NextQuery(patterns: round % 5 == 0 ? 3 : 1, loose: round % 2 == 1);
            List<Expected> expected = Matches(trial, query);
            trial.OnEveryRoute(
                query,
                asked => Searches.Matches(asked, null, new Notices()),
                (found, route) => AssertMatches(expected, found, query.Context, route)
            );
            switch (round % 3)
            {
                case 0:
                    trial.OnEveryRoute(
                        query,
                        asked => Searches.Measures(asked, new Notices()),
                        (found, route) => AssertMeasures(query, expected, found, route)
                    );
                    break;
                case 1:
                    trial.OnEveryRoute(
                        query,
                        asked => Searches.AnyMatch(asked, new Notices()),
                        (found, route) => Assert.True(found.SequenceEqual([expected.Count > 0]), route)
                    );
                    break;
                default:
                    AssertBest(trial, query, expected);
                    break;
            }
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Merged_runs_and_each_documents_best(int seed)
    {
        using Trial trial = Start(seed + 3_000_000);
        for (int round = 0; round < 3; round++)
        {
            Query query = trial.NextQuery(patterns: 1 + (seed % 3), longest: 9, loose: seed / 8 % 2 == 0) with
            {
                Merge = round != 1,
                BestPerDocument = round != 0,
            };
            List<Expected> expected = Matches(trial, query);
            trial.OnEveryRoute(
                query,
                asked => Searches.Matches(asked, null, new Notices()),
                (found, route) => AssertMatches(expected, found, query.Context, route)
            );
            if ((seed + round) % 2 == 0)
            {
                trial.OnEveryRoute(
                    query,
                    asked => Searches.Measures(asked, new Notices()),
                    (found, route) => AssertMeasures(query, expected, found, route)
                );
            }
            else
            {
                AssertBest(trial, query, expected);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Many_patterns_in_one_pass(int seed)
    {
        using Trial trial = Start(seed + 4_000_000);
        for (int round = 0; round < 2; round++)
        {
            Query query = trial.NextQuery(
                patterns: 16,
                longest: 24,
                loose: round == 1,
                shortest: trial.Generator.Pick([5, 10])
            );
            List<Expected> expected = Matches(trial, query);
            trial.OnEveryRoute(
                query,
                asked => Searches.Measures(asked, new Notices()),
                (found, route) => AssertMeasures(query, expected, found, route)
            );
        }
    }

    [Fact]
    public void Thousands_of_patterns_are_shared_over_threads_and_keep_their_order()
    {
        var generator = new Generator(5_000_000);
        using var trial = new Trial(generator, [generator.Document("d0", 20), generator.Document("d1", 20)]);
        Query query = trial.NextQuery(patterns: 2200, longest: 12, shortest: 6) with { Threshold = new Threshold(0.1) };
        List<Expected> expected = Matches(trial, query);
        Assert.Contains(expected, match => query.Patterns.TakeLast(100).Contains(match.Pattern));
        trial.OnEveryRoute(
            query,
            asked => Searches.Measures(asked, new Notices()),
            (found, route) => AssertMeasures(query, expected, found, route),
            indexesOnly: true
        );
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Listings(int seed)
    {
        using Trial trial = Start(seed + 1_000_000);
        for (int round = 0; round < 10; round++)
        {
            DocumentRelevance relevance = trial.Generator.Pick([
                DocumentRelevance.Max,
                DocumentRelevance.Max,
                DocumentRelevance.Or,
                DocumentRelevance.Expected,
            ]);
            Query query = trial.NextQuery(patterns: round % 5 == 0 ? 2 : 1, loose: round % 3 == 2) with
            {
                BestPerDocument = round == 5,
            };
            query =
                relevance == DocumentRelevance.Expected && round % 2 == 0
                    ? query with
                    {
                        Threshold = new Threshold(trial.Generator.Pick([1.5, 3, 20])),
                    }
                    : query;
            AssertListing(
                trial,
                query,
                relevance,
                trial.Generator.Pick([0, 0, 0.01, 0.3]),
                trial.Generator.Pick<int?>([null, null, 1, 2])
            );
        }

        trial.OnEveryRoute(
            trial.NextQuery(),
            asked => Searches.AllDocuments(asked, null, new Notices()),
            (found, _) =>
                Assert.Equal(
                    trial.Documents.Select(document => (document.Id, (long)document.Positions.Count)),
                    found.Cast<UncertainDocument>().Select(document => (document.DocumentId, document.Length))
                )
        );
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Exact_relevance_is_the_share_of_worlds_that_hold_the_pattern(int seed)
    {
        var generator = new Generator(seed) { Rounds = false };
        List<Model> documents =
        [
            .. Enumerable.Range(0, 5).Select(i => generator.Document($"d{i}", generator.Random.Next(8))),
        ];
        using var trial = new Trial(generator, documents);
        for (int round = 0; round < 4; round++)
        {
            AssertListing(
                trial,
                trial.NextQuery(longest: 1 + round, loose: seed % 3 > 0) with
                {
                    NearEnd = null,
                },
                DocumentRelevance.Exact,
                0,
                round == 2 ? 2 : null
            );
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Approximate_search_keeps_within_its_tolerance(int seed)
    {
        var generator = new Generator(seed + 2_000_000) { Correlates = seed % 3 == 0 };
        double tolerance = generator.Pick([0.0001, 0.03, 0.1, 0.4]);
        using var trial = new Trial(generator, generator.Documents(), tolerance);
        for (int round = 0; round < 8; round++)
        {
            Query query = trial.NextQuery(loose: round == 0) with { Approximate = true };
            List<Expected> allowed = Matches(
                trial,
                query with
                {
                    Threshold = new Threshold(Math.Max(0, query.Threshold.Value - tolerance)),
                }
            );
            trial.OnEveryRoute(
                query,
                asked => Searches.Matches(asked, null, new Notices()),
                indexesOnly: true,
                judge: (found, route) =>
                {
                    var places = found
                        .Cast<UncertainMatch>()
                        .Select(match => (match.DocumentId, match.Start, match.Strand == "-"))
                        .ToHashSet();
                    AssertMatches(
                        [
                            .. allowed.Where(match =>
                                Oracle.Meets(match.Probability, query.Threshold.Value)
                                || places.Contains((match.Document.Id, match.Start + 1, match.IsReverse))
                            ),
                        ],
                        found,
                        query.Context,
                        route
                    );
                }
            );
        }
    }

    [Fact]
    public void The_seeds_take_every_route()
    {
        var notices = new Notices();
        foreach (int seed in Enumerable.Range(0, 48))
        {
            using Trial trial = Start(seed);
            for (int round = 0; round < 10; round++)
            {
                Query query =
                    round == 0 ? trial.NextQuery(patterns: 12, shortest: 16) : trial.NextQuery(loose: round == 2);
                trial.OnEveryRoute(
                    query,
                    asked =>
                        round % 2 == 0
                            ? (ISearch<object>)Searches.Measures(asked, notices)
                            : Searches.Documents(asked, DocumentRelevance.Max, default, null, notices),
                    (_, _) => { }
                );
            }
        }

        // Links need a tolerance. BoundsTests asserts that route.
        string reported = string.Join('\n', notices.Messages(warnings: false).Distinct());
        Assert.All(Enum.GetValues<Route>().Except([Route.Links]), route =>
            Assert.Contains(route.Describe(), reported, StringComparison.Ordinal)
        );
    }

    // The oracle's last digits may differ from the scorer's, so the plain search, which is judged on its own, ranks.
    private static void AssertBest(Trial trial, Query query, List<Expected> expected)
    {
        int top = trial.Generator.Pick([1, 2, 5, 40]);
        List<UncertainMatch> all = Engine.Find(
            query,
            trial.Documents.Select(document => new StringSource(document.ToEngine()))
        );
        List<Expected> best =
        [
            .. expected
                .Zip(all)
                .GroupBy(pair => pair.First.Pattern.Name)
                .OrderBy(group => group.Key)
                .SelectMany(group => group.OrderByDescending(pair => pair.Second.Probability).Take(top))
                .Select(pair => pair.First),
        ];
        trial.OnEveryRoute(
            query,
            asked => Searches.Matches(asked, top, new Notices()),
            (found, route) => AssertMatches(best, found, query.Context, route)
        );
    }

    private static Trial Start(int seed)
    {
        var generator = new Generator(seed) { Correlates = seed % 3 == 0 };
        return new Trial(generator, generator.Documents());
    }
}
