using UncertainPS.Formats.Input;
using UncertainPS.Storage;
using UncertainPS.Text;

namespace UncertainPS.Formats;

/// <summary>
/// Reads one format. A subclass implements <see cref="Advance"/>, and its faults state only their cause:
/// <see cref="ReadChunks"/> adds the file and the place.
/// </summary>
internal abstract class DocumentReader(ReadContext context, DistributionTable? fixedTable = null)
{
    private readonly HashSet<string> warnedTopics = [];
    private readonly FileWarnings warnings = new(context.Notices);
    private readonly Queue<Chunk> readyChunks = new();

    // The bytes of the documents in Text, in order, if they are being kept.
    private readonly Queue<byte[]> keptRecords = new();

    // No chunk can be cut from the bytes before this one. So none are searched twice, whatever their line breaks.
    private long triedUpTo;

    public TextBlockBuilder Text { get; } = new(context.Shape, fixedTable) { DefersSketches = true };

    /// <summary>Where in the file the reader is, or null when that means nothing.</summary>
    public virtual string? Place => $"line {Math.Max(1, Lines.LineNumber)}";

    /// <summary>It has reached the end of the file or a fault, though chunks may still be waiting.</summary>
    public bool HasEnded { get; private set; }

    protected ReadContext Context { get; } = context;

    protected LineReader Lines { get; } = context.Lines;

    private string PathAndPlace => Place is null ? Context.Path : $"{Context.Path}, {Place}";

    /// <summary>
    /// Reads a little more: about a record into <see cref="Text"/>, or a chunk for <see cref="Pass"/>.
    /// False at the end of the file.
    /// </summary>
    public abstract bool Advance();

    /// <summary>Reads the whole file. A fault is thrown after the chunks that hold the documents before it.</summary>
    public IEnumerable<Chunk> ReadChunks()
    {
        UncertainException? fault = null;
        while (!HasEnded)
        {
            try
            {
                ReadUntilChunkIsReady();
            }
            catch (Exception thrown) when (FileFaults.AsReadFault(thrown) is UncertainException cause)
            {
                fault = cause.At(PathAndPlace);
                HasEnded = true;
                Text.AbandonDocument();
                Enqueue(Text.Drain());
            }

            while (readyChunks.Count > 0)
            {
                yield return readyChunks.Dequeue();
            }
        }

        if (fault is not null)
        {
            throw fault;
        }
    }

    /// <summary>Hands over records unparsed. To keep the order, <see cref="Text"/> must be between blocks.</summary>
    protected void Pass(Chunk chunk) => readyChunks.Enqueue(chunk);

    /// <summary>
    /// Hands over the next records unparsed, for a format in which each stands alone. False if they are better read
    /// here: in a chunk, in a live stream, at the end of the file, or when the first is longer than a chunk.
    /// </summary>
    /// <param name="size">The most bytes of a chunk.</param>
    /// <param name="boundary">Bytes that come only between two records, of which the first is a line feed.</param>
    /// <param name="newReader">Makes the reader for a chunk.</param>
    protected bool TryPassRecords(int size, ReadOnlySpan<byte> boundary, Func<ReadContext, DocumentReader> newReader)
    {
        if (Context.Section is not null || Lines.Live is not null || Lines.Position < triedUpTo)
        {
            return false;
        }

        ReadOnlySpan<byte> next = Lines.Peek(size);
        int length = next.LastIndexOf(boundary) + 1;
        if (next.Length < size || length == 0)
        {
            triedUpTo = Lines.Position + next.Length - boundary.Length;
            return false;
        }

        Enqueue(Text.Drain());
        Pass(new RecordChunk(Context, length, newReader, warnings));
        return true;
    }

    protected void Write(DocumentDraft draft) =>
        draft.WriteTo(Text, Context.Path, Context.Options.Normalize, message => WarnOnce("model", message));

    /// <summary>Says that the next line may be a record's first. See <see cref="ReadOptions.KeepRecords"/>.</summary>
    protected void MarkRecordStart()
    {
        if (Context.Options.KeepRecords)
        {
            Lines.StartRecording();
        }
    }

    /// <summary>Ends the open document, whose record is the lines read since <see cref="MarkRecordStart"/>.</summary>
    protected void EndRecordedDocument()
    {
        Text.EndDocument();
        if (Context.Options.KeepRecords)
        {
            keptRecords.Enqueue(Lines.Recorded.WithoutMark().ToArray());
        }
    }

    /// <summary>A file with a million like records gets one warning for each topic.</summary>
    protected void WarnOnce(string topic, string message)
    {
        if (!warnedTopics.Add(topic))
        {
            return;
        }

        string placed = $"{PathAndPlace}: {message}";
        if (Context.Section is null)
        {
            warnings.Add(topic, placed);
        }
        else
        {
            Context.Section.Warnings.Add((topic, placed));
        }
    }

    /// <summary>A warning that has no place in the file. Null is none.</summary>
    protected void WarnOfFile(string? message)
    {
        if (message is not null)
        {
            Context.Notices.Warn($"{Context.Path}: {message}");
        }
    }

    private void ReadUntilChunkIsReady()
    {
        while (!HasEnded && readyChunks.Count == 0)
        {
            Lines.Cancellation.ThrowIfCancellationRequested();
            HasEnded = !Advance();
            if (HasEnded || ShouldFlush())
            {
                Enqueue(Text.Drain());
            }
            else if (Text.HasFinished)
            {
                Enqueue(Text.Take());
            }
        }
    }

    // Finished documents must not sit in a block that is half full while the reader waits for a live stream.
    private bool ShouldFlush() => !Text.IsInDocument && Lines.MayHaveToWait();

    private void Enqueue(IEnumerable<TextBlock> blocks)
    {
        foreach (TextBlock block in blocks)
        {
            readyChunks.Enqueue(Chunk.Parsed(AttachRecords(block)));
        }
    }

    private TextBlock AttachRecords(TextBlock block)
    {
        if (keptRecords.Count == 0)
        {
            return block;
        }

        var records = new ReadOnlyMemory<byte>[block.Documents.Count];
        for (int document = 0; document < records.Length; document++)
        {
            records[document] = keptRecords.Dequeue();
        }

        return block.WithRecords(records);
    }
}
