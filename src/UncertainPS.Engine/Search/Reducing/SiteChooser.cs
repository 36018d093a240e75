using UncertainPS.Patterns;

namespace UncertainPS.Search.Reducing;

internal enum Fate
{
    Taken,
    Dropped,

    /// <summary>A hit that is still to come may displace it, or displace one that would.</summary>
    Undecided,
}

/// <summary>A hit that competes for its positions, which count from anywhere as long as all count alike.</summary>
internal record struct Contender(Hit Hit, long Start)
{
    public Fate Fate { get; set; }

    public readonly long End => Start + Hit.Length;
}

/// <summary>
/// Keeps one hit for each site. It takes the hits of one pattern on one strand best first, and drops each that overlaps
/// one already taken.
/// </summary>
internal static class SiteChooser
{
    /// <summary>Sets each contender's fate.</summary>
    /// <param name="contenders">Of one pattern, on one strand, in order of start.</param>
    /// <param name="nextStart">Where hits that are still to come may start.</param>
    public static void Choose(Span<Contender> contenders, long nextStart = long.MaxValue)
    {
        // Hits that no chain of overlaps joins cannot affect each other.
        int first = 0;
        while (first < contenders.Length)
        {
            int end = first + 1;
            long reach = contenders[first].End;
            while (end < contenders.Length && contenders[end].Start < reach)
            {
                reach = Math.Max(reach, contenders[end].End);
                end++;
            }

            ChooseAmong(contenders[first..end], nextStart, ring: null);
            first = end;
        }
    }

    /// <summary>The same for a whole document whose hits may run on from its end to its start.</summary>
    public static void ChooseOnRing(Span<Contender> contenders, int ringStart, int ringEnd) =>
        ChooseAmong(contenders, nextStart: long.MaxValue, new Site(ringStart, ringEnd));

    private static void ChooseAmong(Span<Contender> contenders, long nextStart, Site? ring)
    {
        if (contenders.Length == 1)
        {
            contenders[0].Fate = contenders[0].End > nextStart ? Fate.Undecided : Fate.Taken;
            return;
        }

        // Each undecided hit overlaps another or reaches past the next start, so together they cover all from here on.
        long undecidedFrom = nextStart;
        var taken = new SortedSet<Site>(SiteOrder.Instance);
        foreach (int index in BestFirst(contenders))
        {
            ref Contender contender = ref contenders[index];
            var site = new Site(contender.Start, Math.Min(contender.End, ring?.End ?? long.MaxValue));

            // What runs past the end of a ring lies at its start.
            long overrun = contender.End - site.End;
            Site? wrapped = overrun > 0 ? new Site(ring!.Value.Start, ring.Value.Start + overrun) : null;
            if (taken.Contains(site) || (wrapped is not null && taken.Contains(wrapped.Value)))
            {
                contender.Fate = Fate.Dropped;
            }
            else if (site.End > undecidedFrom)
            {
                contender.Fate = Fate.Undecided;
                undecidedFrom = Math.Min(undecidedFrom, site.Start);
            }
            else
            {
                contender.Fate = Fate.Taken;
                taken.Add(site);
                if (wrapped is not null)
                {
                    taken.Add(wrapped.Value);
                }
            }
        }
    }

    /// <summary>
    /// A whole match, then the fewest edits, then the greatest preference, the earliest start, the greatest length.
    /// </summary>
    private static int[] BestFirst(ReadOnlySpan<Contender> contenders)
    {
        int[] order = new int[contenders.Length];
        var ranks = new (bool, byte, double, long, int)[contenders.Length];
        for (int i = 0; i < order.Length; i++)
        {
            Hit hit = contenders[i].Hit;
            order[i] = i;
            ranks[i] = (hit.IsPartial, hit.Edits, -hit.Preference, contenders[i].Start, -hit.Length);
        }

        Array.Sort(ranks, order);
        return order;
    }

    private readonly record struct Site(long Start, long End);

    /// <summary>
    /// Sites that overlap count as equal. Those that were taken never do, so they are in a true order.
    /// </summary>
    private sealed class SiteOrder : IComparer<Site>
    {
        public static SiteOrder Instance { get; } = new();

        public int Compare(Site x, Site y)
        {
            if (x.End <= y.Start)
            {
                return -1;
            }

            return y.End <= x.Start ? 1 : 0;
        }
    }
}
