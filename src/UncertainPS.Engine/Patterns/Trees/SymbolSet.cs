namespace UncertainPS.Patterns.Trees;

/// <summary>The symbols that one position of a pattern accepts. A set belongs to no alphabet.</summary>
internal abstract class SymbolSet
{
    public static SymbolSet Any { get; } = new PredicateSet(_ => true) { AcceptsUnlisted = true };

    /// <summary>A regular expression's <c>.</c></summary>
    public static SymbolSet AnyButLineBreak { get; } =
        new PredicateSet(symbol => Assertions.NeighbourOf(symbol) != Neighbour.LineBreak) { AcceptsUnlisted = true };

    /// <summary>Whether it also accepts what a position leaves unlisted, so that its probability can be 1.</summary>
    public bool AcceptsUnlisted { get; private init; }

    /// <param name="folded">A symbol that has been through the pattern's <see cref="SymbolFolding"/>.</param>
    public abstract bool Contains(string folded);
}

internal sealed class PredicateSet(Func<string, bool> contains) : SymbolSet
{
    public override bool Contains(string folded) => contains(folded);
}

/// <summary>Symbols that are named one by one. Sets with the same members are equal.</summary>
internal sealed class ListedSet : SymbolSet
{
    public ListedSet(string[] members, SymbolFolding folding)
    {
        Members = members;
        Folded = Array.ConvertAll(members, folding.Fold);
        Array.Sort(Folded, StringComparer.Ordinal);
    }

    /// <summary>As they were written.</summary>
    public string[] Members { get; }

    /// <summary>In ordinal order.</summary>
    public string[] Folded { get; }

    public override bool Contains(string folded) => Array.BinarySearch(Folded, folded, StringComparer.Ordinal) >= 0;

    public override bool Equals(object? obj) => obj is ListedSet other && Folded.AsSpan().SequenceEqual(other.Folded);

    public override int GetHashCode() => HashCode.Combine(Folded.Length, Folded[0], Folded[^1]);
}
