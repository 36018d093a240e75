namespace UncertainPS.Tests.Formats;

public sealed class GenBankTests : LineFormatTests
{
    private const string Short = "LOCUS       A1    4 bp    DNA\nORIGIN\n        1 ac gr\n//\n";

    [Fact]
    public void A_plasmid_is_searched_as_its_sequence()
    {
        UncertainMatch match = Assert.Single(Find("GATTACA", 0.9, Case("plasmid.gb")));

        Assert.Equal(("DEMO01", 26), (match.DocumentId, match.Start));
        Assert.Equal(72, Assert.Single(Load(Case("plasmid.gb"))).Length);
        Assert.Empty(Notices.Messages());
    }

    [Fact]
    public void A_site_across_the_origin_is_found_as_circular()
    {
        using var shell = new Shell();
        string script = "Find-UncertainSubstring GAATTC $args[0] -Circular";

        Assert.Equal(70, Assert.Single(shell.Run<UncertainMatch>(script, Case("plasmid.gb"))).Start);
    }

    [Theory]
    [InlineData(Short + "\n" + Short, "A1: A C G A.5/G.5 | A1: A C G A.5/G.5")]
    [InlineData("GBSYN1.SEQ   Genetic Sequence Data Bank\n   1 loci\n\n" + Short, "A1: A C G A.5/G.5")]
    [InlineData("LOCUS P 2 aa\nORIGIN\nBASE COUNT 1 m 1 e\n 1 me\n//\n", "P: M E")]
    [InlineData("LOCUS C 2 bp\nORIGIN\n 1 ac\nCONTIG      join(X1.1:1..1,\n            X2.1:1..1)\n//\n", "C: A C")]
    [InlineData("LOCUS P 2 aa\r\nACCESSION   NP_1 NP_2\r\nORIGIN\r\n 1 me\r\n//", "NP_1: M E")]
    [InlineData("LOCUS L 1 bp RNA\nACCESSION X1\nVERSION   X1.2  GI:5\nORIGIN  5' end\n1 u\n//\n", "X1.2: T")]
    [InlineData(
        "LOCUS mine 1 bp\nACCESSION .\nVERSION <unknown id>\nCOMMENT  x\n  ORIGIN\n  //\nORIGIN\n1 A\n//\n",
        "mine: A"
    )]
    public void Records_are_read_as_their_writers_vary(string content, string expected)
    {
        Assert.Equal(expected, Read(content, name: "f.txt"));
        Assert.Empty(Notices.Messages());
    }

    [Theory]
    [InlineData("LOCUS C1 900 bp\nCONTIG      join(X1.1:1..900)\n//\n" + Short, "no sequence")]
    [InlineData("LOCUS A1 70 bp\nORIGIN\n 1 acgr\n//\n", "4 letters, but its LOCUS line says 70")]
    [InlineData(Short + "stray\n", "between records")]
    public void What_is_left_out_gets_a_warning(string content, string warning)
    {
        Assert.Equal("A1: A C G A.5/G.5", Read(content));
        Warns(warning);
    }

    [Theory]
    [InlineData("LOCUS A1 4 bp\nORIGIN\n 1 ac", "line 3: record 'A1': the file ends before its //")]
    [InlineData("LOCUS A1 4 bp\nORIGIN\n 1 ac\n" + Short, "line 4: record 'A1': another LOCUS")]
    [InlineData("LOCUS A1 4 bp\nORIGIN\n 1 acge\n//\n", "line 3: record 'A1': 'e' in its sequence is not a base")]
    [InlineData("nothing of the kind", "no record")]
    public void A_damaged_record_is_an_error(string content, string message) =>
        Engine.Fails(ErrorId.InvalidGenBank, () => Read(content, name: "f.gb"), message);

    [Fact]
    public void A_long_record_is_cut_into_blocks_and_matches_as_its_fasta_does()
    {
        char[] bases = new Random(2).GetItems<char>("acgt", 6000);
        IEnumerable<string> lines = bases
            .Chunk(60)
            .Select(
                (line, i) => $"{(60 * i) + 1, 9} {string.Join(' ', line.Chunk(10).Select(ten => new string(ten)))}\n"
            );
        string genBank = Scratch.Write("a.gb", $"LOCUS a 6000 bp\nORIGIN\n{string.Concat(lines)}//\n");
        string fasta = Scratch.Write("a.fa", $">a\n{new string(bases)}\n");

        long[] expected = [.. Find("GAT", 0.5, fasta).Select(match => match.Start)];
        Assert.NotEmpty(expected);
        Assert.Equal(expected, Find("GAT", 0.5, genBank, capacity: 100).Select(match => match.Start));
    }
}
