using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UncertainPS.Indexing;
using UncertainPS.Indexing.Bounds;
using UncertainPS.Indexing.Sorting;
using UncertainPS.Indexing.Transform;
using UncertainPS.Patterns;
using UncertainPS.Scanning;

namespace UncertainPS.Search.Planning;

/// <summary>A part of the pattern that is looked up in the sorted entries, and the most that it may cost.</summary>
internal readonly record struct Lookup(int Offset, int Length, long Budget, bool SubstitutedOnly = false);

/// <summary>The entries that a search of one segment will check. Their number is known before any is read.</summary>
internal sealed class Plan
{
    private readonly List<Visit> visits = [];

    public long EntryCount { get; private set; }

    /// <summary>A point to go back to with <see cref="Rewind"/>.</summary>
    public (int Visits, long Entries) Mark => (visits.Count, EntryCount);

    public void Rewind((int Visits, long Entries) mark)
    {
        CollectionsMarshal.SetCount(visits, mark.Visits);
        EntryCount = mark.Entries;
    }

    public void Add(Lookup lookup, int block, uint mask)
    {
        visits.Add(new Visit(lookup, block << EntryBlocks.Shift, mask));
        EntryCount += BitOperations.PopCount(mask);
    }

    public void Add(Lookup lookup, EntryRange range)
    {
        for (int first = range.First; first < range.End; first += 32)
        {
            visits.Add(new Visit(lookup, first, uint.MaxValue >> Math.Max(0, first + 32 - range.End)));
        }

        EntryCount += range.Count;
    }

    /// <summary>Adds the matches that start from <paramref name="start"/> to before <paramref name="end"/>, in no order and perhaps twice.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(
        DenseSegment segment,
        int pattern,
        BoundPattern reading,
        Threshold threshold,
        int start,
        int end,
        HitList hits,
        CancellationToken cancellation
    )
    {
        SortedEntries entries = segment.Entries;
        bool hasSums = segment.Sums.Length > 0;
        foreach ((Lookup lookup, int first, uint mask) in CollectionsMarshal.AsSpan(visits))
        {
            cancellation.ThrowIfCancellationRequested();
            for (uint left = mask; left != 0 && !hits.HasEnough; left &= left - 1)
            {
                Entry entry = entries[first + BitOperations.TrailingZeroCount(left)];
                int at = entry.Start - lookup.Offset;
                if (
                    lookup.Length < entry.Shortest
                    || (lookup.SubstitutedOnly && !entry.IsSubstituted)
                    || at < start
                    || at >= end
                    || (
                        hasSums
                        && unchecked(segment.Sums[entry.Start + lookup.Length] - segment.Sums[entry.Start])
                            + segment.Extras[entry.Factor]
                            > lookup.Budget
                    )
                )
                {
                    continue;
                }

                if (Scorer.Score(segment.Text, at, reading, threshold) is > 0 and double probability)
                {
                    hits.Add(new Hit(pattern, reading, at, probability));
                }
            }
        }
    }

    /// <summary>A bit for each entry to check, from a rank on.</summary>
    private readonly record struct Visit(Lookup Lookup, int First, uint Mask);
}
