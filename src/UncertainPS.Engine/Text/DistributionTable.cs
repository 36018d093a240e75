using System.Runtime.CompilerServices;
using UncertainPS.Storage;

namespace UncertainPS.Text;

/// <summary>
/// The distinct distributions of a block, as sparse rows with the likeliest symbol first. Row 0 is empty.
/// A correlated symbol has its largest possible probability here, so whatever is built from rows never misses a match.
/// </summary>
internal sealed class DistributionTable(Alphabet alphabet, Column<int> rowStarts, Column<Choice> choices)
{
    public const int EmptyRow = 0;

    // Verifying one row alone costs about as much as verifying this many choices in bulk.
    private const int ChoicesPerLookup = 64;

    private readonly Column<int> rowStarts = rowStarts;
    private readonly Column<Choice> choices = choices;
    private Sketch[]? sketches;
    private BestGuessSummary? bestGuesses;

    // A mapped table is verified row by row, until that has cost about as much as verifying it whole. A race only
    // shifts that point.
    private int rowsToVerify = choices.IsMapped ? 1 + (choices.Length / ChoicesPerLookup) : 0;

    public Alphabet Alphabet { get; } = alphabet;

    public int Count => rowStarts.Length - 1;

    /// <summary>The sketch of each row.</summary>
    public Sketch[] Sketches => sketches ??= SketchRows();

    public BestGuessSummary BestGuesses => bestGuesses ??= BestGuessSummary.Of(this);

    public ReadOnlySpan<Choice> this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            ReadOnlySpan<int> bounds = rowStarts.Slice(row, 2);
            return choices.Slice(bounds[0], bounds[1] - bounds[0]);
        }
    }

    /// <summary>The table as plain spans, good for reading these rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TableSpan For(RowSpan rows)
    {
        if (rowsToVerify > 0)
        {
            Verify(rows);
        }

        return new TableSpan(rowStarts.AllUnverified, choices.AllUnverified);
    }

    public static DistributionTable Load(ExtentReader reader) =>
        new(Alphabet.Load(reader), reader.Column<int>(), reader.Column<Choice>());

    public void Save(ExtentWriter writer)
    {
        Alphabet.Save(writer);
        writer.Write(rowStarts);
        writer.Write(choices);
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

/// <summary>A <see cref="DistributionTable"/> for inner loops, which checks no pages.</summary>
internal readonly ref struct TableSpan(ReadOnlySpan<int> rowStarts, ReadOnlySpan<Choice> choices)
{
    private readonly ReadOnlySpan<int> rowStarts = rowStarts;
    private readonly ReadOnlySpan<Choice> choices = choices;

    public ReadOnlySpan<Choice> this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => choices[rowStarts[row]..rowStarts[row + 1]];
    }
}
