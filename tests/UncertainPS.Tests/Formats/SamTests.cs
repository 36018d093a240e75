using System.Text;
using UncertainPS.Formats;
using UncertainPS.Formats.Input;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Tests.Formats;

public sealed class SamTests : LineFormatTests
{
    private const string Header = "@HD\tVN:1.6\n@SQ\tSN:c\tLN:100000\n";

    [Fact]
    public void Each_primary_record_is_read_as_it_was_sequenced()
    {
        string sam =
            Record("a", 0x81, "AAC", "123")
            + Record("a", 0x51, "ACGTRYKMBDHVSWN", "ABCDEFGHIJKLMNO")
            + Record("a", 0x941, "GG", "II")
            + Record("b", 0x100, "*", "*")
            + Record("c", 0x604, "acgu.X", "IIIIII");

        Assert.All([Header + sam, sam], content =>
            Assert.Equal(
                "@a/1\nNWSBDHVKMRYACGT\n+\nONMLKJIHGFEDCBA\n@a/2\nAAC\n+\n123\n@c\nACGTNN\n+\nIIIIII\n",
                Fastq(Scratch.Write("f", content))
            )
        );
        Assert.Empty(Notices.Messages());
    }

    [Theory]
    [InlineData(40)]
    [InlineData(BlockShape.StreamingCapacity)]
    public void Sam_and_bam_give_what_samtools_fastq_gives(int capacity)
    {
        string sam = Scratch.Write("f.sam", Header + RandomRecords(templates: 3000));
        string bam = Scratch.Write("f.bam", Tools.Run("samtools view -b", sam));
        byte[] fastq = Tools.Run("samtools fastq", bam);
        string documents = Show(Load(Scratch.Write("f.fq", fastq)).Take(300));

        Assert.All([sam, bam], path => Assert.Equal(Encoding.ASCII.GetString(fastq), Fastq(path, capacity)));
        Assert.All([sam, bam], path => Assert.Equal(documents, Show(Load(path).Take(300))));
        Assert.Empty(Notices.Messages());
    }

    [Fact]
    public void A_real_bam_gives_what_samtools_fastq_gives()
    {
        string bam = Samples.PathOf("bam/ex1.bam");

        Assert.Equal(Encoding.ASCII.GetString(Tools.Run("samtools fastq", bam)), Fastq(bam));
    }

    [Theory]
    [InlineData("ACGT", "*", "@r\nACGT\n+\nBBBB\n", "no qualities")]
    [InlineData("A=GT", "IIII", "@r\nANGT\n+\nIIII\n", "reference")]
    [InlineData("*", "*", "", "no bases")]
    [InlineData("ACGT", "!!!!", "@r\nACGT\n+\n!!!!\n", "placeholder")]
    public void What_a_record_does_not_say_gets_a_warning(string bases, string qualities, string fastq, string warning)
    {
        string sam = Scratch.Write("f.sam", Header + Record("r", 4, bases, qualities));

        Assert.Equal(fastq, Fastq(sam));
        Warns(warning);
        Assert.Equal(fastq, Fastq(Scratch.Write("f.bam", Tools.Run("samtools view -b", sam))));
        Warns(warning);
    }

    [Theory]
    [InlineData("3H2M")]
    [InlineData("1S1M3H")]
    public void A_hard_clipped_read_gets_a_warning(string cigar)
    {
        string sam = Scratch.Write("f.sam", $"{Header}r\t0\tc\t1\t60\t{cigar}\t*\t0\t0\tAC\tII\n");

        Assert.All([sam, Scratch.Write("f.bam", Tools.Run("samtools view -b", sam))], path =>
        {
            Assert.Equal("@r\nAC\n+\nII\n", Fastq(path));
            Warns("hard-clipped");
        });
    }

    [Theory]
    [InlineData("", "r", "acgt")]
    [InlineData("@CO\n", "r", "ACGT")]
    [InlineData("@CO\t1 comment\n", "r", "ACGT")]
    [InlineData(Header, "@r1", "ACGT")]
    public void Headers_are_told_from_records(string header, string name, string bases) =>
        Assert.Equal($"@{name}\nACGT\n+\nIIII\n", Fastq(Scratch.Write("f", header + Record(name, 4, bases, "IIII"))));

    [Fact]
    public void Tabs_that_became_spaces_are_named() =>
        Engine.Fails(ErrorId.InvalidSam, () => Read(Header.Replace('\t', ' ')), "line 1", "become spaces");

    [Fact]
    public void Qualities_may_be_ignored_but_not_read_in_another_encoding()
    {
        string sam = Record("r", 4, "AC", "+!");

        Assert.Equal("r: A C", Read(sam, new ReadOptions { QualityEncoding = QualityEncoding.None }));
        Assert.Equal(Read(sam), Read(sam, new ReadOptions { QualityEncoding = QualityEncoding.Phred64 }));
    }

    [Theory]
    [InlineData("r\t4\t*\t0\t0\t*\t*\t0\t0\tACG", "11 fields")]
    [InlineData("r\t4\t*\t0\t0\t*\t*\t0\t0\tACG\tII", "3 bases but 2 quality scores")]
    [InlineData("r\t4\t*\t0\t0\t*\t*\t0\t0\tA3G\tIII", "'3' at position 2 of SEQ")]
    [InlineData("r\t4\t*\t0\t0\t*\t*\t0\t0\tACG\tI I", "a space at position 2 of QUAL")]
    [InlineData("r\t70000\t*\t0\t0\t*\t*\t0\t0\tACG\tIII", "FLAG")]
    [InlineData("r s\t4\t*\t0\t0\t*\t*\t0\t0\tACG\tIII", "its name")]
    public void A_bad_record_is_an_error_after_the_reads_before_it(string line, string cause)
    {
        string path = Scratch.Write("f", Header + Record("good", 0x81, "A", "I") + line);
        List<string> ids = [];

        Engine.Fails(ErrorId.InvalidSam, () => ReadIds(path, ids), $"{path}, line 4", cause);
        Assert.Equal(["good/2"], ids);
    }

    [Fact]
    public void Bam_that_is_cut_is_an_error_or_between_blocks_and_records_a_warning()
    {
        byte[] header = BamHeader();
        byte[] first = BamRecord("a", [0x12, 0x40], [0, 93, 200]);
        byte[] content = [.. header, .. first, .. BamRecord("b", [0x88], [30, 30])];
        int[] boundaries = [header.Length, header.Length + first.Length];

        Assert.Equal(
            "@a\nACG\n+\n!~~\n@b\nTT\n+\n??\n",
            Fastq(Scratch.Write("f", [.. Packing.Blocks(content, 7), .. Packing.EndBlock]))
        );
        Assert.Empty(Notices.Messages());
        for (int length = 4; length < content.Length; length++)
        {
            string path = Scratch.Write("f", Packing.Blocks(content[..length]));
            if (boundaries.Contains(length))
            {
                Load(path);
                Warns("lacks the block that ends a BAM file");
                continue;
            }

            string place = length < header.Length ? "header" : $"record {boundaries.Count(end => end < length)}";
            Engine.Fails(ErrorId.InvalidBam, () => Load(path), $"{path}, {place}", "cut short");
        }

        Engine.Fails(ErrorId.InvalidGzip, () => Load(Scratch.Write("f", Packing.Blocks(content)[..^3])), "cut short");
    }

    [Fact]
    public void Bam_is_not_recoded_by_an_encoding_meant_for_other_files()
    {
        string path = Scratch.Write("f", Packing.Blocks([.. BamHeader(), .. BamRecord("a", [0x88], [40, 40])]));

        Assert.Equal("TT", Load(path, new ReadOptions { Encoding = Encoding.Latin1 })[0].BestGuess);
    }

    [Fact]
    public void Damaged_bam_gives_reads_or_a_fault_of_ours()
    {
        byte[] record = BamRecord("name", [0x12, 0x48, 0xF0], [1, 2, 30, 40, 50]);
        byte[] sound = [.. BamHeader(), .. record, .. record, .. record];
        var random = new Random(5);
        int refused = 0;
        for (int trial = 0; trial < 1500; trial++)
        {
            byte[] damaged = [.. sound];
            for (int edit = 0; edit <= trial % 3; edit++)
            {
                damaged[random.Next(4, damaged.Length)] = random.GetItems<byte>([0, 1, 0x10, 0x7F, 0x80, 0xFF], 1)[0];
            }

            Exception? thrown = Xunit.Record.Exception(() => Show(Load(Scratch.Write("f", damaged))));
            Assert.True(
                thrown is null or UncertainException { Id: ErrorId.InvalidBam, InnerException: null },
                $"{Convert.ToHexString(damaged)} gave {thrown}"
            );
            if (thrown is not null)
            {
                refused++;
            }
        }

        Assert.InRange(refused, 300, 1400);
    }

    private static string Record(string name, int flag, string bases, string qualities)
    {
        string place = (flag & 4) != 0 || bases == "*" ? "*\t0\t0\t*" : $"c\t1\t60\t{bases.Length}M";
        return $"{name}\t{flag}\t{place}\t*\t0\t0\t{bases}\t{qualities}\tXT:Z:tag\n";
    }

    /// <summary>Pairs in either order, with secondary and supplementary records between the mates.</summary>
    private static string RandomRecords(int templates)
    {
        int[][] shapes =
        [
            [0x41, 0x81],
            [0x81, 0x41],
            [0x81, 0x841, 0x181, 0x41],
            [0x41],
            [0x81],
        ];
        var random = new Random(3);
        var text = new StringBuilder();
        for (int template = 0; template < templates; template++)
        {
            foreach (int flag in shapes[random.Next(shapes.Length)])
            {
                int length = template == 1000 ? 70_001 : random.Next(1, 100);
                string bases = new(random.GetItems<char>(template % 9 == 0 ? "ACGTNRYKMSWBDHV" : "ACGT", length));
                string qualities = new(random.GetItems<char>("#+5?@I~", length));
                int others = random.GetItems([0, 0, 0x10, 0x10, 0x4, 0x400], 1)[0];
                text.Append(Record($"t{template}", flag | others, bases, qualities));
            }
        }

        return text.ToString();
    }

    // No text, and one reference sequence.
    private static byte[] BamHeader() =>
        [.. "BAM\u0001"u8, .. Number(0), .. Number(1), .. Number(2), .. "c\0"u8, .. Number(9)];

    private static byte[] BamRecord(string name, byte[] packedBases, byte[] scores)
    {
        byte[] unplaced = [.. Number(-1), .. Number(-1)];
        byte[] oneOperationAndNoFlag = [1, 0, 0, 0];
        byte[] record =
        [
            .. unplaced,
            .. Number(name.Length + 1),
            .. oneOperationAndNoFlag,
            .. Number(scores.Length),
            .. unplaced,
            .. Number(0),
            .. Encoding.ASCII.GetBytes($"{name}\0"),
            .. Number(scores.Length << 4),
            .. packedBases,
            .. scores,
            .. "NMC\0"u8,
        ];
        return [.. Number(record.Length), .. record];
    }

    private static byte[] Number(int value) => BitConverter.GetBytes(value);

    private void ReadIds(string path, List<string> ids)
    {
        using var source = new FileSource(path, new ReadOptions(), Notices);
        foreach (UncertainString read in source.Strings(Engine.Token))
        {
            ids.Add(read.Id);
        }
    }

    private string Fastq(string path, int capacity = BlockShape.StreamingCapacity)
    {
        var options = new ReadOptions { KeepRecords = true };
        var shape = new BlockShape(capacity, Margin: null);
        IEnumerable<TextBlock> blocks = DocumentFile.Read(
            new FileBytes(path, Engine.Token),
            options,
            shape,
            Notices,
            Engine.Token
        );
        return string.Concat(
            blocks.SelectMany(block => block.Records!).Select(read => Encoding.ASCII.GetString(read.Span))
        );
    }
}
