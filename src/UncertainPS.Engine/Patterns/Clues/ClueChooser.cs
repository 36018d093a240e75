using UncertainPS.Patterns.Trees;
using UncertainPS.Text;

namespace UncertainPS.Patterns.Clues;

/// <summary>
/// Chooses clues of which every match of a pattern has at least one. Any choice gives the same answer, so it goes by a
/// rough guess at how rare each symbol is.
/// </summary>
/// <param name="slack">The mismatches or edits that a clue must allow.</param>
internal sealed class ClueChooser(SymbolKind kind, SymbolFolding folding, int slack)
{
    // Scanning for one more clue costs about as much as verifying this share of all starts.
    private const double ScanCost = 1e-3;

    // Past this, a clue with positions to pass over accepts nearly anything.
    private const int LongestLooseClue = 6;

    // The share of a text that one symbol is taken to have.
    private const double ShareOfBase = 1.0 / 4;
    private const double ShareOfLetter = 1.0 / 20;

    // A mismatch or edit at one position lets about this many times more starts through.
    private const double LooseningOfEdit = 4;

    private const string UsualText = "the quick Brown fox, 12 jumps-over: a lazy dog's 345 tails. It said no more";

    private readonly Dictionary<SymbolSet, double> shares = [];

    /// <summary>Null if some match may have no clue at all.</summary>
    /// <param name="longest">The most positions of a match.</param>
    public Clue[]? Choose(PatternNode pattern, int longest)
    {
        Clue[]? clues = Cheapest(pattern);
        return clues?.Select(clue => clue with { MostOffset = Math.Min(clue.MostOffset, longest) }).ToArray();
    }

    /// <summary>
    /// The clue of a pattern between whose symbols the text may have others. Each position then holds one of those, or
    /// any symbol of the pattern so far.
    /// </summary>
    public static Clue[]? Loose(PatternNode pattern, SymbolSet passedOver)
    {
        List<SymbolSet[]> prefix = Edge(pattern, fromEnd: false);
        var positions = new List<SymbolSet[]>();
        var seen = new HashSet<SymbolSet>();
        foreach (SymbolSet[] sets in prefix.Take(LongestLooseClue))
        {
            // The first symbol stands on the first position, so no later one can hold it.
            positions.Add(positions.Count == 0 ? sets : [.. seen.Union(sets), passedOver]);
            if (positions.Count > 1)
            {
                seen.UnionWith(sets);
            }
        }

        return positions.Count == 0 ? null : [new Clue([.. positions], LeastOffset: 0, MostOffset: 0)];
    }

    /// <summary>
    /// About the share of a text's starts that these clues would have verified, were no slack allowed.
    /// </summary>
    public double ShareProposed(Clue[] clues) => clues.Sum(clue => Rarity(clue) * clue.Offsets);

    /// <summary>
    /// What the first (or last) positions of every text that fits accept, from that end inwards. For a part of fixed
    /// length that is all of its positions.
    /// </summary>
    private static List<SymbolSet[]> Edge(PatternNode node, bool fromEnd)
    {
        switch (node)
        {
            case SymbolNode symbol:
                return
                [
                    [symbol.Set],
                ];
            case ProtectedNode part:
                return Edge(part.Body, fromEnd);
            case SequenceNode sequence:
                return EdgeOfParts(fromEnd ? Enumerable.Reverse(sequence.Parts) : sequence.Parts, fromEnd);
            case RepeatNode repeat when repeat.Body.Longest > 0:
                return EdgeOfParts(Enumerable.Repeat(repeat.Body, repeat.Least), fromEnd);
            case AlternativesNode alternatives:
                List<SymbolSet[]>[] edges = Array.ConvertAll(alternatives.Options, option => Edge(option, fromEnd));
                return [.. Enumerable.Range(0, edges.Min(edge => edge.Count)).Select(offset => UnionAt(edges, offset))];
            case LatticeNode lattice:
                bool IsOutermost(LatticeStep step) => fromEnd ? step.To == lattice.LastPoint : step.From == 0;
                return
                [
                    [.. lattice.Steps.Where(IsOutermost).Select(step => step.Set).Distinct()],
                ];
            default:
                return [];
        }
    }

    private static SymbolSet[] UnionAt(List<SymbolSet[]>[] edges, int offset) =>
        [.. edges.SelectMany(edge => edge[offset]).Distinct()];

    private static List<SymbolSet[]> EdgeOfParts(IEnumerable<PatternNode> parts, bool fromEnd)
    {
        var edge = new List<SymbolSet[]>();
        foreach (PatternNode part in parts)
        {
            edge.AddRange(Edge(part, fromEnd));
            if (!part.HasFixedLength)
            {
                break;
            }
        }

        return edge;
    }

    private Clue[]? Cheapest(PatternNode node) => CheapestOf(Choices(node));

    private Clue[]? CheapestOf(IEnumerable<Clue[]?> choices) => choices.OfType<Clue[]>().MinBy(Cost);

    private IEnumerable<Clue[]?> Choices(PatternNode node) =>
        node switch
        {
            SequenceNode sequence => ChoicesInSequence(sequence),
            ProtectedNode part => Choices(part.Body),
            AlternativesNode alternatives => [Prefix(node), OneForEach(alternatives)],
            RepeatNode { Least: > 0 } repeat => [Prefix(node), Cheapest(repeat.Body)],
            _ => [Prefix(node)],
        };

    private static Clue[]? Prefix(PatternNode node) => Run(Edge(node, fromEnd: false), least: 0, most: 0);

    private static Clue[]? Run(List<SymbolSet[]> positions, long least, long most) =>
        positions.Count == 0 ? null : [new Clue([.. positions], LeastOffset: 0, MostOffset: 0).Behind(least, most)];

    private Clue[]? OneForEach(AlternativesNode alternatives)
    {
        Clue[]?[] ofOptions = Array.ConvertAll(alternatives.Options, Cheapest);
        return ofOptions.Contains(null) ? null : [.. ofOptions.SelectMany(clues => clues!)];
    }

    /// <summary>
    /// Each run of parts of fixed length, with the edges of the parts on either side of it, and whatever one part has
    /// to offer alone.
    /// </summary>
    private IEnumerable<Clue[]?> ChoicesInSequence(SequenceNode sequence)
    {
        // The positions before the current part, and before the current run.
        long least = 0;
        long most = 0;
        (long Least, long Most) beforeRun = (0, 0);
        var run = new List<SymbolSet[]>();
        foreach (PatternNode part in TreeRewriting.Flatten(sequence.Parts).Parts)
        {
            if (part is not SymbolNode)
            {
                yield return Cheapest(part)?.Select(clue => clue.Behind(least, most)).ToArray();
            }

            run.AddRange(Edge(part, fromEnd: false));
            least += part.Shortest;
            most += part.Longest;
            if (!part.HasFixedLength)
            {
                yield return Run(run, beforeRun.Least, beforeRun.Most);
                run = Edge(part, fromEnd: true);
                run.Reverse();
                beforeRun = (least - run.Count, most - run.Count);
            }
        }

        yield return Run(run, beforeRun.Least, beforeRun.Most);
    }

    private double Cost(Clue[] clues)
    {
        double cost = 0;
        foreach (Clue clue in clues)
        {
            // Each mismatch or edit frees one position, and may fall on any.
            double ways = Math.Pow(LooseningOfEdit * clue.Positions.Length, slack);
            double share = Math.Min(1, Math.Max(Rarity(clue), double.Epsilon) * ways);
            cost += ScanCost + (share * Math.Min(clue.Offsets, PatternNode.LongestSpan));
        }

        return cost;
    }

    private double Rarity(Clue clue)
    {
        double share = 1;
        foreach (SymbolSet[] sets in clue.Positions)
        {
            share *= Math.Min(1, sets.Sum(ShareOf));
        }

        return share;
    }

    private double ShareOf(SymbolSet set)
    {
        double ofOneSymbol = kind == SymbolKind.Nucleotides ? ShareOfBase : ShareOfLetter;
        if (set is ListedSet listed)
        {
            return ofOneSymbol * listed.Folded.Length;
        }

        if (!shares.TryGetValue(set, out double share))
        {
            string sample = kind == SymbolKind.Nucleotides ? "ACGT" : UsualText;
            int accepted = sample.Count(character => set.Contains(folding.Fold(Symbols.Of(character))));
            share = Math.Max(ofOneSymbol, (double)accepted / sample.Length);
            shares[set] = share;
        }

        return share;
    }
}
