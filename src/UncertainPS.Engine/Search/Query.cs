using UncertainPS.Patterns;
using UncertainPS.Search.Planning;
using UncertainPS.Simd;
using UncertainPS.Text;

namespace UncertainPS.Search;

/// <summary>What every kind of search is asked.</summary>
internal sealed record Query(IReadOnlyList<Pattern> Patterns, Threshold Threshold)
{
    public PatternSyntax Syntax { get; init; }

    public int Mismatches { get; init; }

    public bool BothStrands { get; init; }

    public bool CaseSensitive { get; init; }

    /// <summary>The last position of a document, from 1, at which a match may start; null for any.</summary>
    public long? MaximumStart { get; init; }

    /// <summary>A match must start in a document's first so many positions, or end in its last; null for any.</summary>
    public long? NearEnd { get; init; }

    /// <summary>Search at the index's step below the threshold.</summary>
    public bool Approximate { get; init; }

    /// <summary>Join the overlapping matches of one pattern on one strand.</summary>
    public bool Merge { get; init; }

    /// <summary>Keep only each document's best results over all patterns.</summary>
    public bool BestPerDocument { get; init; }

    /// <summary>The positions to show on either side of a match.</summary>
    public int Context { get; init; }

    public VectorWidth Width { get; init; } = VectorWidths.Best;

    public Routing Routing { get; init; }

    public ISearchObserver? Observer { get; init; }

    public PatternOptions Options => new(Syntax, Mismatches, BothStrands, CaseSensitive);

    /// <summary>Whether a hit's fate depends on the other hits of its document.</summary>
    public bool IsReduced => Merge || BestPerDocument;

    /// <summary>
    /// The positions that a cut must leave on either side of each start, so that one block holds a whole match with its
    /// context. Null if documents must stay whole.
    /// </summary>
    public int? Margin()
    {
        int longest = 0;
        foreach (Pattern pattern in Patterns)
        {
            longest = Math.Max(longest, pattern.MostSymbols);
        }

        // A piece that goes on this far beyond a match shows that the match is not near the document's end.
        long beyond = Math.Max(Context, Math.Min(NearEnd ?? 0, int.MaxValue));
        return int.CreateSaturating(longest + beyond);
    }

    /// <summary>Every match object is made here.</summary>
    public UncertainMatch Describe(TextBlock text, int document, Hit hit) =>
        new(Patterns[hit.Pattern], text, document, hit, Context) { Evidence = Observer?.Take(text, document, hit) };
}
