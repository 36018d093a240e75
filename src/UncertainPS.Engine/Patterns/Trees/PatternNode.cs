namespace UncertainPS.Patterns.Trees;

/// <summary>A parsed pattern of any syntax is a tree of these.</summary>
internal abstract record PatternNode
{
    /// <summary>No match of a pattern with repeats spans more positions.</summary>
    public const int LongestSpan = 1000;

    /// <summary>The fewest symbols of a text that fits.</summary>
    public abstract int Shortest { get; }

    /// <summary>The most. Both lengths saturate at <see cref="int.MaxValue"/>.</summary>
    public abstract int Longest { get; }

    public bool HasFixedLength => Shortest == Longest;
}

/// <summary>One position.</summary>
/// <param name="Place">Where it was written, in characters from 1.</param>
internal sealed record SymbolNode(SymbolSet Set, int Place) : PatternNode
{
    /// <summary>The one symbol that the user wrote here. Null for a class.</summary>
    public string? Literal { get; init; }

    public override int Shortest => 1;

    public override int Longest => 1;

    public static SymbolNode Of(Term term, SymbolFolding folding)
    {
        if (term.Members is null)
        {
            return new SymbolNode(SymbolSet.Any, term.Place);
        }

        return new SymbolNode(new ListedSet(term.Members, folding), term.Place)
        {
            Literal = term.IsOneSymbol ? term.Members[^1] : null,
        };
    }
}

internal sealed record SequenceNode(PatternNode[] Parts) : PatternNode
{
    public static SequenceNode Empty { get; } = new([]);

    public override int Shortest { get; } = int.CreateSaturating(Parts.Sum(part => (long)part.Shortest));

    public override int Longest { get; } = int.CreateSaturating(Parts.Sum(part => (long)part.Longest));
}

internal sealed record AlternativesNode(PatternNode[] Options) : PatternNode
{
    public override int Shortest { get; } = Options.Min(option => option.Shortest);

    public override int Longest { get; } = Options.Max(option => option.Longest);
}

internal sealed record RepeatNode(PatternNode Body, int Least, int Most) : PatternNode
{
    public const int Unbounded = int.MaxValue;

    public override int Shortest { get; } = int.CreateSaturating((long)Least * Body.Shortest);

    public override int Longest { get; } = int.CreateSaturating((long)Most * Body.Longest);
}

/// <summary>A condition on the two neighbours of a place between positions.</summary>
internal sealed record AssertionNode(Assertion Kind) : PatternNode
{
    public override int Shortest => 0;

    public override int Longest => 0;
}

/// <summary>A part that no mismatch or edit may touch.</summary>
internal sealed record ProtectedNode(PatternNode Body) : PatternNode
{
    public override int Shortest => Body.Shortest;

    public override int Longest => Body.Longest;
}

/// <summary>
/// A text that can be cut into symbols in several ways, as <c>ss</c> is two letters or <c>ß</c>. Its points are
/// numbered from 0 to <paramref name="LastPoint"/>, and any path of steps from the first to the last fits.
/// </summary>
internal sealed record LatticeNode(int LastPoint, LatticeStep[] Steps) : PatternNode
{
    public override int Shortest => 1;

    public override int Longest => LastPoint;
}

/// <param name="IsAsWritten">
/// The user wrote this symbol. Only such a step can be edited, or one edit could replace all.
/// </param>
internal readonly record struct LatticeStep(int From, int To, SymbolSet Set, bool IsAsWritten);
