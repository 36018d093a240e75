using System.Buffers;
using UncertainPS.Formats.Input;
using UncertainPS.Text;

namespace UncertainPS.Formats.Sequences;

/// <summary>Some four-line reads, to be parsed on any thread.</summary>
internal sealed class FastqChunk : Chunk
{
    private readonly ReadContext context;
    private readonly PlainReadParser parser;
    private readonly long linesBefore;
    private readonly int readCount;

    // Both are borrowed from the shared pools until the chunk is parsed.
    private readonly ArraySegment<byte> bytes;
    private readonly ReadFrame[] frames;
    private bool isParsed;

    /// <summary>Takes the reads that <see cref="FastqFramer.Peek"/> just framed out of the context's lines.</summary>
    public FastqChunk(ReadContext context, PlainReadParser parser, ReadOnlySpan<ReadFrame> frames)
        : this(context, parser, context.Lines.Detach(frames[^1].End, frames.Length * ReadFrame.LineCount), frames) =>
        linesBefore = context.Lines.LineNumber - (frames.Length * ReadFrame.LineCount);

    /// <summary>Takes over bytes from the shared pool, and copies their frames.</summary>
    public FastqChunk(
        ReadContext context,
        PlainReadParser parser,
        ArraySegment<byte> bytes,
        ReadOnlySpan<ReadFrame> frames
    )
    {
        this.context = context;
        this.parser = parser;
        this.bytes = bytes;
        readCount = frames.Length;
        this.frames = ArrayPool<ReadFrame>.Shared.Rent(readCount);
        frames.CopyTo(this.frames);
    }

    public override IEnumerable<TextBlock> Parse()
    {
        if (isParsed)
        {
            throw new InvalidOperationException("A chunk can be parsed only once.");
        }

        isParsed = true;
        TextBlock? plain = parser.Parse(bytes, frames.AsSpan(0, readCount));
        IEnumerable<TextBlock> blocks = plain is null ? [] : [plain];
        int plainCount = plain?.Documents.Count ?? 0;
        if (plainCount < readCount)
        {
            blocks = blocks.Concat(ReadLineByLine(firstRead: plainCount));
        }

        ArrayPool<byte>.Shared.Return(bytes.Array!);
        ArrayPool<ReadFrame>.Shared.Return(frames);
        return blocks;
    }

    /// <summary>Gives a copy of the rest to the reader that knows every odd case, and words every fault.</summary>
    private IEnumerable<TextBlock> ReadLineByLine(int firstRead)
    {
        var rest = new MemoryStream(bytes.AsSpan(frames[firstRead].Title).ToArray());
        var lines = new LineReader(rest, context.Lines.Cancellation)
        {
            LineNumber = linesBefore + (firstRead * ReadFrame.LineCount),
        };
        FastqReader reader = FastqReader.LineByLine(context with { Lines = lines });
        return reader.ReadChunks().SelectMany(chunk => chunk.Parse());
    }
}
