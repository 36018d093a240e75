using System.Runtime.CompilerServices;
using UncertainPS.Patterns;
using UncertainPS.Search;

namespace UncertainPS.Reads;

/// <summary>Where a read or a pair goes, and the hit in each mate at which it can be trimmed.</summary>
internal readonly record struct Placement(int Bin, Hit? FirstHit = null, Hit? SecondHit = null);

/// <summary>
/// Chooses the bin of a read or a pair: that of its likeliest match, and among equals the one with the least distance.
/// If bins tie even so, it is ambiguous. A lone read is sorted as a pair whose second mate has no hits.
/// </summary>
internal sealed class ReadSorter(Bins bins, Query query)
{
    private const int NoHit = -1;
    private const int UnknownDistance = -1;

    // The pair that is being placed, and the best claim to it so far.
    private Read first;
    private Read second;
    private Claim? best;
    private int bestDistance;

    // The least distance of another bin's claim that is as likely as the best. Null if there is none.
    private int? rivalDistance;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Placement Place(in Read firstMate, in Read secondMate)
    {
        if (firstMate.Hits.IsEmpty && secondMate.Hits.IsEmpty)
        {
            return new Placement(bins.Unmatched);
        }

        first = firstMate;
        second = secondMate;
        best = null;
        OfferSingles();
        if (bins.HasDuals)
        {
            OfferDuals();
        }

        if (best is null)
        {
            return new Placement(bins.Unmatched);
        }

        return IsTied(best.Value) ? new Placement(bins.Ambiguous) : PlacementOf(best.Value);
    }

    private static Hit? HitOf(in Read read, int hit) => hit == NoHit ? null : read.Hits[hit].Hit;

    private static int UndecidedIn(in Read read, int hit) => hit == NoHit ? 0 : read.UndecidedIn(read.Hits[hit].Hit);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void OfferSingles()
    {
        for (int hit = 0; hit < first.Hits.Length; hit++)
        {
            foreach (int bin in bins.OfSingle(first.Hits[hit].Hit.Pattern))
            {
                Offer(new Claim(bin, first.Hits[hit].Hit.Probability, hit, NoHit));
            }
        }

        for (int hit = 0; hit < second.Hits.Length; hit++)
        {
            foreach (int bin in bins.OfSingle(second.Hits[hit].Hit.Pattern))
            {
                Offer(new Claim(bin, second.Hits[hit].Hit.Probability, NoHit, hit));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void OfferDuals()
    {
        for (int firstHit = 0; firstHit < first.Hits.Length; firstHit++)
        {
            for (int secondHit = 0; secondHit < second.Hits.Length; secondHit++)
            {
                Hit one = first.Hits[firstHit].Hit;
                Hit other = second.Hits[secondHit].Hit;
                double probability = one.Probability * other.Probability;
                List<int>? claimants = bins.OfDual(one.Pattern, other.Pattern);
                if (claimants is null || !query.Threshold.Admits(probability))
                {
                    continue;
                }

                foreach (int bin in claimants)
                {
                    Offer(new Claim(bin, probability, firstHit, secondHit));
                }
            }
        }
    }

    /// <summary>Of equal claims for one bin the first stays, so a read is trimmed at the earliest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Offer(Claim claim)
    {
        if (best is null || !new Threshold(claim.Probability).Admits(best.Value.Probability))
        {
            best = claim;
            bestDistance = UnknownDistance;
            rivalDistance = null;
        }
        else if (new Threshold(best.Value.Probability).Admits(claim.Probability))
        {
            BreakTie(best.Value, claim);
        }
    }

    // A distance takes a second look at the text, so it is found only for claims that are equally likely.
    private void BreakTie(Claim leader, Claim claim)
    {
        if (bestDistance == UnknownDistance)
        {
            bestDistance = DistanceOf(leader);
        }

        if (bestDistance == 0 && claim.Bin == leader.Bin)
        {
            return;
        }

        int distance = DistanceOf(claim);
        if (claim.Bin != leader.Bin)
        {
            int loser = Math.Max(distance, bestDistance);
            rivalDistance = Math.Min(loser, rivalDistance ?? loser);
        }

        if (distance < bestDistance)
        {
            best = claim;
            bestDistance = distance;
        }
    }

    /// <summary>
    /// The best guess for an N is arbitrary, so a lead in distance that such positions explain is none.
    /// </summary>
    private bool IsTied(Claim winner)
    {
        if (rivalDistance is null)
        {
            return false;
        }

        int undecided = UndecidedIn(first, winner.FirstHit) + UndecidedIn(second, winner.SecondHit);
        return rivalDistance - bestDistance <= undecided;
    }

    private int DistanceOf(Claim claim) => DistanceOf(first, claim.FirstHit) + DistanceOf(second, claim.SecondHit);

    private int DistanceOf(in Read read, int hit) =>
        hit == NoHit ? 0 : read.Hits[hit].ToMatch(query).Distance.GetValueOrDefault();

    /// <summary>A mate that took no part in the claim may have a match of the bin too, as with an adapter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Placement PlacementOf(Claim winner)
    {
        int firstHit = winner.FirstHit == NoHit ? BestHitFor(winner.Bin, isFirst: true) : winner.FirstHit;
        int secondHit = winner.SecondHit == NoHit ? BestHitFor(winner.Bin, isFirst: false) : winner.SecondHit;
        return new Placement(winner.Bin, HitOf(first, firstHit), HitOf(second, secondHit));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int BestHitFor(int bin, bool isFirst)
    {
        ReadOnlySpan<PlacedHit> hits = isFirst ? first.Hits : second.Hits;
        best = null;
        for (int hit = 0; hit < hits.Length; hit++)
        {
            if (bins.OfSingle(hits[hit].Hit.Pattern).Contains(bin))
            {
                double probability = hits[hit].Hit.Probability;
                Offer(isFirst ? new Claim(bin, probability, hit, NoHit) : new Claim(bin, probability, NoHit, hit));
            }
        }

        if (best is null)
        {
            return NoHit;
        }

        return isFirst ? best.Value.FirstHit : best.Value.SecondHit;
    }

    /// <summary>
    /// A bin's claim to a pair, by a hit in one mate or in each. Hits are numbered within their read.
    /// </summary>
    private readonly record struct Claim(int Bin, double Probability, int FirstHit, int SecondHit);
}
