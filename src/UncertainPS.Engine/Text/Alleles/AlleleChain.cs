using System.Runtime.InteropServices;

namespace UncertainPS.Text.Alleles;

/// <summary>One way for a haplotype to go on over a position.</summary>
/// <param name="Next">Its state after the position.</param>
/// <param name="Probability">Given its state before.</param>
/// <param name="Symbols">What it has at the position. None if the position is deleted.</param>
/// <param name="IsBroken">It lacks the position, or has an insertion just before it.</param>
internal readonly record struct Branch(int Next, double Probability, Choice[] Symbols, bool IsBroken);

/// <summary>
/// The haplotypes of a stretch as a Markov chain. A haplotype's <em>state</em> between two positions is the linked
/// allele that it is in the middle of, or <see cref="Free"/>.
/// </summary>
/// <remarks>
/// A free haplotype enters an allele with that allele's frequency, divided by the share of haplotypes that are free
/// there. So every allele has its frequency, alleles that overlap exclude each other, and the rest are as independent
/// as that allows. Under a deletion of 0.5, a SNP of 0.2 takes 0.4 of the free half. Alleles that began before the
/// stretch are entered at its start, so nothing outside it need be read.
/// </remarks>
internal sealed class AlleleChain
{
    public const int Free = 0;

    /// <summary>When frequencies sum to 1, rounding may still leave this much.</summary>
    public const double RoundingError = 1e-12;

    private readonly TextBlock text;
    private readonly long firstSlot;

    // State s stands for allele s − 1.
    private readonly List<Allele> alleles;

    // The states of the alleles that claim the current position or the gap before it, and the first that is to come.
    private readonly List<int> current = [];
    private int firstToCome = Free + 1;
    private int position;

    private readonly List<Branch> branches = [];
    private Choice[] reference = [];

    /// <summary>It stands before the first position. Call <see cref="Advance"/> for each.</summary>
    public AlleleChain(TextBlock text, int start, int end)
    {
        this.text = text;
        firstSlot = Slots.Of(start);
        position = start - 1;
        alleles = text.Alleles.LinkedClaiming(firstSlot, Slots.Of(end - 1));
    }

    /// <summary>What the frequencies of some alleles leave.</summary>
    public static double Rest(double whole, double taken) => whole - taken > RoundingError ? whole - taken : 0;

    /// <summary>A position's distribution taken alone, likeliest first. What deletions take is left out.</summary>
    public static Choice[] Marginal(TextBlock text, int position)
    {
        var chain = new AlleleChain(text, position, position + 1);
        chain.Advance();

        // Ties go to the earlier symbol of the row.
        Choice[] marginal = text.Table[text.Rows[position]].ToArray();
        double[] sums = new double[marginal.Length];
        foreach (Branch branch in chain.From(Free))
        {
            foreach (Choice choice in branch.Symbols)
            {
                sums[Array.FindIndex(marginal, listed => listed.Symbol == choice.Symbol)] +=
                    branch.Probability * choice.Probability;
            }
        }

        for (int i = 0; i < marginal.Length; i++)
        {
            marginal[i] = marginal[i] with { Probability = Math.Min(1, sums[i]) };
        }

        marginal = Array.FindAll(marginal, choice => choice.Probability > 0);
        Choice.Rank(marginal);
        return marginal;
    }

    /// <param name="state">Not <see cref="Free"/>.</param>
    public Allele AlleleOf(int state) => alleles[state - 1];

    /// <summary>Of two alleles that are equal, either will do.</summary>
    public int StateOf(Allele allele) => alleles.IndexOf(allele) + 1;

    public void Advance()
    {
        position++;
        long slot = Slots.Of(position);
        current.RemoveAll(state => AlleleOf(state).Last < Slots.GapBefore(position));
        while (firstToCome <= alleles.Count && AlleleOf(firstToCome).FirstClaimed <= slot)
        {
            current.Add(firstToCome);
            firstToCome++;
        }

        reference = ReferenceSymbols(slot);
    }

    /// <summary>The ways on over the current position. They are valid until the next call.</summary>
    public ReadOnlySpan<Branch> From(int state)
    {
        branches.Clear();
        long gap = Slots.GapBefore(position);
        if (gap < firstSlot || current.Count == 0)
        {
            AddBranches(state, probability: 1, isBroken: false);
            return CollectionsMarshal.AsSpan(branches);
        }

        foreach ((int inGap, double probability) in Steps(state, gap))
        {
            AddBranches(After(inGap, gap), probability, Shifts(inGap, gap));
        }

        return CollectionsMarshal.AsSpan(branches);
    }

    private int After(int state, long slot) => state != Free && AlleleOf(state).Last > slot ? state : Free;

    private bool Changes(int state, long slot) => state != Free && AlleleOf(state).Changes(slot);

    private bool Shifts(int state, long slot) => Changes(state, slot) && !AlleleOf(state).IsSubstitution;

    private void AddBranches(int state, double probability, bool isBroken)
    {
        long slot = Slots.Of(position);
        if (current.Count == 0)
        {
            branches.Add(new Branch(Free, probability, reference, isBroken));
            return;
        }

        foreach ((int here, double share) in Steps(state, slot))
        {
            branches.Add(
                new Branch(
                    After(here, slot),
                    probability * share,
                    SymbolsOf(here, slot),
                    isBroken || Shifts(here, slot)
                )
            );
        }
    }

    /// <summary>The states that a haplotype may have in a slot, given its state after the slot before.</summary>
    private List<(int State, double Probability)> Steps(int state, long slot)
    {
        if (state != Free)
        {
            return [(state, 1)];
        }

        var steps = new List<(int State, double Probability)>();
        double occupied = 0;
        double entering = 0;
        foreach (int other in current)
        {
            Allele allele = AlleleOf(other);
            long entry = Math.Max(allele.FirstClaimed, firstSlot);
            if (entry == slot)
            {
                steps.Add((other, allele.Frequency));
                entering += allele.Frequency;
            }
            else if (entry < slot && slot <= allele.Last)
            {
                occupied += allele.Frequency;
            }
        }

        double free = Rest(1, occupied);
        steps.Add((Free, Rest(free, entering)));
        steps.RemoveAll(step => free == 0 || step.Probability == 0);
        return steps.ConvertAll(step => (step.State, step.Probability / free));
    }

    private Choice[] SymbolsOf(int state, long slot)
    {
        if (!Changes(state, slot))
        {
            return reference;
        }

        Allele allele = AlleleOf(state);
        return allele.IsSubstitution ? Spell(Symbols.Of(allele.BaseAt(slot))) : [];
    }

    /// <summary>The position's row, unless a linked substitution has turned that into upper bounds.</summary>
    private Choice[] ReferenceSymbols(long slot)
    {
        foreach (int state in current)
        {
            Allele allele = AlleleOf(state);
            if (allele.IsSubstitution && allele.Changes(slot) && slot <= allele.Last)
            {
                return Spell(SequenceCodes.BasesOf(allele.ReferenceAt(slot)));
            }
        }

        return text.Table[text.Rows[position]].ToArray();
    }

    /// <summary>
    /// Equal shares for some bases. The row lists every base that can occur, in the case of the text.
    /// </summary>
    private Choice[] Spell(string bases)
    {
        var choices = new List<Choice>(bases.Length);
        foreach (Choice listed in text.Table[text.Rows[position]])
        {
            if (bases.Contains(text.Alphabet[listed.Symbol], StringComparison.OrdinalIgnoreCase))
            {
                choices.Add(new Choice(listed.Symbol, 1.0 / bases.Length));
            }
        }

        return [.. choices];
    }
}
