using System.Globalization;
using System.Management.Automation;
using System.Text.RegularExpressions;
using UncertainPS.Feeding;
using UncertainPS.Formats;
using UncertainPS.Indexing;
using UncertainPS.Indexing.Building;
using UncertainPS.Search;
using UncertainPS.Search.Planning;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Tests.Indexing;

/// <summary>
/// Builds that are short of memory or disk, or are stopped. What they really use is measured by bench/Scale.ps1.
/// </summary>
public sealed class BuildLimitTests : IDisposable
{
    private readonly Shelf shelf = new();

    [Fact]
    public void A_limit_makes_more_segments_and_the_same_answers()
    {
        string genome = Genome(150_000, doubtEvery: 20);
        Build(genome, new IndexSettings(0.1), BuildBudget.LowestLimit);
        using UncertainIndex index = shelf.Open();
        Assert.True(index.SegmentCount > 2);
        AssertAnswers(genome, index);
        shelf.Check();
    }

    [Fact]
    public void Rich_distributions_count_against_the_limit()
    {
        var random = new Random(1);
        Dictionary<string, double> Position() =>
            Enumerable.Range(0, 40).ToDictionary(i => $"t{i}", i => i == 0 ? 0.6 : random.NextDouble() / 100);
        UncertainString Document(int i) =>
            new Model($"d{i}", SymbolKind.Tokens, [.. Enumerable.Range(0, 100).Select(_ => Position())], []).ToEngine();
        shelf.Build(Enumerable.Range(0, 40).Select(Document), new IndexSettings(0.1), BuildBudget.LowestLimit);
        using var source = IndexSource.Open(shelf.Path);
        Assert.Equal(40, source.Snapshot.DocumentCount);
        Assert.All(source.Snapshot.Parts, part => Assert.InRange(part.Entry.Size, 1, BuildBudget.LowestLimit / 12));
    }

    [Fact]
    public void Text_that_turns_costly_is_cut_smaller()
    {
        // Its start, which is sampled, is certain.
        string genome = Genome(60_000, doubtEvery: 12, certain: 40_000);
        Build(genome, new IndexSettings(1.0 / 32) { Horizon = 64, Margin = 100 }, BuildBudget.LowestLimit);
        using var source = IndexSource.Open(shelf.Path);
        Assert.Contains(source.Snapshot.Parts, part =>
            part.Summary is { IsFull: true, Length: < BuildBudget.SmallestSegment }
        );
        using UncertainIndex index = shelf.Open();
        AssertAnswers(genome, index);
        shelf.Check();
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Any_block_can_be_split_in_place(int seed)
    {
        var generator = new Generator(seed) { Correlates = seed == 3 };
        UncertainString[] documents =
        [
            .. generator.Documents().Append(generator.Document("long", 900)).Select(document => document.ToEngine()),
        ];
        int margin = generator.Pick([1, 5, 12]);
        List<TextBlock> blocks =
        [
            .. BlockCopier.Reshape(documents.Select(document => document.Slice), new BlockShape(300, margin)),
        ];
        List<TextBlock> pieces = [.. blocks.SelectMany(block => Reblocking.Split(block, 70, margin))];
        Assert.True(pieces.Count > blocks.Count);

        // Each position is owned once, under its own number.
        static IEnumerable<(string, long)> Owned(TextBlock text)
        {
            foreach (int document in new TextSlice(text).Documents)
            {
                (int start, int end) = text.Owned(document);
                for (int position = start; position < end; position++)
                {
                    yield return (text.Documents.Id(document), text.OffsetOf(document, position));
                }
            }
        }

        Assert.Equal(blocks.SelectMany(Owned), pieces.SelectMany(Owned));
        Assert.Equal(
            documents.Select(document => document.ToString()),
            BlockCopier
                .Reshape(pieces.Select(piece => new TextSlice(piece)), BlockShape.WholeDocuments)
                .SelectMany(UncertainString.AllOf)
                .Select(document => document.ToString())
        );
    }

    [Fact]
    public void An_index_too_large_for_the_disk_is_refused_before_it_is_written_and_the_advice_holds()
    {
        string genome = Genome(100_000, doubtEvery: 8);
        var disk = new SmallDisk(5 << 20, tells: true);
        shelf.Disk = disk;
        UncertainException fault = Engine.Fails(
            ErrorId.IndexTooLarge,
            () => Build(genome, new IndexSettings(0.01) { Horizon = 32 }, 16 << 20),
            "the disk has 5 MB free"
        );
        Assert.Equal(0, disk.Written);
        Assert.Equal([genome], shelf.Leftovers);

        foreach (IndexSettings advised in Advised(fault, 0.01))
        {
            shelf.Disk = new SmallDisk(5 << 20, tells: true);
            Build(genome, advised, 16 << 20);
        }
    }

    [Fact]
    public void An_index_that_grows_without_bound_is_refused_and_the_advice_holds()
    {
        string genome = Genome(3_000, doubtEvery: 1);
        UncertainIndex InMemory(IndexSettings settings)
        {
            using var builder = new IndexBuilder(
                settings,
                new BuildOptions { MemoryLimit = 16 << 20 },
                output: null,
                Engine.Token
            );
            builder.Add(Engine.Read(genome)[0].Slice);
            return builder.Finish();
        }

        UncertainException fault = Engine.Fails(ErrorId.IndexTooLarge, () =>
            InMemory(new IndexSettings(1e-9) { Horizon = IndexSettings.NoHorizon })
        );
        Assert.All(Advised(fault, 1e-9), advised => Assert.InRange(InMemory(advised).SizeInBytes, 1, 8 << 20));
    }

    [Theory]
    [InlineData(0, 4)]
    [InlineData(2, 2)]
    [InlineData(4, 0)]
    [InlineData(3000, 50)]
    public void A_refusal_names_the_document_at_fault(int plainBefore, int plainAfter)
    {
        List<UncertainString> documents =
        [
            .. Enumerable
                .Range(0, plainBefore + plainAfter)
                .Select(number => Engine.Parse("GATTACA", $"plain{number}")),
        ];
        documents.Insert(plainBefore, Engine.Parse(string.Concat(Enumerable.Repeat("[A:0.5,C:0.5]", 300)), "vague"));
        var settings = new IndexSettings(1e-9) { Horizon = IndexSettings.NoHorizon };
        using var builder = new IndexBuilder(
            settings,
            new BuildOptions { MemoryLimit = 16 << 20 },
            output: null,
            Engine.Token
        );

        Engine.Fails(ErrorId.IndexTooLarge, Build, "Document 'vague'");

        void Build()
        {
            documents.ForEach(document => builder.Add(document.Slice));
            builder.Finish();
        }
    }

    [Theory]
    [InlineData("New-UncertainIndex -OutFile $args[0] -MemoryLimit 16MB")]
    [InlineData("Add-UncertainDocument $args[0] -MemoryLimit 16MB")]
    public void Ctrl_C_ends_an_endless_build_and_leaves_nothing(string command)
    {
        shelf.Export(Shelf.Documents("old", 3), new IndexSettings(0.1));
        byte[] original = File.ReadAllBytes(shelf.Path);
        using var shell = new Shell();
        PowerShell host = shell.Prepare(
            $"$text = New-UncertainString ('GATTACA' * 3000); & {{ while ($true) {{ $text }} }} | {command}",
            shelf.Path
        );
        IAsyncResult running = host.BeginInvoke();
        bool HasWritten() =>
            shelf.Size != original.Length || shelf.Leftovers.Any(file => new FileInfo(file).Length > 0);
        while (!running.IsCompleted && !HasWritten())
        {
            Thread.Sleep(5);
        }

        host.Stop();
        Assert.Throws<PipelineStoppedException>(() => host.EndInvoke(running));
        Assert.Empty(shelf.Leftovers);
        Assert.Equal(original, File.ReadAllBytes(shelf.Path));
    }

    public void Dispose() => shelf.Dispose();

    private static List<IndexSettings> Advised(UncertainException fault, double asked)
    {
        var ways = new List<IndexSettings>();
        foreach (Match way in Regex.Matches(fault.Message, @"with (?:-MinimumThreshold (\S+) )?-Horizon (\d+)"))
        {
            Group named = way.Groups[1];
            double threshold = named.Success ? double.Parse(named.Value, CultureInfo.InvariantCulture) : asked;
            int horizon = int.Parse(way.Groups[2].Value, CultureInfo.InvariantCulture);
            ways.Add(new IndexSettings(threshold) { Horizon = horizon });
        }

        Assert.True(ways.Count > 0, fault.Message);
        return ways;
    }

    private static void AssertAnswers(string genome, UncertainIndex index)
    {
        Query query = Engine.Ask("GATT", 0.1) with { Routing = Routing.Index };
        List<UncertainMatch> scanned = Engine.Find(query, new FileSource(genome, new ReadOptions(), new Notices()));
        Assert.True(scanned.Count > 100);
        Assert.Equal(
            scanned.Select(match => (match.Start, match.Probability)),
            Engine.Find(query, new IndexSource(index)).Select(match => (match.Start, match.Probability))
        );
    }

    private string Genome(int length, int doubtEvery, int certain = 0)
    {
        var random = new Random(length);
        char Base(int position)
        {
            bool isInDoubt = position >= certain && position % doubtEvery == 0;
            return (isInDoubt ? "RYKM" : "ACGT")[random.Next(4)];
        }

        string bases = string.Concat(Enumerable.Range(0, length).Select(Base));
        return shelf.Scratch.Write("genome.fa", $">genome\n{bases}\n");
    }

    private void Build(string file, IndexSettings settings, long memoryLimit)
    {
        using var writer = IndexWriter.Create(shelf.Path, overwrite: true, shelf.Options);
        using var builder = new IndexBuilder(
            settings,
            new BuildOptions { MemoryLimit = memoryLimit },
            writer,
            Engine.Token
        );
        new IndexFeed(builder, shelf.Notices, Engine.Token).Add(
            new FileSource(file, new ReadOptions { Alphabet = SequenceAlphabet.Dna }, shelf.Notices),
            () => { }
        );
        writer.Commit(settings, builder.Complete());
    }
}
