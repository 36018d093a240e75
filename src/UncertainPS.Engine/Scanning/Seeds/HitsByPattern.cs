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

    // For each pattern, the ends of a chain through the links.
    private readonly (int First, int Last)[] chains;
    private Link[] links = ArrayPool<Link>.Shared.Rent(FirstCapacity);

    public HitsByPattern(int patternCount)
    {
        chains = ArrayPool<(int, int)>.Shared.Rent(patternCount);
        chains.AsSpan(0, patternCount).Fill((None, None));
    }

    public int Count { get; private set; }

    public bool Has(int pattern) => chains[pattern].First != None;

    /// <summary>
    /// Whether this was the last place added for the pattern. The seeds of one match mostly come in a row.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsLast(int pattern, int start, BoundPattern bound)
    {
        int last = chains[pattern].Last;
        if (last == None)
        {
            return false;
        }

        ref readonly Hit hit = ref links[last].Hit;
        return hit.Start == start && hit.IsReverse == bound.IsReverse && hit.Length == bound.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int pattern, Hit hit)
    {
        if (Count == links.Length)
        {
            Grow();
        }

        ref (int First, int Last) chain = ref chains[pattern];
        if (chain.Last == None)
        {
            chain.First = Count;
        }
        else
        {
            links[chain.Last].Next = Count;
        }

        chain.Last = Count;
        links[Count] = new Link { Hit = hit, Next = None };
        Count++;
    }

    /// <summary>In the order in which they came.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyTo(int pattern, HitList hits)
    {
        for (int link = chains[pattern].First; link != None; link = links[link].Next)
        {
            hits.Add(links[link].Hit);
        }
    }

    public void Dispose()
    {
        ArrayPool<(int, int)>.Shared.Return(chains);
        ArrayPool<Link>.Shared.Return(links);
    }

    private void Grow()
    {
        Link[] larger = ArrayPool<Link>.Shared.Rent(2 * links.Length);
        links.CopyTo(larger, 0);
        ArrayPool<Link>.Shared.Return(links);
        links = larger;
    }

    private struct Link
    {
        public Hit Hit;
        public int Next;
    }
}
