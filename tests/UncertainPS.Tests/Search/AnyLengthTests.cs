using UncertainPS.Patterns;
using UncertainPS.Search;
using UncertainPS.Text;

namespace UncertainPS.Tests.Search;

/// <summary>
/// Regular expressions, edits and every option of theirs, in combination: scan = index = brute force, at every vector
/// width, across the cuts of blocks and segments.
/// </summary>
public sealed class AnyLengthTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, LongRun.SeedsOr(36))];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Matches_and_their_totals(int seed)
    {
        var generator = new Generator(seed + 6_000_000);
        var spellings = new SpellingGenerator(generator, seed);
        using var trial = new Trial(generator, spellings.Documents);
        for (int round = 0; round < 6; round++)
        {
            (Query query, Spelling[] patterns) = spellings.NextQuery(patterns: round == 0 ? 3 + (seed % 3 * 2) : 1);
            query = query with { BestPerDocument = round == 0 && seed % 2 == 0, Merge = round == 1 && !query.Circular };
            List<Row> rows =
            [
                .. trial.Documents.SelectMany(document =>
                    Reduce(Rows(document, query, patterns, query.Threshold.Value), query)
                ),
            ];
            trial.OnEveryRoute(
                query,
                asked => Searches.Matches(asked, null, new Notices()),
                (found, route) => AssertRows(rows, found, query, route)
            );
            if (round % 3 == 0)
            {
                List<Expected> expected = rows.ConvertAll(row => new Expected(
                    row.Pattern,
                    row.Document,
                    row.Span.Start,
                    row.Span.End,
                    row.Span.IsReverse,
                    row.Span.Probability
                ));
                trial.OnEveryRoute(
                    query,
                    asked => Searches.Measures(asked, new Notices()),
                    (found, route) => Verdict.AssertMeasures(query, expected, found, route)
                );
            }
            else if (round == 2)
            {
                trial.OnEveryRoute(
                    query,
                    asked => Searches.AnyMatch(asked, new Notices()),
                    (found, route) => Assert.True(found.SequenceEqual([rows.Count > 0]), route)
                );
            }
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Listings(int seed)
    {
        var generator = new Generator(seed + 7_000_000);
        bool isExact = seed % 2 == 0;
        var spellings = new SpellingGenerator(generator, seed, isShort: isExact);
        using var trial = new Trial(generator, spellings.Documents);
        for (int round = 0; round < 3; round++)
        {
            (Query query, Spelling[] patterns) = spellings.NextQuery(patterns: 1, mayEdit: !isExact);
            DocumentRelevance relevance = isExact ? DocumentRelevance.Exact : (DocumentRelevance)round;
            double floor = relevance == DocumentRelevance.Max ? query.Threshold.Value : 0;
            double RelevanceOf(Model document)
            {
                IEnumerable<double> rows = Rows(document, query, patterns, floor).Select(row => row.Span.Probability);
                return relevance switch
                {
                    DocumentRelevance.Max => rows.DefaultIfEmpty().Max(),
                    DocumentRelevance.Or => rows.Aggregate(0.0, (some, next) => some + (next * (1 - some))),
                    DocumentRelevance.Expected => rows.Sum(),
                    _ => new SpanOracle(document, query).Contains(patterns[0]),
                };
            }

            var expected = trial
                .Documents.Select(document => (document.Id, Relevance: RelevanceOf(document)))
                .Where(row => Oracle.Meets(row.Relevance, query.Threshold.Value))
                .ToList();
            trial.OnEveryRoute(
                query,
                asked => Searches.Documents(asked, relevance, default, null, new Notices()),
                (found, route) =>
                {
                    UncertainDocument[] listed = [.. found.Cast<UncertainDocument>()];
                    Assert.True(
                        expected.Select(row => row.Id).SequenceEqual(listed.Select(document => document.DocumentId)),
                        $"{relevance}, {route}"
                    );
                    Assert.All(expected.Zip(listed), pair =>
                        Engine.Close(pair.First.Relevance, pair.Second.Relevance, $"{relevance}, {route}")
                    );
                }
            );
        }
    }

    private static IEnumerable<Row> Rows(Model document, Query query, Spelling[] patterns, double threshold)
    {
        var oracle = new SpanOracle(document, query);
        IEnumerable<Row> RowsOf(Spelling spelling, int number) =>
            oracle
                .Matches(spelling, threshold)
                .Select(span => new Row(query.Patterns[number], document, span, Distance(spelling, span)));
        int Distance(Spelling spelling, OracleMatch span) =>
            query.Edits is null
                ? new EditOracle(oracle, query).Distance(
                    oracle.Strands(spelling)[span.IsReverse ? 1 : 0],
                    span.Start,
                    span.End
                )
                : span.Edits;
        return patterns.SelectMany(RowsOf).OrderBy(row => (row.Span.Start, row.Pattern.Name, row.Span.IsReverse));
    }

    private static IEnumerable<Row> Reduce(IEnumerable<Row> rows, Query query)
    {
        List<Row> kept = [];
        foreach (Row row in rows)
        {
            int run = query.Merge
                ? kept.FindLastIndex(other =>
                    other.Span.IsReverse == row.Span.IsReverse && row.Span.Start < other.Span.End
                )
                : -1;
            if (run < 0)
            {
                kept.Add(row);
                continue;
            }

            OracleMatch joined = kept[run].Span with
            {
                End = row.Span.End,
                Probability = Math.Max(kept[run].Span.Probability, row.Span.Probability),
                Values = null,
            };
            kept[run] = kept[run] with { Span = joined, Distance = null };
        }

        double best = query.BestPerDocument ? kept.Select(row => row.Span.Probability).DefaultIfEmpty().Max() : 0;
        return kept.Where(row => Oracle.Meets(row.Span.Probability, best));
    }

    private static void AssertRows(List<Row> rows, List<object> found, Query query, string route)
    {
        UncertainMatch[] matches = [.. found.Cast<UncertainMatch>()];
        string[] wanted =
        [
            .. rows.Select(row =>
                $"{row.Pattern.Name} {row.Document.Id}:{row.Span.Start + 1}-{row.Span.End}{(row.Span.IsReverse ? '-' : '+')}"
            ),
        ];
        string[] got = [.. matches.Select(match => $"{match.PatternName} {match}{match.Strand}")];
        route = $"{route}, start {query.MaximumStart}, near {query.NearEnd}";
        if (!wanted.SequenceEqual(got))
        {
            Assert.Fail(
                $"Missing {string.Join(", ", wanted.Except(got).Take(4))}; extra {string.Join(", ", got.Except(wanted).Take(4))}. {route}"
            );
        }

        foreach ((Row row, UncertainMatch match) in rows.Zip(matches))
        {
            string place =
                $"{match} {match.BestGuess} as {match.Value}, distance {match.Distance}, not {row.Distance}. {route}";
            Engine.Close(row.Span.Probability, match.Probability, place);
            Assert.True(row.Distance is null || row.Distance == match.Distance, place);
            Assert.True(row.Span.Values?.Contains(match.Value) ?? true, place);
            Assert.Equal(Guess(row, query, row.Span.Start, row.Span.End), match.BestGuess);
            if (query.Context > 0 && row.Document.Positions.Count > query.Context)
            {
                Assert.Equal(Guess(row, query, row.Span.Start - query.Context, row.Span.Start), match.Before);
                Assert.Equal(Guess(row, query, row.Span.End, row.Span.End + query.Context), match.After);
            }
        }
    }

    private static string Guess(Row row, Query query, int start, int end)
    {
        var oracle = new SpanOracle(row.Document, query);
        IEnumerable<string> symbols = Enumerable
            .Range(start, end - start)
            .Select(position => oracle.Choices(position).FirstOrDefault().Symbol ?? "?");
        return string.Join(
            row.Document.Kind == SymbolKind.Tokens ? " " : "",
            symbols.Where(symbol => symbol != SpanOracle.Outside)
        );
    }

    /// <param name="Distance">Null for a merged run.</param>
    private sealed record Row(Pattern Pattern, Model Document, OracleMatch Span, int? Distance);
}
