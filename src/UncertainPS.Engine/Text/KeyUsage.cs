using System.Runtime.CompilerServices;

namespace UncertainPS.Text;

/// <summary>
/// Which keys of its alphabet a block really holds. It reads only as far as each question needs. Safe to ask from
/// several threads.
/// </summary>
internal sealed class KeyUsage(TextBlock text, bool caseSensitive)
{
    private readonly bool[] usedKeys = new bool[text.Alphabet.Keys(caseSensitive).Length];
    private readonly bool[] usedRows = new bool[text.Table.Count];
    private int position;

    public TextBlock Text => text;

    public bool Has(int key) => usedKeys[key] || Seek(key);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Seek(int key)
    {
        lock (usedRows)
        {
            int[] keyOfSymbol = text.Alphabet.Keys(caseSensitive);
            while (position < text.Length && !usedKeys[key])
            {
                int row = text.Rows[position];
                if (!usedRows[row])
                {
                    usedRows[row] = true;
                    foreach (Choice choice in text.Table[row])
                    {
                        usedKeys[keyOfSymbol[choice.Symbol]] = true;
                    }
                }

                position++;
            }

            return usedKeys[key];
        }
    }
}
