using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace UncertainPS.Text;

/// <summary>Numbers symbols and distributions as they are met, each distinct one once.</summary>
internal sealed class DistributionTableBuilder
{
    private readonly List<string> spellings = [""];
    private readonly Dictionary<string, int> symbols = [];
    private readonly List<int> rowStarts = [0, 0];
    private readonly List<Choice> choices = [];

    // Open addressing over row numbers; 0, the empty row, marks a free slot.
    private (int Row, uint Hash)[] slots = new (int, uint)[16];

    public int ChoiceCount => choices.Count;

    private int RowCount => rowStarts.Count - 1;

    /// <param name="spelling">In NFC, and not empty.</param>
    public int Symbol(string spelling)
    {
        ref int symbol = ref CollectionsMarshal.GetValueRefOrAddDefault(symbols, spelling, out bool known);
        if (!known)
        {
            symbol = spellings.Count;
            spellings.Add(spelling);
        }

        return symbol;
    }

    /// <param name="ranked">Distinct symbols with probabilities above 0, likeliest first.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Row(ReadOnlySpan<Choice> ranked)
    {
        if (ranked.IsEmpty)
        {
            return DistributionTable.EmptyRow;
        }

        uint hash = HashOf(ranked);
        int slot = (int)hash & (slots.Length - 1);
        for (; slots[slot].Row != DistributionTable.EmptyRow; slot = (slot + 1) & (slots.Length - 1))
        {
            if (
                slots[slot].Hash == hash
                && MemoryMarshal.AsBytes(ranked).SequenceEqual(MemoryMarshal.AsBytes(ChoicesOf(slots[slot].Row)))
            )
            {
                return slots[slot].Row;
            }
        }

        slots[slot] = (RowCount, hash);
        choices.AddRange(ranked);
        rowStarts.Add(choices.Count);
        if (2 * RowCount > slots.Length)
        {
            Grow();
        }

        return RowCount - 1;
    }

    public DistributionTable Build() => new(Alphabet.Of(spellings), rowStarts.ToArray(), choices.ToArray());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint HashOf(ReadOnlySpan<Choice> row)
    {
        const ulong GoldenRatio = 0x9E3779B97F4A7C15;
        ulong hash = 0;
        foreach (Choice choice in row)
        {
            hash =
                (hash + BitConverter.DoubleToUInt64Bits(choice.Probability) + ((ulong)choice.Symbol * GoldenRatio))
                * GoldenRatio;
            hash ^= hash >> 32;
        }

        return (uint)((hash * GoldenRatio) >> 32);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Grow()
    {
        (int Row, uint Hash)[] old = slots;
        slots = new (int, uint)[(old.Length < 1 << 16 ? 4 : 2) * old.Length];
        foreach ((int row, uint hash) in old)
        {
            if (row == DistributionTable.EmptyRow)
            {
                continue;
            }

            int slot = (int)hash & (slots.Length - 1);
            while (slots[slot].Row != DistributionTable.EmptyRow)
            {
                slot = (slot + 1) & (slots.Length - 1);
            }

            slots[slot] = (row, hash);
        }
    }

    private ReadOnlySpan<Choice> ChoicesOf(int row) =>
        CollectionsMarshal.AsSpan(choices)[rowStarts[row]..rowStarts[row + 1]];
}
