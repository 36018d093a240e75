using UncertainPS.Patterns;
using UncertainPS.Search;
using UncertainPS.Simd;
using UncertainPS.Sources;

namespace UncertainPS.Tests.Search;

/// <summary>Every filter of the scan must let through what the best guess spells, or the warning would miscount.</summary>
public sealed class DroppedPlacesTests
{
    [Theory]
    [InlineData(1, PatternSyntax.Literal)]
    [InlineData(60, PatternSyntax.Literal)]
    [InlineData(1, PatternSyntax.Regex)]
    [InlineData(60, PatternSyntax.Regex)]
    public void The_default_threshold_counts_each_place_that_it_drops(int patternCount, PatternSyntax syntax)
    {
        const int Length = 14;
        var random = new Random(patternCount);
        Dictionary<string, double> Position(char best) =>
            random.Next(3) > 0
                ? new() { [$"{best}"] = 1 }
                : new() { [$"{best}"] = 0.55, [best == 'A' ? "C" : "A"] = 0.45 };

        string[] words =
        [
            .. Enumerable.Range(0, patternCount).Select(_ => new string(random.GetItems("ACGT".AsSpan(), Length))),
        ];
        var document = new Model(
            "d",
            string.Concat(random.GetItems(words, 200).Select(word => $"{word}-")).Select(Position)
        );
        double[] spelled =
        [
            .. document
                .Positions.Chunk(Length + 1)
                .Select(word => word[..Length].Aggregate(1.0, (product, position) => product * position.Values.Max())),
        ];
        int dropped = spelled.Count(probability => probability < Threshold.Default);
        Assert.InRange(dropped, 20, 180);

        foreach (VectorWidth width in Enum.GetValues<VectorWidth>())
        {
            var notices = new Notices();
            var query = new Query([.. words.Select(word => new Pattern(word))], new Threshold(Threshold.Default))
            {
                Syntax = syntax,
                Width = width,
                HasDefaultThreshold = true,
            };
            Assert.Equal(
                spelled.Length - dropped,
                Searches.Matches(query, null, notices).Over(new StringSource(document.ToEngine())).Count
            );
            Assert.Contains($"dropped {dropped} places", Assert.Single(notices.Messages()), StringComparison.Ordinal);
        }
    }
}
