using System.Buffers;
using System.Runtime.CompilerServices;
using UncertainPS.Patterns;

namespace UncertainPS.Scanning.Seeds;

/// <summary>
/// Takes the hits of many patterns in any order, and gives them back a pattern at a time, with no sort.
/// </summary>
internal sealed class HitsByPattern : IDisposable
{
    private const int None = -1;
    private const int FirstCapacity = 256;

    // Most patterns have no hit in a block, so nothing here takes time for each pattern. The places are not even
    // cleared: one counts only if the chain that it names is that pattern's.
    private readonly int[] placeOfChain;
    private readonly Chain[] chains;
    private Link[] links = ArrayPool<Link>.Shared.Rent(FirstCapacity);

    public HitsByPattern(int patternCount)
    {
        placeOfChain = ArrayPool<int>.Shared.Rent(patternCount);
        chains = ArrayPool<Chain>.Shared.Rent(patternCount);
    }

    public int Count { get; private set; }

    /// <summary>How many patterns have a hit.</summary>
    public int PatternCount { get; private set; }

    /// <summary>Those patterns, in the order of their first hits.</summary>
    public int PatternAt(int place) => chains[place].Pattern;

    /// <summary>
    /// Whether this was the last place added for the pattern. The seeds of one match mostly come in a row.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsLast(int pattern, int start, BoundPattern bound)
    {
        if (!Has(pattern))
        {
            return false;
        }

        ref readonly Hit hit = ref links[ChainOf(pattern).Last].Hit;
        return hit.Start == start && hit.IsReverse == bound.IsReverse && hit.Length == bound.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int pattern, Hit hit)
    {
        if (Count == links.Length)
        {
            Grow();
        }

        if (Has(pattern))
        {
            ref Chain chain = ref ChainOf(pattern);
            links[chain.Last].Next = Count;
            chain.Last = Count;
        }
        else
        {
            placeOfChain[pattern] = PatternCount;
            chains[PatternCount] = new Chain
            {
                Pattern = pattern,
                First = Count,
                Last = Count,
            };
            PatternCount++;
        }

        links[Count] = new Link { Hit = hit, Next = None };
        Count++;
    }

    /// <summary>In the order in which they came.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyTo(int pattern, HitList hits)
    {
        int first = Has(pattern) ? ChainOf(pattern).First : None;
        for (int link = first; link != None; link = links[link].Next)
        {
            hits.Add(links[link].Hit);
        }
    }

    public void Dispose()
    {
        ArrayPool<int>.Shared.Return(placeOfChain);
        ArrayPool<Chain>.Shared.Return(chains);
        ArrayPool<Link>.Shared.Return(links);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Has(int pattern)
    {
        int place = placeOfChain[pattern];
        return (uint)place < (uint)PatternCount && chains[place].Pattern == pattern;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Chain ChainOf(int pattern) => ref chains[placeOfChain[pattern]];

    private void Grow()
    {
        Link[] larger = ArrayPool<Link>.Shared.Rent(2 * links.Length);
        links.CopyTo(larger, 0);
        ArrayPool<Link>.Shared.Return(links);
        links = larger;
    }

    /// <summary>The ends of one pattern's chain through the links.</summary>
    private struct Chain
    {
        public int Pattern;
        public int First;
        public int Last;
    }

    private struct Link
    {
        public Hit Hit;
        public int Next;
    }
}
