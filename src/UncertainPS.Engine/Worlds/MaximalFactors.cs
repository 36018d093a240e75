using UncertainPS.Patterns;
using UncertainPS.Text;

namespace UncertainPS.Worlds;

/// <summary>
/// The maximal factors at a position (paper, section 5.1): the texts from there that meet the threshold, and that no
/// longer text meeting it begins with. Likeliest first. With correlations a text can be likelier than its own prefix,
/// so prefixes are explored by their upper bounds and a factor waits until no bound is above it.
/// </summary>
internal sealed class MaximalFactors(Stretch stretch, Threshold threshold, CancellationToken cancellation)
{
    private readonly bool isCorrelated = stretch.HasCorrelations;

    public IEnumerable<UncertainWorld> BestFirst() =>
        threshold.Value == 0 && !isCorrelated ? EveryPossibleText() : Explore();

    private IEnumerable<UncertainWorld> EveryPossibleText()
    {
        int length = 0;
        while (length < stretch.Length && stretch.Text.Rows[stretch.Start + length] != DistributionTable.EmptyRow)
        {
            length++;
        }

        return length == 0 ? [] : PossibleWorlds.Of(stretch with { Length = length }, threshold, cancellation);
    }

    private IEnumerable<UncertainWorld> Explore()
    {
        // A finished factor is ranked by its probability, and an open prefix by its bound. Ties keep their order.
        var queue = new PriorityQueue<Pending, (double Rank, long Arrival)>();
        long arrivals = 0;
        void Enqueue(Pending pending)
        {
            queue.Enqueue(pending, (-pending.Probability, arrivals));
            arrivals++;
        }

        var empty = new Prefix(shorter: null, symbol: 0, length: 0, bound: 1);
        Enqueue(new Pending(empty, empty.Bound, IsFactor: false));
        while (queue.Count > 0)
        {
            (Prefix prefix, double probability, bool isFactor) = queue.Dequeue();
            if (isFactor)
            {
                yield return stretch.World(prefix.Symbols(), probability, Math.Log(probability));
                continue;
            }

            foreach (Prefix longer in Extensions(prefix))
            {
                Enqueue(new Pending(longer, longer.Bound, IsFactor: false));
            }

            if (prefix.Length == 0 || HasLikelyExtension(prefix))
            {
                continue;
            }

            double exact = Probability(prefix);
            if (exact > 0)
            {
                Enqueue(new Pending(prefix, exact, IsFactor: true));
            }
        }
    }

    /// <summary>The prefixes that are one symbol longer, and whose bounds meet the threshold.</summary>
    private List<Prefix> Extensions(Prefix prefix)
    {
        cancellation.ThrowIfCancellationRequested();
        var extensions = new List<Prefix>();
        if (prefix.Length == stretch.Length)
        {
            return extensions;
        }

        int row = stretch.Text.Rows[stretch.Start + prefix.Length];
        foreach (Choice choice in stretch.Text.Table[row])
        {
            double bound = Scorer.Times(prefix.Bound, choice.Probability);
            if (threshold.Admits(bound))
            {
                extensions.Add(new Prefix(prefix, choice.Symbol, prefix.Length + 1, bound));
            }
        }

        return extensions;
    }

    /// <summary>Whether some longer text that begins with the prefix meets the threshold.</summary>
    private bool HasLikelyExtension(Prefix prefix)
    {
        var waiting = new Stack<Prefix>(Extensions(prefix));
        while (waiting.TryPop(out Prefix? longer))
        {
            if (Probability(longer) > 0)
            {
                return true;
            }

            Extensions(longer).ForEach(waiting.Push);
        }

        return false;
    }

    /// <summary>0 when under the threshold.</summary>
    private double Probability(Prefix prefix)
    {
        if (!isCorrelated)
        {
            return prefix.Bound;
        }

        var pattern = new BoundPattern(prefix.Symbols(), stretch.Text.Alphabet, caseSensitive: true)
        {
            Kinds = stretch.Document.Kind,
        };
        return Scorer.Score(stretch.Text, stretch.Start, pattern, threshold);
    }

    /// <param name="Probability">Exact for a factor, and an upper bound for a prefix that is still to explore.</param>
    private readonly record struct Pending(Prefix Prefix, double Probability, bool IsFactor);

    /// <summary>A text as a link to the text one symbol shorter, so that prefixes share their beginnings.</summary>
    private sealed class Prefix(Prefix? shorter, int symbol, int length, double bound)
    {
        private readonly Prefix? shorter = shorter;
        private readonly int symbol = symbol;

        public int Length { get; } = length;

        public double Bound { get; } = bound;

        public int[] Symbols()
        {
            int[] symbols = new int[Length];
            for (Prefix step = this; step.shorter is not null; step = step.shorter)
            {
                symbols[step.Length - 1] = step.symbol;
            }

            return symbols;
        }
    }
}
