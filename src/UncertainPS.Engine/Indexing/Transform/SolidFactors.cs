using System.Runtime.CompilerServices;

namespace UncertainPS.Indexing.Transform;

/// <summary>The factors whose first substitution lies in a run of sites: one thread's work.</summary>
internal readonly record struct FactorShare(int FirstSite, int EndSite, long Length, int Factors, bool WasCut);

/// <summary>
/// Walks the extended maximal factors (paper, section 5.1). There is one for each set of substitutions that is solid from
/// its first position to its last: the heavy text with that set applied, extended each way while it stays solid and within the horizon.
/// </summary>
/// <param name="heavy">The text.</param>
/// <param name="horizon">The longest stretch that a set may span, and that it is extended to.</param>
/// <param name="firstSite">Only the sets that begin from this site on.</param>
/// <param name="endSite">And before this one.</param>
/// <param name="stride">Above 1 for a sample: only the sets that begin at every so many sites.</param>
internal sealed class SolidFactors(HeavyText heavy, int horizon, int firstSite, int endSite, int stride = 1)
{
    // The current set. An explicit stack: with correlations a set can be as long as the text.
    private Substitution[] stack = new Substitution[16];
    private int depth;
    private int site = firstSite;
    private int rank;

    public int Start { get; private set; }

    public int End => stack[depth - 1].End;

    public ReadOnlySpan<Substitution> Substitutions => stack.AsSpan(0, depth);

    /// <summary>The horizon, not the budget, ended some factor so far.</summary>
    public bool WasCut { get; private set; }

    /// <summary>The size of the transformed text, or null as soon as it passes the limit. Nothing is allocated for it.</summary>
    public static HorizonChoice? Measure(HeavyText heavy, int horizon, long limit, int stride, ParallelOptions cores)
    {
        var shares = new FactorShare[stride == 1 ? cores.MaxDegreeOfParallelism : 1];
        int FirstSite(int share) => (int)((long)heavy.Sites.Length * share / shares.Length);
        Parallel.For(0, shares.Length, cores, share =>
            shares[share] = new SolidFactors(heavy, horizon, FirstSite(share), FirstSite(share + 1), stride).Count(
                limit - heavy.Length,
                cores.CancellationToken
            )
        );

        long length = heavy.Length + shares.Sum(share => share.Length);
        return length <= limit ? new HorizonChoice(horizon, (int)length, shares) : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool MoveNext()
    {
        int[] sites = heavy.Sites;
        while (true)
        {
            // A further substitution can only lie within the factor of the set so far.
            if (depth == 0 ? site < endSite : site < sites.Length && sites[site] < End)
            {
                bool added = TryAdd(sites[site]);
                (site, rank) = (site + (depth == 0 ? stride : 1), 0);
                if (added)
                {
                    return true;
                }
            }
            else if (depth > 0)
            {
                depth--;
                (site, rank) = (stack[depth].Site, stack[depth].Rank + 1);
            }
            else
            {
                return false;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private FactorShare Count(long limit, CancellationToken cancellation)
    {
        (int first, long length, int count) = (site, 0, 0);
        for (; length <= limit && MoveNext(); count++)
        {
            cancellation.ThrowIfCancellationRequested();
            length += (End - Start + 1L) * stride;
        }

        return new FactorShare(first, endSite, length, count, WasCut);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryAdd(int position)
    {
        ReadOnlySpan<Alternative> alternatives = heavy.AlternativesAt(position);
        if (rank == alternatives.Length)
        {
            return false;
        }

        int first = depth == 0 ? position : stack[0].Position;
        int afterLast = position + 1;
        long extra = alternatives[rank].Extra + (depth == 0 ? 0 : stack[depth - 1].Extra);
        long budget = heavy.Budget - extra;
        if (heavy.CostOf(first, afterLast) > budget)
        {
            return false;
        }

        int end = heavy.Extend(first, afterLast, (int)Math.Min(heavy.Length, (long)first + horizon), budget);
        Start = heavy.Extend(afterLast, first, Math.Max(0, afterLast - horizon), budget);
        WasCut =
            WasCut
            || (end < heavy.Length && heavy.CostOf(first, end + 1) <= budget)
            || (Start > 0 && heavy.CostOf(Start - 1, afterLast) <= budget);
        if (depth == stack.Length)
        {
            Array.Resize(ref stack, 2 * depth);
        }

        stack[depth++] = new Substitution(position, alternatives[rank].Key, extra, end, site, rank);
        return true;
    }

    /// <param name="Position">Where it is.</param>
    /// <param name="Key">What it puts there.</param>
    /// <param name="Extra">What the set up to and with this one costs beyond the heavy text.</param>
    /// <param name="End">Where that set's factor ends.</param>
    /// <param name="Site">The index of its position among the sites.</param>
    /// <param name="Rank">The index of its alternative there.</param>
    internal readonly record struct Substitution(int Position, int Key, long Extra, int End, int Site, int Rank);
}
