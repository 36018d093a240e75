using UncertainPS.Formats;
using UncertainPS.Formats.Vcf;

namespace UncertainPS.Tests.Variants;

/// <summary>How the lines of a VCF file are read: their frequencies, their warnings and their faults.</summary>
public sealed class VcfTests : VariantTests
{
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
    [InlineData("c 2 . C T,A . PASS AF=.,.;AC=6,2;AN=20")]
    [InlineData("c 2 . C T,A . PASS AF=0.3,.;AC=9,2;AN=20")]
    [InlineData("c 2 . C T,A . PASS AF=nan;AC=6,2;AN=20")]
    [InlineData("c 2 . C T,A . PASS AF=-NAN,NaN;AC=.,.;AN=20;AD=.,.,. AD 60,30,10")]
    [InlineData("c 2 . C T,A . PASS AF= AD 60,30,10")]
    [InlineData("c 2 . C T,A . PASS AF=;DP=4;AD= GT:AD 0/1:60,30,10")]
    [InlineData("c 2 . C T,A . PASS . AD 20,30,. 40,.,10 .,7,7 .,.,.")]
    [InlineData("c 2 . C T,A . PASS . AF 0.6,. .,0.2 .,.")]
    [InlineData("c 2 . C T . PASS . AD 50,30\nc 2 . C * . PASS . AD 50,10\nc 2 . C A . PASS . AD 50,10")]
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
                WithLines(
                    "c 1 . A T . q10 AF=0.5\nc 2 . C <DUP>,T,*,C[c:1[ . PASS AF=0.1,0.2,0.1,0.1\nc 3 . G A . PASS DP=3"
                )
            )
        );
        Warns("1 variant that failed a filter", "2 variants whose bases", "1 variant with no frequency");

        Assert.Equal("c: A C G", Read(">c\nACG\n", WithLines("other 2 . C T . PASS AF=0.5")));
        Warns("'other'", "1 variant");
    }

    [Theory]
    [InlineData("c 2 . G T . PASS AF=0.5", "InvalidVcf", "REF has 'G' at position 2")]
    [InlineData("c 4 . G T . PASS AF=0.5", "InvalidVcf", "has 3 bases")]
    [InlineData("c 1 . ACT A . PASS AF=0.5", "InvalidVcf", "REF has 'T' at position 3")]
    [InlineData("c 2 . CGA C . PASS AF=0.5", "InvalidVcf", "REF ends at 4")]
    [InlineData("c 2 . C T . PASS AF=Inf", "InvalidProbability", "AF is 'Inf'")]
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
        Warns("109 variants that failed a filter");
        VariantList variants = exac.Of("1");
        Assert.Equal(39, variants.UsedCount);
        Assert.Equal(
            [("G", 1.05e-05), ("T", 0.0003045)],
            variants
                .All.ToArray()
                .Where(variant => variant.Position == 17478)
                .Select(variant => (variants.SpellingOf(variant).Alternative, variant.Weight))
                .Order()
        );
    }

    [Fact]
    public void An_empty_AF_with_nothing_else_is_skipped()
    {
        Assert.Equal("c: A C G", Read(">c\nACG\n", WithLines("c 2 . C T . PASS AF=")));
        Warns("1 variant with no frequency");
    }

    [Theory]
    [InlineData(FrequencyField.Auto, ".9/T.1")]
    [InlineData(FrequencyField.AF, ".9/T.1")]
    [InlineData(FrequencyField.AC, ".8/T.2")]
    [InlineData(FrequencyField.AD, ".7/T.3")]
    [InlineData(FrequencyField.GT, ".75/T.25")]
    public void The_field_that_is_asked_for_gives_the_frequency(FrequencyField field, string expected)
    {
        ReadOptions options = WithLines("c 2 . C T . PASS AF=0.1;AC=2;AN=10 GT:AD 0/0/0/1:7,3", field);
        Assert.Equal($"c: A C{expected} G", Read(">c\nACG\n", options));
        Assert.Empty(Notices.Messages());
    }

    [Fact]
    public void A_line_without_the_field_that_is_asked_for_is_skipped()
    {
        Assert.Equal("c: A C G", Read(">c\nACG\n", WithLines("c 2 . C T . PASS AF=0.1", FrequencyField.AD)));
        Warns("1 variant with no frequency in AD.");
    }

    [Theory]
    [InlineData("c 2 . C T . . AF=0 GT:AD 0/0:90,10", true)]
    [InlineData("c 2 . C T . . AC=1;AN=2 GT:AD 0/1:160,40", true)]
    [InlineData("c 2 . C CA . . AF=1 GT:AD 1/1:15,85", true)]
    [InlineData("c 2 . C T,A . . AF=1,0 GT:AD 1:0,70,30", true)]
    [InlineData("c 2 . C T . . AF=0.5 GT:AD 0/1:19,11", false)]
    [InlineData("c 2 . C T . . AF=1 GT:AD 1/1:1,19", false)]
    [InlineData("c 2 . C T . . AF=0.1 GT:AD 0/0:90,10", false)]
    [InlineData("c 2 . C T . . . GT:AD 0/0:90,10", false)]
    [InlineData("c 2 . C T . . AF=0 GT:AD 0/0:90,10 0/0:90,10", false)]
    [InlineData("c 2 . C T . . AF=0.5 GT:AD 1/0:0,50\nc 2 . C A . . AF=0.5 GT:AD 0/1:0,50", false)]
    public void Reads_that_contradict_a_single_samples_genotypes_get_a_warning(string lines, bool warns)
    {
        Read(">c\nACG\n", WithLines(lines));
        if (warns)
        {
            Warns("line 3", "at 1 site", "-FrequencyField AD");
        }

        Assert.Empty(Notices.Messages());
    }

    [Fact]
    public void Overlapping_alleles_that_sum_to_too_much_are_scaled_with_a_warning()
    {
        ReadOptions options = WithLines("c 1 . ACG A . . AF=0.9\nc 3 late G T . . AF=0.95");
        Assert.Equal("c: A C.1 T.1", Read(">c\nACG\n", options));
        Warns("sum to more than 1 at 1 place", "'late' in 'c'");
    }
}
