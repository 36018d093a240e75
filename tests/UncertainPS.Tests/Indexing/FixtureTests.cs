using UncertainPS.Formats;
using UncertainPS.Formats.Vcf;
using UncertainPS.Indexing;
using UncertainPS.Indexing.Parts;
using UncertainPS.Search;
using UncertainPS.Search.Planning;
using UncertainPS.Sources;
using UncertainPS.Storage;

namespace UncertainPS.Tests.Indexing;

/// <summary>
/// Every version opens what earlier ones saved. If this fails, the format has changed: see docs/index-format.md.
/// </summary>
public sealed class FixtureTests
{
    public static TheoryData<string> Files =>
        [.. Directory.GetFiles(Fixture.Folder, "*.uidx").Select(file => Path.GetFileName(file)).Union(Fixture.Current)];

    [Fact(Explicit = true)]
    public void Remake_the_fixture_that_is_missing()
    {
        // One that exists stands for the files that users have, so it is never replaced.
        foreach (string name in Fixture.Current.Where(name => !File.Exists(Path.Combine(Fixture.Folder, name))))
        {
            using var shelf = new Shelf();
            Fixture.Make(shelf, name);
            shelf.Check();
            File.Copy(shelf.Path, Path.Combine(Fixture.Folder, name));
        }
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void It_is_sound_and_holds_what_it_should(string name)
    {
        var notices = new Notices();
        new IndexCheck(Path.Combine(Fixture.Folder, name), notices, Engine.Token).Run();
        Assert.Contains($"{Fixture.ScanPath} is gone", Assert.Single(notices.Messages()), StringComparison.Ordinal);

        using var source = IndexSource.Open(Path.Combine(Fixture.Folder, name));
        Assert.Equal(Fixture.SettingsOf(name), source.IndexSettings);
        Assert.Equal(
            [PartTraits.Continues | PartTraits.Full, PartTraits.None, PartTraits.None],
            source.Snapshot.Parts.Select(part => part.Summary.Traits)
        );
        Assert.Equal([null, 1, null], source.Snapshot.Parts.Select(part => part.Removed?.Count));
        Assert.Equal(
            Fixture.DocumentsOf(name).Select(document => (document.Id, document.ToEngine().ToString())),
            source.Strings(Engine.Token).Select(document => (document.Id, document.ToString()))
        );
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void It_gives_the_right_answers(string name)
    {
        using UncertainIndex index = IndexFile.Open(Path.Combine(Fixture.Folder, name));
        UncertainMatch Only(string pattern) =>
            Assert.Single(Engine.Find(Engine.Ask(pattern, 0.1), new IndexSource(index)));
        Assert.True(
            Only("café")
                is { DocumentId: "page7", Path: Fixture.ScanPath, Page: 7, Box: "10 20 90 40", Probability: 0.45 }
        );
        Assert.True(
            Only("N2 N2")
                is { DocumentId: "sleep", Start: 3, Label: "pair1", StartTime: 1, EndTime: 2, Probability: 0.8 }
        );
        Engine.Close(0.6 * 0.3, Only("eqz").Probability);
        Engine.Close((0.6 * 0.3) + (0.4 * 0.4), Only("qz").Probability);
        AssertOracle(index, Fixture.DocumentsOf(name));
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void It_can_still_be_changed(string name)
    {
        using var shelf = new Shelf();
        File.WriteAllBytes(shelf.Path, File.ReadAllBytes(Path.Combine(Fixture.Folder, name)));
        Assert.Equal(1, shelf.Remove("genome"));
        List<Model> documents = Fixture.DocumentsOf(name);
        shelf.Add([documents[0].ToEngine()]);
        shelf.Check();
        using UncertainIndex index = shelf.Open();
        AssertOracle(index, [.. documents[1..], documents[0]]);

        // So the version that wrote it can still read it.
        Assert.Equal(Fixture.SettingsOf(name).FormatVersion, index.Settings.FormatVersion);
    }

    [Fact]
    public void Format_1_is_left_only_for_what_it_cannot_hold()
    {
        using var shelf = new Shelf();
        File.WriteAllBytes(shelf.Path, File.ReadAllBytes(Path.Combine(Fixture.Folder, "format1.uidx")));
        uint Version() => CommitRecord.Parse(File.ReadAllBytes(shelf.Path), shelf.Path).Version;
        shelf.Add(Shelf.Documents("plain", 1));
        Assert.Equal(1u, Version());

        string reference = shelf.Scratch.Write("reference.fa", ">ref\nTTGGCCTTGGCC\n");
        string variants = shelf.Scratch.Write(
            "variants.vcf",
            "##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\nref\t3\t.\tGG\tAA\t.\t.\tAF=0.25\n"
        );
        var options = new ReadOptions { Variants = new VariantSet(() => [variants], null, shelf.Notices) };
        shelf.Add(Engine.Read(reference, options));
        Assert.Equal(2u, Version());
        shelf.Check();
        using UncertainIndex index = shelf.Open();
        Engine.Close(0.25, Assert.Single(Engine.Find(Engine.Ask("TTAACC", 0.1), new IndexSource(index))).Probability);
        Assert.Single(Engine.Find(Engine.Ask("café", 0.1), new IndexSource(index)));
    }

    private static void AssertOracle(UncertainIndex index, List<Model> documents)
    {
        string longRepeat = string.Concat(Enumerable.Repeat("CA", 40));
        string[] patterns = ["A", "CA", "GATTACA", "ACAGAC", "ACACACACACACACACACAC", longRepeat];

        // With a tolerance of 0.3 the step below 0.8 is 0.7.
        (double Asked, bool Approximate, double Applied)[] thresholds =
        [
            (1e-13, false, 1e-13),
            (0.01, false, 0.01),
            (0.2, false, 0.2),
            (0.8, false, 0.8),
            (0.8, true, 0.7),
        ];
        foreach (string pattern in patterns)
        {
            foreach ((double asked, bool approximate, double applied) in thresholds)
            {
                var expected = documents
                    .SelectMany(document =>
                        Oracle
                            .Probabilities(document, pattern, caseSensitive: false)
                            .Select((probability, start) => (document.Id, Start: start + 1L, probability))
                    )
                    .Where(match => Oracle.Meets(match.probability, applied))
                    .ToList();
                Query query = Engine.Ask(pattern, asked) with { Routing = Routing.Index, Approximate = approximate };
                List<UncertainMatch> found = Engine.Find(query, new IndexSource(index));
                Assert.Equal(
                    expected.Select(match => (match.Id, match.Start)),
                    found.Select(match => (match.DocumentId, match.Start))
                );
                Assert.All(expected.Zip(found), pair => Engine.Close(pair.First.probability, pair.Second.Probability));
                Assert.Equal(
                    expected.Select(match => match.Id).Distinct(),
                    Searches
                        .Documents(query, DocumentRelevance.Max, default, null, new Notices())
                        .Over(new IndexSource(index))
                        .Select(document => document.ToString())
                );
            }
        }
    }
}
