using UncertainPS.Formats;

namespace UncertainPS.Tests.Formats;

public sealed class FastaTests : LineFormatTests
{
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
    public void A_record_that_may_have_a_PIR_description_gets_a_warning()
    {
        Read(">P1;CRAB\nALPHA CRYSTALLIN\nMDITIHNPL*\n");
        Warns("PIR");
    }
}
