using UncertainPS.Text;

namespace UncertainPS.Patterns;

/// <summary>
/// One pattern, on one strand, in the numbers of one alphabet. Scans and indexes only propose starts, and may propose
/// too many. A matcher verifies them, and gives every probability that users see, so all routes give one answer.
/// </summary>
internal abstract class Matcher
{
    /// <summary>The pattern's number in the query, which its hits carry.</summary>
    public int PatternNumber { get; init; }

    public bool IsReverse { get; init; }

    /// <summary>The documents that it is for. Other kinds may cut the same pattern into other symbols.</summary>
    public SymbolKind Kinds { get; set; }

    /// <summary>The fewest positions of a match.</summary>
    public abstract int Shortest { get; }

    /// <summary>The most positions of a match.</summary>
    public abstract int Longest { get; }

    /// <summary>Adds a hit for each occurrence that starts in the range and meets the threshold.</summary>
    public abstract void Verify(
        TextBlock text,
        StartRange starts,
        Threshold threshold,
        HitList hits,
        CancellationToken cancellation
    );

    /// <summary>What the positions of one of its hits were read as.</summary>
    public abstract Reading Read(in DocumentView document, Hit hit);
}
