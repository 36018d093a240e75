using System.Numerics;
using System.Runtime.CompilerServices;

namespace UncertainPS.Scanning.Edits;

/// <summary>A set of bytes, as 256 bits. The default is the empty set.</summary>
internal struct ByteSet
{
    private const int WordCount = 4;
    private const int BitsPerWord = 64;

    private Words words;

    public static ByteSet All
    {
        get
        {
            ByteSet all = default;
            ((Span<ulong>)all.words).Fill(ulong.MaxValue);
            return all;
        }
    }

    public readonly int Count
    {
        get
        {
            int count = 0;
            foreach (ulong word in words)
            {
                count += BitOperations.PopCount(word);
            }

            return count;
        }
    }

    public void Add(byte value) => words[value / BitsPerWord] |= 1UL << (value % BitsPerWord);

    public readonly bool Contains(byte value) => (words[value / BitsPerWord] & (1UL << (value % BitsPerWord))) != 0;

    [InlineArray(WordCount)]
    private struct Words
    {
        private ulong first;
    }
}
