using System.Buffers;
using UncertainPS.Formats.Input;
using UncertainPS.Text;

namespace UncertainPS.Formats.Sequences;

/// <summary>A copy of some four-line reads, to be parsed on any thread.</summary>
internal sealed class FastqChunk : Chunk
{
    private readonly ReadContext context;
    private readonly PlainReadParser parser;
    private readonly long linesBefore;
    private readonly int byteCount;
    private readonly int readCount;

    // Both are borrowed from the shared pools until the chunk is parsed.
    private readonly byte[] bytes;
    private readonly ReadFrame[] frames;
    private bool isParsed;

    /// <summary>The reads must be the next in the context's lines, and not yet skipped.</summary>
    public FastqChunk(
        ReadContext context,
        PlainReadParser parser,
        ReadOnlySpan<byte> bytes,
        ReadOnlySpan<ReadFrame> frames
    )
    {
        this.context = context;
        this.parser = parser;
        linesBefore = context.Lines.LineNumber;
        byteCount = frames[^1].End;
        readCount = frames.Length;
        this.bytes = ArrayPool<byte>.Shared.Rent(byteCount);
        this.frames = ArrayPool<ReadFrame>.Shared.Rent(readCount);
        bytes[..byteCount].CopyTo(this.bytes);
        frames.CopyTo(this.frames);
    }

    public override IEnumerable<TextBlock> Parse()
    {
        if (isParsed)
        {
            throw new InvalidOperationException("A chunk can be parsed only once.");
        }

        isParsed = true;
        TextBlock? plain = parser.Parse(bytes.AsSpan(0, byteCount), frames.AsSpan(0, readCount));
        IEnumerable<TextBlock> blocks = plain is null ? [] : [plain];
        int plainCount = plain?.Documents.Count ?? 0;
        if (plainCount < readCount)
        {
            blocks = blocks.Concat(ReadLineByLine(firstRead: plainCount));
        }

        ArrayPool<byte>.Shared.Return(bytes);
        ArrayPool<ReadFrame>.Shared.Return(frames);
        return blocks;
    }

    /// <summary>Gives a copy of the rest to the reader that knows every odd case, and words every fault.</summary>
    private IEnumerable<TextBlock> ReadLineByLine(int firstRead)
    {
        var rest = new MemoryStream(bytes[frames[firstRead].Title..byteCount]);
        var lines = new LineReader(rest, context.Lines.Cancellation)
        {
            LineNumber = linesBefore + (firstRead * ReadFrame.LineCount),
        };
        FastqReader reader = FastqReader.LineByLine(context with { Lines = lines });
        return reader.ReadChunks().SelectMany(chunk => chunk.Parse());
    }
}
