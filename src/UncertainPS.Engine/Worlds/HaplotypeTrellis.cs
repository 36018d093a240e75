using UncertainPS.Patterns;
using UncertainPS.Text;
using UncertainPS.Text.Alleles;
// The states of the chain that a text may have led to, with the share of each.
using Node = System.Collections.Generic.SortedDictionary<int, double>;

namespace UncertainPS.Worlds;

/// <summary>
/// The texts of a stretch with linked alleles, each as one path. Several haplotypes may spell the same text, so a node
/// is a mixture of the chain's states. Haplotypes with an insertion or a deletion in the stretch spell no text of it.
/// </summary>
internal static class HaplotypeTrellis
{
    public static Trellis Build(TextBlock text, int start, int length)
    {
        var chain = new AlleleChain(text, start, start + length);
        var edges = new List<Trellis.Edge>();
        var firstEdges = new List<int>();
        List<Node> nodes = [OnlyFree()];
        for (int offset = 0; offset < length; offset++)
        {
            chain.Advance();
            int firstOfNext = firstEdges.Count + nodes.Count;
            var nextNodes = new List<Node>();
            foreach (Node node in nodes)
            {
                firstEdges.Add(edges.Count);
                foreach (Choice listed in text.Table[text.Rows[start + offset]])
                {
                    Node reached = Follow(chain, node, listed.Symbol, out double probability);
                    if (probability > 0)
                    {
                        // After the last position the states no longer matter, and all paths meet.
                        int number = NumberOf(offset == length - 1 ? OnlyFree() : reached, nextNodes);
                        edges.Add(new Trellis.Edge(offset, listed.Symbol, firstOfNext + number, probability));
                    }
                }

                // Each node is sought among those of its layer, so a wide layer costs the square of its width.
                long comparisons = (long)nextNodes.Count * nextNodes.Count;
                Trellis.CheckSize(edges.Count + comparisons, choices: length);
            }

            nodes = nextNodes;
        }

        return Trellis.Close(edges, firstEdges, hasSink: nodes.Count > 0);
    }

    private static Node OnlyFree() => new() { [AlleleChain.Free] = 1 };

    /// <summary>Where the haplotypes of a node are that have this symbol next.</summary>
    private static Node Follow(AlleleChain chain, Node node, int symbol, out double probability)
    {
        var reached = new Node();
        foreach ((int state, double share) in node)
        {
            foreach (Branch branch in chain.From(state))
            {
                Choice choice = Array.Find(branch.Symbols, choice => choice.Symbol == symbol);
                double weight = share * branch.Probability * choice.Probability;
                if (weight > 0 && !branch.IsBroken)
                {
                    reached[branch.Next] = reached.GetValueOrDefault(branch.Next) + weight;
                }
            }
        }

        probability = reached.Values.Sum();
        foreach (int state in reached.Keys.ToArray())
        {
            reached[state] /= probability;
        }

        return reached;
    }

    private static int NumberOf(Node node, List<Node> nodes)
    {
        int number = nodes.FindIndex(node.SequenceEqual);
        if (number >= 0)
        {
            return number;
        }

        nodes.Add(node);
        return nodes.Count - 1;
    }
}
