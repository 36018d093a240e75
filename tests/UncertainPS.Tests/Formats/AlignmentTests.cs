using UncertainPS.Formats;

namespace UncertainPS.Tests.Formats;

public sealed class AlignmentTests : LineFormatTests
{
    private static readonly ReadOptions Aligned = new() { Format = UncertainFormat.AlignedFasta };

    [Theory]
    [InlineData("clustalw.aln", "clustalw.aln", 601, 397, "601")]
    [InlineData("clustalw.fa", "clustalw.fa", 601, 397, "601")]
    [InlineData("funny.sth", "CBS", 37, 18.8333333333, "43")]
    [InlineData("kalign.aln", "kalign.aln", 27, 26.5, "27")]
    [InlineData("pfam2.seed.txt", "7kD_DNA_binding", 58, 51.3333333333, "59")]
    [InlineData("promals3d.aln", "promals3d.aln", 388, 350.491421569, "408")]
    [InlineData("sarscov2_europe_aligned.fasta", "sarscov2_europe_aligned.fasta", 29818, 29741.3073815, "29843")]
    public void A_sample_has_the_values_that_a_separate_script_gave(
        string name,
        string id,
        int columns,
        double confidence,
        string lastLabel
    )
    {
        // The first records of the last sample have no gap, so nothing says that it is aligned.
        UncertainString read = Assert.Single(
            Load(
                Samples.PathOf($"alignment/{name}"),
                name.StartsWith("sars", StringComparison.Ordinal) ? Aligned : null
            )
        );

        Assert.Equal((id, columns), (read.Id, read.Length));
        Assert.Equal(lastLabel, read.Text.Locations.Within(columns - 1, columns).Single().Location.Label);
        Engine.Close(confidence, Confidence([read]));
    }

    [Theory]
    [InlineData(
        "CLUSTAL W (1.83) multiple sequence alignment\n\na  AC- 2\nb  AG- 2\nc  A-T 2\nd  A-- 1\n"
            + "   *\n\na  GN 4\nb  GU 4\nc  GT 4\nd  -T 2\n"
    )]
    [InlineData(
        "My title\r\nMUSCLE (3.8) multiple\u00A0sequence alignment\r\nx\tac-gn\r\nx\tag-gu\r\n\r\nc\ta-tgt\r\nd\ta---t"
    )]
    [InlineData(
        "# STOCKHOLM 1.0\n#=GF DE x\na AC.\n#=GR a SS <<>\nb AG.\nc A-t\nd A~.\n#=GC RF xx.\n\n"
            + "a GN\nb GU\nc GT\nd -T\n//\n"
    )]
    [InlineData(">a\nAC-\nGN\n>b\nAG-GU\n\n>c\nA-TGT\n>d\nA---T")]
    public void Columns_become_frequencies_among_the_rows_without_a_gap(string content)
    {
        Assert.Equal("f: A C.5/G.5 G T.8125/A.0625/C.0625/G.0625", Read(content));

        UncertainMatch match = Assert.Single(Find("GT", 0.5, Scratch.PathOf("f")));
        Assert.Equal((3, "4"), (match.Start, match.Label));
    }

    [Fact]
    public void Each_Stockholm_alignment_is_a_document() =>
        Assert.Equal(
            "one: M E | PF2: L",
            Read("# STOCKHOLM 1.0\n#=GF AC PF1\n#=GF ID one\na ME\n//\n# STOCKHOLM 1.0\n#=GF AC PF2\na L\n//")
        );

    [Fact]
    public void Gapped_records_are_read_either_way_and_the_user_is_told_which()
    {
        Assert.Equal("f: A C", Read(">a\nA-\n>b\nAC\n"));
        Warns("-Format Fasta");
        Assert.Equal("a: A | b: A C", Read(">a\nA-\n>b\nAC\n", new ReadOptions { Format = UncertainFormat.Fasta }));
        Warns("-Format AlignedFasta");
        Assert.Equal("a: A G | b: A C", Read(">a\nAG\n>b\nAC\n"));
        Assert.Equal("f: A C.5/G.5", Read(">a\nAG\n>b\nAC\n", Aligned));
        Assert.Empty(Notices.Messages());
    }

    [Theory]
    [InlineData("CLUSTAL\n\na ACG\nb AC\n", "line 4", "'b' has 2 columns")]
    [InlineData("CLUSTAL\n\na AC\nb AC\n\na GT\n", "line 6", "no row 'b'")]
    [InlineData("CLUSTAL\n\na AC\nb AC\n\na GT\nc GT\n", "line 7", "same order")]
    [InlineData("CLUSTAL\n\na AC\nb A1C\n", "line 4", "'1' at column 2")]
    [InlineData("CLUSTAL\n\n", "line 2", "no rows")]
    [InlineData("# STOCKHOLM 1.0\na AC\nb AC\n", "line 3", "cut short")]
    [InlineData("# STOCKHOLM 1.0\na AC\n# STOCKHOLM 1.0\n", "line 3", "another alignment")]
    public void A_broken_alignment_is_refused_with_its_line(string content, string line, string cause) =>
        Engine.Fails(ErrorId.InvalidAlignment, () => Read(content), line, cause);

    [Fact]
    public void Records_of_different_lengths_are_no_alignment() =>
        Engine.Fails(
            ErrorId.InvalidAlignment,
            () => Read(">a\nAC\n>b\nA\n", Aligned),
            "'b' has 1 column",
            "-Format Fasta"
        );
}
