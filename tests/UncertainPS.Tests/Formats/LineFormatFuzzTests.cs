using System.Text;
using UncertainPS.Formats;
using UncertainPS.Formats.Vcf;

namespace UncertainPS.Tests.Formats;

public sealed class LineFormatFuzzTests : LineFormatTests
{
    private static readonly int Trials = LongRun.SeedsOr(200);

    private static readonly string[] Pieces =
    [
        "\n",
        "\r",
        "\r\n",
        " ",
        "\t",
        ",",
        ";",
        "|",
        "\"",
        "#",
        ">",
        "@",
        "+",
        "-",
        ".",
        "//",
        "0",
        "1",
        "%",
        "e9",
        "1e308",
        "99999999999999999999",
        "NaN",
        "é",
        "\0",
        "\uFEFF",
        "=",
        ":",
        "A",
        "N",
        "p_",
    ];

    [Theory]
    [InlineData(
        UncertainFormat.Fastq,
        "@r x\nACGTACGTACGTACGTACGTACGTACGTACGTACGN\n+\nIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIIII#@+\n@s\nAC\nG\n+s\nI\n@I\n"
    )]
    [InlineData(UncertainFormat.Fasta, ";c\n>a b\nACGTN\nacg-t\n>p\nMELX*\n")]
    [InlineData(
        UncertainFormat.Sam,
        "@HD\tVN:1.6\nr\t147\tc\t1\t0\t4M\t*\t0\t0\tAC=N\tII#+\tNM:i:0\nr\t65\t*\t0\t0\t*\t*\t0\t0\tac\t*\n"
    )]
    [InlineData(
        UncertainFormat.GenBank,
        "LOCUS a 5 bp\nVERSION A1.1\nORIGIN\n 1 acg tn\n//\nLOCUS p 2 aa\nORIGIN\n1 me\n//\n"
    )]
    [InlineData(UncertainFormat.AlignedFasta, ">a\nAC-T\nG\n>b\nA-GTN\n")]
    [InlineData(UncertainFormat.Clustal, "CLUSTAL W\n\na AC- 2\nb AGT 3\n  *\n\na G\nb T\n")]
    [InlineData(UncertainFormat.Stockholm, "# STOCKHOLM 1.0\n#=GF ID x\na AC.\nb AGT\n\na G\nb T\n//\n")]
    [InlineData(UncertainFormat.Matrix, "4\nACG\n1 0 0\n0.5 0.25 0.25\n1 0 0\n0 0 1\n")]
    [InlineData(UncertainFormat.Csv, "Title\ntime_s,p_A,p_B,\"x\"\n0,0.5,0.5,\"a,b\"\n1,1,,c\nTotal,1.5,0.5,\n")]
    [InlineData(UncertainFormat.Csv, "pos;token;prob\n1;a;0,5\n1;b;50%\n2;a;1\n4;a;1\n")]
    [InlineData(UncertainFormat.Csv, "# A B\n0.5 0.5\n1 0\n")]
    public void Damaged_input_gives_documents_or_a_fault_of_ours(UncertainFormat format, string seed) =>
        Fuzz(seed, (path, trial) =>
            Show(
                Load(
                    path,
                    new ReadOptions
                    {
                        Format = trial % 3 == 0 ? UncertainFormat.Auto : format,
                        Normalize = trial % 4 == 0,
                    }
                )
            )
        );

    [Fact]
    public void Damaged_variants_give_documents_or_a_fault_of_ours()
    {
        string fasta = Scratch.Write("c.fa", ">c\nACGN\n");
        Fuzz(
            "#CHROM\nc\t1\t.\tAC\tTC,A\t.\t.\tAC=1,1;AN=4\nc\t2\t.\tC\tT\t.\tPASS\tAF=0.5\nc\t3\t.\tG\tT\t.\t.\t.\tGT:AD\t0/1:3,1\nc\t4\t.\tN\tT\t.\t.\t.\tGT\t0/1\n",
            (path, _) => Show(Load(fasta, new ReadOptions { Variants = new VariantSet(() => [path], null, Notices) }))
        );
    }

    [Theory]
    [InlineData("c 1 a ACG A,TCG,ACGT . . AF=0.2,0.3,0.1\nc 2 . CG TA,* . . . GT:AD 1/2:3,1,.\n")]
    [InlineData("c 1 . A <DEL>,<INS> . . END=3;SVLEN=-2,9;AF=0.5,0.5\nc 3 . GN G . . AF=1 GT:AD 1/1:40,40\n")]
    public void Damaged_alleles_can_be_searched_or_give_a_fault_of_ours(string lines)
    {
        string fasta = Scratch.Write("c.fa", ">c\nACGN\n");
        Fuzz(lines.Replace(' ', '\t'), (path, trial) =>
        {
            var variants = new VariantSet(() => [path], null, Notices) { Field = (FrequencyField)(trial % 5) };
            ShowAndSearch(Load(fasta, new ReadOptions { Variants = variants, Normalize = trial % 4 == 0 }));
        });
    }

    [Fact]
    public void Damaged_alleles_in_JSON_can_be_searched_or_give_a_fault_of_ours() =>
        Fuzz(File.ReadAllText(Path.Combine(Samples.Repository, "tests", "fixtures", "variants.jsonl")), (path, _) =>
            ShowAndSearch(Load(path, new ReadOptions { Format = UncertainFormat.JsonLines }))
        );

    private static void ShowAndSearch(List<UncertainString> documents)
    {
        Show(documents);
        Assert.All(Engine.Find("CG", 0, documents), match => Assert.InRange(match.Probability, 0, 1));
    }

    private void Fuzz(string seed, Action<string, int> read)
    {
        var random = new Random(seed.Length);
        (int accepted, int refused) = (0, 0);
        for (int trial = 0; trial < Trials; trial++)
        {
            List<byte> bytes = [.. Encoding.UTF8.GetBytes(seed)];
            for (int edits = random.Next(1, 5); edits > 0; edits--)
            {
                int at = random.Next(bytes.Count + 1);
                bytes.RemoveRange(
                    at,
                    Math.Min(
                        bytes.Count - at,
                        random.Next(8) switch
                        {
                            0 => 100,
                            1 => 5,
                            < 5 => 1,
                            _ => 0,
                        }
                    )
                );
                bytes.InsertRange(
                    at,
                    random.Next(8) switch
                    {
                        0 => [(byte)random.Next(256)],
                        < 6 => Encoding.UTF8.GetBytes(Pieces[random.Next(Pieces.Length)]),
                        _ => [],
                    }
                );
            }

            Exception? thrown = Record.Exception(() => read(Scratch.Write("f", [.. bytes]), trial));
            Assert.True(
                thrown is null or UncertainException,
                $"{Convert.ToHexString([.. bytes])} {Wording.Quote([.. bytes])} gave {thrown}"
            );
            (thrown is null ? ref accepted : ref refused)++;
        }

        Assert.True(accepted > 0 && refused > 0, $"{accepted} were accepted and {refused} refused.");
    }
}
