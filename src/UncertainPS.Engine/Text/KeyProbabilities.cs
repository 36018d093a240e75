using System.Runtime.CompilerServices;

namespace UncertainPS.Text;

/// <summary>
/// A small distribution table written out in full, so that a key's probability in a row takes one look-up. Each is
/// added up in the row's order, and so equals to the last digit what a walk along the row gives, but is at most 1.
/// </summary>
internal sealed class KeyProbabilities
{
    // This holds every base call of a FASTQ file, and stays in the processor's cache.
    private const int MostCells = 1 << 13;

    private static readonly KeyProbabilities TooLarge = new([], keyCount: 0);

    private readonly double[] cells;
    private readonly int keyCount;

    private KeyProbabilities(double[] cells, int keyCount)
    {
        this.cells = cells;
        this.keyCount = keyCount;
    }

    /// <summary>False for a table that is too large to write out.</summary>
    public bool IsAvailable => keyCount > 0;

    public double this[int row, int key]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => cells[(row * keyCount) + key];
    }

    /// <summary>Of each key in its row. It stops once it is under the floor, and may underflow to 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Product(ReadOnlySpan<ushort> rows, ReadOnlySpan<int> keys, double floor)
    {
        ReadOnlySpan<double> all = cells;
        int width = keyCount;
        rows = rows[..keys.Length];
        double product = 1;
        for (int offset = 0; offset < keys.Length && product >= floor; offset++)
        {
            product *= all[(rows[offset] * width) + keys[offset]];
        }

        return product;
    }

    public static KeyProbabilities Of(DistributionTable table, bool caseSensitive)
    {
        int[] keyOfSymbol = table.Alphabet.Keys(caseSensitive);
        long keyCount = keyOfSymbol.Max() + 1L;
        if (keyCount * table.Count > MostCells)
        {
            return TooLarge;
        }

        double[] cells = new double[keyCount * table.Count];
        for (int row = 0; row < table.Count; row++)
        {
            foreach (Choice choice in table[row])
            {
                ref double cell = ref cells[(row * keyCount) + keyOfSymbol[choice.Symbol]];
                cell = Math.Min(1, cell + choice.Probability);
            }
        }

        return new KeyProbabilities(cells, (int)keyCount);
    }
}
