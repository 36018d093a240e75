using UncertainPS.Text;
using UncertainPS.Text.Alleles;

namespace UncertainPS.Patterns;

/// <summary>
/// Scores a pattern over linked alleles. A haplotype that lacks one of the pattern's positions, or has an insertion
/// between two of them, does not fit, whatever the pattern accepts there and however many mismatches it allows.
/// </summary>
internal static class AlleleWindow
{
    /// <param name="isProtected">The offsets that no mismatch may touch, if there are any.</param>
    public static double Probability(TextBlock text, int start, BoundPattern pattern, bool[]? isProtected = null)
    {
        var chain = new AlleleChain(text, start, start + pattern.Length);
        List<Share> shares = [new Share(AlleleChain.Free, Mismatches: 0, Probability: 1)];
        List<Share> next = [];
        for (int offset = 0; offset < pattern.Length; offset++)
        {
            chain.Advance();
            bool mayDiffer = isProtected is null || !isProtected[offset];
            foreach (Share share in shares)
            {
                Extend(share, chain.From(share.State), pattern, offset, mayDiffer, next);
            }

            (shares, next) = (next, shares);
            next.Clear();
        }

        return Math.Min(1, shares.Sum(share => share.Probability));
    }

    private static void Extend(
        Share share,
        ReadOnlySpan<Branch> branches,
        BoundPattern pattern,
        int offset,
        bool mayDiffer,
        List<Share> next
    )
    {
        foreach (Branch branch in branches)
        {
            if (branch.IsBroken)
            {
                continue;
            }

            double reached = Scorer.Times(share.Probability, branch.Probability);
            double same = Math.Min(1, Scorer.Accepted(branch.Symbols, pattern, offset));
            Add(next, new Share(branch.Next, share.Mismatches, Scorer.Times(reached, same)));
            if (mayDiffer && share.Mismatches < pattern.Mismatches)
            {
                Add(next, new Share(branch.Next, share.Mismatches + 1, Scorer.Times(reached, 1 - same)));
            }
        }
    }

    // Few alleles overlap at once, so a list is quicker than a dictionary.
    private static void Add(List<Share> shares, Share added)
    {
        if (added.Probability == 0)
        {
            return;
        }

        for (int i = 0; i < shares.Count; i++)
        {
            if (shares[i].State == added.State && shares[i].Mismatches == added.Mismatches)
            {
                shares[i] = added with { Probability = shares[i].Probability + added.Probability };
                return;
            }
        }

        shares.Add(added);
    }

    /// <summary>The haplotypes that fit so far with this many mismatches, and are in this state of the chain.</summary>
    private readonly record struct Share(int State, int Mismatches, double Probability);
}
