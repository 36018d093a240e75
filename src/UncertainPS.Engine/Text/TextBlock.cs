using System.Runtime.CompilerServices;
using UncertainPS.Storage;
using UncertainPS.Text.Alleles;
using UncertainPS.Text.Packing;

namespace UncertainPS.Text;

/// <summary>
/// Consecutive documents as immutable columns, one value a position. The unit of reading, scanning and indexing.
/// </summary>
internal sealed class TextBlock(
    DistributionTable table,
    RowColumn rows,
    Column<byte> heavy,
    Column<byte> penalties,
    DocumentTable documents,
    Column<Correlation> correlations,
    LocationTable locations,
    AlleleTable alleles,
    Seams seams
)
{
    private readonly Column<Correlation> correlations = correlations;
    private ExtentShare? packedShare;

    public DistributionTable Table { get; } = table;

    public Alphabet Alphabet => Table.Alphabet;

    public RowColumn Rows { get; } = rows;

    /// <summary>Each position's <see cref="Sketch.Heavy"/>.</summary>
    public Column<byte> Heavy { get; } = heavy;

    /// <summary>Each position's <see cref="Sketch.Penalty"/>.</summary>
    public Column<byte> Penalties { get; } = penalties;

    public DocumentTable Documents { get; } = documents;

    public LocationTable Locations { get; } = locations;

    public AlleleTable Alleles { get; } = alleles;

    public Seams Seams { get; } = seams;

    /// <summary>Each document's bytes in its file, if its reader was asked to keep them. They are not saved.</summary>
    public ReadOnlyMemory<byte>[]? Records { get; private init; }

    /// <summary>With the empty position after each document.</summary>
    public int Length => Heavy.Length;

    /// <summary>
    /// Some positions depend on each other, by correlations or by linked alleles. Rows are then upper bounds.
    /// </summary>
    public bool HasCorrelations => correlations.Length > 0 || Alleles.HasLinked;

    /// <summary>Whether each position's heavy symbol is its best guess, but for case.</summary>
    public bool HeavyIsBestGuess => !HasCorrelations && Table.BestGuesses.HighestPenalty is null;

    /// <summary>Where a position has a higher penalty than this, its heavy symbol is its best guess.</summary>
    public byte HighestPenaltyOfBestGuess =>
        HasCorrelations ? (byte)(Sketch.Impossible - 1) : Table.BestGuesses.HighestPenalty ?? 0;

    /// <summary>The documents that begin here.</summary>
    public int OwnedDocuments => Seams.Resumes ? Documents.Count - 1 : Documents.Count;

    /// <summary>The positions that no other block owns, without the empty ones.</summary>
    public int OwnedPositions
    {
        get
        {
            int endedDocuments = Seams.Continues ? Documents.Count - 1 : Documents.Count;
            return Seams.OwnedEnd - Seams.OwnedStart - endedDocuments;
        }
    }

    /// <summary>A block that keeps no sketches, since they follow from its rows.</summary>
    public static TextBlock WithoutSketches(
        DistributionTable table,
        RowColumn rows,
        DocumentTable documents,
        Column<Correlation> correlations,
        LocationTable locations,
        AlleleTable alleles,
        Seams seams,
        UnpackingAllowance? allowance
    )
    {
        Column<byte> heavy = DerivedColumn.Of(rows, () => table.HeavyOfRow, allowance);
        Column<byte> penalties = DerivedColumn.Of(rows, () => table.PenaltyOfRow, allowance);
        return new TextBlock(table, rows, heavy, penalties, documents, correlations, locations, alleles, seams);
    }

    public static TextBlock Load(ExtentReader reader)
    {
        var table = DistributionTable.Load(reader);
        var rows = RowColumn.Load(reader);
        Column<byte> heavy = reader.IsPacked ? default : reader.Column<byte>();
        Column<byte> penalties = reader.IsPacked ? default : reader.Column<byte>();
        var documents = DocumentTable.Load(reader);
        Column<Correlation> correlations = reader.Column<Correlation>();
        var locations = LocationTable.Load(reader);
        var alleles = AlleleTable.Load(reader);
        var seams = new Seams(reader.Int64(), reader.Int32(), reader.Int32(), reader.Boolean(), reader.Boolean());
        return reader.IsPacked
            ? WithoutSketches(table, rows, documents, correlations, locations, alleles, seams, reader.Allowance)
            : new TextBlock(table, rows, heavy, penalties, documents, correlations, locations, alleles, seams);
    }

    public void Save(ExtentWriter writer)
    {
        if (writer is { OnlyMeasures: true, Packs: true })
        {
            writer.Skip(MeasurePacked());
        }
        else
        {
            SaveColumns(writer);
        }
    }

    /// <summary>Its size is known only by packing it, so the answer is kept, and may be sought ahead of time.</summary>
    public ExtentShare MeasurePacked()
    {
        if (packedShare is null)
        {
            var writer = new ExtentWriter(sink: null, offset: 0, FormatVersions.Packed, CancellationToken.None);
            SaveColumns(writer);
            packedShare = writer.Share;
        }

        return packedShare;
    }

    private void SaveColumns(ExtentWriter writer)
    {
        Table.Save(writer);
        Rows.Save(writer, Table.Count);
        if (!writer.Packs && !Rows.IsPacked)
        {
            writer.Write(Heavy);
            writer.Write(Penalties);
        }

        Documents.Save(writer);
        writer.Write(correlations);
        Locations.Save(writer);
        Alleles.Save(writer);
        writer.Write(Seams.FirstOffset);
        writer.Write(Seams.OwnedStart);
        writer.Write(Seams.OwnedEnd);
        writer.Write(Seams.Resumes);
        writer.Write(Seams.Continues);
    }

    /// <summary>
    /// The same positions, with their rows taken from another table. Not for a block with correlations.
    /// </summary>
    public TextBlock WithTable(DistributionTable other)
    {
        byte[] otherHeavy = Rows.LookUpAll(other.HeavyOfRow);
        byte[] otherPenalties = Rows.LookUpAll(other.PenaltyOfRow);
        return new TextBlock(
            other,
            Rows,
            otherHeavy,
            otherPenalties,
            Documents,
            correlations,
            Locations,
            Alleles,
            Seams
        );
    }

    /// <summary>The same text, joined otherwise to its neighbours.</summary>
    public TextBlock WithSeams(Seams other) =>
        new(Table, Rows, Heavy, Penalties, Documents, correlations, Locations, Alleles, other);

    public TextBlock WithRecords(ReadOnlyMemory<byte>[] records) =>
        new(Table, Rows, Heavy, Penalties, Documents, correlations, Locations, Alleles, Seams) { Records = records };

    /// <summary>The document began in an earlier block.</summary>
    public bool IsResumed(int document) => document == 0 && Seams.Resumes;

    /// <summary>The document goes on in the next block.</summary>
    public bool IsContinued(int document) => document == Documents.Count - 1 && Seams.Continues;

    public bool IsPiece(int document) => IsResumed(document) || IsContinued(document);

    public bool IsCorrelated(int document) => IsCorrelated(Documents.Start(document), Documents.End(document));

    /// <summary>Whether a document has correlations proper, which unlike alleles may reach anywhere in it.</summary>
    public bool HasCorrelationRules(int document) =>
        correlations.Length > 0 && !Correlations(Documents.Start(document), Documents.End(document)).IsEmpty;

    /// <summary>Whether the rows of a stretch are only upper bounds.</summary>
    public bool IsCorrelated(int start, int end) =>
        HasCorrelations && (!Correlations(start, end).IsEmpty || Alleles.Links(start, end));

    /// <summary>The positions of a document that no other block owns.</summary>
    public (int Start, int End) Owned(int document) =>
        (Math.Max(Documents.Start(document), Seams.OwnedStart), Math.Min(Documents.End(document), Seams.OwnedEnd));

    /// <summary>How far into its whole document a position lies, from 0.</summary>
    public long OffsetOf(int document, int position)
    {
        long inEarlierBlocks = document == 0 ? Seams.FirstOffset : 0;
        return inEarlierBlocks + position - Documents.Start(document);
    }

    /// <summary>The correlations of the symbols in a stretch, by position.</summary>
    public ReadOnlySpan<Correlation> Correlations(int start, int end)
    {
        int first = correlations.FirstFrom(start);
        return correlations.Slice(first, correlations.FirstFrom(end) - first);
    }

    /// <summary>
    /// A position's distribution taken alone, likeliest first: its row, with marginals for correlated symbols
    /// and linked alleles.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Choice> Distribution(int position) =>
        HasCorrelations ? Marginal(position) : Table[Rows[position]];

    private ReadOnlySpan<Choice> Marginal(int position)
    {
        if (Alleles.Links(position, position + 1))
        {
            return AlleleChain.Marginal(this, position);
        }

        ReadOnlySpan<Choice> row = Table[Rows[position]];
        ReadOnlySpan<Correlation> correlated = Correlations(position, position + 1);
        if (correlated.IsEmpty)
        {
            return row;
        }

        List<Choice> choices = [.. row];
        foreach (Correlation correlation in correlated)
        {
            choices.RemoveAll(choice => choice.Symbol == correlation.Symbol);
            if (correlation.Marginal > 0)
            {
                choices.Add(new Choice(correlation.Symbol, correlation.Marginal));
            }
        }

        Choice[] ranked = [.. choices];
        Choice.Rank(ranked);
        return ranked;
    }
}
