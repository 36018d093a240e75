using UncertainPS.Indexing;
using UncertainPS.Search;
using UncertainPS.Search.Planning;
using UncertainPS.Sources;

namespace UncertainPS.Tests.Indexing;

/// <summary>
/// Only a large segment samples its horizon and splits its work over threads. It is too large for the oracle, so the
/// scan, which the oracle judges, stands in.
/// </summary>
public sealed class LargeSegmentTests
{
    [Theory]
    [InlineData(1, 240_000)]
    [InlineData(40, 500)]
    public void A_large_segment_answers_as_a_scan_does(int documents, int period)
    {
        var random = new Random(period);
        string bases = string.Concat(Enumerable.Repeat(random.GetString("ACGT", period), 240_000 / period));
        string Position(char heavy) =>
            random.Next(12) > 0
                ? $"{heavy}"
                : FormattableString.Invariant(
                    $"[{heavy}:{random.Next(40, 70) / 100.0},{"ACGT"[random.Next(4)]}:{random.Next(5, 30) / 100.0}]"
                );
        using UncertainIndex index = Engine.Index(
            bases
                .Chunk(bases.Length / documents)
                .Select((text, i) => Engine.Parse(string.Concat(text.Select(Position)), $"d{i}")),
            new IndexSettings(0.1)
        );
        List<string> Answers(Query query) =>
            [
                .. Searches
                    .Measures(query, new Notices())
                    .Over(new IndexSource(index))
                    .Cast<UncertainMeasure>()
                    .Select(measure => $"{measure.Count} {measure.ExpectedCount:R}"),
                .. Searches
                    .Documents(query, DocumentRelevance.Max, default, null, new Notices())
                    .Over(new IndexSource(index))
                    .Cast<UncertainDocument>()
                    .Select(document => $"{document} {document.Relevance:R}"),
            ];

        foreach (int length in (int[])[1, 2, 4, 6, 9, 17, 30, 70])
        {
            for (int round = 0; round < 6; round++)
            {
                Query query = Engine.Ask(
                    bases.Substring(random.Next(bases.Length - length), length),
                    new[] { 0.02, 0.1, 0.6 }[round % 3]
                );
                Assert.Equal(
                    Answers(query with { Routing = Routing.Scan }),
                    Answers(query with { Routing = Routing.Index })
                );
            }
        }
    }
}
