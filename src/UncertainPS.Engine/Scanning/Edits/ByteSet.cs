using System.Numerics;
using System.Runtime.CompilerServices;

namespace UncertainPS.Scanning.Edits;

/// <summary>A set of bytes, as 256 bits. The default is the empty set.</summary>
internal struct ByteSet
{
    public const int Capacity = 256;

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

    public readonly int Count =>
        BitOperations.PopCount(words[0])
        + BitOperations.PopCount(words[1])
        + BitOperations.PopCount(words[2])
        + BitOperations.PopCount(words[3]);

    /// <summary>The least member, or <see cref="Capacity"/> if there is none.</summary>
    public readonly int First
    {
        get
        {
            for (int word = 0; word < WordCount; word++)
            {
                if (words[word] != 0)
                {
                    return (word * BitsPerWord) + BitOperations.TrailingZeroCount(words[word]);
                }
            }

            return Capacity;
        }
    }

    public void Add(byte value) => words[value / BitsPerWord] |= 1UL << (value % BitsPerWord);

    public readonly bool Contains(byte value) => (words[value / BitsPerWord] & (1UL << (value % BitsPerWord))) != 0;

    public void UnionWith(in ByteSet other)
    {
        for (int word = 0; word < WordCount; word++)
        {
            words[word] |= other.words[word];
        }
    }

    /// <summary>
    /// Writes the members, ascending, to a buffer that has room for them, and returns that part of it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Span<byte> Members(Span<byte> buffer)
    {
        int count = 0;
        for (int word = 0; word < WordCount; word++)
        {
            for (ulong bits = words[word]; bits != 0; bits &= bits - 1)
            {
                buffer[count] = (byte)((word * BitsPerWord) + BitOperations.TrailingZeroCount(bits));
                count++;
            }
        }

        return buffer[..count];
    }

    [InlineArray(WordCount)]
    private struct Words
    {
        private ulong first;
    }
}
