using System.Runtime.CompilerServices;

namespace UncertainPS.Reads.Gzip;

/// <param name="Bits">In the order in which they are written: the first is the lowest.</param>
/// <param name="Length">0 for a symbol that does not occur.</param>
internal readonly record struct Codeword(ushort Bits, byte Length);

/// <summary>Makes the prefix codes of deflate (RFC 1951, section 3.2.2).</summary>
internal static class HuffmanCode
{
    private const int FewestWords = 2;

    /// <summary>A word for each symbol that occurs, and for at least two, since readers want a complete code.</summary>
    /// <param name="counts">How often each symbol occurs.</param>
    /// <param name="longest">The most bits that a word may have.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Codeword[] For(ReadOnlySpan<int> counts, int longest)
    {
        Span<int> symbols = stackalloc int[counts.Length];
        Span<int> weights = stackalloc int[counts.Length];
        int occurring = counts.Length - counts.Count(0);
        int stillNeeded = FewestWords - occurring;
        int used = 0;
        for (int symbol = 0; symbol < counts.Length; symbol++)
        {
            if (counts[symbol] == 0)
            {
                if (stillNeeded <= 0)
                {
                    continue;
                }

                stillNeeded--;
            }

            symbols[used] = symbol;
            weights[used] = counts[symbol];
            used++;
        }

        weights = weights[..used];
        weights.Sort(symbols[..used]);
        int[] depths = LimitedDepths(weights, longest);
        Span<byte> lengths = stackalloc byte[counts.Length];
        for (int leaf = 0; leaf < used; leaf++)
        {
            lengths[symbols[leaf]] = (byte)depths[leaf];
        }

        return Canonical(lengths, longest);
    }

    /// <summary>Raises the lightest weights until no leaf lies too deep. That keeps their order.</summary>
    private static int[] LimitedDepths(Span<int> ascending, int longest)
    {
        int[] depths = Depths(ascending);
        for (int lightest = 2; depths[0] > longest; lightest *= 2)
        {
            foreach (ref int weight in ascending)
            {
                weight = Math.Max(weight, lightest);
            }

            depths = Depths(ascending);
        }

        return depths;
    }

    /// <summary>The depth of each leaf in Huffman's tree, then of its inner nodes. The first is the deepest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] Depths(ReadOnlySpan<int> ascending)
    {
        // Inner nodes are made in order of weight too, so the lightest node is at the head of one of two queues.
        int leafCount = ascending.Length;
        int nodeCount = (2 * leafCount) - 1;
        Span<int> weights = stackalloc int[nodeCount];
        Span<int> parents = stackalloc int[nodeCount];
        ascending.CopyTo(weights);
        int nextLeaf = 0;
        int nextInner = leafCount;
        for (int node = leafCount; node < nodeCount; node++)
        {
            for (int side = 0; side < 2; side++)
            {
                bool takesLeaf = nextLeaf < leafCount && (nextInner == node || weights[nextLeaf] <= weights[nextInner]);
                int child;
                if (takesLeaf)
                {
                    child = nextLeaf;
                    nextLeaf++;
                }
                else
                {
                    child = nextInner;
                    nextInner++;
                }

                weights[node] += weights[child];
                parents[child] = node;
            }
        }

        int[] depths = new int[nodeCount];
        for (int node = nodeCount - 2; node >= 0; node--)
        {
            depths[node] = depths[parents[node]] + 1;
        }

        return depths;
    }

    /// <summary>Shorter words come first, and words of one length count up in the order of their symbols.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Codeword[] Canonical(ReadOnlySpan<byte> lengths, int longest)
    {
        Span<int> next = stackalloc int[longest + 1];
        for (int length = 2; length <= longest; length++)
        {
            next[length] = 2 * (next[length - 1] + lengths.Count((byte)(length - 1)));
        }

        var words = new Codeword[lengths.Length];
        for (int symbol = 0; symbol < words.Length; symbol++)
        {
            byte length = lengths[symbol];
            words[symbol] = new Codeword(Reversed(next[length], length), length);
            next[length]++;
        }

        return words;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ushort Reversed(int value, int length)
    {
        int reversed = 0;
        for (int bit = 0; bit < length; bit++)
        {
            reversed = (reversed << 1) | ((value >> bit) & 1);
        }

        return (ushort)reversed;
    }
}
