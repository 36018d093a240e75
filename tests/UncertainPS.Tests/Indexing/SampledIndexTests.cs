using UncertainPS.Indexing;
using UncertainPS.Indexing.Building;
using UncertainPS.Indexing.Sampling;
using UncertainPS.Patterns;
using UncertainPS.Search;
using UncertainPS.Search.Planning;
using UncertainPS.Sources;
using UncertainPS.Tests.Search;
using UncertainPS.Text;

namespace UncertainPS.Tests.Indexing;

/// <summary>The sampled index on text like a sequencer's: with runs of N, bad tails and repeats.</summary>
public sealed class SampledIndexTests
{
    private const string Bases = "ACGT";

    private static readonly double[] Thresholds = [0, 1e-12, 1e-7, 1e-5, 1e-4, 0.001, 0.01, 0.1, 0.5, 0.9];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, LongRun.SeedsOr(6))];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Reads_agree_with_the_oracle_at_every_threshold_and_length(int seed)
    {
        var generator = new Generator(seed);
        Random random = generator.Random;
        string genome = Genome(random, 1500);
        List<Model> reads = [.. Enumerable.Range(0, 25).Select(i => Read($"r{i}", genome, random))];
        int minimumLength = generator.Pick([8, 12, 20, 20, 33]);
        using var trial = new Trial(generator, reads, minimumLength: minimumLength);
        foreach (double threshold in Thresholds)
        {
            int length = minimumLength + generator.Pick([-1, 0, 0, 1, 4, 9, 30]);
            Query query = Engine.Ask(Reading(generator.Pick(reads), length, random), threshold) with
            {
                BothStrands = random.Next(4) == 0,
                Mismatches = length <= 24 ? generator.Pick([0, 0, 1]) : 0,
            };
            List<Expected> expected = Verdict.Matches(trial, query);
            trial.OnEveryRoute(
                query,
                asked => Searches.Matches(asked, null, new Notices()),
                (found, route) => Verdict.AssertMatches(expected, found, query.Context, route),
                indexesOnly: true
            );
        }
    }

    /// <summary>Only here are buckets many and doubt lists cut short. The scan, which the oracle judges, stands in for it.</summary>
    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_large_segment_answers_as_a_scan_does(int seed)
    {
        var generator = new Generator(seed);
        Random random = generator.Random;
        string genome = Genome(random, 10_000);
        List<Model> reads = [.. Enumerable.Range(0, 500).Select(i => Read($"r{i}", genome, random))];
        UncertainString[] strings = [.. reads.Select(read => read.ToEngine())];
        int minimumLength = generator.Pick([12, 20, 20, 26]);
        using UncertainIndex index = Engine.Index(strings, new IndexSettings(0.1) { MinimumLength = minimumLength });
        using UncertainIndex plain = Engine.Index(strings, new IndexSettings(1));
        var notices = new Notices();
        int found = 0;
        for (int round = 0; round < 200; round++)
        {
            int length = minimumLength + generator.Pick([0, 0, 1, 4, 9, 30, 60]);
            Query query = AnyKindOfQuery(Reading(generator.Pick(reads), length, random), generator);
            string[] scanned = Answers(plain, query with { Routing = Routing.Scan }, new Notices());
            Assert.Equal(scanned, Answers(index, query with { Routing = Routing.Index }, notices));
            found += Math.Min(1, scanned.Length);
        }

        string samples = Route.Samples.Describe();
        List<string> routes = notices.Messages(warnings: false);
        Assert.InRange(routes.Count(route => route.Contains(samples, StringComparison.Ordinal)), 50, 200);
        Assert.InRange(found, 50, 200);
    }

    [Fact]
    public void A_run_of_N_has_no_entries_and_is_scanned_only_where_it_could_match()
    {
        var random = new Random(1);
        string genome = random.GetString(Bases, 4000);
        Dictionary<string, double> Position(int at) => at is >= 1000 and < 3000 ? AnyBase() : Call(genome[at], 1e-4);
        var model = new Model("gap", SymbolKind.Nucleotides, [.. Enumerable.Range(0, 4000).Select(Position)], []);
        var segment = SampledSegment.Build(model.ToEngine().Text, minimumLength: 20, long.MaxValue, Engine.Token);
        Assert.InRange(segment.Samples.Count, 245, 255);

        int StartsProposed(double threshold)
        {
            Query query = Engine.Ask(genome[100..120], threshold) with { Routing = Routing.Index };
            var planner = new SampledPlanner(segment, query);
            var bound = query
                .Patterns[0]
                .Bind(segment.Text.Alphabet, SymbolKind.Nucleotides, query.Options, 0)
                .Single();
            Assert.Equal(Route.Samples, planner.Choose(bound, query.Threshold));
            Assert.True(planner.Plan.TryPropose(new(0, segment.Text.Length), bound.Length, Engine.Token));
            return planner.Plan.Candidates.Sum(range => range.Count);
        }

        Assert.InRange(StartsProposed(0.01), 1, 20);
        Assert.InRange(StartsProposed(1e-4), 1, 100);
    }

    [Fact]
    public void A_memory_limit_changes_no_byte_of_the_index()
    {
        // More than the limit holds, so the rows and entries go to scratch space, and are sorted in several passes.
        UncertainString[] documents = LongDocuments(count: 24);
        var settings = new IndexSettings(0.1) { MinimumLength = 12 };
        using var shelf = new Shelf();
        shelf.Build(documents, settings);
        byte[] unlimited = File.ReadAllBytes(shelf.Path);

        var disk = new QuickDisk();
        shelf.Disk = disk;
        shelf.Build(documents, settings, BuildBudget.LowestLimit);
        Assert.Equal(unlimited, File.ReadAllBytes(shelf.Path));
        Assert.True(disk.Written > 1.5 * unlimited.Length);
        Assert.Empty(shelf.Leftovers);
    }

    [Fact]
    public void A_disk_that_fills_with_scratch_files_leaves_nothing_behind()
    {
        using var shelf = new Shelf { Disk = new SmallDisk(room: 100_000) };
        var settings = new IndexSettings(0.1) { MinimumLength = 12 };
        void Build() => shelf.Build(LongDocuments(count: 4), settings, BuildBudget.LowestLimit);
        Engine.Fails(ErrorId.FileUnwritable, Build, "No space left");
        Assert.Empty(shelf.Leftovers);
        Assert.False(File.Exists(shelf.Path));
    }

    [Theory]
    [InlineData(Bases, 0, null, 1)]
    [InlineData(Bases, 1e8, null, 20)]
    [InlineData("ACDEFGHIKLMNPQRSTVWY", 1e8, null, 8)]
    [InlineData(Bases, 1e8, 16, 1)]
    public void The_minimum_length_is_chosen_from_the_data(string letters, double toCome, int? horizon, int expected)
    {
        var settings = new IndexSettings(0.1)
        {
            SegmentCapacity = 2000,
            Margin = 30,
            Horizon = horizon,
        };
        using var shelf = new Shelf { Disk = new SmallDisk(room: long.MaxValue / 2) };
        UncertainString document = Engine.Parse(new Random(1).GetString(letters, 20_000));
        using (var writer = IndexWriter.Create(shelf.Path, overwrite: true, shelf.Options))
        using (var builder = new IndexBuilder(settings, new BuildOptions(), writer, Engine.Token))
        {
            builder.Add(document.Slice, (toCome, toCome));
            writer.Commit(settings, builder.Complete());
        }

        // What is added later is indexed in the same way.
        shelf.Add([document]);
        shelf.Check();
        using var source = IndexSource.Open(shelf.Path);
        Assert.All(source.Snapshot.Parts, part => Assert.Equal(expected, part.Segment.MinimumLength));
        using UncertainIndex index = shelf.Open();
        Assert.Equal(expected, index.MinimumLength);
        Assert.Equal(2, Engine.Find(Engine.Ask(document.BestGuess[1990..2015], 0.1), new IndexSource(index)).Count);
    }

    [Fact]
    public void A_pattern_of_the_minimum_length_covers_the_sure_part_of_a_seed()
    {
        foreach (int minimumLength in Enumerable.Range(2, IndexSettings.HighestMinimumLength - 1))
        {
            foreach ((int symbols, int positions) in new[] { (1, 1), (4, 1 << 25), (20, 5000), (100_000, 1 << 22) })
            {
                var shape = SeedShape.For(minimumLength, symbols, positions);
                Assert.InRange(shape.Stride - 1 + shape.SureLength, 1, minimumLength);
                Assert.InRange(shape.SureLength, Math.Max(1, shape.BucketLength), shape.Length);
                Assert.InRange(shape.SeedBits, SeedShape.TagBits, 32);
            }
        }
    }

    private static Query AnyKindOfQuery(string pattern, Generator generator)
    {
        double threshold = generator.Pick(Thresholds);
        int middle = pattern.Length / 2;
        string withGap = $"{pattern[..middle]}.{{0,3}}{pattern[(middle + 1)..]}";
        string withWildcard = $"{pattern[..middle]}?{pattern[(middle + 1)..]}";
        return generator.Random.Next(8) switch
        {
            0 => Engine.Ask(pattern, threshold) with { Mismatches = 1 },
            1 => Engine.Ask(pattern, threshold) with { Mismatches = 2 },
            2 => Engine.Ask(pattern, threshold) with { Edits = generator.Pick([0, 1, 2]) },
            3 => Engine.Ask(withGap, Math.Max(threshold, 1e-5)) with { Syntax = PatternSyntax.Regex },
            4 => Engine.Ask(withWildcard, threshold) with { Syntax = PatternSyntax.Wildcard },
            _ => Engine.Ask(pattern, threshold),
        };
    }

    private static string[] Answers(UncertainIndex index, Query query, Notices notices) =>
        [
            .. Searches
                .Matches(query, null, notices)
                .Over(new IndexSource(index))
                .Cast<UncertainMatch>()
                .Select(match => $"{match.DocumentId} {match.Start} {match.End} {match.Probability:R}"),
        ];

    private static UncertainString[] LongDocuments(int count)
    {
        UncertainString document = Engine.Parse(new Random(1).GetString(Bases, 100_000) + "[A:0.6,C:0.4]");
        return [.. Enumerable.Repeat(document, count)];
    }

    /// <summary>Random bases, with copies of one element and runs of a short motif among them.</summary>
    private static string Genome(Random random, int length)
    {
        string element = random.GetString(Bases, 60);
        string Stretch() =>
            random.Next(5) switch
            {
                0 => element,
                1 => string.Concat(Enumerable.Repeat(random.GetString(Bases, random.Next(1, 4)), 25)),
                _ => random.GetString(Bases, 80),
            };
        return string.Concat(Enumerable.Range(0, length / 25).Select(_ => Stretch()))[..length];
    }

    private static Model Read(string id, string genome, Random random)
    {
        int length = random.Next(70, 150);
        int start = random.Next(genome.Length - length);
        int tail = random.Next(6) == 0 ? random.Next(length) : length;
        int gapStart = random.Next(6) == 0 ? random.Next(length) : length;
        int gapEnd = gapStart + random.Next(1, 30);
        Dictionary<string, double> Position(int at)
        {
            if ((at >= gapStart && at < gapEnd) || random.Next(300) == 0)
            {
                return AnyBase();
            }

            double[] errors =
                at >= tail ? [0.63, 0.63, 0.2] : [0.08, 0.003, 0.003, 0, 0, 0, 2e-4, 2e-4, 2e-4, 2e-4, 2e-4];
            double error = errors[random.Next(errors.Length)];
            return Call(random.NextDouble() < error ? Bases[random.Next(Bases.Length)] : genome[start + at], error);
        }

        return new Model(id, SymbolKind.Nucleotides, [.. Enumerable.Range(0, length).Select(Position)], []);
    }

    private static Dictionary<string, double> AnyBase() => Bases.ToDictionary(letter => $"{letter}", _ => 0.25);

    private static Dictionary<string, double> Call(char called, double error) =>
        Bases
            .Where(letter => letter == called || error > 0)
            .ToDictionary(letter => $"{letter}", letter => letter == called ? 1 - error : error / 3);

    /// <summary>A stretch of a read that often departs from its best guess where that is in doubt.</summary>
    private static string Reading(Model read, int length, Random random)
    {
        string Symbol(Dictionary<string, double> position)
        {
            (string likeliest, double probability) = position.MaxBy(choice => choice.Value);
            bool departs = random.NextDouble() < 4 * (1 - probability);
            return departs ? position.Keys.ElementAt(random.Next(position.Count)) : likeliest;
        }

        length = Math.Min(length, read.Positions.Count);
        return string.Concat(
            read.Positions.Slice(random.Next(read.Positions.Count - length + 1), length).Select(Symbol)
        );
    }
}
