using System.Numerics;
using System.Runtime.CompilerServices;

namespace UncertainPS.Indexing.Sorting;

/// <summary>
/// Sorts all suffixes in linear time on any text, by induced sorting (Nong, Zhang and Chan). A suffix is <em>rising</em> if it is
/// smaller than the next one and <em>falling</em> otherwise; a <em>valley</em> is a rising suffix after a falling one. The order of the
/// valleys induces the order of all. No table of types is kept: a suffix is rising exactly when it lies in the tail of its bucket.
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
            order[--tails[At(text, valley)]] = valley;
        }

        // Valleys in any order are enough to sort them by their text up to the next valley.
        Induce(text, order, bounds, tails, cancellation);
        GatherValleys(text, order, tails);
        SortValleys(text, order, valleys, cancellation);

        order[valleys.Length..].Clear();
        bounds.AsSpan(1).CopyTo(tails);
        for (int i = valleys.Length - 1; i >= 0; i--)
        {
            int valley = order[i];
            order[i] = 0;
            order[--tails[At(text, valley)]] = valley;
        }

        Induce(text, order, bounds, tails, cancellation);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int At<T>(ReadOnlySpan<T> text, int index)
        where T : unmanaged, IBinaryInteger<T> => int.CreateTruncating(text[index]);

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
            // Without branches: in real text they would be guessed wrong half of the time.
            int rises = (At(text, i) - At(text, i + 1) - nextRises) >>> 31;
            found[free] = i + 1;
            free -= nextRises & ~rises;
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
        Span<int> heads = tails;
        bounds.AsSpan(..^1).CopyTo(heads);
        order[heads[At(text, text.Length - 1)]++] = text.Length - 1;
        for (int i = 0; i < order.Length; i++)
        {
            Check(i, cancellation);
            int before = order[i] - 1;
            if (before >= 0 && At(text, before) >= At(text, before + 1))
            {
                order[heads[At(text, before)]++] = before;
            }
        }

        bounds.AsSpan(1).CopyTo(tails);
        for (int i = order.Length - 1; i >= 0; i--)
        {
            Check(i, cancellation);
            int before = order[i] - 1;
            if (before >= 0)
            {
                int symbol = At(text, before);
                int next = At(text, before + 1);
                if (symbol < next + (i >= tails[next] ? 1 : 0))
                {
                    order[--tails[symbol]] = before;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Check(int step, CancellationToken cancellation)
    {
        if ((step & (StepsBetweenChecks - 1)) == 0)
        {
            cancellation.ThrowIfCancellationRequested();
        }
    }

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
                order[count] = suffix;
                count += (i >= tails[At(text, suffix)] ? 1 : 0) & (At(text, suffix - 1) > At(text, suffix) ? 1 : 0);
            }
        }
    }

    /// <summary>The front of <paramref name="order"/> has the valleys by their text up to the next; this puts them in their true order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SortValleys<T>(
        ReadOnlySpan<T> text,
        Span<int> order,
        int[] valleys,
        CancellationToken cancellation
    )
        where T : unmanaged, IBinaryInteger<T>
    {
        // Valleys are at least two apart, so half a position names a slot in the unused part. It holds a length, then a name.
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
            names += current.IsEmpty || !current.SequenceEqual(previous) ? 1 : 0;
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
