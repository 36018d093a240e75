using System.Runtime.CompilerServices;

namespace UncertainPS.Text;

/// <summary>
/// Writes a document whose positions come in order, each with a weight for every symbol. It keeps the rules of
/// <see cref="DocumentDraft"/> but holds nothing, so the document may be of any length.
/// </summary>
internal sealed class DenseDocument
{
    private readonly TextBlockBuilder text;
    private readonly string id;
    private readonly string[] symbols;
    private readonly bool normalize;
    private readonly Choice[] choices;

    // The number of each symbol in the block that is being built.
    private int[] numbers;

    /// <param name="symbols">Distinct, in NFC, and not empty.</param>
    public DenseDocument(TextBlockBuilder text, string id, Origin origin, string[] symbols, bool normalize)
    {
        this.text = text;
        this.id = id;
        this.symbols = symbols;
        this.normalize = normalize;
        choices = new Choice[symbols.Length];
        text.BeginDocument(id, origin);
        numbers = [.. symbols.Select(text.Table.Symbol)];
    }

    public long Length { get; private set; }

    /// <summary>Sees the positions that are divided by their sums.</summary>
    public DoubtWatch Doubt { get; init; } = new();

    /// <summary>Call before a position. True if a new block began, where earlier row numbers mean nothing.</summary>
    public bool CutIfFull()
    {
        DistributionTableBuilder before = text.Table;
        text.CutIfFull();
        if (text.Table == before)
        {
            return false;
        }

        numbers = [.. symbols.Select(text.Table.Symbol)];
        return true;
    }

    /// <param name="weights">One for each symbol.</param>
    public void Add(ReadOnlySpan<double> weights)
    {
        int count = 0;
        for (int i = 0; i < weights.Length; i++)
        {
            if (weights[i] != 0)
            {
                choices[count++] = new Choice(i, weights[i]);
            }
        }

        Add(choices.AsSpan(0, count));
    }

    /// <param name="weights">Their symbols are places in this document's list. They are overwritten.</param>
    /// <returns>The position's row number.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Add(Span<Choice> weights)
    {
        foreach (ref Choice weight in weights)
        {
            if (!PositionRules.IsWeight(weight.Probability))
            {
                throw Fault(PositionRules.NotAWeight(symbols[weight.Symbol], weight.Probability));
            }

            weight = new Choice(numbers[weight.Symbol], weight.Probability);
        }

        if (normalize)
        {
            Doubt.Note(weights);
        }

        Span<Choice> ranked = PositionRules.Settle(weights, normalize, id, Length);
        int row = text.Table.Row(ranked);
        Repeat(row);
        return row;
    }

    /// <summary>Adds a position like one that is already in this block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Repeat(int row)
    {
        text.Add(row);
        Length++;
    }

    private UncertainException Fault(string cause) =>
        new(ErrorId.InvalidProbability, $"{PositionRules.Place(id, Length)}: {cause}");
}
