using System.Numerics;
using System.Runtime.CompilerServices;
using UncertainPS.Indexing.Transform;

namespace UncertainPS.Indexing.Sorting;

/// <summary>
/// Sorts each bucket's entries by their first word, then those that tie by their next word, and so on. That beats
/// sorting every suffix while ties are shallow. On repetitive text it gives up, after work that is linear in the text.
/// </summary>
/// <param name="text">What the offsets point into.</param>
/// <param name="offsets">The entries, already in their buckets.</param>
/// <param name="stepsLeft">The work that it may do before it gives up.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class BucketSort(PackedText text, int[] offsets, long stepsLeft, CancellationToken cancellation)
{
    // Words that may be looked at for each symbol of the text: about what induced sorting costs.
    private const int StepsPerSymbol = 12;
    private const int EntriesPerTask = 1 << 15;

    // A word leaves at least seven bits free, enough to tell equal ones apart in a range this small.
    private const int SmallRange = 32;

    private readonly Stack<Tie> ties = new();

    // The words of the range that was sorted last, in order.
    private ulong[] words = new ulong[SmallRange];

    /// <summary>False if it gave up, and left the entries in no order.</summary>
    public static bool TrySort(PackedText text, PrefixTable prefixes, int[] offsets, ParallelOptions cores)
    {
        int tasks = Math.Min(prefixes.Buckets, (offsets.Length / EntriesPerTask) + 1);
        double stepsPerEntry = (double)StepsPerSymbol * text.Length / Math.Max(1, offsets.Length);
        return Parallel.For(0, tasks, cores, RunTask).IsCompleted;

        int FirstBucketOf(int task) => (int)((long)prefixes.Buckets * task / tasks);

        void RunTask(int task, ParallelLoopState loop)
        {
            int firstBucket = FirstBucketOf(task);
            int endBucket = FirstBucketOf(task + 1);
            int entries = prefixes.StartOf(endBucket) - prefixes.StartOf(firstBucket);
            long steps = (long)(stepsPerEntry * Math.Max(EntriesPerTask, entries));
            var sort = new BucketSort(text, offsets, steps, cores.CancellationToken);
            if (!sort.TrySortBuckets(prefixes, firstBucket, endBucket))
            {
                loop.Stop();
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long StepsToSort(int count)
    {
        long stepsPerEntry = count <= SmallRange ? 1 : int.Log2(count) / 2;
        return count * stepsPerEntry;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TrySortBuckets(PrefixTable prefixes, int firstBucket, int endBucket)
    {
        int first = prefixes.StartOf(firstBucket);
        for (int bucket = firstBucket; bucket < endBucket; bucket++)
        {
            int end = prefixes.StartOf(bucket + 1);
            var tie = new Tie(first, end - first, Depth: 0);
            first = end;

            bool hasTie = tie.Count > 1;
            while (hasTie)
            {
                stepsLeft -= StepsToSort(tie.Count);
                if (stepsLeft < 0)
                {
                    return false;
                }

                SortByWord(tie.First, tie.Count, tie.Depth);
                hasTie = ties.TryPop(out tie);
            }
        }

        return true;
    }

    /// <summary>Sorts a range by the word at a depth, and notes the runs that still tie.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SortByWord(int first, int count, int depth)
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

        int runStart = 0;
        for (int runEnd = 1; runEnd <= count; runEnd++)
        {
            if (runEnd < count && words[runEnd] == words[runStart])
            {
                continue;
            }

            // Equal words with a key 0 have ended, so their order does not matter.
            int runLength = runEnd - runStart;
            if (runLength > 1 && text.ZeroKeys(words[runStart]) == 0)
            {
                ties.Push(new Tie(first + runStart, runLength, depth + text.KeysInWord));
            }

            runStart = runEnd;
        }
    }

    /// <summary>An entry's place is the count of the smaller ones. There is no branch to mispredict.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SortSmall(Span<int> range, int depth)
    {
        // With its index in its free low bits no word equals another, so no two get the same place.
        Span<ulong> distinct = stackalloc ulong[SmallRange];
        Span<int> unsorted = stackalloc int[SmallRange];
        distinct = distinct[..range.Length];
        for (int i = 0; i < distinct.Length; i++)
        {
            int offset = range[i];
            unsorted[i] = offset;
            distinct[i] = text.Word(offset + depth) | (uint)i;
        }

        for (int i = 0; i < distinct.Length; i++)
        {
            int smaller = 0;
            foreach (ulong other in distinct)
            {
                smaller += Branchless.OneIf(other < distinct[i]);
            }

            range[smaller] = unsorted[i];
            words[smaller] = distinct[i] - (uint)i;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SortLarge(Span<int> range, int depth)
    {
        cancellation.ThrowIfCancellationRequested();
        if (words.Length < range.Length)
        {
            // A small buffer gets room to grow into. A large one gets none, to spare memory.
            long roomy = Math.Min(EntriesPerTask, BitOperations.RoundUpToPowerOf2((uint)range.Length));
            words = new ulong[Math.Max(range.Length, roomy)];
        }

        Span<ulong> rangeWords = words.AsSpan(0, range.Length);
        for (int i = 0; i < rangeWords.Length; i++)
        {
            rangeWords[i] = text.Word(range[i] + depth);
        }

        if (rangeWords.ContainsAnyExcept(rangeWords[0]))
        {
            rangeWords.Sort(range);
        }
    }

    /// <summary>Consecutive ranks whose entries share their first <paramref name="Depth"/> keys.</summary>
    private readonly record struct Tie(int First, int Count, int Depth);
}
