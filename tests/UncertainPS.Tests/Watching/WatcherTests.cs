using UncertainPS.Patterns;
using UncertainPS.Search;
using UncertainPS.Text;
using UncertainPS.Watching;

namespace UncertainPS.Tests.Watching;

/// <summary>
/// Interleaved documents alert as the oracle says, and when it says, however they are cut into batches.
/// </summary>
public sealed class WatcherTests
{
    private const int LongestDocument = 22;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, LongRun.SeedsOr(36))];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Alerts_are_those_of_the_oracle_in_any_batches(int seed)
    {
        var generator = new Generator(seed + 16_000_000);
        var spellings = new SpellingGenerator(generator, seed);
        List<Model> documents = spellings.Documents.ConvertAll(document =>
            document with
            {
                Positions = [.. document.Positions.Take(LongestDocument)],
            }
        );
        int[] turns = [.. documents.SelectMany((document, number) => document.Positions.Select(_ => number))];
        for (int round = 0; round < 4; round++)
        {
            generator.Random.Shuffle(turns);
            (Query query, Spelling[] patterns) = spellings.NextQuery(patterns: 1 + (round % 2));
            query = query with { Circular = false, NearEnd = null };
            List<Expected> expected = ExpectedOf(documents, turns, query, patterns);

            List<(int Turn, UncertainMatch Match)> oneByOne = Feed(documents, turns, query, () => true);
            Assert.Equal(
                expected.Select(alert => $"{alert.Turn} {Describe(alert, documents, query)}"),
                oneByOne.Select(alert => $"{alert.Turn} {Describe(alert.Match)}")
            );
            foreach ((Expected alert, (_, UncertainMatch match)) in expected.Zip(oneByOne))
            {
                Assert.Equal(1, match.Probability / alert.Span.Probability, tolerance: 1e-9);
            }

            foreach (int meanBatch in (int[])[3, 20, 1000])
            {
                var batched = Feed(documents, turns, query, () => generator.Random.Next(meanBatch) == 0);
                Assert.Equal(
                    oneByOne.Select(alert => InFull(alert.Match)),
                    batched.Select(alert => InFull(alert.Match))
                );
            }
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(5000)]
    public void A_long_run_alerts_once_and_is_then_forgotten(int batch)
    {
        var results = new ResultQueue<UncertainMatch>();
        var query = new Query([new Pattern("V{3,}")], new Threshold(0.5)) { Syntax = PatternSyntax.Regex };
        var watcher = new Watcher(query, path: null, results, Engine.Token);
        watcher.Use(SymbolKind.ShortTokens);
        LiveDocument document = watcher.Begin("bed");
        string beats = $"NN{new string('V', 300)}NVVV{new string('N', 1000)}";
        foreach (char[] some in beats.Chunk(batch))
        {
            Array.ForEach(some, beat => watcher.Add(document, PositionOf(new() { [$"{beat}"] = 1 })));
            watcher.Flush();
        }

        Assert.Equal(["bed:3-5", "bed:304-306"], results.Select(match => match.ToString()));
        Assert.Single(document.Kept);
    }

    private static LivePosition PositionOf(Dictionary<string, double> position)
    {
        Choice[] choices = [.. position.Values.Select((probability, symbol) => new Choice(symbol, probability))];
        Choice.Rank(choices);
        return new LivePosition([.. position.Keys], choices, default);
    }

    private static string Describe(UncertainMatch match) => $"{match} {match.Strand} {match.Pattern}";

    private static string Describe(Expected alert, List<Model> documents, Query query) =>
        $"{documents[alert.Document].Id}:{alert.Span.Start + 1}-{alert.Span.End} "
        + $"{(alert.Span.IsReverse ? '-' : '+')} {query.Patterns[alert.Pattern].Text}";

    private static string InFull(UncertainMatch match) =>
        $"{Describe(match)} {match.Probability} {match.Before}|{match.BestGuess}|{match.After} {match.Value} {match.Distance}";

    private static List<Expected> ExpectedOf(List<Model> documents, int[] turns, Query query, Spelling[] patterns)
    {
        List<Expected> alerts = [];
        for (int document = 0; document < documents.Count; document++)
        {
            int[] turnAt = [.. Enumerable.Range(0, turns.Length).Where(turn => turns[turn] == document), turns.Length];
            for (int pattern = 0; pattern < patterns.Length; pattern++)
            {
                foreach (
                    (int time, OracleMatch span) in AlertOracle.Alerts(documents[document], query, patterns[pattern])
                )
                {
                    alerts.Add(new Expected(turnAt[time - 1], document, pattern, span));
                }
            }
        }

        return
        [
            .. alerts.OrderBy(alert =>
                (alert.Turn, alert.Document, alert.Span.Start, alert.Pattern, alert.Span.IsReverse)
            ),
        ];
    }

    /// <param name="turns">The document of each position in the stream.</param>
    /// <returns>Each match, with the turn after which it came out.</returns>
    private static List<(int Turn, UncertainMatch Match)> Feed(
        List<Model> documents,
        int[] turns,
        Query query,
        Func<bool> endsBatch
    )
    {
        var results = new ResultQueue<UncertainMatch>();
        var watcher = new Watcher(query, path: null, results, Engine.Token);
        watcher.Use(documents[0].Kind);
        List<LiveDocument> live = documents.ConvertAll(document => watcher.Begin(document.Id));
        List<(int Turn, UncertainMatch Match)> found = [];
        for (int turn = 0; turn < turns.Length; turn++)
        {
            LiveDocument document = live[turns[turn]];
            watcher.Add(document, PositionOf(documents[turns[turn]].Positions[(int)document.Length]));
            if (endsBatch())
            {
                watcher.Flush();
            }

            found.AddRange(results.Select(match => (turn, match)));
            results.Clear();
        }

        watcher.Close();
        found.AddRange(results.Select(match => (turns.Length, match)));
        return found;
    }

    private sealed record Expected(int Turn, int Document, int Pattern, OracleMatch Span);
}
