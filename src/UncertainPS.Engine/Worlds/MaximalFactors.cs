using UncertainPS.Patterns;
using UncertainPS.Text;

namespace UncertainPS.Worlds;

/// <summary>
/// The maximal factors at a position (paper, section 5.1): the texts from there that meet the threshold, and that no longer
/// text meeting it begins with. Likeliest first. With correlations a text can be likelier than its own prefix,
/// so prefixes are explored by their upper bounds and a factor waits until no bound is above it.
/// </summary>
internal sealed class MaximalFactors(Stretch stretch, Threshold threshold, CancellationToken cancellation)
{
    private readonly bool isCorrelated = !stretch
        .Text.Correlations(stretch.Start, stretch.Start + stretch.Length)
        .IsEmpty;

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
        // A finished factor carries its probability; an open prefix has none yet, and is ranked by its bound.
        var queue = new PriorityQueue<(Prefix Prefix, double? Probability), (double Rank, long Arrival)>();
        long arrivals = 0;
        queue.Enqueue((new Prefix(null, 0, 0, 1), null), default);
        while (queue.TryDequeue(out (Prefix Prefix, double? Probability) next, out _))
        {
            if (next.Probability is double probability)
            {
                yield return stretch.World(next.Prefix.Symbols(), probability, Math.Log(probability));
                continue;
            }

            foreach (Prefix longer in Extensions(next.Prefix))
            {
                queue.Enqueue((longer, null), (-longer.Bound, ++arrivals));
            }

            if (
                next.Prefix.Length > 0
                && !HasSolidExtension(next.Prefix)
                && Probability(next.Prefix) is > 0 and double exact
            )
            {
                queue.Enqueue((next.Prefix, exact), (-exact, ++arrivals));
            }
        }
    }

    private List<Prefix> Extensions(Prefix prefix)
    {
        cancellation.ThrowIfCancellationRequested();
        var extensions = new List<Prefix>();
        foreach (
            Choice choice in prefix.Length < stretch.Length
                ? stretch.Text.Table[stretch.Text.Rows[stretch.Start + prefix.Length]]
                : []
        )
        {
            double bound = Scorer.Times(prefix.Bound, choice.Probability);
            if (threshold.Admits(bound))
            {
                extensions.Add(new Prefix(prefix, choice.Symbol, prefix.Length + 1, bound));
            }
        }

        return extensions;
    }

    private bool HasSolidExtension(Prefix prefix)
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
    private double Probability(Prefix prefix) =>
        !isCorrelated
            ? prefix.Bound
            : Scorer.Score(
                stretch.Text,
                stretch.Start,
                new BoundPattern(prefix.Symbols(), stretch.Document.Kind, stretch.Text.Alphabet, caseSensitive: true),
                threshold
            );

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
