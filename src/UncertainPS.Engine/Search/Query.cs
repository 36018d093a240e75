using UncertainPS.Patterns;
using UncertainPS.Scanning;
using UncertainPS.Search.Planning;
using UncertainPS.Simd;
using UncertainPS.Sources;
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

    public IWitness? Witness { get; init; }

    public PatternOptions Options => new(Syntax, Mismatches, BothStrands, CaseSensitive);

    public bool IsSifted => Merge || BestPerDocument;

    /// <summary>Whether some of a unit's hits may not count. A route then cannot stop at the first or the best.</summary>
    public bool Excludes(in Unit unit) => MaximumStart is not null || unit.Removed is not null;

    public void DropExcluded(in Unit unit, HitList hits)
    {
        if (Excludes(unit) && hits.Count > 0)
        {
            Drop(unit, hits);
        }
    }

    /// <summary>Every match object is made here.</summary>
    public UncertainMatch Describe(TextBlock text, int document, Hit hit) =>
        new(Patterns[hit.Pattern], text, document, hit, Context) { Evidence = Witness?.Take(text, document, hit) };

    private void Drop(Unit unit, HitList hits)
    {
        TextBlock text = unit.Slice.Text;
        hits.RemoveAll(hit =>
            text.Documents.Holding(hit.Start) is int document
            && (!unit.IsLive(document) || text.OffsetOf(document, hit.Start) >= MaximumStart)
        );
    }
}
