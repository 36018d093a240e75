using UncertainPS.Formats;
using UncertainPS.Indexing;
using UncertainPS.Search;
using UncertainPS.Search.Planning;
using UncertainPS.Sources;

namespace UncertainPS.Tests.Indexing;

/// <summary>A tiny saved file for each thing that a file may hold. Every later version must give these answers.</summary>
public sealed class SavedFormTests
{
    public static TheoryData<string> Indexes =>
        [.. SavedForms.Names.Where(name => name.EndsWith(".uidx", StringComparison.Ordinal))];

    [Fact(Explicit = true)]
    public void Remake_the_fixture_that_is_missing()
    {
        foreach (string name in SavedForms.Names.Where(name => !File.Exists(PathOf(name))))
        {
            SavedForms.Make(name);
        }
    }

    [Theory]
    [MemberData(nameof(Indexes))]
    public void It_is_sound_and_can_still_be_changed(string name)
    {
        using var shelf = new Shelf();
        File.WriteAllBytes(shelf.Path, File.ReadAllBytes(PathOf(name)));
        new IndexCheck(shelf.Path, new Notices(), Engine.Token).Run();

        shelf.Add([Engine.Parse("new", "added"), Engine.Parse("gone", "passing")]);
        Assert.Equal(1, shelf.Remove("passing"));

        new IndexCheck(shelf.Path, new Notices(), Engine.Token).Run();
        Assert.Equal([.. DocumentsOf(PathOf(name)), "added new"], DocumentsOf(shelf.Path));
    }

    [Theory]
    [InlineData("alleles.uidx")]
    [InlineData("alleles-sampled.uidx")]
    [InlineData("alleles.jsonl")]
    [InlineData("format1-grown.uidx")]
    public void Alleles_count_once_and_keep_their_names(string name)
    {
        AssertOnly(name, "ATAT", start: 3, 0.3, label: "rs1");
        AssertOnly(name, "ACGT", start: 3, 0.7, label: "rs1");
        Assert.Empty(Find(name, "ATGT"));
        AssertOnly(name, "AGGC", start: 9, 0.75, label: "9:AGG>A");

        // The SNP and the insertion are of one line, so they never come together.
        AssertOnly(name, "CATT", start: 12, 0.7, label: "13:A>G, 13:A>AC");
        AssertOnly(name, "CGTT", start: 12, 0.2, label: "13:A>G, 13:A>AC");
    }

    [Theory]
    [InlineData("options.uidx")]
    [InlineData("format1-grown.uidx")]
    public void Reader_options_are_kept_for_each_file(string name)
    {
        using var source = IndexSource.Open(PathOf(name));
        var options = source
            .Snapshot.Parts.SelectMany(part => part.Sources())
            .ToDictionary(file => Path.GetFileName(file.Path), file => SavedReadOptions.Parse(file.ReaderOptions));

        Assert.True(
            options["old.fastq"] is { Format: UncertainFormat.Fastq, QualityEncoding: QualityEncoding.Phred64 }
        );
        Assert.True(options["long.csv"] is { PositionColumn: "at", SymbolColumn: "stage", ProbabilityColumn: "p" });

        SavedReadOptions wide = options["wide.csv"];
        Assert.True(wide is { CodePage: 28591, Delimiter: ';', DecimalMark: ',', Normalize: true });
        Assert.True(wide is { Symbols: ["N", "V"], DocumentColumn: "bed" });
        Assert.True(wide is { LabelColumn: "Epoch", TimeColumns: ["from", "to"] });

        SavedReadOptions reference = options["reference.fa"];
        Assert.True(reference is { Alphabet: SequenceAlphabet.Dna, FrequencyField: FrequencyField.AF });
        SavedVariantFile variants = Assert.Single(reference.Variants);
        Assert.Equal(("calls.vcf", 138L), (Path.GetFileName(variants.Path), variants.Length));

        AssertOnly(name, "N V", start: 1, 0.75 * 0.8, label: "70");
        AssertOnly(name, "WAKE REM", start: 1, 0.75, label: "1");
    }

    [Fact]
    public void A_table_keeps_its_name_for_its_labels()
    {
        using var source = IndexSource.Open(PathOf("options.uidx"));
        var origins = source.Snapshot.Parts.SelectMany(part => part.Text.Documents.Origins);
        var names = origins.ToDictionary(origin => Path.GetFileName(origin.Path), origin => origin.LabelName);
        Assert.Equal("Epoch", names["wide.csv"]);
        Assert.Null(names["old.fastq"]);
    }

    [Fact]
    public void Scans_keep_their_choices_pages_and_boxes()
    {
        // The costs of the two letters are 0.3 and 2, and their weights are scaled to sum to 1.
        const double ShareOfA = 0.8455347349164652;
        UncertainMatch likely = AssertOnly("ocr.uidx", "cart", start: 1, ShareOfA, label: "w1");
        Assert.True(likely is { Page: 1, Box: "10 20 40 30" });

        UncertainMatch doubtful = AssertOnly("ocr.uidx", "curt road", start: 1, (1 - ShareOfA) * 0.5, label: "w1");
        Assert.True(doubtful is { BestGuess: "cart road", Box: "10 18 90 32" });

        // A box that is not in whole numbers is saved in another form.
        UncertainMatch fractional = AssertOnly("ocr.uidx", "Zoë", start: 1, 0.25, label: "b1");
        Assert.True(fractional is { Page: 2, Box: "0.125 0.25 0.625 0.5" });
    }

    [Fact]
    public void Speech_keeps_its_times_and_speakers()
    {
        UncertainMatch first = AssertOnly("speech.uidx", "send cash", start: 1, 0.45, label: "ann");
        Assert.True(first is { DocumentId: "call", StartTime: 1.02, EndTime: 2 });

        // A time that is not in whole milliseconds is saved in another form.
        UncertainMatch reply = AssertOnly("speech.uidx", "never", start: 3, 0.8, label: "bob");
        Assert.True(reply is { StartTime: 2.03125, EndTime: 2.53125 });
    }

    [Fact]
    public void A_removed_document_stays_out()
    {
        using UncertainIndex index = IndexFile.Open(PathOf("removed.uidx"));
        Assert.Equal((2L, 15L), (index.DocumentCount, index.PositionCount));

        List<UncertainMatch> found = Find("removed.uidx", "GATTACA");
        Assert.Equal([("first", 1L), ("third", 2L)], found.Select(match => (match.DocumentId, match.Start)));
        Engine.Close(0.9 * Math.Pow(0.9999, 6), found[0].Probability);
        Engine.Close(0.99 * Math.Pow(0.9999, 6), found[1].Probability);
    }

    private static string PathOf(string name) => Path.Combine(SavedForms.Folder, name);

    private static List<string> DocumentsOf(string path) =>
        [.. Engine.Read(path).Select(document => $"{document.Id} {document}")];

    private static List<UncertainMatch> Find(string name, string pattern)
    {
        Query query = Engine.Ask(pattern, 0.05) with { Routing = Routing.Index };
        return Engine.Find(query, Source.OfFile(PathOf(name), new ReadOptions(), new Notices()));
    }

    private static UncertainMatch AssertOnly(string name, string pattern, long start, double probability, string label)
    {
        UncertainMatch match = Assert.Single(Find(name, pattern));
        Assert.Equal((start, label), (match.Start, match.Label));
        Engine.Close(probability, match.Probability);
        return match;
    }
}
