using UncertainPS.Text;

namespace UncertainPS.Patterns.Trees;

/// <summary>
/// Writes -Ignore and -WholeWord into a pattern's tree. Passing over single positions of the text is left to the
/// automaton.
/// </summary>
internal sealed class OptionRewriter(PatternOptions options, SymbolKind kind)
{
    // In characters. A pattern is not sought as one token that is longer.
    private const int LongestJoinedToken = 64;

    private readonly SymbolFolding folding = SymbolFolding.For(options, kind);
    private readonly SymbolSet? passedOver = Ignorables.For(options, kind);
    private readonly bool areTokens = (kind & SymbolKind.AnyTokens) != 0;

    public PatternNode Apply(PatternNode pattern)
    {
        if (options.Ignore != IgnoredText.None)
        {
            pattern = TreeRewriting.Rewrite(pattern, ApplyIgnore);
        }

        // Every token is a whole word already.
        return options.WholeWord && !areTokens ? BetweenWordBoundaries(pattern) : pattern;
    }

    /// <summary>
    /// An edge that is spelled with another character than a word's, as in <c>C++</c>, is a boundary already. There
    /// <c>\b</c> would ask for a word to follow.
    /// </summary>
    private static SequenceNode BetweenWordBoundaries(PatternNode pattern)
    {
        PatternNode[] parts = TreeRewriting.Flatten([pattern]).Parts;
        return TreeRewriting.Flatten([
            BoundaryBeside(parts.FirstOrDefault()),
            pattern,
            BoundaryBeside(parts.LastOrDefault()),
        ]);
    }

    private static PatternNode BoundaryBeside(PatternNode? edge)
    {
        string? literal = LiteralOf(edge);
        bool isBoundary = literal is not null && Assertions.NeighbourOf(literal) != Neighbour.Word;
        return isBoundary ? SequenceNode.Empty : new AssertionNode(Assertion.WordBoundary);
    }

    private static string? LiteralOf(PatternNode? node) => (node as SymbolNode)?.Literal;

    private PatternNode ApplyIgnore(PatternNode node)
    {
        if (node is SequenceNode sequence)
        {
            return JoinLiterals(sequence);
        }

        string? literal = LiteralOf(node);
        if (literal is null)
        {
            return node;
        }

        PatternNode kept = passedOver?.Contains(folding.Fold(literal)) == true ? SequenceNode.Empty : node;
        if (!areTokens && options.Ignores(IgnoredText.Filler) && string.IsNullOrWhiteSpace(literal))
        {
            return TreeRewriting.Flatten([kept, SpelledFillers(space: kept)]);
        }

        // Alone under a repeat, a literal is in no sequence, and can still be spelled in several ways.
        return kept is SymbolNode && CanBeJoined(literal) ? new SequenceNode([kept]) : kept;
    }

    /// <summary>
    /// Among characters, fillers may stand wherever the pattern has a space, each with a space after it.
    /// </summary>
    private ProtectedNode SpelledFillers(PatternNode space)
    {
        PatternNode Spelled(string word) => new SequenceNode([.. word.Select(letter => Literal(Symbols.Of(letter)))]);
        var filler = new AlternativesNode([.. Ignorables.Fillers.Select(Spelled)]);
        var fillerAndSpace = new SequenceNode([filler, space]);
        return new ProtectedNode(new RepeatNode(fillerAndSpace, Least: 0, Ignorables.MostInARow));
    }

    private SymbolNode Literal(string symbol) => SymbolNode.Of(new Term([symbol], Place: 0), folding);

    /// <summary>
    /// With -Ignore Space, neighbouring tokens may be cut elsewhere in the text. With -Ignore Accent, <c>ss</c> may be
    /// one character there.
    /// </summary>
    private bool CanBeJoined(string? literal)
    {
        if (literal is null)
        {
            return false;
        }

        return areTokens
            ? folding.DropsSpace
            : folding.DropsAccents && folding.Fold(literal) is "s" or "S" or "ss" or "SS";
    }

    private SequenceNode JoinLiterals(SequenceNode sequence)
    {
        var parts = new List<PatternNode>();
        int first = 0;
        while (first < sequence.Parts.Length)
        {
            IEnumerable<PatternNode> joinable = sequence
                .Parts.Skip(first)
                .TakeWhile(part => CanBeJoined(LiteralOf(part)));
            SymbolNode[] run = [.. joinable.Cast<SymbolNode>()];
            parts.Add(run.Length == 0 ? sequence.Parts[first] : Join(run));
            first += Math.Max(1, run.Length);
        }

        return new SequenceNode([.. parts]);
    }

    private PatternNode Join(SymbolNode[] run)
    {
        var characters = new List<string>();
        var steps = new List<LatticeStep>();
        foreach (SymbolNode symbol in run)
        {
            int from = characters.Count;
            characters.AddRange(Symbols.Characters(folding.Fold(symbol.Literal!)));
            if (areTokens)
            {
                steps.Add(new LatticeStep(from, characters.Count, symbol.Set, IsAsWritten: true));
            }
        }

        if (characters.Count == 1)
        {
            return run[0];
        }

        if (characters.Count > PatternNode.LongestSpan)
        {
            throw PatternFault.TooComplex(
                $"with -Ignore it may spell out at most {Wording.Count(PatternNode.LongestSpan, "character")}."
            );
        }

        int longestStep = areTokens ? LongestJoinedToken : "ss".Length;
        for (int from = 0; from < characters.Count; from++)
        {
            for (int to = from + 1; to <= Math.Min(characters.Count, from + longestStep); to++)
            {
                SymbolSet joined = Literal(string.Concat(characters[from..to])).Set;
                steps.Add(new LatticeStep(from, to, joined, IsAsWritten: !areTokens && to == from + 1));
            }
        }

        return new LatticeNode(characters.Count, [.. steps]);
    }
}
