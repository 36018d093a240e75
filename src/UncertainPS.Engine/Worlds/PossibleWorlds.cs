using UncertainPS.Indexing;
using UncertainPS.Patterns;
using Edge = UncertainPS.Patterns.Trellis.Edge;

namespace UncertainPS.Worlds;

/// <summary>
/// The possible worlds of a stretch (paper, section 3), likeliest first, each in time linear in its length. A world is
/// the best path through the trellis but for some detours. Each world that is taken makes two others next in line:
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
        trellis = stretch.Text.Alleles.Links(stretch.Start, stretch.Start + stretch.Length)
            ? HaplotypeTrellis.Build(stretch.Text, stretch.Start, stretch.Length)
            : TrellisBuilder.Build(CorrelatedWindow.Choices(stretch.Text, stretch.Start, stretch.Length));
        costs = new double[trellis.NodeCount];
        bestEdges = new int[trellis.NodeCount];

        // Every edge leads to a later node, so one pass backwards settles them all.
        for (int node = costs.Length - 1; node >= 0; node--)
        {
            costs[node] = node == trellis.Sink ? 0 : double.PositiveInfinity;
            Span<Edge> edges = trellis.EdgesFrom(node);
            for (int i = 0; i < edges.Length; i++)
            {
                double cost = CostVia(edges[i]);
                if (cost < costs[node])
                {
                    costs[node] = cost;
                    bestEdges[node] = i;
                }
            }
        }
    }

    public static IEnumerable<UncertainWorld> Of(Stretch stretch, Threshold threshold, CancellationToken cancellation)
    {
        var worlds = new PossibleWorlds(stretch);
        var queue = new PriorityQueue<World, (double Cost, long Arrival)>();
        long arrivals = 0;
        void Enqueue(World? world)
        {
            if (world is not null && double.IsFinite(world.Cost))
            {
                queue.Enqueue(world, (world.Cost, arrivals));
                arrivals++;
            }
        }

        var likeliest = new World(Parent: null, Detour: default, Resume: 0, Cost: worlds.costs[0]);
        Enqueue(likeliest);
        while (queue.TryDequeue(out World? world, out _))
        {
            cancellation.ThrowIfCancellationRequested();
            UncertainWorld spelled = worlds.Spell(world);
            if (!threshold.Admits(spelled.Probability))
            {
                yield break;
            }

            yield return spelled;
            Enqueue(worlds.WithNextDetour(world, after: null));
            if (world.Parent is not null)
            {
                Enqueue(worlds.WithNextDetour(world.Parent, after: world.Detour));
            }
        }
    }

    private int BestSuccessor(int node) => trellis.EdgesFrom(node)[bestEdges[node]].To;

    private double CostVia(Edge edge) => costs[edge.To] - Math.Log(edge.Factor);

    /// <summary>
    /// The parent with one more detour, later than all it has: the cheapest that ranks after the given one.
    /// </summary>
    private World? WithNextDetour(World parent, Detour? after)
    {
        Detour? best = null;
        for (int node = parent.Resume; node != trellis.Sink; node = BestSuccessor(node))
        {
            Span<Edge> edges = trellis.EdgesFrom(node);
            for (int i = 0; i < edges.Length; i++)
            {
                if (i == bestEdges[node])
                {
                    continue;
                }

                var detour = new Detour(CostVia(edges[i]) - costs[node], node, i);
                bool isUntried = after is null || after.Value.RanksBefore(detour);
                if (isUntried && (best is null || detour.RanksBefore(best.Value)))
                {
                    best = detour;
                }
            }
        }

        if (best is null)
        {
            return null;
        }

        Detour found = best.Value;
        int resume = trellis.EdgesFrom(found.Node)[found.Edge].To;
        return new World(parent, found, resume, parent.Cost + found.ExtraCost);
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
        int node = 0;
        while (node != trellis.Sink)
        {
            bool takesDetour = detours.Count > 0 && detours.Peek().Node == node;
            int taken = takesDetour ? detours.Pop().Edge : bestEdges[node];
            Edge edge = trellis.EdgesFrom(node)[taken];
            symbols[edge.Offset] = edge.Symbol;
            probability = Scorer.Times(probability, edge.Factor);
            node = edge.To;
        }

        // Negating a cost of 0 would show as -0.
        return stretch.World(symbols, probability, 0 - world.Cost);
    }

    /// <summary>Leaving a node by another edge than its best.</summary>
    private readonly record struct Detour(double ExtraCost, int Node, int Edge)
    {
        public bool RanksBefore(Detour other) =>
            (ExtraCost, Node, Edge).CompareTo((other.ExtraCost, other.Node, other.Edge)) < 0;
    }

    /// <summary>
    /// Its parent's detours and one more, after which it follows the best edges from <see cref="Resume"/>.
    /// </summary>
    private sealed record World(World? Parent, Detour Detour, int Resume, double Cost);
}
