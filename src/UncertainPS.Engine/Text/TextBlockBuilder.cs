using System.Text;
using UncertainPS.Storage;
using UncertainPS.Text.Alleles;

namespace UncertainPS.Text;

/// <summary>Turns a stream of documents into a stream of blocks.</summary>
/// <param name="fixedTable">
/// For readers that know every distribution beforehand; others fill <see cref="Table"/>.
/// </param>
internal sealed class TextBlockBuilder(BlockShape shape, DistributionTable? fixedTable = null)
{
    // A block may hold this many bytes of ids, and this many choices, for each position of its capacity.
    private const int ExtrasPerPosition = 8;
    private const int LeastCapacityForExtras = 1024;

    // Estimates for BlockShape.MostTableBytes.
    private const long BytesPerChoice = 16;
    private const long BytesPerLocation = 64;
    private const long BytesPerDocument = 8;

    // A cut repeats two margins, so waiting for four keeps the overlap below half of the work.
    private const long MarginsBeforeCut = 4;

    private readonly Queue<TextBlock> finished = new();
    private readonly List<Correlation> correlations = [];
    private readonly List<LocatedRun> locations = [];
    private readonly AlleleTable.Builder alleles = new();
    private readonly RowTranslator translator = new();
    private readonly RowBuffer rows = new();
    private DocumentTable.Builder documents = NewDocuments(shape);
    private Seams seams;

    /// <summary>It may change from not packed to packed, and then holds for the block in hand too.</summary>
    public BlockShape Shape { get; set; } = shape;

    /// <summary>See <see cref="DeferredColumn"/>.</summary>
    public bool DefersSketches { get; init; }

    /// <summary>Its row and symbol numbers are valid until the document ends or is cut.</summary>
    public DistributionTableBuilder Table { get; private set; } = new();

    /// <summary>A document has begun and not ended.</summary>
    public bool IsInDocument { get; private set; }

    public bool HasFinished => finished.Count > 0;

    public bool IsBetweenBlocks => documents.Count == 0;

    /// <summary>The rows of the open document in this block, for readers that fill them in two steps.</summary>
    public Span<int> OpenRows => rows.From(documents.LastStart);

    private int TableRows => fixedTable?.Count ?? Table.RowCount;

    private bool IsFull => rows.Count >= Shape.Capacity || HasManyExtras || IsAtMemoryLimit;

    // Long ids and rich distributions count too, so that no kind of input makes a block large.
    private bool HasManyExtras =>
        Math.Max(documents.IdBytes, Table.ChoiceCount) / ExtrasPerPosition
        >= Math.Max(Shape.Capacity, LeastCapacityForExtras);

    private bool IsAtMemoryLimit =>
        (BytesPerChoice * Table.ChoiceCount)
            + (BytesPerLocation * (locations.Count + alleles.Count))
            + (BytesPerDocument * documents.Count)
            + documents.IdBytes
        >= Shape.MostTableBytes;

    /// <summary>Lends it room for rows, before the first is added. No finished block refers to that room.</summary>
    public void BuildIn(int[] room) => rows.Use(room);

    /// <summary>Hands over the oldest finished block. Only when <see cref="HasFinished"/>.</summary>
    public TextBlock TakeNext() => finished.Dequeue();

    /// <summary>Hands over the blocks that are finished.</summary>
    public IEnumerable<TextBlock> Take()
    {
        while (HasFinished)
        {
            yield return TakeNext();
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
        documents.Add(rows.Count, utf8Id, origin);
        IsInDocument = true;
    }

    public void Add(int row) => Extend(1)[0] = row;

    /// <summary>Adds positions, whose rows the caller fills in.</summary>
    public Span<int> Extend(int positions) => rows.Extend(positions);

    /// <summary>Adds positions of another block, with their locations and alleles, to the open document.</summary>
    public void AddCopy(TextBlock source, int start, int end)
    {
        if (!source.Locations.IsEmpty)
        {
            CopyLocations(source, start, end);
        }

        alleles.Copy(source.Alleles, start, end, rows.Count);
        if (Shape.IsPacked)
        {
            rows.PackIfDue(Shape, TableRows);
        }

        Span<int> copy = Extend(end - start);
        source.Rows.CopyTo(start, copy);
        if (source.Table != fixedTable)
        {
            translator.Translate(source.Table, copy, Table);
        }
    }

    /// <summary>Takes back the last positions.</summary>
    public void Shorten(int positions) => rows.Shorten(positions);

    /// <param name="correlation">With positions from the document's start. They come in order of position.</param>
    public void Correlate(Correlation correlation) =>
        correlations.Add(
            correlation with
            {
                Position = correlation.Position + documents.LastStart,
                GivenPosition = correlation.GivenPosition + documents.LastStart,
            }
        );

    /// <param name="allele">With slots from the start of the whole document. They come in order.</param>
    public void AddAllele(Allele allele)
    {
        long inEarlierBlocks = documents.Count == 1 ? seams.FirstOffset : 0;
        alleles.Add(allele.MovedBy(documents.LastStart - inEarlierBlocks));
    }

    /// <summary>Says where the last positions that were added lie in the source.</summary>
    public void Locate(int positions, Location location) =>
        locations.Add(new LocatedRun(rows.Count - positions, positions, location));

    /// <summary>
    /// The same for any positions, counted from the start of a document that is not cut. Runs come in order.
    /// </summary>
    public void Locate(LocatedRun run) => locations.Add(run with { Start = run.Start + documents.LastStart });

    public void EndDocument()
    {
        Close();
        if (IsFull)
        {
            Flush();
        }
    }

    /// <summary>
    /// After a fault: drops the open document or, if pieces of it are already out, ends it where it is.
    /// </summary>
    public void AbandonDocument()
    {
        if (!IsInDocument)
        {
            return;
        }

        bool hasEarlierPieces = documents.Count == 1 && seams.Resumes;
        if (hasEarlierPieces)
        {
            Close();
            return;
        }

        rows.Shorten(rows.Count - documents.LastStart);
        correlations.RemoveAll(correlation => correlation.Position >= rows.Count);
        locations.RemoveAll(run => run.Start >= rows.Count);
        alleles.AbandonDocument();
        documents.RemoveLast();
        IsInDocument = false;
    }

    /// <summary>
    /// Lets a long document go on in a new block. Not for documents with correlations, which may reach anywhere.
    /// </summary>
    public void CutIfFull()
    {
        if (Shape.Margin is null || !IsFull)
        {
            return;
        }

        int margin = Shape.Margin.Value;
        if (rows.Count - documents.LastStart <= MarginsBeforeCut * margin)
        {
            return;
        }

        // The finished piece owns all but its last margin. The next begins two margins back, and owns from the second.

        Close();
        int end = rows.Count - 1;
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
        AddCopy(piece, resumeAt, end);
    }

    // A document still open is one whose source broke off, and ends here.
    private void Flush()
    {
        if (IsInDocument)
        {
            Close();
        }

        if (documents.Count > 0)
        {
            Finish(ownedEnd: rows.Count, continues: false);
        }
    }

    private void Close()
    {
        alleles.EndDocument(rows.Count);
        Add(DistributionTable.EmptyRow);
        IsInDocument = false;
    }

    private static DocumentTable.Builder NewDocuments(BlockShape shape) =>
        new() { PackedIds = shape.IsPacked ? new PackedStrings.Builder() : null };

    private void CopyLocations(TextBlock source, int start, int end)
    {
        foreach (LocatedRun run in source.Locations.Within(start, end))
        {
            LocatedRun copy = run with { Start = rows.Count + run.Start - start };

            // A run that the copy before this one cut in two is joined again.
            if (run.Start == start && ContinuesLastRun(copy))
            {
                LocatedRun last = locations[^1];
                locations[^1] = last with { Length = last.Length + copy.Length };
            }
            else
            {
                locations.Add(copy);
            }
        }
    }

    private bool ContinuesLastRun(LocatedRun run)
    {
        if (locations.Count == 0)
        {
            return false;
        }

        LocatedRun last = locations[^1];
        return last.Start + last.Length == run.Start && last.Location == run.Location;
    }

    private Column<byte> SketchColumn(RowColumn plain, Func<byte[]> valueOfRow) =>
        DefersSketches ? DeferredColumn.Of(plain, valueOfRow) : plain.LookUpAll(valueOfRow());

    private TextBlock Finish(int ownedEnd, bool continues)
    {
        DistributionTable table = fixedTable ?? Table.Build();
        DocumentTable closed = documents.Build(rows.Count);
        Correlation[] correlated = [.. correlations];
        var located = LocationTable.Of(locations);
        AlleleTable varied = alleles.Take();
        Seams joins = seams with { OwnedEnd = ownedEnd, Continues = continues };
        TextBlock block;
        if (Shape.IsPacked)
        {
            RowColumn packed = rows.Take(Shape, table.Count);
            block = TextBlock.WithoutSketches(
                table,
                packed,
                closed,
                correlated,
                located,
                varied,
                joins,
                allowance: null
            );
        }
        else
        {
            RowColumn plain = rows.Take(Shape, table.Count);
            Column<byte> heavy = SketchColumn(plain, () => table.HeavyOfRow);
            Column<byte> penalties = SketchColumn(plain, () => table.PenaltyOfRow);
            block = new TextBlock(table, plain, heavy, penalties, closed, correlated, located, varied, joins);
        }

        finished.Enqueue(block);

        Table = new DistributionTableBuilder();
        documents = NewDocuments(Shape);
        correlations.Clear();
        locations.Clear();
        seams = default;
        return block;
    }
}
