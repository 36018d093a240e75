using System.Runtime.CompilerServices;
using UncertainPS.Storage;

namespace UncertainPS.Text;

/// <summary>
/// Numbers the symbols of a block from 1. Patterns are compared by <em>key</em>: the symbol's own number when case
/// matters, and otherwise a number that its case variants share. Number and key 0 are no symbol.
/// </summary>
internal sealed class Alphabet
{
    private const int AsciiCount = 128;

    private readonly StringColumn spellings;
    private readonly Column<int> foldedKeys;
    private Lookup? lookup;

    private Alphabet(StringColumn spellings, Column<int> foldedKeys)
    {
        this.spellings = spellings;
        this.foldedKeys = foldedKeys;
    }

    // Made on first use, so that opening an index of 100,000 tokens does not read them. A race only repeats the work.
    private Lookup Loaded => lookup ?? LoadLookup();

    public string this[int symbol] => Loaded.Spellings[symbol];

    /// <param name="spellings">Distinct and in NFC, after an empty string for number 0.</param>
    public static Alphabet Of(List<string> spellings)
    {
        var keys = new Dictionary<string, int>();
        int[] foldedKeys = new int[spellings.Count];
        for (int symbol = 0; symbol < spellings.Count; symbol++)
        {
            string folded = Symbols.Fold(spellings[symbol]);
            keys.TryAdd(folded, keys.Count);
            foldedKeys[symbol] = keys[folded];
        }

        return new Alphabet(StringColumn.Of(spellings), foldedKeys);
    }

    // The keys are saved, not derived again: a later Unicode version may pair cases differently.
    public static Alphabet Load(ExtentReader reader) => new(StringColumn.Load(reader), reader.Column<int>());

    public void Save(ExtentWriter writer)
    {
        spellings.Save(writer);
        writer.Write(foldedKeys);
    }

    /// <summary>The key of each symbol.</summary>
    public int[] Keys(bool caseSensitive) => caseSensitive ? Loaded.OwnKeys : Loaded.FoldedKeys;

    /// <summary>The key that a pattern's symbol looks for, or 0 when the block has no such symbol.</summary>
    public int KeyOf(string symbol, bool caseSensitive)
    {
        Lookup loaded = Loaded;
        int number = IsAsciiCharacter(symbol)
            ? loaded.AsciiNumbers[symbol[0]]
            : loaded.Numbers.GetValueOrDefault(symbol);
        if (caseSensitive)
        {
            return number;
        }

        // The block may hold the symbol only in another case.
        return number != 0 ? loaded.FoldedKeys[number] : loaded.KeysByFolding.GetValueOrDefault(Symbols.Fold(symbol));
    }

    /// <summary>
    /// The keys of a text that is all ASCII, a symbol for each character; null when the block lacks one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[]? KeysOfAscii(string text, bool caseSensitive)
    {
        int[] keyOfCharacter = caseSensitive ? Loaded.AsciiNumbers : Loaded.AsciiFoldedKeys;
        int[] keys = new int[text.Length];
        for (int i = 0; i < keys.Length; i++)
        {
            int key = keyOfCharacter[text[i]];
            if (key == 0)
            {
                return null;
            }

            keys[i] = key;
        }

        return keys;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Lookup LoadLookup() => lookup = new Lookup(spellings.ToArray(), foldedKeys.All.ToArray());

    private static bool IsAsciiCharacter(string symbol) => symbol.Length == 1 && char.IsAscii(symbol[0]);

    /// <summary>The alphabet in the forms that are quick to ask.</summary>
    private sealed class Lookup
    {
        public Lookup(string[] spellings, int[] foldedKeys)
        {
            Spellings = spellings;
            FoldedKeys = foldedKeys;
            OwnKeys = new int[spellings.Length];
            for (int symbol = 1; symbol < spellings.Length; symbol++)
            {
                string spelling = spellings[symbol];
                OwnKeys[symbol] = symbol;
                Numbers[spelling] = symbol;
                KeysByFolding.TryAdd(Symbols.Fold(spelling), foldedKeys[symbol]);
                if (IsAsciiCharacter(spelling))
                {
                    AsciiNumbers[spelling[0]] = symbol;
                }
            }

            for (char ascii = '\0'; ascii < AsciiFoldedKeys.Length; ascii++)
            {
                AsciiFoldedKeys[ascii] = KeysByFolding.GetValueOrDefault(Symbols.Of(char.ToLowerInvariant(ascii)));
            }
        }

        public string[] Spellings { get; }

        public int[] FoldedKeys { get; }

        public int[] OwnKeys { get; }

        public int[] AsciiNumbers { get; } = new int[AsciiCount];

        public int[] AsciiFoldedKeys { get; } = new int[AsciiCount];

        public Dictionary<string, int> Numbers { get; } = [];

        public Dictionary<string, int> KeysByFolding { get; } = [];
    }
}
