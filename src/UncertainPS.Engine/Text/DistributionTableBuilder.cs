using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace UncertainPS.Text;

/// <summary>Numbers symbols and distributions as they are met, each distinct one once.</summary>
internal sealed class DistributionTableBuilder
{
    // The hash table grows fourfold up to this size, which saves rehashing, and then twofold, which saves memory.
    private const int ManySlots = 1 << 16;

    private readonly List<string> spellings = [""];
    private readonly Dictionary<string, int> symbols = [];
    private readonly List<int> rowStarts = [0, 0];
    private readonly List<Choice> choices = [];

    // Open addressing over row numbers; 0, the empty row, marks a free slot.
    private Slot[] slots = new Slot[16];

    public int ChoiceCount => choices.Count;

    public int RowCount => rowStarts.Count - 1;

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
        while (slots[slot].Row != DistributionTable.EmptyRow)
        {
            Slot known = slots[slot];
            if (known.Hash == hash && AreSame(ranked, ChoicesOf(known.Row)))
            {
                return known.Row;
            }

            slot = (slot + 1) & (slots.Length - 1);
        }

        slots[slot] = new Slot(RowCount, hash);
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
    private static bool AreSame(ReadOnlySpan<Choice> row, ReadOnlySpan<Choice> other) =>
        MemoryMarshal.AsBytes(row).SequenceEqual(MemoryMarshal.AsBytes(other));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint HashOf(ReadOnlySpan<Choice> row)
    {
        const ulong GoldenRatio = 0x9E3779B97F4A7C15;
        ulong hash = 0;
        foreach (Choice choice in row)
        {
            hash += BitConverter.DoubleToUInt64Bits(choice.Probability);
            hash += (ulong)choice.Symbol * GoldenRatio;
            hash *= GoldenRatio;
            hash ^= hash >> 32;
        }

        return (uint)((hash * GoldenRatio) >> 32);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Grow()
    {
        Slot[] old = slots;
        int growth = old.Length < ManySlots ? 4 : 2;
        slots = new Slot[growth * old.Length];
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

            slots[slot] = new Slot(row, hash);
        }
    }

    private ReadOnlySpan<Choice> ChoicesOf(int row) =>
        CollectionsMarshal.AsSpan(choices)[rowStarts[row]..rowStarts[row + 1]];

    private readonly record struct Slot(int Row, uint Hash);
}
