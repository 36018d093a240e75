using System.Runtime.InteropServices;

namespace UncertainPS.Patterns;

/// <summary>
/// The texts of a window as paths through a layered graph, a layer for each position. A node remembers only the choices
/// that a later layer still depends on. Linked positions are placed side by side, so chains, pairs and stars stay narrow
/// however far apart they lie.
/// </summary>
internal sealed class Trellis
{
    private const int MostExtraEdges = 4_000_000;

    private readonly Option[][] options;
    private readonly List<Edge> edges = [];
    private readonly List<int> firstEdges = [];

    public Trellis(Option[][] options)
    {
        this.options = options;
        int[] order = LinkedOrder();
        int[] layerOf = new int[order.Length];
        for (int layer = 0; layer < order.Length; layer++)
        {
            layerOf[order[layer]] = layer;
        }

        // A position's factor is settled in the first layer where it and all that it may depend on are chosen.
        var settled = new List<int>?[order.Length];
        int[] lastUse = [.. layerOf];
        for (int offset = 0; offset < order.Length; offset++)
        {
            int[] involved = [offset, .. Givens(offset)];
            int layer = involved.Max(other => layerOf[other]);
            (settled[layer] ??= []).Add(offset);
            Array.ForEach(involved, other => lastUse[other] = Math.Max(lastUse[other], layer));
        }

        Connect(order, settled, lastUse);
    }

    /// <summary>Node 0 is the start, and edges only lead to higher numbers.</summary>
    public int NodeCount => firstEdges.Count - 1;

    /// <summary>Where every whole path ends; -1 if no text is possible.</summary>
    public int Sink { get; private set; }

    public Span<Edge> EdgesFrom(int node) => CollectionsMarshal.AsSpan(edges)[firstEdges[node]..firstEdges[node + 1]];

    /// <summary>The sum of the products of their factors, over the paths with at most so many edges that differ.</summary>
    public double Total(int mismatches, Func<Edge, bool> differs)
    {
        double[][] sums = [.. Enumerable.Range(0, mismatches + 1).Select(_ => new double[NodeCount])];
        sums[0][0] = 1;
        for (int node = 0; node < NodeCount; node++)
        {
            foreach (Edge edge in EdgesFrom(node))
            {
                for (int count = 0, added = differs(edge) ? 1 : 0; count + added <= mismatches; count++)
                {
                    sums[count + added][edge.To] += Scorer.Times(sums[count][node], edge.Factor);
                }
            }
        }

        return Sink < 0 ? 0 : sums.Sum(exactly => exactly[Sink]);
    }

    private IEnumerable<int> Givens(int offset) =>
        options[offset].Where(option => option.Given >= 0).Select(option => option.Given);

    private int[] LinkedOrder()
    {
        var neighbours = new List<int>?[options.Length];
        for (int offset = 0; offset < options.Length; offset++)
        {
            foreach (int given in Givens(offset))
            {
                (neighbours[offset] ??= []).Add(given);
                (neighbours[given] ??= []).Add(offset);
            }
        }

        var order = new List<int>(options.Length);
        bool[] placed = new bool[options.Length];
        var waiting = new Stack<int>(Enumerable.Range(0, options.Length).Reverse());
        while (waiting.TryPop(out int offset))
        {
            if (!placed[offset])
            {
                placed[offset] = true;
                order.Add(offset);

                // Dead ends come off the stack first, so a position is not remembered all through a long branch for their sake.
                foreach (
                    int next in neighbours[offset]?.OrderByDescending(next => neighbours[next]!.Count)
                        ?? Enumerable.Empty<int>()
                )
                {
                    waiting.Push(next);
                }
            }
        }

        return [.. order];
    }

    private void Connect(int[] order, List<int>?[] settled, int[] lastUse)
    {
        long mostEdges = MostExtraEdges + (8 * options.Sum(choices => (long)choices.Length));
        int[] chosen = new int[order.Length];
        int[] remembered = [];
        List<int[]> states =
        [
            [],
        ];
        for (int layer = 0; layer < order.Length; layer++)
        {
            int offset = order[layer];
            int[] kept = [.. remembered.Append(offset).Where(other => lastUse[other] > layer)];
            int firstOfNext = firstEdges.Count + states.Count;
            var next = new Dictionary<int[], int>(SameNumbers.Instance);
            foreach (int[] state in states)
            {
                firstEdges.Add(edges.Count);
                for (int i = 0; i < remembered.Length; i++)
                {
                    chosen[remembered[i]] = state[i];
                }

                for (chosen[offset] = 0; chosen[offset] < options[offset].Length; chosen[offset]++)
                {
                    if (Factor(settled[layer], chosen) is > 0 and double factor)
                    {
                        int[] reached = Array.ConvertAll(kept, other => chosen[other]);
                        next.TryAdd(reached, next.Count);
                        edges.Add(
                            new Edge(
                                offset,
                                options[offset][chosen[offset]].Symbol,
                                firstOfNext + next[reached],
                                factor
                            )
                        );
                    }
                }

                if (edges.Count > mostEdges)
                {
                    throw new UncertainException(
                        ErrorId.LimitExceeded,
                        "Too many of these positions depend on one another at once. Take a shorter stretch."
                    );
                }
            }

            (remembered, states) = (kept, [.. next.OrderBy(state => state.Value).Select(state => state.Key)]);
        }

        Sink = states.Count == 0 ? -1 : firstEdges.Count;
        firstEdges.AddRange(Enumerable.Repeat(edges.Count, states.Count + 1));
    }

    private double Factor(List<int>? settled, int[] chosen)
    {
        double Of(Option option) =>
            option.Given < 0
                ? option.IfPresent
                : option.Probability(options[option.Given][chosen[option.Given]].Symbol);

        double factor = 1;
        foreach (int offset in CollectionsMarshal.AsSpan(settled))
        {
            Option option = options[offset][chosen[offset]];
            factor = Scorer.Times(
                factor,
                option.Symbol != 0
                    ? Of(option)
                    : Math.Max(0, 1 - options[offset].Where(other => other.Symbol != 0).Sum(Of))
            );
        }

        return factor;
    }

    /// <summary>Puts a symbol at an offset of the window.</summary>
    internal readonly record struct Edge(int Offset, int Symbol, int To, double Factor);
}
