using System.Runtime.CompilerServices;
using UncertainPS.Patterns;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Search.Finding;

/// <summary>The starts of a unit that count.</summary>
/// <param name="MaximumStart">The last position of a document, from 1, at which a hit may start; null for any.</param>
/// <param name="NearEnd">
/// A hit must start in a document's first so many positions, or end in its last; null for any.
/// </param>
internal readonly record struct Scope(Unit Unit, long? MaximumStart, long? NearEnd = null)
{
    public Scope(Unit unit, Query query)
        : this(unit, query.MaximumStart, query.NearEnd) { }

    /// <summary>Where routes look. Some of these starts may still be excluded.</summary>
    public StartRange Starts { get; init; } = StartRange.OwnedBy(Unit.Slice);

    /// <summary>Whether it matters where in its document a hit lies.</summary>
    public bool RestrictsStarts => MaximumStart is not null || NearEnd is not null;

    /// <summary>Whether every hit that starts in the ranges of <see cref="RangesFor"/> counts.</summary>
    public bool AreRangesExact => MaximumStart is not null && NearEnd is null;

    /// <summary>Whether some hits may not count. A route then cannot stop at the first.</summary>
    public bool Excludes => RestrictsStarts || Unit.Removed is not null;

    /// <summary>
    /// The parts of <see cref="Starts"/> where a match of some length between two bounds can count. They ascend, are
    /// not empty and do not overlap. <see cref="DropExcluded"/> is still the exact test.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<StartRange> RangesFor(int shortest, int longest)
    {
        var ranges = new List<StartRange>();
        if (!RestrictsStarts)
        {
            AddUnlessEmpty(ranges, Starts);
            return ranges;
        }

        ranges.Capacity = Unit.Slice.EndDocument - Unit.Slice.FirstDocument;
        for (int document = Unit.Slice.FirstDocument; document < Unit.Slice.EndDocument; document++)
        {
            if (Unit.IsLive(document))
            {
                AddRangesOf(document, shortest, longest, ranges);
            }
        }

        return ranges;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void DropExcluded(HitList hits)
    {
        if (!Excludes)
        {
            return;
        }

        int kept = 0;
        foreach (Hit hit in hits.All)
        {
            if (Admits(hit))
            {
                hits[kept] = hit;
                kept++;
            }
        }

        hits.Truncate(kept);
    }

    /// <summary>A list that has enough as soon as the demand is sure to be met.</summary>
    public HitList NewList(Demand demand) => demand.Need == Need.Any && !Excludes ? new HitList(enough: 1) : [];

    private static void AddUnlessEmpty(List<StartRange> ranges, StartRange range)
    {
        if (!range.IsEmpty)
        {
            ranges.Add(range);
        }
    }

    private bool Admits(Hit hit)
    {
        TextBlock text = Unit.Text;
        int document = text.Documents.Holding(hit.Start);
        long offset = text.OffsetOf(document, hit.Start);
        if (!Unit.IsLive(document) || offset >= MaximumStart)
        {
            return false;
        }

        if (NearEnd is null || offset < NearEnd)
        {
            return true;
        }

        // The margin of a cut is so wide that only the last piece owns a hit near the end.
        return !text.IsContinued(document) && text.Documents.End(document) - hit.End < NearEnd;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddRangesOf(int document, int shortest, int longest, List<StartRange> ranges)
    {
        TextBlock text = Unit.Text;
        var whole = new StartRange(text.Documents.Start(document), text.Documents.End(document));
        long firstOffset = text.OffsetOf(document, whole.First);
        StartRange fitting = whole.WithCount((long)whole.Count - Math.Max(1, shortest) + 1);
        StartRange allowed = Starts.Within(fitting);
        if (MaximumStart is not null)
        {
            allowed = allowed.Within(whole.WithCount(MaximumStart.Value - firstOffset));
        }

        if (NearEnd is null)
        {
            AddUnlessEmpty(ranges, allowed);
            return;
        }

        long nearEnd = NearEnd.Value;
        StartRange head = whole.WithCount(nearEnd - firstOffset);
        long startsNearEnd = text.IsContinued(document) ? 0 : Math.Min(nearEnd, whole.Count) + longest - 1;
        var tail = new StartRange((int)Math.Max(head.End, whole.End - startsNearEnd), whole.End);
        if (tail.First == head.End)
        {
            AddUnlessEmpty(ranges, allowed);
            return;
        }

        AddUnlessEmpty(ranges, allowed.Within(head));
        AddUnlessEmpty(ranges, allowed.Within(tail));
    }
}
