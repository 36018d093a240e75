using UncertainPS.Indexing;
using UncertainPS.Indexing.Bounds;
using UncertainPS.Search;
using UncertainPS.Search.Planning;
using UncertainPS.Sources;

namespace UncertainPS.Tests.Indexing;

/// <summary>
/// Bounds that let everything through would still give right answers, only slowly. So these tests count the entries
/// that a query visits: at most a block for each match, and the part blocks at the two ends of its range.
/// </summary>
public sealed class BoundsTests
{
    private const double Minimum = 0.1;
    private const int RangeEnds = 2 * (EntryBlocks.Size - 1);
    private const int Repeats = 2000;
    private const int LikelyRepeats = 5;
    private const string Motif = "ACGTTGCAAGCTTAGGCATCCGAT";

    [Theory]
    [InlineData(4)]
    [InlineData(LengthBounds.Longest)]
    public void Length_bounds_skip_the_unlikely_occurrences_of_a_short_pattern(int length) =>
        AssertPrunes(Route.ShortBounds, Engine.Ask(Motif[..length], 0.8), new IndexSettings(Minimum));

    [Theory]
    [InlineData(LengthBounds.Longest + 1)]
    [InlineData(24)]
    public void Links_skip_the_unlikely_occurrences_of_a_long_pattern(int length) =>
        AssertPrunes(Route.LongBounds, Engine.Ask(Motif[..length], 0.8), new IndexSettings(Minimum));

    [Theory]
    [InlineData(4)]
    [InlineData(24)]
    public void Links_skip_the_unlikely_occurrences_in_an_approximate_search(int length)
    {
        Query query = Engine.Ask(Motif[..length], 0.8) with { Approximate = true };
        AssertPrunes(Route.Links, query, new IndexSettings(Minimum) { Tolerance = 0.1 });
    }

    [Fact]
    public void Past_the_horizon_the_windows_skip_the_entries_of_the_heavy_text()
    {
        const int Horizon = 8;
        Model document = Repeat(seed: 0);

        // One substitution, whose factor the horizon cuts.
        document.Positions[0]["T"] = Minimum;
        var segment = new PlannedSegment([document.ToEngine()], new IndexSettings(Minimum) { Horizon = Horizon });

        (Route route, long visited) = segment.Plan(Engine.Ask(Motif, 0.8));

        int lookups = 1 + (Motif.Length / Horizon);
        Assert.Equal(Route.HeavyAndWindows, route);
        Assert.InRange(visited, LikelyRepeats, (LikelyRepeats * EntryBlocks.Size) + (lookups * RangeEnds));
    }

    [Theory]
    [InlineData(4)]
    [InlineData(24)]
    public void Listing_bounds_skip_all_but_a_few_occurrences_of_each_document(int length)
    {
        const int Documents = 4;
        IEnumerable<UncertainString> documents = Enumerable.Range(0, Documents).Select(i => Repeat(i).ToEngine());
        var segment = new PlannedSegment(documents, new IndexSettings(Minimum));

        // Every occurrence meets this threshold, so the other bounds skip nothing.
        Query query = Engine.Ask(Motif[..length], Minimum);
        (Route route, long visited) = segment.Plan(query, bestPerDocument: true);

        Assert.True(segment.Plan(query).Entries >= Documents * Repeats);
        Assert.Equal(Route.ListingBounds, route);

        // An entry that leads at a greater length may share a block with a leader, and is then visited too.
        Assert.InRange(visited, Documents, (Documents * EntryBlocks.Size) + RangeEnds);
    }

    [Theory]
    [InlineData(1, 0.37)]
    [InlineData(4, 0.58)]
    [InlineData(17, 0.45)]
    [InlineData(60, 0.13)]
    public void The_links_route_gives_the_oracles_matches_at_the_step_below_the_threshold(int length, double threshold)
    {
        const double Tolerance = 0.1;
        Model document = Repeat(seed: length);
        string pattern = string.Concat(Motif, Motif, Motif)[..length];
        Query query = Engine.Ask(pattern, threshold) with { Approximate = true, Routing = Routing.Index };
        var settings = new IndexSettings(Minimum) { Tolerance = Tolerance };
        using UncertainIndex index = Engine.Index([document.ToEngine()], settings);
        var notices = new Notices();

        List<object> results = Searches.Matches(query, null, notices).Over(new IndexSource(index));

        Assert.Contains(notices.Messages(warnings: false), message =>
            message.Contains(Route.Links.Describe(), StringComparison.Ordinal)
        );
        double step = Math.Floor(threshold / Tolerance) * Tolerance;
        double[] probabilities = Oracle.Probabilities(document, pattern, caseSensitive: false);
        List<UncertainMatch> matches = [.. results.Cast<UncertainMatch>()];
        Assert.Equal(StartsMeeting(probabilities, step), matches.Select(match => (int)match.Start - 1));
        Assert.All(matches, match => Engine.Close(probabilities[match.Start - 1], match.Probability));
        Assert.Contains(matches, match => match.Probability < threshold);
    }

    private static void AssertPrunes(Route expectedRoute, Query query, IndexSettings settings)
    {
        Model document = Repeat(seed: 0);
        string pattern = query.Patterns[0].Text;
        double[] probabilities = Oracle.Probabilities(document, pattern, caseSensitive: false);
        int matches = StartsMeeting(probabilities, query.Threshold.Value).Count();
        int mostVisited = (matches * EntryBlocks.Size) + RangeEnds;
        var segment = new PlannedSegment([document.ToEngine()], settings);

        (Route route, long visited) = segment.Plan(query);

        Assert.True(matches > 0, "The data must have matches.");
        Assert.True(segment.RangeSize(pattern) > 10 * mostVisited, "The data must leave much to skip.");
        Assert.Equal(expectedRoute, route);
        Assert.InRange(visited, matches, mostVisited);
    }

    private static IEnumerable<int> StartsMeeting(double[] probabilities, double threshold) =>
        Enumerable.Range(0, probabilities.Length).Where(start => Oracle.Meets(probabilities[start], threshold));

    /// <summary>The motif over and over. Its first symbol has 0.9 in five repeats, and otherwise 0.3 to 0.7.</summary>
    private static Model Repeat(int seed)
    {
        const int RepeatsPerLikelyOne = Repeats / LikelyRepeats;
        var random = new Random(seed);
        var positions = new List<Dictionary<string, double>>();
        for (int repeat = 0; repeat < Repeats; repeat++)
        {
            double first = repeat % RepeatsPerLikelyOne == 0 ? 0.9 : random.Next(300, 700) / 1000.0;
            positions.Add(new() { [Motif[..1]] = first });
            foreach (char symbol in Motif[1..])
            {
                positions.Add(new() { [$"{symbol}"] = 1 });
            }
        }

        return new Model($"d{seed}", positions);
    }
}
