using System.Text;
using UncertainPS.Formats;
using UncertainPS.Formats.Sequences;
using UncertainPS.Search;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Tests.Formats;

public sealed class FastqTests : LineFormatTests
{
    [Theory]
    [InlineData(QualityEncoding.Phred33, '!', 'a')]
    [InlineData(QualityEncoding.Phred33, '!', '~')]
    [InlineData(QualityEncoding.Phred64, '@', '~')]
    public void Every_letter_and_quality_has_the_same_row_in_a_long_read_as_in_a_wrapped_one(
        QualityEncoding encoding,
        char lowest,
        char highest
    )
    {
        var options = new ReadOptions { QualityEncoding = encoding };
        string qualities = new([.. Enumerable.Range(lowest, highest - lowest + 1).Select(code => (char)code)]);
        int[] RowsOf(string lineBreak)
        {
            IEnumerable<string> reads = "ACGTUN".Select(letter =>
                $"@r\n{letter}{lineBreak}{new string(letter, (2 * qualities.Length) - 1)}\n+\n{qualities}{qualities}\n"
            );
            TextBlock text = Load(Scratch.Write("f", string.Concat(reads)), options)[0].Text;
            return [.. Enumerable.Range(0, text.Length).Select(position => text.Rows[position])];
        }

        Assert.Equal(RowsOf(lineBreak: "\n"), RowsOf(lineBreak: ""));
    }

    [Fact]
    public void Placeholder_qualities_get_a_warning_and_can_be_ignored()
    {
        string path = Case("pacbio-q0.fastq");
        var certain = new ReadOptions { QualityEncoding = QualityEncoding.None };

        Load(path);
        Warns("all '!'", "placeholder", "-QualityEncoding None");
        Read("@r\nAC\n+\n\"\"\n");
        Warns("all '\"'", "placeholder");
        Assert.Empty(Find("GATTACA", 0.01, path));
        Assert.Equal([1, 8], Find("GATTACA", 1, path, certain).Select(match => match.Start));
        Assert.Equal("r: A c A.5/G.5 T", Read("@r\nAc\nRU\n+\n!~\n!h\n", certain));
        Read("@r\nAC\n+\n!#\n");
        Assert.Empty(Notices.Messages());
    }

    [Theory]
    [InlineData("dada2_sam1F.fastq.gz", QualityEncoding.Phred33, 1500, 375000, 371896.818397)]
    [InlineData("example.fastq.bgz", QualityEncoding.Phred33, 3, 75, 74.5710923924)]
    [InlineData("example_dos.fastq", QualityEncoding.Phred33, 3, 75, 74.5710923924)]
    [InlineData("fastp_R1.fq", QualityEncoding.Phred33, 9, 1208, 1197.98349803)]
    [InlineData("illumina_full_range_original_illumina.fastq", QualityEncoding.Phred64, 2, 126, 116.864429155)]
    [InlineData("misc_dna_as_illumina.fastq", QualityEncoding.Phred64, 4, 153, 126.242261724)]
    [InlineData("misc_dna_as_sanger.fastq", QualityEncoding.Phred33, 4, 153, 126.242261724)]
    [InlineData("misc_dna_as_solexa.fastq", QualityEncoding.Solexa, 4, 153, 126.347053399)]
    [InlineData("misc_rna_as_sanger.fastq", QualityEncoding.Phred33, 4, 153, 126.462835682)]
    [InlineData("nanopore_reads.fastq", QualityEncoding.Phred33, 2, 22070, 19845.572312)]
    [InlineData("sanger_full_range_original_sanger.fastq", QualityEncoding.Phred33, 2, 188, 178.864424286)]
    [InlineData("solexa_full_range_original_solexa.fastq", QualityEncoding.Solexa, 2, 136, 122.866125347)]
    [InlineData("tricky.fastq", QualityEncoding.Phred33, 4, 144, 138.881547113)]
    [InlineData("wrapping_as_sanger.fastq", QualityEncoding.Phred33, 3, 410, 398.367854091)]
    [InlineData("wrapping_original_sanger.fastq", QualityEncoding.Phred33, 3, 410, 398.367854091)]
    [InlineData("zero_length.fastq", QualityEncoding.Phred33, 5, 280, 278.486651926)]
    public void A_sample_has_the_values_that_a_separate_script_gave(
        string name,
        QualityEncoding encoding,
        int reads,
        int bases,
        double confidence
    )
    {
        List<UncertainString> read = Load(
            Samples.PathOf($"fastq/{name}"),
            new ReadOptions { QualityEncoding = encoding }
        );

        Assert.Equal((reads, bases), (read.Count, read.Sum(document => document.Length)));
        Engine.Close(confidence, Confidence(read));
    }

    [Fact]
    public void Every_broken_sample_is_refused_with_its_line()
    {
        string[] files = Directory.GetFiles(Samples.PathOf("fastq"), "error_*");

        Assert.NotEmpty(files);
        Assert.All(files, file => Engine.Fails(ErrorId.InvalidFastq, () => Load(file), $"{file}, line "));
    }

    [Fact]
    public void Good_reads_are_not_taken_for_another_encoding()
    {
        Engine.Close(
            Math.Pow(1 - Math.Pow(10, -3.5), 7),
            Assert.Single(Find("GATTACA", 0.1, Case("high-quality.fq"))).Probability
        );
        Load(Case("high-quality.fq"));
        Assert.Equal("r: A.9999/C/G/T", Read("@r\nA\n+\nI\n"));
        Assert.Empty(Notices.Messages());
    }

    [Theory]
    [InlineData("Jh", QualityEncoding.Phred33, "Phred64")]
    [InlineData(";h", QualityEncoding.Phred33, "Solexa")]
    [InlineData("II", QualityEncoding.Phred64, "Phred33")]
    public void A_file_that_looks_like_another_encoding_gets_a_warning(
        string qualities,
        QualityEncoding encoding,
        string likely
    )
    {
        Read($"@r\nAC\n+\n{qualities}\n", new ReadOptions { QualityEncoding = encoding });

        Warns($"-QualityEncoding {likely}");
    }

    [Theory]
    [InlineData("@r x\nAuR\n+\n+!I\n")]
    [InlineData("@r\r\nAuR\r\n+r\r\n+!I")]
    [InlineData("\n@r\tx\nA\nuR\n+r x\n+\n!I\n\n")]
    [InlineData("@r\rAuR \r+\r+!I \r")]
    public void Layout_makes_no_difference(string content) =>
        Assert.Equal("r: A.9/C.0333/G.0333/T.0333 t.25/a.25/c.25/g.25 A.5/G.5", Read(content));

    [Theory]
    [InlineData(QualityEncoding.Phred33)]
    [InlineData(QualityEncoding.Phred64)]
    [InlineData(QualityEncoding.Solexa)]
    public void Vectors_agree_with_the_table_for_every_letter_and_quality(QualityEncoding encoding)
    {
        (BaseCalls table, var calls) = (BaseCalls.For(encoding), new BaseCallTranslator(encoding));
        (byte[] bases, byte[] qualities, ushort[] rows, byte[] heavy, byte[] penalties) = (
            new byte[150],
            new byte[150],
            new ushort[150],
            new byte[150],
            new byte[150]
        );
        for (int pair = 0; pair < 1 << 16; pair++)
        {
            int at = pair % bases.Length;
            Array.Fill(bases, (byte)'G');
            Array.Fill(qualities, (byte)'h');
            (bases[at], qualities[at]) = ((byte)(pair >> 8), (byte)pair);
            int row = table.Rows[table.LetterOffsets[bases[at]] + qualities[at]];
            bool isValid = calls.TryTranslate(bases, qualities, rows, heavy, penalties);
            Sketch exact = table.Table.Sketches[row];
            if (
                isValid != (row != 0)
                || (
                    isValid
                    && (rows[at] != row || heavy[at] != exact.Heavy || exact.Penalty - penalties[at] is not (0 or 1))
                )
            )
            {
                Assert.Fail(
                    $"Letter {bases[at]} at quality {qualities[at]} gave {isValid}, row {rows[at]}, {heavy[at]} and {penalties[at]}, not row {row} and {exact}."
                );
            }
        }
    }

    [Theory]
    [InlineData("\n", 16)]
    [InlineData("\n", 1000)]
    [InlineData("\r\n", BlockShape.StreamingCapacity)]
    public void Plain_reads_give_what_wrapped_ones_do_and_a_fault_among_them_its_line(string newline, int capacity)
    {
        var random = new Random(capacity);
        string Letters(string from, int length) => new(random.GetItems(from.AsSpan(), length));
        (var plain, var wrapped) = (new StringBuilder(), new StringBuilder());
        for (int read = 0; read < 600; read++)
        {
            int length =
                read % 50 == 49 ? random.Next(200)
                : read == 300 ? 50_000
                : 100;
            (string bases, string qualities) = (
                Letters(read % 97 == 0 ? "ACGTnR" : "ACGTN", length),
                Letters("@+!#5I~", length)
            );
            plain.AppendJoin(newline, $"@é{read} x", bases, read % 3 == 0 ? $"+é{read} x" : "+", qualities, "");
            wrapped.AppendJoin('\n', $"@é{read}", bases[..(length / 2)], bases[(length / 2)..], "+", qualities, "");
        }

        (string plainFile, string wrappedFile) = (
            Scratch.Write("plain", plain.ToString()),
            Scratch.Write("wrapped", wrapped.ToString())
        );
        (string, long, double)[] Matches(string path) =>
            [
                .. Find("GATTA", 0.001, path, capacity: capacity)
                    .Select(match => (match.DocumentId, match.Start, match.Probability)),
            ];
        Assert.NotEmpty(Matches(plainFile));
        Assert.Equal(Matches(wrappedFile), Matches(plainFile));

        string broken = Scratch.Write("broken", $"{plain}@bad\n{Letters("A", 70)}Z\n+\n{Letters("I", 71)}\n{plain}");
        int before = 0;
        using var source = new FileSource(broken, new ReadOptions(), Notices) { BlockCapacity = capacity };
        Engine.Fails(
            ErrorId.InvalidFastq,
            () => _ = source.Strings(Engine.Token).Sum(_ => before++),
            "line 2402",
            "'bad'",
            "'Z' at column 71"
        );
        Assert.Equal(600, before);
    }
}
