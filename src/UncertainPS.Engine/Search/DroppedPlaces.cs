using UncertainPS.Patterns;

namespace UncertainPS.Search;

/// <summary>
/// Counts the places that plain search would find, and that only the default threshold drops. A user who never chose a
/// threshold does not expect to lose those. Each unit has a count of its own, since one that is searched ahead of its
/// turn may never be delivered.
/// </summary>
internal struct DroppedPlaces
{
    // The power of ten of a smaller probability may underflow.
    private const double LeastToAdvise = 1e-300;

    private long count;
    private double leastProbability;

    /// <summary>Takes the hits that a threshold spared only for this count out of one pattern's hits.</summary>
    public void TakeFrom(HitList hits, Threshold threshold)
    {
        int kept = 0;
        Span<int> endOnStrand = [0, 0];
        foreach (Hit hit in hits.All)
        {
            ref int lastEnd = ref endOnStrand[hit.IsReverse ? 1 : 0];
            bool isNewSite = !hit.Competes || hit.Start >= lastEnd;
            if (threshold.Admits(hit.Probability))
            {
                hits[kept] = hit;
                kept++;
            }
            else if (isNewSite)
            {
                Add(places: 1, hit.Probability);
            }

            if (isNewSite)
            {
                lastEnd = hit.End;
            }
        }

        hits.Truncate(kept);
    }

    public void Add(DroppedPlaces others)
    {
        if (others.count > 0)
        {
            Add(others.count, others.leastProbability);
        }
    }

    public readonly void Warn(Notices notices)
    {
        if (count == 0)
        {
            return;
        }

        // The least probability, rounded down to its first digit.
        double unit = Math.Pow(10, Math.Floor(Math.Log10(leastProbability)));
        double keeping = leastProbability < LeastToAdvise ? 0 : Math.Floor(leastProbability / unit) * unit;
        notices.Warn(
            $"The default threshold of {Wording.Number(Threshold.Default)} dropped {Wording.Count(count, "place")} "
                + $"that the best guess spells. -Threshold {Wording.Number(keeping)} keeps "
                + $"{(count == 1 ? "it" : "them")}."
        );
    }

    private void Add(long places, double probability)
    {
        leastProbability = count == 0 ? probability : Math.Min(leastProbability, probability);
        count += places;
    }
}
