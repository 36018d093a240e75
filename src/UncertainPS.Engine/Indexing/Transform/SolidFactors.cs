using System.Runtime.CompilerServices;

namespace UncertainPS.Indexing.Transform;

/// <summary>One thread's work: the factors whose first substitution lies in a run of sites.</summary>
/// <param name="FirstSite">The first of those sites.</param>
/// <param name="EndSite">The one after the last.</param>
/// <param name="Length">Of the factors together, each with its closing key 0.</param>
/// <param name="Factors">How many there are.</param>
/// <param name="WasCut">The horizon, not the budget, ended one of them.</param>
internal readonly record struct FactorShare(int FirstSite, int EndSite, long Length, int Factors, bool WasCut);

/// <summary>
/// Walks the extended maximal factors (paper, section 5.1), depth first. There is one for each set of substitutions
/// that is solid from its first position to its last. The factor is the heavy text with that set applied, extended
/// each way while it stays solid and within the horizon.
/// </summary>
/// <param name="heavy">The text.</param>
/// <param name="horizon">The longest stretch that a set may span, and that it is extended to.</param>
/// <param name="firstSite">Only the sets that begin at this site or later are walked.</param>
/// <param name="endSite">Only the sets that begin before this site are walked.</param>
/// <param name="stride">Above 1 for a sample: only the sets that begin at every so many sites.</param>
internal sealed class SolidFactors(HeavyText heavy, int horizon, int firstSite, int endSite, int stride = 1)
{
    // The current set, left to right. It is no recursion, because with correlations a set can be as long as the text.
    private Substitution[] stack = new Substitution[16];
    private int depth;

    // The substitution to try next.
    private int site = firstSite;
    private int alternative;

    /// <summary>The position at which the current factor starts.</summary>
    public int Start { get; private set; }

    /// <summary>The position just after it.</summary>
    public int End => stack[depth - 1].End;

    public ReadOnlySpan<Substitution> Substitutions => stack.AsSpan(0, depth);

    /// <summary>The horizon, not the budget, ended some factor so far.</summary>
    public bool WasCut { get; private set; }

    /// <summary>Counts the transformed text without writing it. Null as soon as its length passes the limit.</summary>
    public static HorizonChoice? Measure(HeavyText heavy, int horizon, long limit, int stride, ParallelOptions cores)
    {
        bool isSample = stride > 1;
        var shares = new FactorShare[isSample ? 1 : cores.MaxDegreeOfParallelism];
        Parallel.For(0, shares.Length, cores, CountShare);

        long length = heavy.Length + shares.Sum(share => share.Length);
        return length <= limit ? new HorizonChoice(horizon, (int)length, shares) : null;

        int FirstSiteOf(int share) => (int)((long)heavy.Sites.Length * share / shares.Length);

        void CountShare(int share)
        {
            var factors = new SolidFactors(heavy, horizon, FirstSiteOf(share), FirstSiteOf(share + 1), stride);
            shares[share] = factors.Count(limit - heavy.Length, cores.CancellationToken);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool MoveNext()
    {
        int[] sites = heavy.Sites;
        while (true)
        {
            if (IsSiteInReach(sites))
            {
                // Alternatives come cheapest first, so after one that fails the rest of the site is passed over too.
                bool added = TryAdd(sites[site]);
                site += depth == 0 ? stride : 1;
                alternative = 0;
                if (added)
                {
                    return true;
                }
            }
            else if (depth > 0)
            {
                // Take back the last substitution, and try the next alternative in its place.
                depth--;
                site = stack[depth].Site;
                alternative = stack[depth].Alternative + 1;
            }
            else
            {
                return false;
            }
        }
    }

    /// <summary>A set begins within this walk's sites, and grows only within the factor that it has so far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsSiteInReach(int[] sites)
    {
        if (depth == 0)
        {
            return site < endSite;
        }

        return site < sites.Length && sites[site] < End;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private FactorShare Count(long limit, CancellationToken cancellation)
    {
        int first = site;
        long length = 0;
        int factors = 0;
        while (length <= limit && MoveNext())
        {
            cancellation.ThrowIfCancellationRequested();
            long closedLength = End - Start + 1L;
            length += closedLength * stride;
            factors++;
        }

        return new FactorShare(first, endSite, length, factors, WasCut);
    }

    /// <summary>Adds the next alternative at a position to the set, if there is one and the set stays solid.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryAdd(int position)
    {
        ReadOnlySpan<Alternative> alternatives = heavy.AlternativesAt(position);
        if (alternative == alternatives.Length)
        {
            return false;
        }

        int first = position;
        int afterLast = position + 1;
        long extra = alternatives[alternative].Extra;
        if (depth > 0)
        {
            first = stack[0].Position;
            extra += stack[depth - 1].Extra;
        }

        // What the substitutions leave for the heavy text under and around them.
        long budget = heavy.Budget - extra;
        if (heavy.CostOf(first, afterLast) > budget)
        {
            return false;
        }

        int rightLimit = (int)Math.Min(heavy.Length, (long)first + horizon);
        int leftLimit = Math.Max(0, afterLast - horizon);
        int end = heavy.Extend(anchor: first, boundary: afterLast, rightLimit, budget);
        Start = heavy.Extend(anchor: afterLast, boundary: first, leftLimit, budget);
        if (!WasCut)
        {
            bool isSolidFurtherRight = end < heavy.Length && heavy.CostOf(first, end + 1) <= budget;
            bool isSolidFurtherLeft = Start > 0 && heavy.CostOf(Start - 1, afterLast) <= budget;
            WasCut = isSolidFurtherRight || isSolidFurtherLeft;
        }

        if (depth == stack.Length)
        {
            Array.Resize(ref stack, 2 * depth);
        }

        stack[depth] = new Substitution(position, alternatives[alternative].Key, extra, end, site, alternative);
        depth++;
        return true;
    }

    /// <param name="Position">Where it is.</param>
    /// <param name="Key">What it puts there.</param>
    /// <param name="Extra">What the set up to and with this one costs beyond the heavy text.</param>
    /// <param name="End">Where that set's factor ends.</param>
    /// <param name="Site">The index of its position among the sites.</param>
    /// <param name="Alternative">Its index among the alternatives there.</param>
    internal readonly record struct Substitution(int Position, int Key, long Extra, int End, int Site, int Alternative);
}
