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

/// <summary>A part of the pattern that is looked up in the sorted entries.</summary>
/// <param name="Offset">Where it starts in the pattern.</param>
/// <param name="Length">Its number of symbols.</param>
/// <param name="Budget">The most that it may cost.</param>
/// <param name="SubstitutedOnly">The heavy text's entries do not count, because another lookup finds them.</param>
internal readonly record struct Lookup(int Offset, int Length, long Budget, bool SubstitutedOnly = false);

/// <summary>The entries that a search of one segment will check. Their number is known before any is read.</summary>
internal sealed class Plan
{
    // The bits of a visit's mask.
    private const int EntriesPerVisit = 32;

    private readonly List<Visit> visits = [];

    public long EntryCount { get; private set; }

    public void Clear() => Rewind(default);

    public Checkpoint Mark() => new(visits.Count, EntryCount);

    /// <summary>Drops all that was added since a <see cref="Mark"/>.</summary>
    public void Rewind(Checkpoint checkpoint)
    {
        CollectionsMarshal.SetCount(visits, checkpoint.Visits);
        EntryCount = checkpoint.Entries;
    }

    /// <summary>Adds the entries of a block that have a bit in the mask.</summary>
    public void Add(Lookup lookup, int block, uint mask)
    {
        visits.Add(new Visit(lookup, block << EntryBlocks.Shift, mask));
        EntryCount += BitOperations.PopCount(mask);
    }

    /// <summary>Adds every entry of a range.</summary>
    public void Add(Lookup lookup, EntryRange range)
    {
        for (int first = range.First; first < range.End; first += EntriesPerVisit)
        {
            int pastEnd = Math.Max(0, first + EntriesPerVisit - range.End);
            visits.Add(new Visit(lookup, first, uint.MaxValue >> pastEnd));
        }

        EntryCount += range.Count;
    }

    /// <summary>Proposes each entry's start to the pattern, which verifies it.</summary>
    /// <param name="segment">The one that the plan was made for.</param>
    /// <param name="bound">The pattern that it was made for.</param>
    /// <param name="threshold">Of the matches.</param>
    /// <param name="starts">Where a match may start.</param>
    /// <param name="hits">Receives them in no order, and twice if two lookups propose one start.</param>
    /// <param name="cancellation">Stops the work.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(
        DenseSegment segment,
        BoundPattern bound,
        Threshold threshold,
        StartRange starts,
        HitList hits,
        CancellationToken cancellation
    )
    {
        SortedEntries entries = segment.Entries;
        foreach ((Lookup lookup, int firstRank, uint mask) in CollectionsMarshal.AsSpan(visits))
        {
            cancellation.ThrowIfCancellationRequested();
            for (uint left = mask; left != 0 && !hits.HasEnough; left &= left - 1)
            {
                // Another entry, or another lookup, may stand for the same occurrence.
                Entry entry = entries[firstRank + BitOperations.TrailingZeroCount(left)];
                if (lookup.Length < entry.Shortest || (lookup.SubstitutedOnly && !entry.IsSubstituted))
                {
                    continue;
                }

                int start = entry.Start - lookup.Offset;
                if (!starts.Contains(start))
                {
                    continue;
                }

                // The sums rule an entry out at once, where verifying would read a long pattern symbol by symbol.
                if (segment.Costs.RulesOut(entry, lookup.Length, lookup.Budget))
                {
                    continue;
                }

                bound.TryVerify(segment.Text, start, threshold, hits);
            }
        }
    }

    /// <summary>A bit for each entry to check, from a rank on.</summary>
    private readonly record struct Visit(Lookup Lookup, int First, uint Mask);

    /// <summary>The size of a plan at some moment.</summary>
    internal readonly record struct Checkpoint(int Visits, long Entries);
}
