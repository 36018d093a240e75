using UncertainPS.Patterns;
using UncertainPS.Search;
using UncertainPS.Text;

namespace UncertainPS.Tests.Search;

internal sealed record Expected(
    Pattern Pattern,
    Model Document,
    int Start,
    int End,
    bool IsReverse,
    double Probability
);

/// <summary>Holds the results of a search to the oracle's.</summary>
internal static class Verdict
{
    public static List<Expected> Matches(Trial trial, Query query) =>
        [
            .. trial.Documents.SelectMany(document =>
            {
                List<Expected> matches =
                [
                    .. query
                        .Patterns.SelectMany(pattern =>
                            Oracle
                                .Occurrences(document, pattern.Text, query.Options, Places.Of(query))
                                .Select(at => new Expected(
                                    pattern,
                                    document,
                                    at.Start,
                                    at.End,
                                    at.IsReverse,
                                    at.Probability
                                ))
                        )
                        .Where(match => Oracle.Meets(match.Probability, query.Threshold.Value)),
                ];
                matches = query.Merge
                    ? [.. matches.GroupBy(match => (match.Pattern, match.IsReverse)).SelectMany(Runs)]
                    : matches;
                double bar = query.BestPerDocument
                    ? matches.Select(match => match.Probability).DefaultIfEmpty().Max()
                    : 0;
                return matches
                    .Where(match => Oracle.Meets(match.Probability, bar))
                    .OrderBy(match => (match.Start, match.Pattern.Name, match.IsReverse));
            }),
        ];

    public static void AssertMatches(List<Expected> expected, List<object> found, int context, string route)
    {
        Assert.True(expected.Count == found.Count, $"Expected {expected.Count} matches, got {found.Count}. {route}");
        foreach ((Expected wanted, UncertainMatch match) in expected.Zip(found.Cast<UncertainMatch>()))
        {
            Model document = wanted.Document;
            int end = wanted.End;
            Assert.True(
                (wanted.Pattern.Name, document.Id, wanted.Start + 1, end, wanted.IsReverse ? "-" : "+")
                    == (match.PatternName, match.DocumentId, match.Start, match.End, match.Strand),
                $"Unexpected {match}. {route}"
            );
            Engine.Close(wanted.Probability, match.Probability, route);
            Assert.True(
                document.IsLocated
                    ? ($"pair{wanted.Start / 2}", wanted.Start / 2, (end + 1) / 2)
                        == (match.Label, match.StartTime, match.EndTime)
                    : match.Label is null,
                route
            );
            if (document.Rules.Count == 0 && (end - wanted.Start < 10 || expected.Count < 30))
            {
                Assert.Equal(Guess(document, wanted.Start, end), match.BestGuess);
                Assert.Equal(context == 0 ? null : Guess(document, wanted.Start - context, wanted.Start), match.Before);
                Assert.Equal(context == 0 ? null : Guess(document, end, end + context), match.After);
            }
        }
    }

    private static string Guess(Model document, int start, int end) =>
        string.Join(
            document.Kind == SymbolKind.Tokens ? " " : "",
            document
                .Positions[Math.Max(0, start)..Math.Min(end, document.Positions.Count)]
                .Select(position => position.Count == 0 ? "?" : position.MaxBy(choice => choice.Value).Key)
        );

    public static void AssertMeasures(Query query, List<Expected> expected, List<object> found, string route)
    {
        Assert.Equal(query.Patterns.Count, found.Count);
        ILookup<Pattern, Expected> byPattern = expected.ToLookup(match => match.Pattern);
        foreach ((Pattern pattern, UncertainMeasure measure) in query.Patterns.Zip(found.Cast<UncertainMeasure>()))
        {
            List<Expected> own = [.. byPattern[pattern]];
            Assert.True(
                (own.Count, own.DistinctBy(match => match.Document.Id).Count())
                    == (measure.Count, measure.DocumentCount),
                route
            );
            Engine.Close(own.Sum(match => match.Probability), measure.ExpectedCount, route);
            Engine.Close(
                own.Select(match => match.Probability).DefaultIfEmpty().Max(),
                measure.MaximumProbability,
                route
            );
        }
    }

    public static void AssertListing(
        Trial trial,
        Query query,
        DocumentRelevance relevance,
        double occurrenceThreshold,
        int? top
    )
    {
        var all = trial
            .Documents.Select(document =>
                query
                    .Patterns.Select(pattern =>
                        (
                            pattern.Name,
                            document.Id,
                            Length: (long)document.Positions.Count,
                            Value: Oracle.Relevance(
                                document,
                                pattern.Text,
                                query.Options,
                                relevance,
                                occurrenceThreshold,
                                Places.Of(query)
                            )
                        )
                    )
                    .ToList()
            )
            .SelectMany(rows =>
                rows.Where(row => !query.BestPerDocument || Oracle.Meets(row.Value, rows.Max(other => other.Value)))
            )
            .Where(row => Oracle.Meets(row.Value, query.Threshold.Value))
            .ToList();
        var expected = top is null
            ? all
            :
            [
                .. all.GroupBy(row => row.Name)
                    .OrderBy(group => group.Key)
                    .SelectMany(group => group.OrderByDescending(row => row.Value).Take(top.Value)),
            ];
        trial.OnEveryRoute(
            query,
            asked => Searches.Documents(asked, relevance, new Threshold(occurrenceThreshold), top, new Notices()),
            (found, route) =>
            {
                Assert.True(
                    expected.Count == found.Count,
                    $"Expected {expected.Count} documents by {relevance}, got {found.Count}. {route}"
                );
                foreach (var (wanted, document) in expected.Zip(found.Cast<UncertainDocument>()))
                {
                    // Sums that tie to the last digit may rank either way, so a ranked row is held to its place's value and to its own.
                    var own = top is null
                        ? wanted
                        : all.Single(row => (row.Name, row.Id) == (document.PatternName, document.DocumentId));
                    Assert.True(
                        (own.Name, own.Id, own.Length) == (document.PatternName, document.DocumentId, document.Length),
                        route
                    );
                    Engine.Close(wanted.Value, document.Relevance, $"{relevance}, {route}");
                    Engine.Close(own.Value, document.Relevance, $"{relevance}, {route}");
                }
            }
        );
    }

    private static List<Expected> Runs(IEnumerable<Expected> matches)
    {
        List<Expected> runs = [];
        foreach (Expected match in matches)
        {
            if (runs is [.., Expected run] && match.Start < run.End)
            {
                runs[^1] = run with { End = match.End, Probability = Math.Max(run.Probability, match.Probability) };
            }
            else
            {
                runs.Add(match);
            }
        }

        return runs;
    }
}
