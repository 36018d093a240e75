using System.Runtime.InteropServices;

namespace UncertainPS.Patterns;

/// <summary>
/// Builds the trellis of a correlated window, a layer for each position. A node stands for the choices made so far, but
/// remembers only those that a later layer still needs. Linked positions get neighbouring layers, so chains, pairs and
/// stars stay narrow however far apart they lie in the text.
/// </summary>
internal sealed class TrellisBuilder
{
    private readonly WindowChoice[][] choices;
    private readonly long choiceCount;
    private readonly int[] offsetOfLayer;

    // For each layer, the offsets whose probability becomes known there: they and all that they depend on are chosen.
    private readonly List<int>?[] settledIn;

    // For each offset, the last layer that needs its choice.
    private readonly int[] lastUse;

    // For each offset, the index of its choice on the path at hand.
    private readonly int[] chosen;

    private readonly List<Trellis.Edge> edges = [];
    private readonly List<int> firstEdges = [];

    // The offsets that the current layer's nodes remember, and each node's choices at them.
    private int[] remembered = [];
    private List<int[]> nodes = [Array.Empty<int>()];

    private TrellisBuilder(WindowChoice[][] choices)
    {
        this.choices = choices;
        choiceCount = choices.Sum(ofPosition => (long)ofPosition.Length);
        offsetOfLayer = LinkedOrder();
        settledIn = new List<int>?[choices.Length];
        lastUse = new int[choices.Length];
        chosen = new int[choices.Length];
    }

    public static Trellis Build(WindowChoice[][] choices)
    {
        var builder = new TrellisBuilder(choices);
        builder.Schedule();
        for (int layer = 0; layer < choices.Length; layer++)
        {
            builder.AddLayer(layer);
        }

        // Nothing is remembered after the last layer, so one node is left, or none.
        return Trellis.Close(builder.edges, builder.firstEdges, hasSink: builder.nodes.Count > 0);
    }

    private static void Append(List<int>?[] lists, int index, int value)
    {
        lists[index] ??= [];
        lists[index]!.Add(value);
    }

    private IEnumerable<int> Givens(int offset) =>
        choices[offset].Where(choice => choice.IsDependent).Select(choice => choice.Given);

    /// <summary>The offsets from left to right, but each followed at once by those linked to it, depth first.</summary>
    private int[] LinkedOrder()
    {
        var neighbours = new List<int>?[choices.Length];
        for (int offset = 0; offset < choices.Length; offset++)
        {
            foreach (int given in Givens(offset))
            {
                Append(neighbours, offset, given);
                Append(neighbours, given, offset);
            }
        }

        var order = new List<int>(choices.Length);
        bool[] isPlaced = new bool[choices.Length];
        var waiting = new Stack<int>(Enumerable.Range(0, choices.Length).Reverse());
        while (waiting.TryPop(out int offset))
        {
            if (isPlaced[offset])
            {
                continue;
            }

            isPlaced[offset] = true;
            order.Add(offset);

            // Dead ends come off the stack first, so that no position is remembered all through a long branch for them.
            List<int> linked = neighbours[offset] ?? [];
            foreach (int next in linked.OrderByDescending(next => neighbours[next]!.Count))
            {
                waiting.Push(next);
            }
        }

        return [.. order];
    }

    private void Schedule()
    {
        int[] layerOf = new int[choices.Length];
        for (int layer = 0; layer < layerOf.Length; layer++)
        {
            layerOf[offsetOfLayer[layer]] = layer;
        }

        for (int offset = 0; offset < choices.Length; offset++)
        {
            int[] involved = [offset, .. Givens(offset)];
            int layer = involved.Max(other => layerOf[other]);
            Append(settledIn, layer, offset);
            foreach (int other in involved)
            {
                lastUse[other] = Math.Max(lastUse[other], layer);
            }
        }
    }

    /// <summary>Adds the edges that leave the current nodes, and makes the nodes that they reach current.</summary>
    private void AddLayer(int layer)
    {
        int offset = offsetOfLayer[layer];
        int[] stillNeeded = [.. remembered.Append(offset).Where(other => lastUse[other] > layer)];
        int firstOfNext = firstEdges.Count + nodes.Count;
        var nextNodes = new List<int[]>();
        var numbers = new Dictionary<int[], int>(SameNumbers.Instance);
        foreach (int[] node in nodes)
        {
            firstEdges.Add(edges.Count);
            Recall(node);
            for (int index = 0; index < choices[offset].Length; index++)
            {
                chosen[offset] = index;
                double factor = Factor(layer);
                if (factor <= 0)
                {
                    continue;
                }

                int[] reached = Array.ConvertAll(stillNeeded, other => chosen[other]);
                if (numbers.TryAdd(reached, nextNodes.Count))
                {
                    nextNodes.Add(reached);
                }

                edges.Add(new Trellis.Edge(offset, ChoiceAt(offset).Symbol, firstOfNext + numbers[reached], factor));
            }

            Trellis.CheckSize(edges.Count, choiceCount);
        }

        remembered = stillNeeded;
        nodes = nextNodes;
    }

    private void Recall(int[] node)
    {
        for (int i = 0; i < remembered.Length; i++)
        {
            chosen[remembered[i]] = node[i];
        }
    }

    private WindowChoice ChoiceAt(int offset) => choices[offset][chosen[offset]];

    private double Factor(int layer)
    {
        double factor = 1;
        foreach (int offset in CollectionsMarshal.AsSpan(settledIn[layer]))
        {
            WindowChoice choice = ChoiceAt(offset);
            double probability = choice.Symbol == WindowChoice.OtherSymbols ? RestAt(offset) : ProbabilityOf(choice);
            factor = Scorer.Times(factor, probability);
        }

        return factor;
    }

    private double RestAt(int offset)
    {
        double named = choices[offset].Where(choice => choice.Symbol != WindowChoice.OtherSymbols).Sum(ProbabilityOf);
        return Math.Max(0, 1 - named);
    }

    private double ProbabilityOf(WindowChoice choice) =>
        choice.IsDependent ? choice.ProbabilityGiven(ChoiceAt(choice.Given).Symbol) : choice.IfPresent;
}
