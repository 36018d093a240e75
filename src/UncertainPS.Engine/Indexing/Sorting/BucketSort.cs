using System.Numerics;
using System.Runtime.CompilerServices;
using UncertainPS.Indexing.Transform;

namespace UncertainPS.Indexing.Sorting;

/// <summary>
/// Sorts the entries of each bucket by their words. That beats sorting every suffix while ties are shallow;
/// on repetitive text it gives up after a share of work that is linear in the text.
/// </summary>
internal sealed class BucketSort(PackedText text, int[] offsets, long allowance, CancellationToken cancellation)
{
    // Words that may be looked at for each symbol of the text: about what induced sorting costs.
    private const int StepsPerSymbol = 12;
    private const int EntriesPerTask = 1 << 15;

    // A word leaves at least seven bits free, enough to tell equal ones apart in a range this small.
    private const int SmallRange = 32;

    private readonly Stack<(int First, int Count, int Depth)> ties = new();
    private ulong[] words = new ulong[SmallRange];

    /// <summary>False if it gave up, and left the entries in no order.</summary>
    public static bool TrySort(PackedText text, PrefixTable prefixes, int[] offsets, ParallelOptions cores)
    {
        int tasks = Math.Min(prefixes.Buckets, (offsets.Length / EntriesPerTask) + 1);
        double stepsPerEntry = (double)StepsPerSymbol * text.Length / Math.Max(1, offsets.Length);
        return Parallel
            .For(0, tasks, cores, (task, loop) =>
            {
                (int first, int end) = (
                    (int)((long)prefixes.Buckets * task / tasks),
                    (int)((long)prefixes.Buckets * (task + 1) / tasks)
                );
                long allowance = (long)(
                    stepsPerEntry * Math.Max(EntriesPerTask, prefixes.StartOf(end) - prefixes.StartOf(first))
                );
                if (!new BucketSort(text, offsets, allowance, cores.CancellationToken).TrySort(prefixes, first, end))
                {
                    loop.Stop();
                }
            })
            .IsCompleted;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TrySort(PrefixTable prefixes, int firstBucket, int endBucket)
    {
        for (int bucket = firstBucket, first = prefixes.StartOf(bucket); bucket < endBucket; bucket++)
        {
            (int First, int Count, int Depth) range = (first, prefixes.StartOf(bucket + 1) - first, 0);
            first += range.Count;
            for (bool more = range.Count > 1; more; more = ties.TryPop(out range))
            {
                if ((allowance -= range.Count * (range.Count <= SmallRange ? 1L : int.Log2(range.Count) / 2)) < 0)
                {
                    return false;
                }

                Sort(range.First, range.Count, range.Depth);
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sort(int first, int count, int depth)
    {
        Span<int> range = offsets.AsSpan(first, count);
        if (count <= SmallRange)
        {
            SortSmall(range, depth);
        }
        else
        {
            SortLarge(range, depth);
        }

        for (int tie = 0, end = 1; tie < count; end++)
        {
            if (end == count || words[end] != words[tie])
            {
                if (end - tie > 1 && text.Zeros(words[tie]) == 0)
                {
                    ties.Push((first + tie, end - tie, depth + text.KeysInWord));
                }

                tie = end;
            }
        }
    }

    /// <summary>Each entry goes to the place that the count of smaller ones names. There is no branch to guess wrong.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SortSmall(Span<int> range, int depth)
    {
        Span<ulong> distinct = stackalloc ulong[SmallRange];
        Span<int> unsorted = stackalloc int[SmallRange];
        distinct = distinct[..range.Length];
        for (int i = 0; i < distinct.Length; i++)
        {
            distinct[i] = text.Word((unsorted[i] = range[i]) + depth) | (uint)i;
        }

        for (int i = 0; i < distinct.Length; i++)
        {
            int smaller = 0;
            foreach (ulong other in distinct)
            {
                smaller += other < distinct[i] ? 1 : 0;
            }

            (range[smaller], words[smaller]) = (unsorted[i], distinct[i] - (uint)i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SortLarge(Span<int> range, int depth)
    {
        cancellation.ThrowIfCancellationRequested();
        words =
            words.Length >= range.Length
                ? words
                : new ulong[
                    Math.Max(
                        range.Length,
                        Math.Min(EntriesPerTask, BitOperations.RoundUpToPowerOf2((uint)range.Length))
                    )
                ];
        Span<ulong> keys = words.AsSpan(0, range.Length);
        for (int i = 0; i < keys.Length; i++)
        {
            keys[i] = text.Word(range[i] + depth);
        }

        if (keys.ContainsAnyExcept(keys[0]))
        {
            keys.Sort(range);
        }
    }
}
