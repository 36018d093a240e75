using System.Text;
using UncertainPS.Formats;
using UncertainPS.Formats.Input;
using UncertainPS.Text;

namespace UncertainPS.Tests.Formats;

/// <summary>FASTA and JSON Lines are cut into chunks of records, which any core parses.</summary>
public sealed class RecordChunkTests : LineFormatTests
{
    private const string Fasta =
        ">a x\nACGT\nacgn\n>b\r\nAC\r\nGT\r\n>c\rAC\rG\n;remark\n\n>\nMKLEF*\n>d\n>P1;e\nACGTACGTAC\nACGTACGTAC\nA\n";

    private const string JsonLines =
        """{"id":"a","positions":["A",{"C":0.5,"G":0.5}]}"""
        + "\n\n"
        + """{"positions":["T"]}"""
        + "\r\n"
        + """{"id":"b","positions":[{"A":0.9}]}"""
        + "\r"
        + """{"id":"c","dna":true,"positions":[]}"""
        + "\n";

    [Theory]
    [InlineData(UncertainFormat.Fasta, Fasta, "\n\r >-;AE1é")]
    [InlineData(UncertainFormat.JsonLines, JsonLines, "\n\r x9\"{,é")]
    public void Chunks_parsed_last_first_give_the_documents_warnings_and_fault_of_one_reader(
        UncertainFormat format,
        string some,
        string damage
    )
    {
        var random = new Random(1);
        var options = new ReadOptions { Format = format };
        int faults = 0;
        int warned = 0;
        int chunked = 0;
        for (int trial = 0; trial < 400; trial++)
        {
            char[] text = [.. string.Concat(Enumerable.Repeat(some, 6))];
            for (int edit = 0; edit < trial % 4; edit++)
            {
                text[random.Next(text.Length)] = damage[random.Next(damage.Length)];
            }

            byte[] content = Encoding.UTF8.GetBytes(text);
            var shape = new BlockShape(Capacity: random.Next(8, 80), Margin: null);

            // A live stream is read line by line, by one reader.
            Outcome expected = ReadLastFirst(new Bytes(() => new LiveStream(content)), options, shape);
            Outcome actual = ReadLastFirst(new Bytes(() => new MemoryStream(content)), options, shape);

            Assert.Equal(0, expected.RecordChunks);
            Assert.Equal(expected, actual with { RecordChunks = 0 });
            faults += expected.Fault is null ? 0 : 1;
            warned += expected.Warnings.Length == 0 ? 0 : 1;
            chunked += actual.RecordChunks > 1 ? 1 : 0;
        }

        Assert.InRange(faults, 30, 350);
        Assert.InRange(warned, 10, 400);
        Assert.InRange(chunked, 250, 400);
    }

    [Fact]
    public void A_line_longer_than_a_block_is_cut_and_a_fault_in_it_names_its_column()
    {
        string line = $"{new string('A', 99_990)}GATTACA{new string('C', 50_000)}";

        UncertainMatch match = Assert.Single(Find("AGATTACAC", 0.5, Scratch.Write("long.fa", $">a\n{line}\n")));
        var fault = Assert.Throws<UncertainException>(() => Read($">a\nACGT\n{line}!\n"));

        Assert.Equal(99_990, match.Start);
        Assert.Contains("line 3", fault.Message, StringComparison.Ordinal);
        Assert.Contains("column 149998", fault.Message, StringComparison.Ordinal);
    }

    private static Outcome ReadLastFirst(ByteSource source, ReadOptions options, BlockShape shape)
    {
        var notices = new Notices();
        List<Chunk> chunks = [];
        string readingFault = FaultOf(() =>
        {
            foreach (Chunk chunk in DocumentFile.Chunks(source, options, shape, notices, Engine.Token))
            {
                chunks.Add(chunk);
            }
        });

        var parsed = new IEnumerable<TextBlock>[chunks.Count];
        for (int chunk = chunks.Count - 1; chunk >= 0; chunk--)
        {
            parsed[chunk] = chunks[chunk].Parse();
        }

        List<UncertainString> documents = [];
        string parsingFault = FaultOf(() =>
        {
            foreach (TextBlock block in parsed.SelectMany(blocks => blocks))
            {
                documents.AddRange(UncertainString.AllOf(block));
            }
        });

        string warnings = string.Join('\n', notices.Messages());
        return new Outcome(
            Show(documents),
            warnings,
            parsingFault ?? readingFault,
            chunks.OfType<RecordChunk>().Count()
        );
    }

    private static string FaultOf(Action work)
    {
        Exception thrown = Record.Exception(work);
        return thrown is null ? null : Assert.IsType<UncertainException>(thrown).Message;
    }

    private sealed record Outcome(string Documents, string Warnings, string Fault, int RecordChunks);

    private sealed class Bytes(Func<Stream> open) : ByteSource
    {
        public override string Name => "f";

        public override Stream Open() => open();
    }

    private sealed class LiveStream(byte[] content) : MemoryStream(content), ILiveStream
    {
        public bool IsIdle => false;
    }
}
