using System.Buffers;
using System.Runtime.CompilerServices;

namespace UncertainPS.Patterns;

/// <summary>
/// Sorts hits. They mostly come pattern by pattern, so a stable sort by start alone leaves little or nothing to
/// compare.
/// </summary>
internal static class HitSort
{
    private const int FewestForRadix = 128;
    private const int DigitBits = 9;
    private const int DigitMask = (1 << DigitBits) - 1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool IsSorted(ReadOnlySpan<Hit> hits)
    {
        for (int i = 1; i < hits.Length; i++)
        {
            if (hits[i - 1].CompareTo(hits[i]) > 0)
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Sort(Span<Hit> hits)
    {
        if (hits.Length < FewestForRadix)
        {
            hits.Sort();
            return;
        }

        SortByStart(hits);
        int first = 0;
        for (int end = 1; end <= hits.Length; end++)
        {
            if (end < hits.Length && hits[end].Start == hits[first].Start)
            {
                continue;
            }

            if (end - first > 1 && !IsSorted(hits[first..end]))
            {
                hits[first..end].Sort();
            }

            first = end;
        }
    }

    /// <summary>A radix sort, lowest digit first. Each round takes two digits, to the spare array and back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SortByStart(Span<Hit> hits)
    {
        int everyBit = 0;
        foreach (ref readonly Hit hit in hits)
        {
            everyBit |= hit.Start;
        }

        Hit[] spare = ArrayPool<Hit>.Shared.Rent(hits.Length);
        for (int shift = 0; shift <= int.Log2(everyBit); shift += 2 * DigitBits)
        {
            Distribute(hits, spare, shift);
            Distribute(spare.AsSpan(0, hits.Length), hits, shift + DigitBits);
        }

        ArrayPool<Hit>.Shared.Return(spare);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Distribute(ReadOnlySpan<Hit> from, Span<Hit> to, int shift)
    {
        Span<int> places = stackalloc int[DigitMask + 1];
        foreach (ref readonly Hit hit in from)
        {
            places[(hit.Start >> shift) & DigitMask]++;
        }

        int next = 0;
        foreach (ref int place in places)
        {
            int count = place;
            place = next;
            next += count;
        }

        foreach (ref readonly Hit hit in from)
        {
            ref int place = ref places[(hit.Start >> shift) & DigitMask];
            to[place] = hit;
            place++;
        }
    }
}
