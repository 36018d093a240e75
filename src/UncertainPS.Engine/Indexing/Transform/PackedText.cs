using System.Numerics;
using System.Runtime.CompilerServices;
using UncertainPS.Storage;

namespace UncertainPS.Indexing.Transform;

/// <summary>
/// Keys packed into the fewest bits, and compared a <em>word</em> at a time. A word is as many keys as one load reaches
/// from any offset, the first in the highest bits, so words compare as numbers just as their keys do in order.
/// The text ends with key 0, and nothing after a key 0 is ever compared.
/// </summary>
internal sealed class PackedText
{
    private const int WordBits = 64;

    private readonly PackedNumbers keys;
    private readonly ulong wordMask;

    // The highest bit of each key of a word.
    private readonly ulong topBits;

    public PackedText(int keyCount, PackedNumbers keys)
    {
        KeyCount = keyCount;
        this.keys = keys;
        KeysInWord = PackedNumbers.BitsPerLoad / Bits;
        wordMask = MaskOf(KeysInWord);
        for (int key = 0; key < KeysInWord; key++)
        {
            topBits |= 1UL << (WordBits - 1 - (key * Bits));
        }
    }

    /// <summary>The number of different keys, key 0 included.</summary>
    public int KeyCount { get; }

    public int KeysInWord { get; }

    public int Length => keys.Length;

    /// <summary>The width of one key.</summary>
    public int Bits => keys.Bits;

    public static PackedText Load(ExtentReader reader) => new(reader.Int32(), PackedNumbers.Load(reader));

    public void Save(ExtentWriter writer)
    {
        writer.Write(KeyCount);
        keys.Save(writer);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Word(int offset) => keys.From(offset) & wordMask;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Key(int offset) => keys[offset];

    /// <summary>The word of at most <see cref="KeysInWord"/> keys.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong WordOf(ReadOnlySpan<int> firstKeys)
    {
        ulong word = 0;
        foreach (int key in firstKeys)
        {
            word = (word << Bits) | (uint)key;
        }

        return word << (WordBits - (firstKeys.Length * Bits));
    }

    /// <summary>The bits of a word's first keys, of which there is at least one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong MaskOf(int count) => ulong.MaxValue << (WordBits - (count * Bits));

    /// <summary>Sets the top bit of each key 0 in a word, and no other bit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong ZeroKeys(ulong word)
    {
        // Adding ones to a key's lower bits carries into its top bit unless they are all 0.
        ulong carried = (word & ~topBits) + (wordMask & ~topBits);
        ulong notZero = carried | word;
        return ~notZero & topBits;
    }

    /// <summary>How many keys two suffixes share before any key 0, up to a limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int CommonPrefixLength(int one, int other, int limit)
    {
        for (int shared = 0; shared < limit; shared += KeysInWord)
        {
            ulong word = Word(one + shared);
            ulong differences = word ^ Word(other + shared);
            ulong stops = differences | ZeroKeys(word);
            if (stops != 0)
            {
                int sharedInWord = BitOperations.LeadingZeroCount(stops) / Bits;
                return Math.Min(limit, shared + sharedInWord);
            }
        }

        return limit;
    }
}
