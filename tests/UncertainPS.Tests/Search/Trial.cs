using UncertainPS.Indexing;
using UncertainPS.Patterns;
using UncertainPS.Search;
using UncertainPS.Search.Planning;
using UncertainPS.Simd;
using UncertainPS.Sources;
using UncertainPS.Storage;
using UncertainPS.Text;

namespace UncertainPS.Tests.Search;

/// <summary>One seed's documents, ready to be searched by every route at every vector width.</summary>
internal sealed class Trial : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly List<UncertainString> strings;
    private readonly List<TextBlock> blocks;
    private readonly UncertainIndex index;
    private readonly UncertainIndex reopened;
    private readonly UncertainIndex sampled;
    private readonly UncertainIndex reopenedSampled;
    private readonly int blockCapacity;

    public Trial(Generator generator, List<Model> documents, double? tolerance = null, int? minimumLength = null)
    {
        Generator = generator;
        Documents = documents;
        Settings = new IndexSettings(generator.Pick([0.02, 0.1, 0.1, 0.25, 0.5, 1]))
        {
            Horizon = generator.Pick<int?>([null, null, 1, 3, 8, 20, IndexSettings.NoHorizon]),
            CaseSensitive = generator.Random.Next(5) == 0,
            SegmentCapacity = generator.Pick([1 << 22, 1 << 22, 500, 5]),
            Margin = generator.Pick([1, 20, 100]),
            Tolerance = tolerance,
        };
        blockCapacity = generator.Pick([1, 50, 5000]);
        strings = [.. documents.Select(document => document.ToEngine())];
        blocks = [.. BlockCopier.Reshape(strings.Select(document => document.Slice), BlockShape.WholeDocuments)];
        index = Engine.Index(strings, Settings);
        reopened = Reopen(index, "dense.uidx");

        // A generator of its own, so that the queries of a seed do not depend on this index.
        int[] minimumLengths = [2, 2, 3, 4, 6, 9, 15, 20];
        int pick = new Random(documents.Sum(document => document.Positions.Count)).Next(minimumLengths.Length);
        SampledSettings = Settings with { MinimumLength = minimumLength ?? minimumLengths[pick] };
        sampled = Engine.Index(strings, SampledSettings);
        reopenedSampled = Reopen(sampled, "sampled.uidx");
    }

    public Generator Generator { get; }

    public List<Model> Documents { get; }

    public IndexSettings Settings { get; }

    public IndexSettings SampledSettings { get; }

    /// <param name="patterns">How many.</param>
    /// <param name="longest">Their most symbols.</param>
    /// <param name="loose">Mixes in wildcards, ambiguity codes, mismatches and strands.</param>
    /// <param name="shortest">Their fewest symbols.</param>
    public Query NextQuery(int patterns = 1, int longest = 80, bool loose = false, int shortest = 1)
    {
        PatternOptions options = (loose ? Generator.Options() : default) with
        {
            CaseSensitive = Generator.Random.Next(4) == 0 != Settings.CaseSensitive,
        };

        // The oracle lists every way to match, and there are too many for a long, loose pattern.
        longest = loose
            ? Math.Min(
                longest,
                Generator.Correlates ? 10
                    : options.Mismatches > 0 ? 17
                    : 40
            )
            : longest;
        string[] texts =
        [
            .. Enumerable.Range(0, patterns).Select(_ => Generator.Pattern(Documents, longest, options, shortest)),
        ];
        double threshold = Generator.Threshold(
            Oracle
                .Occurrences(Generator.Pick(Documents), texts[0], options)
                .Select(occurrence => occurrence.Probability)
        );
        return new Query([.. texts.Select((text, i) => new Pattern(text, $"p{i:00}"))], new Threshold(threshold))
        {
            Syntax = options.Syntax,
            Mismatches = options.Mismatches,
            BothStrands = options.BothStrands,
            CaseSensitive = options.CaseSensitive,
            MaximumStart = loose ? Generator.Pick<long?>([null, null, null, null, 2, 60]) : null,
            NearEnd = loose ? Generator.Pick<long?>([null, null, null, null, 1, 5, 70]) : null,
            Context = Generator.Pick([0, 0, 3]),
        };
    }

    /// <summary>Runs a search on each route, and hands each answer to the judge with a description to fail with.</summary>
    public void OnEveryRoute<TResult>(
        Query query,
        Func<Query, ISearch<TResult>> search,
        Action<List<object>, string> judge,
        bool indexesOnly = false
    )
    {
        foreach (VectorWidth width in Enum.GetValues<VectorWidth>())
        {
            void Try(string route, Routing routing, params IEnumerable<Source> sources) =>
                judge(
                    search(query with { Width = width, Routing = routing }).Over(sources),
                    $"{route}, {width}, '{query.Patterns[0].Text}' at {query.Threshold.Value:R}, {query.Options}, merge {query.Merge}, best {query.BestPerDocument}, {SampledSettings}"
                );

            if (!indexesOnly)
            {
                Try("strings", Routing.Cheapest, strings.Select(document => new StringSource(document)));
                Try(
                    "stream",
                    Routing.Cheapest,
                    new Stream(blocks, blockCapacity, isLarge: width == VectorWidth.Bits256)
                );
            }

            Try("index", Routing.Index, new IndexSource(index));
            Try("reopened index", Routing.Index, new IndexSource(reopened));
            Routing other = width switch
            {
                VectorWidth.Scalar => Routing.SimpleIndex,
                VectorWidth.Bits128 => Routing.Scan,
                _ => Routing.Cheapest,
            };
            Try($"reopened index, {other}", other, new IndexSource(reopened));
            bool isSaved = width is VectorWidth.Scalar or VectorWidth.Bits256;
            Try("sampled index", Routing.Index, new IndexSource(isSaved ? reopenedSampled : sampled));
            if (other != Routing.SimpleIndex)
            {
                Try($"sampled index, {other}", other, new IndexSource(isSaved ? sampled : reopenedSampled));
            }
        }
    }

    public void Dispose()
    {
        index.Dispose();
        reopened.Dispose();
        sampled.Dispose();
        reopenedSampled.Dispose();
        scratch.Dispose();
    }

    private UncertainIndex Reopen(UncertainIndex built, string name)
    {
        var options = new WriteOptions(new Notices(), Engine.Token) { Disk = new QuickDisk() };
        IndexFile.Save(built, scratch.PathOf(name), overwrite: false, options);
        return IndexFile.Open(scratch.PathOf(name));
    }

    /// <summary>As a large file is read: in blocks, with long documents cut, on several threads.</summary>
    private sealed class Stream(List<TextBlock> blocks, int capacity, bool isLarge) : Source
    {
        public override string Name => "stream";

        public override bool IsLarge(int patternCount, double threshold) => isLarge;

        public override IEnumerable<Unit> Units(int? margin, CancellationToken cancellation) =>
            BlockCopier
                .Reshape(blocks.Select(block => new TextSlice(block)), new BlockShape(capacity, margin))
                .Select(block => new Unit(new TextSlice(block)));
    }
}
