using UncertainPS.Patterns;
using UncertainPS.Scanning;
using UncertainPS.Scanning.Seeds;
using UncertainPS.Search;
using UncertainPS.Simd;
using UncertainPS.Tests.Support;
using UncertainPS.Text;

namespace UncertainPS.Tests.Search;

/// <summary>The planner takes few schemes on small texts, so these force every one.</summary>
public sealed class SeedTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, LongRun.SeedsOr(32))];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_scheme_finds_each_match_outside_what_it_gives_up(int seed)
    {
        var generator = new Generator(seed + 7_000_000) { Correlates = seed % 5 == 0 };
        List<Model> documents = generator.Documents();
        IEnumerable<TextSlice> slices = documents.Select(document => document.ToEngine().Slice);
        TextBlock text = BlockCopier.Reshape(slices, BlockShape.WholeDocuments).Single();
        for (int round = 0; round < 6; round++)
        {
            PatternOptions options = generator.Options() with { CaseSensitive = generator.Random.Next(4) == 0 };
            Scoring scoring = round == 0 ? Scoring.BestGuess : Scoring.Exact;
            List<BoundPattern> patterns = NextPatterns(generator, documents, text, options, scoring);
            var request = new PassRequest(NextRanges(generator, text), new Threshold(generator.Threshold([])));
            var family = new SeedFamily(options.Mismatches, scoring == Scoring.BestGuess);
            List<Hit>[] expected = [.. patterns.Select(bound => Verified(bound, text, request))];
            foreach (int length in (int[])[0, 1, 2, 3, 5, 8, 9, 16])
            {
                var scheme = new SeedScheme(family, length, Spare: generator.Pick([1, 1, 2, 3]));
                for (int step = 1; step <= Math.Max(1, length); step *= 2)
                {
                    VectorWidth width = generator.Pick(Enum.GetValues<VectorWidth>());
                    Check(scheme with { Step = step }, patterns, expected, text, request, width);
                }
            }
        }
    }

    [Theory]
    [InlineData(0, 0.1)]
    [InlineData(0, 1e-6)]
    [InlineData(2, 0.1)]
    public void Many_patterns_share_a_pass_that_gives_up_nothing_of_good_reads(int mismatches, double threshold)
    {
        var random = new Random(1);
        TextBlock text = Read(random.GetString("ACGT", 5000), random.GetString("FFFFFFFFFFFFFFFFFFFFFF::,", 5000));

        Assert.Empty(GivenUp(text, mismatches, threshold));
    }

    [Fact]
    public void A_pass_gives_up_only_around_a_stretch_with_too_many_readings()
    {
        var random = new Random(1);
        string qualities = new string('F', 20_100) + new string('#', 100) + new string('F', 20_000);
        TextBlock text = Read(random.GetString("ACGT", qualities.Length), qualities);

        StartRange givenUp = Assert.Single(GivenUp(text, mismatches: 0, threshold: 1e-12));

        Assert.True(givenUp.Contains(20_150));
        Assert.InRange(givenUp.Count, 100, 1000);
    }

    private static TextBlock Read(string bases, string qualities)
    {
        using var scratch = new Scratch();
        File.WriteAllText(scratch.PathOf("read.fastq"), $"@r\n{bases}\n+\n{qualities}\n");
        return Engine.Read(scratch.PathOf("read.fastq")).Single().Slice.Text;
    }

    private static List<StartRange> GivenUp(TextBlock text, int mismatches, double threshold)
    {
        const int PatternCount = 1000;
        var random = new Random(2);
        var options = new PatternOptions { Mismatches = mismatches };
        BoundPattern[][] bound =
        [
            .. Enumerable
                .Range(0, PatternCount)
                .Select(number =>
                    new Pattern(random.GetString("ACGT", 24)).Bind(text.Alphabet, text.Documents.Kinds, options, number)
                ),
        ];
        var all = new StartRange(0, text.Length);
        var scans = new PatternScans(new TextSample(text, all), PatternCount, VectorWidth.Bits256, (number, _) =>
            bound[number]
        );
        var request = new PassRequest([all], new Threshold(threshold));
        SeedGroup group = scans.GroupAll(text, request.Ranges, request.Lowest)[0];
        Assert.Equal(PatternCount, group.Table?.MemberCount);
        using SeedPass pass = scans.NewPass(group.Table!, text, request);
        return pass.Run(Engine.Token);
    }

    private static List<BoundPattern> NextPatterns(
        Generator generator,
        List<Model> documents,
        TextBlock text,
        PatternOptions options,
        Scoring scoring
    )
    {
        var patterns = new List<BoundPattern?>();
        for (int number = 0; number < 12; number++)
        {
            var pattern = new Pattern(
                generator.Pattern(documents, generator.Correlates ? 10 : 40, options, shortest: 4)
            );
            SymbolKind kind = generator.Pick([.. text.Documents.Kinds.Each()]);
            List<Term> terms = pattern.Terms(kind, options)[0];
            patterns.Add(BoundPattern.Of(terms, isReverse: false, kind, text.Alphabet, options, number, scoring));
        }

        return [.. patterns.OfType<BoundPattern>()];
    }

    private static List<StartRange> NextRanges(Generator generator, TextBlock text)
    {
        int longest = generator.Pick([1, 30, 5000]);
        var ranges = new List<StartRange>();
        int first = 0;
        while (first < text.Length)
        {
            ranges.Add(new StartRange(first, text.Length).WithCount(1 + generator.Random.Next(longest)));
            first = ranges[^1].End + generator.Pick([0, 1, 7, 40, 300]);
        }

        return ranges;
    }

    /// <summary>The scorer at every start. Other tests hold that to the oracle.</summary>
    private static List<Hit> Verified(BoundPattern bound, TextBlock text, PassRequest request)
    {
        var hits = new HitList();
        request.Ranges.ForEach(starts => bound.Verify(text, starts, request.Lowest, hits, Engine.Token));
        return hits;
    }

    private static void Check(
        SeedScheme scheme,
        List<BoundPattern> patterns,
        List<Hit>[] expected,
        TextBlock text,
        PassRequest request,
        VectorWidth width
    )
    {
        int keyCount = text.Alphabet.Keys(caseSensitive: false).Max() + 1;
        List<SeedPattern> all = patterns.ConvertAll(bound => new SeedPattern(bound, keyCount));
        List<SeedPattern> members = all.FindAll(pattern => pattern.CountSpellings(scheme) is not null);
        if (members.Count == 0)
        {
            return;
        }

        // A pass for so few patterns would soon give way to a scan with vectors, so the scalar width matters most.
        var table = new SeedTable(scheme, members.ConvertAll(pattern => new[] { pattern }));
        var limits = new FilterLimits(new TextSample(text, new StartRange(0, text.Length)));
        foreach (VectorWidth by in (VectorWidth[])[VectorWidth.Scalar, width])
        {
            using var pass = new SeedPass(table, text, request, limits, by);
            List<StartRange> givenUp = pass.Run(Engine.Token);
            bool WasSearched(Hit hit) => !givenUp.Exists(range => range.Contains(hit.Start));
            for (int member = 0; member < members.Count; member++)
            {
                var hits = new HitList();
                pass.Hits.CopyTo(member, hits);
                hits.SortDistinct();
                List<Hit> wanted = expected[all.IndexOf(members[member])];
                Assert.True(wanted.Where(WasSearched).SequenceEqual(hits.Where(WasSearched)), $"{scheme}, {by}");
                Assert.Subset(wanted.ToHashSet(), hits.ToHashSet());
            }
        }
    }
}
