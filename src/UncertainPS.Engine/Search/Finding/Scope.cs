using UncertainPS.Patterns;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Search.Finding;

/// <summary>The starts of a unit that count.</summary>
/// <param name="MaximumStart">The last position of a document, from 1, at which a hit may start; null for any.</param>
internal readonly record struct Scope(Unit Unit, long? MaximumStart)
{
    /// <summary>Where routes look. Some of these starts may still be excluded.</summary>
    public StartRange Starts { get; init; } = StartRange.OwnedBy(Unit.Slice);

    /// <summary>Whether some hits may not count. A route then cannot stop at the first.</summary>
    public bool Excludes => MaximumStart is not null || Unit.Removed is not null;

    public void DropExcluded(HitList hits)
    {
        if (!Excludes)
        {
            return;
        }

        TextBlock text = Unit.Text;
        int kept = 0;
        foreach (Hit hit in hits.All)
        {
            int document = text.Documents.Holding(hit.Start);
            bool isTooLate = text.OffsetOf(document, hit.Start) >= MaximumStart;
            if (Unit.IsLive(document) && !isTooLate)
            {
                hits[kept] = hit;
                kept++;
            }
        }

        hits.Truncate(kept);
    }

    /// <summary>A list that has enough as soon as the demand is sure to be met.</summary>
    public HitList NewList(Demand demand) => demand.Need == Need.Any && !Excludes ? new HitList(enough: 1) : [];
}
