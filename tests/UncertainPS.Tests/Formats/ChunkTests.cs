using System.Text;
using UncertainPS.Formats;
using UncertainPS.Formats.Input;
using UncertainPS.Formats.Sequences;
using UncertainPS.Text;

namespace UncertainPS.Tests.Formats;

/// <summary>Reading from a byte source: chunks, kept records, and input that pauses.</summary>
public sealed class ChunkTests : LineFormatTests
{
    private static readonly BlockShape SmallBlocks = new(Capacity: 100, Margin: 0);

    // Enough qualities to judge their encoding, so that the chunks after this read are left unparsed.
    private static readonly string LongRead = $"@long\n{new string('A', 200_000)}\n+\n{new string('5', 200_000)}\n";

    [Fact]
    public void Chunks_may_be_parsed_in_any_order_after_the_file_is_closed()
    {
        string[] names = [.. Enumerable.Range(0, 5000).Select(number => $"r{number}")];
        string reads = string.Concat(
            names.Select(name => $"@{name}\n{new string('C', 50)}\n+\n{new string('5', 50)}\n")
        );
        List<Chunk> chunks = [.. Chunks(new MemoryBytes(LongRead + reads))];

        var blocks = new TextBlock[chunks.Count][];
        Parallel.For(1, chunks.Count + 1, fromEnd => blocks[^fromEnd] = [.. chunks[^fromEnd].Parse()]);

        Assert.Contains(chunks, chunk => chunk is FastqChunk);
        Assert.Equal(["long", .. names], blocks.SelectMany(some => some).SelectMany(Ids));
    }

    // Reads as long as a vector take other paths than short ones.
    [Theory]
    [InlineData("@a x\nACGT\n+\n@+55\n@b\r\nA\r\n+b\r\n@\r\n@c\n\n+\n\n@d\nAC\n+\n55\n", 1)]
    [InlineData("@a x\nACGTNACGTUACGTNACGTUACGTNACGTUACGTN\n+\n@+55!@+55!@+55!@+55!@+55!@+55!@+55!\n", 4)]
    public void Framed_reads_give_what_reading_line_by_line_does_however_they_are_damaged(string some, int copies)
    {
        string reads = string.Concat(Enumerable.Repeat(some, copies));
        const string Damage = "\n\r \t@+AZ\u0001é";
        var random = new Random(1);
        int faults = 0;
        for (int trial = 0; trial < 400; trial++)
        {
            char[] damaged = reads.ToCharArray();
            for (int edit = 0; edit <= trial % 2; edit++)
            {
                damaged[random.Next(damaged.Length)] = Damage[random.Next(Damage.Length)];
            }

            byte[] content = Encoding.UTF8.GetBytes($"{new string(damaged)}{reads}");
            var shape = new BlockShape(Capacity: random.Next(8, 40) * copies * copies, Margin: null);
            ReadContext Context() =>
                new("f", new LineReader(new MemoryStream(content), Engine.Token), new ReadOptions(), shape, Notices);

            string expected = Outcome(FastqReader.LineByLine(Context()).ReadChunks());
            Assert.Equal(expected, Outcome(FrameThenRead(Context())));
            if (expected.Contains(", line ", StringComparison.Ordinal))
            {
                faults++;
            }
        }

        Assert.InRange(faults, 100, 390);
    }

    [Theory]
    [InlineData(
        "f.fq",
        "@a x\nAC\n+a\n55\n",
        "@b\r\nA\r\n+\r\n5\r\n",
        "@c\nA\nC \n+\n5\n5\n",
        "@d\n\n+\n\n",
        "@e\nA\n+\n5"
    )]
    [InlineData("f.fa", ">a x\nACGT\n;remark\nac\n\n", ">b\r\nA-C\r\n", ">c\n", ">d\nACGT")]
    public void Records_are_kept_byte_for_byte_when_asked(string name, params string[] records)
    {
        var source = new MemoryBytes(string.Concat(records), name);
        var shape = new BlockShape(Capacity: 12, Margin: 0);

        var kept = DocumentFile.Read(source, new ReadOptions { KeepRecords = true }, shape, Notices, Engine.Token);
        var plain = DocumentFile.Read(source, new ReadOptions(), shape, Notices, Engine.Token);

        Assert.Equal(records, kept.SelectMany(Records));
        Assert.All(plain, block => Assert.Null(block.Records));
    }

    [Fact]
    public void Records_are_kept_in_chunks_that_are_not_plain_and_for_documents_longer_than_a_block()
    {
        var options = new ReadOptions { KeepRecords = true };
        string[] reads = [LongRead, .. Enumerable.Repeat("@a\nA\n+\n5\n", 20_000), "@ b\nC\n+\n5\n", "@c\nG\n+\n5\n"];
        string[] sequences =
        [
            $">a\n{string.Concat(Enumerable.Repeat("ACGT\n", 1000))}",
            $">b\n{new string('A', 100_000)}",
        ];

        foreach (string[] records in new[] { reads, sequences })
        {
            var source = new MemoryBytes(string.Concat(records));
            Assert.Equal(
                records,
                DocumentFile.Read(source, options, SmallBlocks, Notices, Engine.Token).SelectMany(Records)
            );
        }
    }

    [Theory]
    [InlineData("@a\nAC\n+\n55\n", "@b\nAC\n+\n55\n@c\nA", "C\n+\n55\n")]
    [InlineData("@a\nA\nC\n+\n55\n", "@b\nA\nC\n+\n55\n@c\nA", "\nC\n+\n55\n")]
    public void A_finished_read_is_handed_over_before_the_reader_waits_for_more(params string[] arrivals)
    {
        var source = new PausingBytes(arrivals);
        List<(string Id, int Arrivals)> seen = [];

        foreach (TextBlock block in Chunks(source).SelectMany(chunk => chunk.Parse()))
        {
            seen.AddRange(Ids(block).Select(id => (id, source.Arrived)));
        }

        Assert.Equal([("a", 1), ("b", 2), ("c", 3)], seen);
    }

    private static IEnumerable<string> Ids(TextBlock block) =>
        Enumerable.Range(0, block.Documents.Count).Select(block.Documents.Id);

    private static IEnumerable<string> Records(TextBlock block)
    {
        Assert.Equal(block.Documents.Count, block.Records!.Length);
        return block.Records.Select(record => Encoding.UTF8.GetString(record.Span));
    }

    /// <summary>Cuts chunks for as long as the framer will, and reads the rest line by line.</summary>
    private static IEnumerable<Chunk> FrameThenRead(ReadContext context)
    {
        var framer = new FastqFramer(context.Lines, context.Shape.Capacity);
        var parser = new PlainReadParser(context.Options, new Origin(context.Path, SymbolKind.Nucleotides));
        List<Chunk> chunks = [];
        while (true)
        {
            ReadOnlySpan<ReadFrame> frames = framer.Peek(out _);
            if (frames.IsEmpty)
            {
                return chunks.Concat(FastqReader.LineByLine(context).ReadChunks());
            }

            chunks.Add(new FastqChunk(context, parser, frames));
        }
    }

    /// <summary>The documents, and the message of the fault that ended them if there was one.</summary>
    private static string Outcome(IEnumerable<Chunk> chunks)
    {
        List<UncertainString> documents = [];
        try
        {
            foreach (TextBlock block in chunks.SelectMany(chunk => chunk.Parse()))
            {
                documents.AddRange(UncertainString.AllOf(block));
            }

            return Show(documents);
        }
        catch (UncertainException fault)
        {
            return $"{Show(documents)} {fault.Message}";
        }
    }

    private IEnumerable<Chunk> Chunks(ByteSource source) =>
        DocumentFile.Chunks(source, new ReadOptions(), BlockShape.WholeDocuments, Notices, Engine.Token);

    private sealed class MemoryBytes(string content, string name = "memory") : ByteSource
    {
        public override string Name => name;

        public override Stream Open() => new MemoryStream(Encoding.UTF8.GetBytes(content));
    }

    /// <summary>Each piece arrives only when a read would otherwise have to wait.</summary>
    private sealed class PausingBytes(string[] pieces) : ByteSource
    {
        public override string Name => "live";

        public int Arrived { get; private set; }

        public override Stream Open() => new PausingStream(this);

        private byte[] WaitForPiece() => Arrived < pieces.Length ? Encoding.UTF8.GetBytes(pieces[Arrived++]) : [];

        private sealed class PausingStream(PausingBytes source) : ForwardStream(Null), ILiveStream
        {
            private ReadOnlyMemory<byte> pending;

            public bool IsIdle => pending.IsEmpty;

            public override int Read(Span<byte> buffer)
            {
                if (IsIdle)
                {
                    pending = source.WaitForPiece();
                }

                return Deliver(ref pending, buffer);
            }
        }
    }
}
