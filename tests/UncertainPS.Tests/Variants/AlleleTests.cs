using UncertainPS.Formats;
using UncertainPS.Indexing;
using UncertainPS.Patterns;
using UncertainPS.Search;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Tests.Variants;

/// <summary>Values that were worked out by hand, on every route. The reference is AAACGTAAA.</summary>
public sealed class AlleleTests : VariantTests
{
    private static readonly string Reference = Case("variants/ref.fa");

    // Each expectation is a pattern and all its matches, as start:probability.
    [Theory]
    [InlineData("two-bases.vcf", "ACGT 3:0.7", "ATAT 3:0.3", "ATGT", "ACAT", "AAT 2:0.3", "GT 5:0.7")]
    [InlineData("deletion.vcf", "AACGTA 2:0.1", "GTAA 5:0.1", "AAA 1:1 7:1", "AAAA")]
    [InlineData("af-nan.vcf", "ATGT 3:0.2", "AAA 1:1 7:1")]
    [InlineData("af-dots.vcf", "ATGT 3:0.2", "AGGT 3:0.1")]
    [InlineData("ad-partial.vcf", "ATGT 3:0.05", "AGGT 3:0.025")]
    [InlineData("split-ad.vcf", "ATGT 3:0.3", "ACGT", "AAC 2:0.7")]
    [InlineData("freebayes-pooled.vcf", "ATGT", "ACGT 3:1")]
    public void A_case_has_its_values(string file, params string[] expectations) =>
        Check(With(Case($"variants/{file}")), expectations);

    [Theory]
    [InlineData("af-nan.vcf", "1 variant with no frequency")]
    [InlineData("freebayes-pooled.vcf", "-FrequencyField AD")]
    public void A_case_has_its_warning(string file, string phrase)
    {
        Load(Reference, With(Case($"variants/{file}")));
        Warns(phrase);
    }

    [Fact]
    public void A_pool_has_its_read_shares_when_they_are_asked_for()
    {
        Check(With(Case("variants/freebayes-pooled.vcf"), FrequencyField.AD), "ATGT 3:0.1");
        Assert.Empty(Notices.Messages());
    }

    [Theory]
    // An insertion, seen only from both sides.
    [InlineData("c 4 . C CTT . . AF=0.4", "ACGT 3:0.6", "AAC 2:1", "GTA 5:1", "CTT")]
    // A complex allele.
    [InlineData("c 4 . CG TTT . . AF=0.4", "ACGT 3:0.6", "AAC 2:0.6", "TAA 6:1", "ATT")]
    // Padding after the allele, at the start of a sequence.
    [InlineData("c 1 . AAAC C . . AF=0.4", "AAC 2:0.6", "CGT 4:1")]
    [InlineData("c 4 . C TC . . AF=0.4", "AAC 2:0.6", "CGT 4:1")]
    // A substitution that leaves its middle alone.
    [InlineData("c 4 . CGT AGA . . AF=0.4", "CGT 4:0.6", "AGA 4:0.4", "CGA", "G 5:1")]
    // The alleles of a site exclude each other, on one line or on several, though they change different bases.
    [InlineData("c 4 . CGT TGT,CGA . . AF=0.3,0.2", "CGT 4:0.5", "TGT 4:0.3", "CGA 4:0.2", "TGA")]
    [InlineData("c 4 . CGT TGT,C . . AF=0.3,0.2", "CGT 4:0.5", "TGT 4:0.3", "AC 3:0.7")]
    [InlineData("c 4 . C T . . AF=0.3\nc 4 . CGT C . . AF=0.2", "CGT 4:0.5", "TGT 4:0.3", "AC 3:0.7")]
    // Unless they are too frequent for that, or tell of the same reads.
    [InlineData("c 4 . C T . . AF=1\nc 4 . CGT C . . AF=0.9", "TGT 4:0.1", "AAT 2:1")]
    [InlineData("c 4 . C T . . . GT:AD 1/1:0,30\nc 4 . C CA . . . GT:AD 1/1:0,30", "AAT 2:1", "ATG")]
    // A SNP under a deletion, with the * that stands for the deletion on its line.
    [InlineData("c 3 . ACGT A . . AF=0.5\nc 5 . G C,* . . AF=0.2,0.5", "ACCT 3:0.2", "ACGT 3:0.3")]
    // Two SNPs under it are independent among the rest.
    [InlineData("c 3 . ACGT A . . AF=0.5\nc 4 . C T . . AF=0.25\nc 6 . T C . . AF=0.1", "TGC 4:0.05", "CGT 4:0.2")]
    // Alleles that do not overlap are independent.
    [InlineData("c 2 . AA A . . AF=0.5\nc 5 . GT CC . . AF=0.2", "AACCC 2:0.1", "CGT 4:0.8")]
    [InlineData("c 3 . A <DEL> . . SVLEN=-3;AF=0.9", "AACGTA 2:0.1", "TAA 6:0.1", "AAA 1:1 7:1")]
    [InlineData("c 3 . A <DEL:ME> . . END=900;AF=0.9", "AAA 1:1 7:0.1")]
    [InlineData("c 3 . A <INV> . . SVLEN=0;END=6;AF=0.9", "AAC 2:0.1", "AAA 1:1 7:1")]
    [InlineData("c 4 . C <INS> . . SVLEN=300;AF=0.4", "ACGT 3:0.6", "GTA 5:1")]
    public void An_allele_counts_once(string lines, params string[] expectations)
    {
        Check(WithLines(lines), expectations);
        Assert.Empty(Notices.Messages());
    }

    [Theory]
    [InlineData("AAA", null)]
    [InlineData("AAAC", "rs1")]
    [InlineData("ACG", "rs1, 4:C>CT")]
    [InlineData("CGTA", "rs1, 4:C>CT, 6:TA>T")]
    [InlineData("GT", null)]
    public void A_label_names_the_variants_under_the_match(string pattern, string? label)
    {
        ReadOptions options = WithLines("c 4 rs1 C T,G . . AF=0.1,0.1\nc 4 . C CT . . AF=0.1\nc 6 . TA T . . AF=0.1");
        Assert.Equal(label, Find(pattern, 0.1, Reference, options)[0].Label);
    }

    [Fact]
    public void A_position_taken_alone_has_its_marginal()
    {
        UncertainString document = Load(Reference, WithLines("c 2 . AA A . . AF=0.25\nc 4 . CG TA . . AF=0.3"))[0];
        Assert.Equal("c: A A A.75 C.7/T.3 G.7/A.3 T A A A", Show([document]));
        Assert.True(document.Text.HasCorrelations);
        Assert.False(Load(Reference, WithLines("c 4 . C T . . AF=0.3"))[0].Text.HasCorrelations);
    }

    [Theory]
    [InlineData("c 4 . CG TA . . AF=0.3", "A[CT]+G", 0.7)]
    [InlineData("c 4 . CG C . . AF=0.9", "AC+GT", 0.1)]
    public void A_match_of_varying_length_has_the_marginals_and_a_warning(
        string line,
        string pattern,
        double probability
    )
    {
        using var routes = new VariantRoutes(Reference, WithLines(line), new IndexSettings(0.02));
        Query regex = Engine.Ask(pattern, 0.02) with { Syntax = PatternSyntax.Regex };
        routes.Run(
            regex,
            query => Searches.Matches(query, null, Notices),
            (found, route) =>
            {
                Engine.Close(probability, Assert.Single(found).Probability, route);
                Warns("one at a time");
            }
        );
    }

    [Fact]
    public void A_primer_keeps_its_value_beside_one_whose_length_varies()
    {
        using var routes = new VariantRoutes(Reference, WithLines("c 4 . CG TA . . AF=0.3"), new IndexSettings(0.02));
        Query query = Engine.Ask("TTNCGT", 0.02) with
        {
            Patterns = [new Pattern("TTNCGT"), new Pattern("CN{0,2}CC")],
            Syntax = PatternSyntax.Iupac,
            BothStrands = true,
        };
        routes.Run(
            query,
            asked => Searches.Matches(asked, null, new Notices()),
            (found, route) => Engine.Close(0.7, Assert.Single(found).Probability, route)
        );
    }

    [Fact]
    public void A_match_across_the_origin_of_a_ring_loses_each_allele_once()
    {
        ReadOptions options = WithLines("c 2 . AA GG . . AF=0.3\nc 7 . AA CC . . AF=0.5");
        using var routes = new VariantRoutes(Reference, options, new IndexSettings(0.02));
        routes.Run(
            Engine.Ask("GTAAAAAAC", 0.02) with
            {
                Circular = true,
                Mismatches = 1,
            },
            asked => Searches.Matches(asked, null, new Notices()),
            (found, route) => Engine.Close(0.7 * 0.5, Assert.Single(found).Probability, route)
        );
    }

    [Fact]
    public void A_long_record_is_cut_under_a_deletion_of_any_length()
    {
        string fasta = Scratch.Write("long.fa", ">c\n" + string.Concat(Enumerable.Repeat("ACGTACGTAC\n", 1000)));
        var source = new FileSource(fasta, WithLines("c 1 . A <DEL> . . END=9000;AF=0.5"), Notices)
        {
            BlockCapacity = 100,
        };
        int[] lengths = [.. source.Units(margin: 10, Engine.Token).Select(unit => unit.Text.Length)];
        Assert.InRange(lengths.Max(), 100, 120);
    }

    [Fact]
    public void Saved_variants_open_as_they_were()
    {
        string fixture = Path.Combine(Samples.Repository, "tests", "fixtures", "variants.jsonl");
        List<UncertainString> documents = Load(fixture);
        UncertainMatch match = Assert.Single(Engine.Find("ATATAA", 0, documents));

        Engine.Close(0.3 * 0.75, match.Probability);
        Assert.Equal("rs1, 4:C>CA, 6:TAA>T", match.Label);
        Assert.Equal(
            File.ReadAllLines(fixture),
            File.ReadAllLines(VariantRoutes.Export(documents, Scratch.PathOf("again")))
        );
        Assert.Empty(Notices.Messages());
    }

    [Theory]
    [InlineData("""{"from":2}""", "needs a \"from\"")]
    [InlineData("""{"from":2.2,"frequency":0.1}""", "a half such as")]
    [InlineData("""{"from":4,"frequency":0.1}""", "by position 3")]
    [InlineData("""{"from":2,"to":1,"frequency":0.1}""", "in this order")]
    [InlineData("""{"from":2,"reference":"CG","bases":"TA","frequency":0.1}""", "a base for every position")]
    [InlineData("""{"from":2,"reference":"C","bases":"N","frequency":0.1}""", "a base for every position")]
    [InlineData("""{"from":2,"until":3,"frequency":0.1}""", "'until' is not known")]
    public void A_bad_variant_in_JSON_is_refused(string variant, string cause) =>
        Engine.Fails(
            ErrorId.InvalidJsonLines,
            () => Read($$"""{"dna":true,"positions":["A","C","G"],"variants":[{{variant}}]}""", name: "f.jsonl"),
            "line 1",
            cause
        );

    [Fact]
    public void A_symbolic_allele_is_not_respelled_as_DNA()
    {
        ReadOptions options = WithLines("c 4 . C <INS:ME:ALU> . . AF=0.4");
        Assert.Equal("4:C><INS:ME:ALU>", Find("ACGT", 0.1, Reference, options)[0].Label);
    }

    private static void Check(ReadOptions options, params string[] expectations)
    {
        using var routes = new VariantRoutes(
            Reference,
            options,
            new IndexSettings(0.02) { SegmentCapacity = 5, Margin = 1 }
        );
        foreach (string expectation in expectations)
        {
            string pattern = expectation.Split(' ')[0];
            routes.Run(
                Engine.Ask(pattern, 0.02),
                query => Searches.Matches(query, null, new Notices()),
                (found, route) =>
                {
                    IEnumerable<string> matches = found.Select(match =>
                        $" {match.Start}:{Wording.Number(match.Probability)}"
                    );
                    Assert.Equal($"{route}: {expectation}", $"{route}: {pattern}{string.Concat(matches)}");
                }
            );
        }
    }
}
