using System.Runtime.InteropServices;

namespace UncertainPS.Patterns;

/// <summary>
/// The texts of a window as paths through a graph. Each edge puts a symbol at one offset, and a text's probability is
/// the product of the factors on its path. Node 0 is the start, and edges only lead to higher numbers.
/// </summary>
/// <param name="edges">In the order of the nodes that they leave.</param>
/// <param name="firstEdges">Each node's first edge, and then the number of edges.</param>
/// <param name="sink">Where every whole path ends, or <see cref="NoSink"/>.</param>
internal sealed class Trellis(List<Trellis.Edge> edges, List<int> firstEdges, int sink)
{
    // No text is possible.
    private const int NoSink = -1;
    private const int MostExtraEdges = 4_000_000;
    private const int EdgesPerChoice = 8;

    public int NodeCount => firstEdges.Count - 1;

    public int Sink => sink;

    /// <summary>Adds the sink, which no edge leaves, after the other nodes.</summary>
    /// <param name="firstEdges">Of those other nodes.</param>
    /// <param name="hasSink">False if no path reaches the end.</param>
    public static Trellis Close(List<Edge> edges, List<int> firstEdges, bool hasSink)
    {
        int sink = NoSink;
        if (hasSink)
        {
            sink = firstEdges.Count;
            firstEdges.Add(edges.Count);
        }

        firstEdges.Add(edges.Count);
        return new Trellis(edges, firstEdges, sink);
    }

    /// <summary>Refuses a trellis that has grown far past the size of its window.</summary>
    public static void CheckSize(long edges, long choices)
    {
        if (edges > MostExtraEdges + (EdgesPerChoice * choices))
        {
            throw new UncertainException(
                ErrorId.LimitExceeded,
                "Too many of these positions depend on one another at once. Take a shorter stretch."
            );
        }
    }

    public Span<Edge> EdgesFrom(int node) => CollectionsMarshal.AsSpan(edges)[firstEdges[node]..firstEdges[node + 1]];

    /// <summary>The summed probability of the paths on which at most so many edges differ.</summary>
    public double Total(int mismatches, Func<Edge, bool> differs)
    {
        if (sink == NoSink)
        {
            return 0;
        }

        // For each number of mismatches, the probability of reaching each node with exactly that many.
        double[][] reached = new double[mismatches + 1][];
        for (int count = 0; count <= mismatches; count++)
        {
            reached[count] = new double[NodeCount];
        }

        reached[0][0] = 1;
        for (int node = 0; node < NodeCount; node++)
        {
            foreach (Edge edge in EdgesFrom(node))
            {
                int added = differs(edge) ? 1 : 0;
                for (int count = 0; count + added <= mismatches; count++)
                {
                    reached[count + added][edge.To] += Scorer.Times(reached[count][node], edge.Factor);
                }
            }
        }

        return reached.Sum(ofCount => ofCount[sink]);
    }

    /// <summary>Puts a symbol at an offset of the window.</summary>
    internal readonly record struct Edge(int Offset, int Symbol, int To, double Factor);
}
