using System.Runtime.CompilerServices;
using UncertainPS.Storage;
using UncertainPS.Text.Packing;

namespace UncertainPS.Text;

/// <summary>
/// The distinct distributions of a block, as sparse rows with the likeliest symbol first. Row 0 is empty.
/// A correlated symbol has its largest possible probability here, so whatever is built from rows never misses a match.
/// </summary>
internal sealed class DistributionTable
{
    public const int EmptyRow = 0;

    // Verifying one row alone costs about as much as verifying this many choices in bulk.
    private const int ChoicesPerLookup = 64;

    // The table is either in these two columns, or packed.
    private readonly Column<int> rowStarts;
    private readonly Column<Choice> choices;
    private readonly PackedDistributions? packed;
    private readonly UnpackedCopy<DistributionTable>? unpacked;

    private Sketch[]? sketches;
    private BestGuessSummary? bestGuesses;
    private KeyProbabilities? byOwnKey;
    private KeyProbabilities? byFoldedKey;

    private byte[]? heavyOfRow;
    private byte[]? penaltyOfRow;

    // A mapped table is verified row by row, until that has cost about as much as verifying it whole. A race only
    // shifts that point.
    private int rowsToVerify;

    public DistributionTable(Alphabet alphabet, Column<int> rowStarts, Column<Choice> choices)
    {
        Alphabet = alphabet;
        Count = rowStarts.Length - 1;
        this.rowStarts = rowStarts;
        this.choices = choices;
        rowsToVerify = choices.IsMapped ? 1 + (choices.Length / ChoicesPerLookup) : 0;
    }

    private DistributionTable(Alphabet alphabet, PackedDistributions packed, UnpackingAllowance allowance)
    {
        Alphabet = alphabet;
        Count = packed.Count;
        this.packed = packed;
        long bytes = ((long)packed.ChoiceCount * Unsafe.SizeOf<Choice>()) + ((long)Count * sizeof(int));
        unpacked = new UnpackedCopy<DistributionTable>(Count, bytes, allowance, Unpack);
    }

    public Alphabet Alphabet { get; }

    public int Count { get; }

    /// <summary>The sketch of each row.</summary>
    public Sketch[] Sketches => sketches ??= SketchRows();

    public BestGuessSummary BestGuesses => bestGuesses ??= BestGuessSummary.Of(this);

    public byte[] HeavyOfRow => heavyOfRow ??= Array.ConvertAll(Sketches, sketch => sketch.Heavy);

    public byte[] PenaltyOfRow => penaltyOfRow ??= Array.ConvertAll(Sketches, sketch => sketch.Penalty);

    public ReadOnlySpan<Choice> this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (packed is not null)
            {
                return PackedRow(row);
            }

            ReadOnlySpan<int> bounds = rowStarts.Slice(row, 2);
            return choices.Slice(bounds[0], bounds[1] - bounds[0]);
        }
    }

    public static DistributionTable Load(ExtentReader reader)
    {
        var alphabet = Alphabet.Load(reader);
        return reader.IsPacked
            ? new DistributionTable(alphabet, PackedDistributions.Load(reader), reader.Allowance)
            : new DistributionTable(alphabet, reader.Column<int>(), reader.Column<Choice>());
    }

    /// <summary>The table for an inner loop, good for reading these rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TableSpan For(RowSpan rows)
    {
        DistributionTable? plain = unpacked is null ? this : unpacked.For(rows.Length);
        if (plain is null)
        {
            return new TableSpan(rowStarts: default, choices: default, packed);
        }

        if (rowsToVerify > 0)
        {
            Verify(rows);
        }

        return new TableSpan(plain.rowStarts.AllUnverified, plain.choices.AllUnverified, packed: null);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public KeyProbabilities ByKey(bool caseSensitive)
    {
        ref KeyProbabilities? known = ref caseSensitive ? ref byOwnKey : ref byFoldedKey;
        return known ??= KeyProbabilities.Of(this, caseSensitive);
    }

    public void Save(ExtentWriter writer)
    {
        Alphabet.Save(writer);
        if (packed is not null || writer.Packs)
        {
            (packed ?? PackedDistributions.Of(this)).Save(writer);
            return;
        }

        writer.Write(rowStarts);
        writer.Write(choices);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ReadOnlySpan<Choice> PackedRow(int row)
    {
        DistributionTable? plain = unpacked!.For(itemsWanted: 1);
        return plain is null ? packed![row] : plain[row];
    }

    private DistributionTable Unpack()
    {
        int[] starts = new int[Count + 1];
        var all = new Choice[packed!.ChoiceCount];
        for (int row = 0; row < Count; row++)
        {
            Choice[] own = packed[row];
            own.CopyTo(all, starts[row]);
            starts[row + 1] = starts[row] + own.Length;
        }

        return new DistributionTable(Alphabet, starts, all);
    }

    // A column checks its pages as they are first read, so reading is what verifies.
    private void Verify(RowSpan rows)
    {
        int left = rowsToVerify - rows.Length;
        if (left > 0)
        {
            for (int i = 0; i < rows.Length; i++)
            {
                _ = this[rows[i]];
            }
        }
        else
        {
            _ = rowStarts.All;
            _ = choices.All;
        }

        rowsToVerify = left;
    }

    private Sketch[] SketchRows()
    {
        var merger = new ChoiceMerger();
        int[] keys = Alphabet.Keys(caseSensitive: false);
        var result = new Sketch[Count];
        for (int row = 0; row < result.Length; row++)
        {
            result[row] = Sketch.Of(merger.ByKey(this[row], keys));
        }

        return result;
    }
}

/// <summary>
/// A <see cref="DistributionTable"/> for inner loops: plain spans that check no pages, or else packed.
/// </summary>
internal readonly ref struct TableSpan(
    ReadOnlySpan<int> rowStarts,
    ReadOnlySpan<Choice> choices,
    PackedDistributions? packed
)
{
    private readonly ReadOnlySpan<int> rowStarts = rowStarts;
    private readonly ReadOnlySpan<Choice> choices = choices;

    public bool IsPlain => packed is null;

    public ReadOnlySpan<Choice> this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => packed is null ? PlainRow(row) : packed[row];
    }

    /// <summary>Only if it <see cref="IsPlain"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Choice> PlainRow(int row) => choices[rowStarts[row]..rowStarts[row + 1]];
}
