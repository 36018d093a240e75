using System.Buffers;
using System.Runtime.ExceptionServices;
using UncertainPS.Formats.Input;
using UncertainPS.Text;

namespace UncertainPS.Formats;

/// <summary>Some whole records of a format whose records are independent. A reader of their own parses them.</summary>
internal sealed class RecordChunk : Chunk
{
    private readonly ReadContext context;
    private readonly Func<ReadContext, DocumentReader> newReader;
    private readonly FileWarnings warnings;
    private readonly FileWarnings.Section section;
    private readonly long linesBefore;

    // Borrowed from the shared pool until the chunk is parsed.
    private readonly ArraySegment<byte> bytes;
    private bool isParsed;

    /// <summary>Takes the next bytes out of the context's lines. They end in a line break.</summary>
    public RecordChunk(
        ReadContext context,
        int length,
        Func<ReadContext, DocumentReader> newReader,
        FileWarnings warnings
    )
    {
        this.context = context;
        this.newReader = newReader;
        this.warnings = warnings;
        section = warnings.Open();
        linesBefore = context.Lines.LineNumber;
        int lineCount = context.Lines.Peek(length).CountLineBreaks();
        bytes = context.Lines.Detach(length, lineCount);
    }

    public override IEnumerable<TextBlock> Parse()
    {
        if (isParsed)
        {
            throw new InvalidOperationException("A chunk can be parsed only once.");
        }

        isParsed = true;
        List<TextBlock> blocks = [];
        try
        {
            ReadInto(blocks);
        }
        catch (UncertainException fault)
        {
            warnings.Close(section, endsFile: true);
            return ThenThrow(blocks, fault);
        }

        warnings.Close(section, endsFile: false);
        return blocks;
    }

    private static IEnumerable<TextBlock> ThenThrow(List<TextBlock> blocks, UncertainException fault)
    {
        foreach (TextBlock block in blocks)
        {
            yield return block;
        }

        ExceptionDispatchInfo.Throw(fault);
    }

    private void ReadInto(List<TextBlock> blocks)
    {
        // No position takes less than a byte.
        int[] rows = ArrayPool<int>.Shared.Rent(bytes.Count);
        try
        {
            var lines = new LineReader(bytes, context.Lines.Cancellation) { LineNumber = linesBefore };
            DocumentReader reader = newReader(context with { Lines = lines, Source = null, Section = section });
            reader.Text.BuildIn(rows);
            foreach (Chunk chunk in reader.ReadChunks())
            {
                blocks.AddRange(chunk.Parse());
            }
        }
        finally
        {
            ArrayPool<int>.Shared.Return(rows);
            ArrayPool<byte>.Shared.Return(bytes.Array!);
        }
    }
}
