using System.Runtime.InteropServices;

namespace UncertainPS.Text.Alleles;

/// <summary>
/// Lays alleles over one document as its positions go by. It settles their frequencies, hands them to the block, and
/// gives the rows that substitutions change. Slots and positions count from the document's start.
/// </summary>
/// <remarks>
/// Where a substitution is linked, the row has each base's highest probability in any state of the
/// <see cref="AlleleChain"/>, so nothing that is built from rows misses a match. Other alleles leave the rows alone.
/// </remarks>
internal sealed class AlleleOverlay(TextBlockBuilder text, string id, bool normalize)
{
    private readonly PriorityQueue<Allele, (long Slot, long Arrival)> waiting = new();
    private long arrivals;

    // The alleles that claim the current slot. Those from the index on begin in it.
    private readonly List<Allele> claiming = [];
    private int firstEntering;
    private long lastSubstituted = -1;
    private long position = -1;

    /// <summary>The next position to <see cref="Visit"/>; past any document's end if there is none.</summary>
    public long NextPosition
    {
        get
        {
            if (lastSubstituted > position)
            {
                return position + 1;
            }

            return waiting.Count > 0 ? Slots.PositionFrom(waiting.Peek().FirstClaimed) : long.MaxValue;
        }
    }

    /// <summary>How often overlapping alleles summed to more than rounding explains, and were scaled down.</summary>
    public long Crowdings { get; private set; }

    public Allele FirstCrowded { get; private set; }

    public static string DescribeCrowding(long places, string first) =>
        $"variants that overlap have frequencies that sum to more than 1 at {Wording.Count(places, "place")}, "
        + $"first at {first}. Those that begin last are scaled down to what the others leave.";

    /// <param name="allele">It must claim nothing before the gap after the last position that was visited.</param>
    public void Add(Allele allele)
    {
        waiting.Enqueue(allele, (allele.FirstClaimed, arrivals));
        arrivals++;
    }

    /// <summary>Gives the position's row, or null if it keeps the one that it has.</summary>
    /// <param name="next">No later than <see cref="NextPosition"/>.</param>
    /// <param name="letter">The position's letter, whose case the row keeps.</param>
    public int? Visit(long next, char letter)
    {
        position = next;
        Enter(Slots.GapBefore(position));
        Enter(Slots.Of(position));
        return RowOf(Slots.Of(position), letter);
    }

    private static double SumOf(ReadOnlySpan<Allele> alleles)
    {
        double sum = 0;
        foreach (Allele allele in alleles)
        {
            sum += allele.Frequency;
        }

        return sum;
    }

    private static void Spread(string bases, double probability, Span<double> weights)
    {
        foreach (char letter in bases)
        {
            weights[SequenceCodes.Bases.IndexOf(letter)] += probability / bases.Length;
        }
    }

    private Span<Allele> Entering() => CollectionsMarshal.AsSpan(claiming)[firstEntering..];

    private Span<Allele> Continuing() => CollectionsMarshal.AsSpan(claiming)[..firstEntering];

    private double FreeShare() => AlleleChain.Rest(1, SumOf(Continuing()));

    private void Enter(long slot)
    {
        claiming.RemoveAll(allele => allele.Last < slot);
        firstEntering = claiming.Count;
        while (waiting.Count > 0 && waiting.Peek().FirstClaimed <= slot)
        {
            claiming.Add(waiting.Dequeue());
        }

        // Single bases that sum to too much are an error, which their row reports.
        bool areLinked = claiming.Exists(allele => !allele.IsSingleBase);
        if (areLinked || normalize)
        {
            FitIntoFreeShare();
        }

        foreach (ref Allele allele in Entering())
        {
            allele = allele with { IsLinked = areLinked };
            text.AddAllele(allele);
            if (allele.IsSubstitution)
            {
                lastSubstituted = Math.Max(lastSubstituted, Slots.PositionFrom(allele.Last));
            }
        }
    }

    /// <summary>Scales the entering alleles down to what those that began earlier leave.</summary>
    private void FitIntoFreeShare()
    {
        double free = FreeShare();
        double wanted = SumOf(Entering());
        if (wanted <= free + AlleleChain.RoundingError)
        {
            return;
        }

        if (!normalize && PositionRules.IsTooLarge(1 - free + wanted))
        {
            FirstCrowded = Crowdings == 0 ? Entering()[0] : FirstCrowded;
            Crowdings++;
        }

        foreach (ref Allele allele in Entering())
        {
            allele = allele with { Frequency = allele.Frequency / wanted * free };
        }
    }

    private int? RowOf(long slot, char letter)
    {
        int substitution = claiming.FindIndex(allele => allele.IsSubstitution && allele.Changes(slot));
        if (substitution < 0)
        {
            return null;
        }

        string reference = SequenceCodes.BasesOf(claiming[substitution].ReferenceAt(slot));
        Span<double> weights = stackalloc double[SequenceCodes.Bases.Length];
        AddFreeHaplotypes(slot, reference, weights);
        RaiseForContinuing(slot, reference, weights);

        Span<Choice> choices = stackalloc Choice[weights.Length];
        for (int i = 0; i < choices.Length; i++)
        {
            choices[i] = new Choice(text.Table.SymbolInCaseOf(SequenceCodes.Bases[i], letter), weights[i]);
        }

        if (!claiming[substitution].IsLinked)
        {
            return text.Table.Row(PositionRules.Settle(choices, normalize: false, id, position));
        }

        Choice.Rank(choices);
        return text.Table.Row(choices[..(weights.Length - weights.Count(0.0))]);
    }

    /// <summary>The bases of the haplotypes that were in no allele before this slot.</summary>
    private void AddFreeHaplotypes(long slot, string reference, Span<double> weights)
    {
        double free = FreeShare();
        if (free == 0)
        {
            return;
        }

        foreach (Allele allele in Entering())
        {
            Spread(BasesIn(allele, slot, reference), allele.Frequency / free, weights);
        }

        Spread(reference, AlleleChain.Rest(free, SumOf(Entering())) / free, weights);
    }

    private void RaiseForContinuing(long slot, string reference, Span<double> weights)
    {
        foreach (Allele allele in Continuing())
        {
            string bases = allele.Frequency > 0 ? BasesIn(allele, slot, reference) : "";
            foreach (char letter in bases)
            {
                int index = SequenceCodes.Bases.IndexOf(letter);
                weights[index] = Math.Max(weights[index], 1.0 / bases.Length);
            }
        }
    }

    private static string BasesIn(Allele allele, long slot, string reference)
    {
        if (!allele.Changes(slot))
        {
            return reference;
        }

        return allele.IsSubstitution ? Symbols.Of(allele.BaseAt(slot)) : "";
    }
}
