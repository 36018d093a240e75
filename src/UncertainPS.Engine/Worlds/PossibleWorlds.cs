using UncertainPS.Patterns;
using Edge = UncertainPS.Patterns.Trellis.Edge;

namespace UncertainPS.Worlds;

/// <summary>
/// The possible worlds of a stretch (paper, section 3), likeliest first, each in time linear in its length. A world is the
/// best path through the trellis but for some detours. Each world that is taken makes two others next in line:
/// itself with its cheapest further detour, and itself with its last detour swapped for the next cheapest.
/// </summary>
internal sealed class PossibleWorlds
{
    private readonly Stretch stretch;
    private readonly Trellis trellis;

    // From each node: the least −ln p to the end, and the edge that has it.
    private readonly double[] costs;
    private readonly int[] bestEdges;

    private PossibleWorlds(Stretch stretch)
    {
        this.stretch = stretch;
        trellis = new Trellis(CorrelatedWindow.Options(stretch.Text, stretch.Start, stretch.Length));
        costs = new double[trellis.NodeCount];
        bestEdges = new int[trellis.NodeCount];
        for (int node = costs.Length - 1; node >= 0; node--)
        {
            costs[node] = node == trellis.Sink ? 0 : double.PositiveInfinity;
            Span<Edge> edges = trellis.EdgesFrom(node);
            for (int i = 0; i < edges.Length; i++)
            {
                if (CostVia(edges[i]) < costs[node])
                {
                    (costs[node], bestEdges[node]) = (CostVia(edges[i]), i);
                }
            }
        }
    }

    public static IEnumerable<UncertainWorld> Of(Stretch stretch, Threshold threshold, CancellationToken cancellation)
    {
        var worlds = new PossibleWorlds(stretch);
        var queue = new PriorityQueue<World, (double Cost, long Arrival)>();
        long arrivals = 0;
        void Queue(World? world)
        {
            if (world is not null && double.IsFinite(world.Cost))
            {
                queue.Enqueue(world, (world.Cost, arrivals++));
            }
        }

        Queue(new World(null, new Detour(0, -1, 0), Resume: 0, worlds.costs[0]));
        while (queue.TryDequeue(out World? world, out _))
        {
            cancellation.ThrowIfCancellationRequested();
            UncertainWorld spelled = worlds.Spell(world);
            if (!threshold.Admits(spelled.Probability))
            {
                yield break;
            }

            yield return spelled;
            Queue(worlds.WithNextDetour(world, after: null));
            Queue(world.Parent is null ? null : worlds.WithNextDetour(world.Parent, after: world.Detour));
        }
    }

    private double CostVia(Edge edge) => costs[edge.To] - Math.Log(edge.Factor);

    /// <summary>The parent with one more detour, later than all it has: the cheapest that ranks after the given one.</summary>
    private World? WithNextDetour(World parent, Detour? after)
    {
        Detour? best = null;
        for (int node = parent.Resume; node != trellis.Sink; node = trellis.EdgesFrom(node)[bestEdges[node]].To)
        {
            Span<Edge> edges = trellis.EdgesFrom(node);
            for (int i = 0; i < edges.Length; i++)
            {
                if (i == bestEdges[node])
                {
                    continue;
                }

                var detour = new Detour(CostVia(edges[i]) - costs[node], node, i);
                if (
                    (after is null || after.Value.RanksBefore(detour))
                    && (best is null || detour.RanksBefore(best.Value))
                )
                {
                    best = detour;
                }
            }
        }

        return best is Detour found
            ? new World(parent, found, trellis.EdgesFrom(found.Node)[found.Edge].To, parent.Cost + found.Extra)
            : null;
    }

    private UncertainWorld Spell(World world)
    {
        var detours = new Stack<Detour>();
        for (World step = world; step.Parent is not null; step = step.Parent)
        {
            detours.Push(step.Detour);
        }

        int[] symbols = new int[stretch.Length];
        double probability = 1;
        for (int node = 0; node != trellis.Sink; )
        {
            Edge edge = trellis.EdgesFrom(node)[
                detours.TryPeek(out Detour next) && next.Node == node ? detours.Pop().Edge : bestEdges[node]
            ];
            symbols[edge.Offset] = edge.Symbol;
            probability = Scorer.Times(probability, edge.Factor);
            node = edge.To;
        }

        return stretch.World(symbols, probability, 0 - world.Cost);
    }

    private readonly record struct Detour(double Extra, int Node, int Edge)
    {
        public bool RanksBefore(Detour other) =>
            (Extra, Node, Edge).CompareTo((other.Extra, other.Node, other.Edge)) < 0;
    }

    /// <summary>Its parent's detours and one more, after which it follows the best edges from <see cref="Resume"/>.</summary>
    private sealed record World(World? Parent, Detour Detour, int Resume, double Cost);
}
