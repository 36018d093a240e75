namespace UncertainPS.Patterns.Trees;

/// <summary>Rebuilds a pattern's tree from the leaves up.</summary>
internal static class TreeRewriting
{
    /// <param name="rewrite">Is given each node after its children, and returns what takes its place.</param>
    public static PatternNode Rewrite(PatternNode node, Func<PatternNode, PatternNode> rewrite)
    {
        PatternNode Child(PatternNode child) => Rewrite(child, rewrite);
        PatternNode rebuilt = node switch
        {
            SequenceNode sequence => Flatten(sequence.Parts.Select(Child)),
            AlternativesNode alternatives => new AlternativesNode([.. alternatives.Options.Select(Child)]),
            RepeatNode repeat => new RepeatNode(Child(repeat.Body), repeat.Least, repeat.Most),
            ProtectedNode part => new ProtectedNode(Child(part.Body)),
            _ => node,
        };
        return rewrite(rebuilt);
    }

    /// <summary>One sequence, with the parts of inner sequences in their place.</summary>
    public static SequenceNode Flatten(IEnumerable<PatternNode> parts) =>
        new([.. parts.SelectMany(part => part is SequenceNode inner ? inner.Parts : [part])]);

    public static PatternNode ReverseComplement(PatternNode pattern, SymbolFolding folding) =>
        Rewrite(pattern, node => ReverseComplementOfNode(node, folding));

    /// <summary>As a sequence file is read: U is T.</summary>
    public static PatternNode WithoutUracil(PatternNode pattern, SymbolFolding folding) =>
        Rewrite(pattern, node => node is SymbolNode symbol ? SymbolWithoutUracil(symbol, folding) : node);

    private static PatternNode ReverseComplementOfNode(PatternNode node, SymbolFolding folding) =>
        node switch
        {
            SequenceNode sequence => new SequenceNode([.. Enumerable.Reverse(sequence.Parts)]),
            SymbolNode symbol => Complement(symbol, folding),
            AssertionNode assertion => new AssertionNode(Mirror(assertion.Kind)),
            _ => node,
        };

    private static SymbolNode SymbolWithoutUracil(SymbolNode symbol, SymbolFolding folding)
    {
        if (symbol.Set is ListedSet listed)
        {
            var term = new Term(listed.Members, symbol.Place);
            return SymbolNode.Of(Nucleotides.WithoutUracil(term), folding);
        }

        return symbol.Set is ClassSet set ? symbol with { Set = set.WithoutUracil() } : symbol;
    }

    private static SymbolNode Complement(SymbolNode symbol, SymbolFolding folding)
    {
        if (symbol.Set.AcceptsUnlisted)
        {
            return symbol;
        }

        if (symbol.Set is ListedSet listed)
        {
            return SymbolNode.Of(Nucleotides.Complement(new Term(listed.Members, symbol.Place)), folding);
        }

        // The complement of A is asked for as T, so a class that names U must name T.
        SymbolSet forward = symbol.Set is ClassSet set ? set.WithoutUracil() : symbol.Set;
        return symbol with
        {
            Set = new PredicateSet(other => forward.Contains(Nucleotides.ComplementOf(other) ?? other)),
        };
    }

    private static Assertion Mirror(Assertion assertion) =>
        assertion switch
        {
            Assertion.LineStart => Assertion.LineEnd,
            Assertion.LineEnd => Assertion.LineStart,
            Assertion.DocumentStart => Assertion.DocumentEnd,
            Assertion.DocumentEnd => Assertion.DocumentStart,
            _ => assertion,
        };
}
