using UncertainPS.Formats;
using UncertainPS.Formats.Sequences;

namespace UncertainPS.Tests.Formats;

public sealed class FastaTests : LineFormatTests
{
    private const string Header = "##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\n";

    [Theory]
    [InlineData("fasta/aster_pearson.pro", "gi|3298468|dbj|BAA31520.1|", 1, 107, 107)]
    [InlineData("fasta/ls_orchid.fasta", "gi|2765658|emb|Z78533.1|CIZ78533", 94, 67518, 67112.25)]
    [InlineData("fasta/sarscov2_example_sequences.fasta.gz", "Wuhan/Hu-1/2019", 418, 12465558, 12407244.4167)]
    [InlineData("fasta/softmasked_sequence.fa", "seq11111", 6, 1723, 1618.75)]
    public void A_sample_has_the_values_that_a_separate_script_gave(
        string name,
        string first,
        int records,
        int letters,
        double confidence
    )
    {
        List<UncertainString> read = Load(Samples.PathOf(name));

        Assert.Equal((first, records, letters), (read[0].Id, read.Count, read.Sum(document => document.Length)));
        Engine.Close(confidence, Confidence(read));
    }

    [Fact]
    public void An_ambiguity_code_in_the_text_matches_each_of_its_bases()
    {
        UncertainMatch match = Assert.Single(Find("GAATC", 0.1, Case("n-in-text.fa")));

        Assert.Equal((3, 0.25), (match.Start, match.Probability));
        Assert.Equal(
            "s: A.5/G.5 C.5/T.5 C.5/G.5 A.5/T.5 G.5/T.5 A.5/C.5 C.3333/G.3333/T.3333 A.3333/G.3333/T.3333 A.3333/C.3333/T.3333 A.3333/C.3333/G.3333 T a.5/g.5",
            Read(">s\nRYSWKMBDHVUr\n", new ReadOptions { Alphabet = SequenceAlphabet.Dna })
        );
    }

    [Fact]
    public void Protein_is_detected_and_its_codes_are_spread()
    {
        Assert.Equal("p: M N L D.5/N.5 E.5/Q.5 I.5/L.5 U *", Read(">p\nMNLBZJU*\n"));
        Engine.Close(0.05, Assert.Single(Find("LWF", 0, Scratch.Write("x", ">p\nLXF\n"))).Probability);
        Assert.Equal("p: A N", Read(">p\nAN\n", new ReadOptions { Alphabet = SequenceAlphabet.Protein }));
    }

    [Theory]
    [InlineData(">a x\nAC\nG\n>b\n>c\nT")]
    [InlineData(";note\r\n>a\tx\r\n\r\nAC G \r\n;note\r\n>b\r\n\r\n> c\r\nT\r\n")]
    [InlineData("Exported today\r>a\rACG\r>b\r>c\rU\r")]
    public void Layout_makes_no_difference(string content) => Assert.Equal("a: A C G | b:  | c: T", Read(content));

    [Fact]
    public void A_stray_character_is_refused_with_its_place() =>
        Engine.Fails(ErrorId.InvalidFasta, () => Read(">a\nACGT\nAC>b\nAC\n"), "line 3", "column 3", "joined");

    [Fact]
    public void Two_lines_for_one_site_combine()
    {
        foreach ((string pattern, double probability) in new[] { ("ACCG", 0.6), ("ACTG", 0.3), ("ACAG", 0.1) })
        {
            UncertainMatch match = Assert.Single(Find(pattern, 0.1, Case("primer.fa"), With(Case("primer.vcf"))));
            Assert.Equal(2, match.Start);
            Engine.Close(probability, match.Probability);
        }
    }

    [Theory]
    [InlineData("c 2 . C T,A . PASS AF=0.3,0.1")]
    [InlineData("c 2 . C A . . MAF=0.9;AF=1e-1;AC=9;AN=10\nd 1 . G G . . .\nc 2 . c t . pass AF=0.3")]
    [InlineData("c 2 . C T,A . PASS AF=.;AC_Adj=1,1;AC=6,2;AN=20")]
    [InlineData("c 2 . C T,A . PASS AD=60,30,10")]
    [InlineData("c 2 . C T,A,<NON_REF> . PASS DP=9 GT:AD 0/1:2,3,0,0 ./.:. 0/2:4,0,1,0")]
    [InlineData("c 2 . C T . PASS . AD 60,30\nc 2 . C A . PASS . AD 60,10")]
    [InlineData("c 2 . C T . PASS . AD:FREQ 30:30%\nc 2 . C A . PASS . AF 0.05 0.15")]
    [InlineData("c 2 . C T,A . PASS . GT 0/1 1|1 0/0 0/2 0/0 ./.")]
    [InlineData("c 2 . C T . PASS AF=0.3,0.1\nc 2 . C A . PASS AF=0.3,0.1")]
    [InlineData("chrc 1 . ACG ATG,AAG . PASS AF=0.3,0.1")]
    public void Every_way_of_giving_frequencies_is_read(string lines)
    {
        Assert.Equal("c: A C.6/T.3/A.1 G", Read(">c\nACG\n", WithLines(lines)));
        Assert.Empty(Notices.Messages());
    }

    [Fact]
    public void An_allele_that_is_listed_twice_gets_a_warning()
    {
        Assert.Equal("c: A T.6/C.4 G", Read(">c\nACG\n", WithLines("c 2 . C T . . AF=0.3\nc 2 . C T . . AF=0.3")));
        Warns("line 4", "1 repeat in all");
    }

    [Fact]
    public void A_record_that_may_have_a_PIR_description_gets_a_warning()
    {
        Read(">P1;CRAB\nALPHA CRYSTALLIN\nMDITIHNPL*\n");
        Warns("PIR");
    }

    [Fact]
    public void A_variant_keeps_the_soft_mask_and_may_replace_the_base() =>
        Assert.Equal(
            "c: a.5/g.5 T A.75/G.25 | d: A",
            Read(">c\naC\nR\n>d\nA", WithLines("c 3 . A G . . AF=0.25\nc 2 . C T . . AF=1\nc 1 . A G . . AF=0.5"))
        );

    [Fact]
    public void What_is_skipped_is_counted_in_one_warning()
    {
        Assert.Equal(
            "c: A C.8/T.2 G",
            Read(
                ">c\nACG\n",
                WithLines("c 1 . A T . q10 AF=0.5\nc 2 . C CA,T,* . PASS AF=0.1,0.2,0.1\nc 3 . G A . PASS DP=3")
            )
        );
        Warns("1 variant that failed a filter", "2 indels", "1 variant with no frequency");

        Assert.Equal("c: A C G", Read(">c\nACG\n", WithLines("other 2 . C T . PASS AF=0.5")));
        Warns("'other'", "1 variant");
    }

    [Theory]
    [InlineData("c 2 . G T . PASS AF=0.5", "InvalidVcf", "REF has 'G' at position 2")]
    [InlineData("c 4 . G T . PASS AF=0.5", "InvalidVcf", "has 3 bases")]
    [InlineData("c 0 . G T . PASS AF=0.5", "InvalidVcf", "POS is 0")]
    [InlineData("c 2 . C T . PASS AF=0,5", "InvalidVcf", "decimal mark")]
    [InlineData("c 2 . C T,A . PASS AF=0.5", "InvalidVcf", "need 2")]
    [InlineData("c 2 . C T .", "InvalidVcf", "8 columns")]
    [InlineData("c 2 . C T . PASS AF=-0.1", "InvalidProbability", "AF is '-0.1'")]
    [InlineData("c 2 . C T,A . PASS AF=0.7,0.7", "InvalidProbability", "sum to 1.4")]
    public void A_bad_variant_is_refused_with_its_line(string line, string id, string cause) =>
        Engine.Fails(Enum.Parse<ErrorId>(id), () => Read(">c\nACG\n", WithLines(line)), "v.vcf, line 3", cause);

    [Fact]
    public void Variants_hold_across_the_cuts_of_a_long_record()
    {
        string fasta = Scratch.Write("long", ">c\n" + string.Concat(Enumerable.Repeat("AAAAAAA\n", 300)));
        int[] sites = [.. Enumerable.Range(1, 150).Select(site => 13 * site)];
        ReadOptions options = WithLines(
            string.Join('\n', sites.Select(site => $"c {site} . A G . PASS AC={site};AN=4000"))
        );

        Assert.Equal(
            sites.Select(site => (site - 1L, site / 4000.0)),
            Find("AGA", 0, fasta, options, capacity: 32).Select(match => (match.Start, match.Probability))
        );
    }

    [Fact]
    public void The_sample_variants_have_the_values_that_a_separate_script_gave()
    {
        string reference = Samples.PathOf("vcf/NC_045512_Hu-1.fasta");
        Engine.Close(29888.278492, Confidence(Load(reference, With(Samples.PathOf("vcf/lofreq_test.vcf")))));
        Assert.Empty(Notices.Messages());

        var exac = new VariantSet(() => [Samples.PathOf("vcf/exac.vcf.gz")], null, Notices);
        exac.Load(Engine.Token);
        Warns("109 variants that failed a filter", "2 indels");
        Assert.Equal(37, exac.Of("1").Count);
        Assert.Equal(
            [('G', 1.05e-05), ('T', 0.0003045)],
            exac.Of("1")
                .Where(variant => variant.Position == 17478)
                .Select(variant => ((char)variant.Alternative, variant.Weight))
                .Order()
        );
    }

    private ReadOptions With(string path) => new() { Variants = new VariantSet(() => [path], null, Notices) };

    private ReadOptions WithLines(string lines) => With(Scratch.Write("v.vcf", Header + lines.Replace(' ', '\t')));
}
