using System.Numerics;
using System.Runtime.CompilerServices;

namespace UncertainPS.Indexing.Sorting;

/// <summary>
/// Sorts all suffixes in linear time on any text, by induced sorting (SA-IS, of Nong, Zhang and Chan). A suffix is
/// <em>rising</em> (their S-type) if it is smaller than the next one, and <em>falling</em> (L-type) otherwise. A
/// <em>valley</em> (LMS) is a rising suffix after a falling one: in BANANA, ANANA and ANA. The order of the valleys
/// induces the order of all. No table of types is kept, since the rising suffixes are the tail of each bucket.
/// </summary>
internal static class SuffixSort
{
    private const int StepsBetweenChecks = 1 << 20;

    /// <param name="text">Symbols from 0 to below <paramref name="symbolCount"/>.</param>
    /// <param name="order">Receives the suffixes; as long as the text, and all zero.</param>
    /// <param name="symbolCount">The alphabet's size.</param>
    /// <param name="cancellation">Stops the work.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Sort<T>(ReadOnlySpan<T> text, Span<int> order, int symbolCount, CancellationToken cancellation)
        where T : unmanaged, IBinaryInteger<T>
    {
        if (text.Length < 2)
        {
            return;
        }

        // Slots that hold 0 count as empty: suffix 0 has nothing before it to induce.
        int[] bounds = BucketBounds(text, symbolCount);
        int[] valleys = Valleys(text);
        int[] tails = bounds[1..];
        foreach (int valley in valleys)
        {
            int slot = --tails[At(text, valley)];
            order[slot] = valley;
        }

        // Valleys in any order are enough to sort them by their text up to the next valley.
        Induce(text, order, bounds, tails, cancellation);
        GatherValleys(text, order, tails);
        SortValleys(text, order, valleys, cancellation);

        // Valleys in their true order, at the tails of their buckets, sort everything.
        order[valleys.Length..].Clear();
        bounds.AsSpan(1).CopyTo(tails);
        for (int i = valleys.Length - 1; i >= 0; i--)
        {
            int valley = order[i];
            order[i] = 0;
            int slot = --tails[At(text, valley)];
            order[slot] = valley;
        }

        Induce(text, order, bounds, tails, cancellation);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int At<T>(ReadOnlySpan<T> text, int index)
        where T : unmanaged, IBinaryInteger<T> => int.CreateTruncating(text[index]);

    /// <summary>Where the suffixes that begin with each symbol start, and where the last of them end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] BucketBounds<T>(ReadOnlySpan<T> text, int symbolCount)
        where T : unmanaged, IBinaryInteger<T>
    {
        int[] bounds = new int[symbolCount + 1];
        for (int i = 0; i < text.Length; i++)
        {
            bounds[At(text, i) + 1]++;
        }

        for (int symbol = 0; symbol < symbolCount; symbol++)
        {
            bounds[symbol + 1] += bounds[symbol];
        }

        return bounds;
    }

    /// <summary>In text order. The last suffix falls, as if the least symbol of all followed it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] Valleys<T>(ReadOnlySpan<T> text)
        where T : unmanaged, IBinaryInteger<T>
    {
        int[] found = GC.AllocateUninitializedArray<int>((text.Length / 2) + 1);
        int free = found.Length - 1;
        int nextRises = 0;
        for (int i = text.Length - 2; i >= 0; i--)
        {
            // A suffix rises if its symbol is less than the next, or equal to it and the next suffix rises.
            // The sign bit says so without a branch, which would be mispredicted half of the time.
            int rises = (At(text, i) - At(text, i + 1) - nextRises) >>> 31;
            int nextIsValley = nextRises & ~rises;
            found[free] = i + 1;
            free -= nextIsValley;
            nextRises = rises;
        }

        return found[(free + 1)..];
    }

    /// <summary>Leaves each of <paramref name="tails"/> at the first rising suffix of its bucket.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Induce<T>(
        ReadOnlySpan<T> text,
        Span<int> order,
        int[] bounds,
        int[] tails,
        CancellationToken cancellation
    )
        where T : unmanaged, IBinaryInteger<T>
    {
        // Left to right, each suffix puts a falling one before it at the head of that one's bucket.
        Span<int> heads = tails;
        bounds.AsSpan(..^1).CopyTo(heads);
        int last = text.Length - 1;
        int slotOfLast = heads[At(text, last)]++;
        order[slotOfLast] = last;
        for (int i = 0; i < order.Length; i++)
        {
            CheckCancellation(i, cancellation);
            int before = order[i] - 1;
            if (before >= 0 && At(text, before) >= At(text, before + 1))
            {
                int slot = heads[At(text, before)]++;
                order[slot] = before;
            }
        }

        // Right to left, each suffix puts a rising one before it at the tail of that one's bucket.
        bounds.AsSpan(1).CopyTo(tails);
        for (int i = order.Length - 1; i >= 0; i--)
        {
            CheckCancellation(i, cancellation);
            int before = order[i] - 1;
            if (before >= 0)
            {
                int symbol = At(text, before);
                int next = At(text, before + 1);
                int nextRises = Branchless.OneIf(i >= tails[next]);
                if (symbol < next + nextRises)
                {
                    int slot = --tails[symbol];
                    order[slot] = before;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CheckCancellation(int step, CancellationToken cancellation)
    {
        if ((step & (StepsBetweenChecks - 1)) == 0)
        {
            cancellation.ThrowIfCancellationRequested();
        }
    }

    /// <summary>Moves the valleys to the front of <paramref name="order"/>, and keeps their order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void GatherValleys<T>(ReadOnlySpan<T> text, Span<int> order, int[] tails)
        where T : unmanaged, IBinaryInteger<T>
    {
        int count = 0;
        for (int i = 0; i < order.Length; i++)
        {
            int suffix = order[i];
            if (suffix > 0)
            {
                bool rises = i >= tails[At(text, suffix)];
                bool followsFalling = At(text, suffix - 1) > At(text, suffix);
                order[count] = suffix;
                count += Branchless.OneIf(rises & followsFalling);
            }
        }
    }

    /// <summary>
    /// Puts the valleys at the front of <paramref name="order"/> in their true order. They come sorted by their text up
    /// to the next valley. Each such text gets a number, its name; if names repeat, the string of names is sorted.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SortValleys<T>(
        ReadOnlySpan<T> text,
        Span<int> order,
        int[] valleys,
        CancellationToken cancellation
    )
        where T : unmanaged, IBinaryInteger<T>
    {
        // Valleys are at least two apart, so half of its position gives each a slot of its own in the unused part.
        // The slot holds the length of its text at first, and then its name.
        Span<int> sorted = order[..valleys.Length];
        Span<int> slots = order[valleys.Length..];
        for (int i = 0; i < valleys.Length; i++)
        {
            // The last one runs into the end of the text and equals no other, which length 0 stands for.
            slots[valleys[i] / 2] = i + 1 < valleys.Length ? valleys[i + 1] - valleys[i] + 1 : 0;
        }

        int names = 0;
        ReadOnlySpan<T> previous = [];
        foreach (int valley in sorted)
        {
            ReadOnlySpan<T> current = text.Slice(valley, slots[valley / 2]);
            if (current.IsEmpty || !current.SequenceEqual(previous))
            {
                names++;
            }

            slots[valley / 2] = names - 1;
            previous = current;
        }

        if (names == valleys.Length)
        {
            return;
        }

        // Valley i is at position 2i + 1 or later, so this never overwrites a slot that is still to be read.
        for (int i = 0; i < valleys.Length; i++)
        {
            slots[i] = slots[valleys[i] / 2];
        }

        sorted.Clear();
        Sort<int>(slots[..valleys.Length], sorted, names, cancellation);
        foreach (ref int valley in sorted)
        {
            valley = valleys[valley];
        }
    }
}
