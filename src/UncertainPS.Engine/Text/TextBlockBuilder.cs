using System.Runtime.CompilerServices;
using System.Text;
using UncertainPS.Storage;

namespace UncertainPS.Text;

/// <summary>Turns a stream of documents into a stream of blocks.</summary>
/// <param name="fixedTable">For readers that know every distribution beforehand; others fill <see cref="Table"/>.</param>
internal sealed class TextBlockBuilder(BlockShape shape, DistributionTable? fixedTable = null)
{
    private const int LargestBlock = 2_000_000_000;

    private readonly Queue<TextBlock> finished = new();
    private readonly List<Correlation> correlations = [];
    private readonly List<LocatedRun> locations = [];
    private readonly RowTranslator translator = new();
    private DocumentTable.Builder documents = new();
    private int[] rows = new int[64];
    private int count;
    private bool isOpen;
    private Seams seams;

    /// <summary>Numbers from it hold until the document ends or is cut.</summary>
    public DistributionTableBuilder Table { get; private set; } = new();

    // Long ids and rich distributions count too, so that no kind of input makes a block large.
    private bool IsFull =>
        count >= shape.Capacity
        || Math.Max(documents.IdBytes, Table.ChoiceCount) / 8 >= Math.Max(shape.Capacity, 1024)
        || (16L * Table.ChoiceCount) + (64L * locations.Count) + documents.IdBytes >= shape.MostTableBytes;

    public bool HasFinished => finished.Count > 0;

    public bool IsBetweenBlocks => documents.Count == 0;

    /// <summary>Puts a block that was made elsewhere in its turn. Only between blocks.</summary>
    public void Pass(TextBlock block) => finished.Enqueue(block);

    /// <summary>Hands over the blocks that are finished.</summary>
    public IEnumerable<TextBlock> Take()
    {
        while (finished.TryDequeue(out TextBlock? block))
        {
            yield return block;
        }
    }

    /// <summary>Finishes the current block too, and hands over all.</summary>
    public IEnumerable<TextBlock> Drain()
    {
        Flush();
        return Take();
    }

    public void BeginDocument(string id, Origin origin) => BeginDocument(Encoding.UTF8.GetBytes(id), origin);

    public void BeginDocument(ReadOnlySpan<byte> utf8Id, Origin origin)
    {
        documents.Add(count, utf8Id, origin);
        isOpen = true;
    }

    public void Add(int row) => Extend(1)[0] = row;

    /// <summary>Adds positions, whose rows the caller fills in.</summary>
    public Span<int> Extend(int positions)
    {
        if (positions > rows.Length - count)
        {
            Grow((long)count + positions);
        }

        count += positions;
        return rows.AsSpan(count - positions, positions);
    }

    /// <summary>The rows of the open document in this block, for readers that fill them in two steps.</summary>
    public Span<int> OpenRows => rows.AsSpan(documents.LastStart..count);

    /// <summary>Takes back the last positions.</summary>
    public void Shorten(int positions) => count -= positions;

    /// <param name="correlation">With positions from the document's start. They come in order of position.</param>
    public void Correlate(Correlation correlation) =>
        correlations.Add(
            correlation with
            {
                Position = correlation.Position + documents.LastStart,
                GivenPosition = correlation.GivenPosition + documents.LastStart,
            }
        );

    /// <summary>Says where the last positions that were added lie in the source.</summary>
    public void Locate(int positions, Location location) =>
        locations.Add(new LocatedRun(count - positions, positions, location));

    /// <summary>The same for any positions, counted from the start of a document that is not cut. Runs come in order.</summary>
    public void Locate(LocatedRun run) => locations.Add(run with { Start = run.Start + documents.LastStart });

    public void EndDocument()
    {
        Close();
        if (IsFull)
        {
            Flush();
        }
    }

    /// <summary>After a fault: drops the open document or, if pieces of it are already out, ends it where it is.</summary>
    public void AbandonDocument()
    {
        if (isOpen && documents.Count == 1 && seams.Resumes)
        {
            Close();
        }
        else if (isOpen)
        {
            count = documents.LastStart;
            correlations.RemoveAll(correlation => correlation.Position >= count);
            locations.RemoveAll(run => run.Start >= count);
            documents.RemoveLast();
            isOpen = false;
        }
    }

    /// <summary>Lets a long document go on in a new block. Not for documents with correlations, which may reach anywhere.</summary>
    public void CutIfFull()
    {
        // Waiting for four margins keeps the overlap below half of the work.
        if (shape.Margin is not int margin || !IsFull || count - documents.LastStart <= 4L * margin)
        {
            return;
        }

        Close();
        int end = count - 1;
        TextBlock piece = Finish(ownedEnd: end - margin, continues: true);
        int document = piece.Documents.Count - 1;
        int resumeAt = end - (2 * margin);
        seams = new Seams(
            piece.OffsetOf(document, resumeAt),
            OwnedStart: margin,
            OwnedEnd: 0,
            Resumes: true,
            Continues: false
        );
        BeginDocument(piece.Documents.Utf8Id(document), piece.Documents.Origin(document));
        Copy(piece, resumeAt, end);
    }

    /// <summary>Copies documents from another block, joining pieces that were cut there, and yields the blocks that fill up.</summary>
    public IEnumerable<TextBlock> Append(TextSlice slice)
    {
        TextBlock source = slice.Text;
        for (int document = slice.FirstDocument; document < slice.EndDocument; document++)
        {
            if (!source.IsResumed(document))
            {
                if (isOpen)
                {
                    EndDocument();
                }

                BeginDocument(source.Documents.Utf8Id(document), source.Documents.Origin(document));
            }

            (int start, int end) = source.Owned(document);
            bool isCorrelated = CopyCorrelations(source, start, end);
            while (start < end)
            {
                int step = Math.Min(end - start, Math.Max(shape.Capacity / 8, 1));
                if (!isCorrelated)
                {
                    CutIfFull();
                }

                Copy(source, start, start + step);
                start += step;
                while (HasFinished)
                {
                    yield return finished.Dequeue();
                }
            }

            if (!source.IsContinued(document))
            {
                EndDocument();
            }
        }

        while (HasFinished)
        {
            yield return finished.Dequeue();
        }
    }

    /// <summary>The same documents in blocks of another shape, in memory of their own.</summary>
    public static IEnumerable<TextBlock> Reshape(IEnumerable<TextSlice> slices, BlockShape shape)
    {
        var builder = new TextBlockBuilder(shape);
        foreach (TextBlock block in slices.SelectMany(builder.Append))
        {
            yield return block;
        }

        foreach (TextBlock block in builder.Drain())
        {
            yield return block;
        }
    }

    // A document still open is one whose source broke off, and ends here.
    private void Flush()
    {
        if (isOpen)
        {
            Close();
        }

        if (documents.Count > 0)
        {
            Finish(ownedEnd: count, continues: false);
        }
    }

    private void Close()
    {
        Add(DistributionTable.EmptyRow);
        isOpen = false;
    }

    private void Grow(long needed)
    {
        if (needed > LargestBlock)
        {
            throw new UncertainException(
                ErrorId.LimitExceeded,
                $"a document that is held whole may have at most {Wording.Count(LargestBlock, "position")}."
            );
        }

        Array.Resize(ref rows, (int)Math.Min(LargestBlock, Math.Max(needed, 2L * rows.Length)));
    }

    private void Copy(TextBlock source, int start, int end)
    {
        if (!source.Locations.IsEmpty)
        {
            CopyLocations(source, start, end);
        }

        RowSpan from = source.Rows.Slice(start, end - start);
        Span<int> to = Extend(end - start);
        if (source.Table != fixedTable)
        {
            translator.Translate(source.Table, from, Table, to);
            return;
        }

        for (int i = 0; i < to.Length; i++)
        {
            to[i] = from[i];
        }
    }

    private void CopyLocations(TextBlock source, int start, int end)
    {
        foreach (LocatedRun run in source.Locations.Within(start, end))
        {
            // A run that an earlier step cut in two is joined again.
            int at = count + run.Start - start;
            if (
                run.Start == start
                && locations is [.., LocatedRun last]
                && last.Start + last.Length == at
                && last.Location == run.Location
            )
            {
                locations[^1] = last with { Length = last.Length + run.Length };
            }
            else
            {
                locations.Add(run with { Start = at });
            }
        }
    }

    private bool CopyCorrelations(TextBlock source, int start, int end)
    {
        ReadOnlySpan<Correlation> copied = source.Correlations(start, end);
        foreach (Correlation correlation in copied)
        {
            Correlate(
                correlation with
                {
                    Position = correlation.Position - start,
                    GivenPosition = correlation.GivenPosition - start,
                    Symbol = Table.Symbol(source.Alphabet[correlation.Symbol]),
                    GivenSymbol = Table.Symbol(source.Alphabet[correlation.GivenSymbol]),
                }
            );
        }

        return !copied.IsEmpty;
    }

    private TextBlock Finish(int ownedEnd, bool continues)
    {
        DistributionTable table = fixedTable ?? Table.Build();
        (Column<byte> heavy, Column<byte> penalties) = SketchPositions(rows.AsSpan(0, count), table.Sketches);
        var block = new TextBlock(
            table,
            RowColumn.Of(rows.AsSpan(0, count), table.Count),
            heavy,
            penalties,
            documents.Build(count),
            correlations.ToArray(),
            LocationTable.Of(locations),
            seams with
            {
                OwnedEnd = ownedEnd,
                Continues = continues,
            }
        );
        finished.Enqueue(block);

        Table = new DistributionTableBuilder();
        documents = new DocumentTable.Builder();
        correlations.Clear();
        locations.Clear();
        count = 0;
        seams = default;
        return block;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (byte[] Heavy, byte[] Penalties) SketchPositions(ReadOnlySpan<int> rows, Sketch[] sketches)
    {
        byte[] heavy = GC.AllocateUninitializedArray<byte>(rows.Length);
        byte[] penalties = GC.AllocateUninitializedArray<byte>(rows.Length);
        for (int i = 0; i < rows.Length; i++)
        {
            (heavy[i], penalties[i]) = sketches[rows[i]];
        }

        return (heavy, penalties);
    }
}
