using UncertainPS.Patterns;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Search;

/// <summary>A hit with its document, as a collector gets it.</summary>
internal readonly struct PlacedHit
{
    // One of these two is set. A hit that was held back across a cut is described already, so that its block can go.
    private readonly TextBlock? text;
    private readonly UncertainMatch? match;

    public PlacedHit(Hit hit, TextBlock text, int document, long documentNumber)
    {
        this.text = text;
        Hit = hit;
        Document = document;
        DocumentNumber = documentNumber;
    }

    public PlacedHit(Hit hit, UncertainMatch match, long documentNumber)
    {
        this.match = match;
        Hit = hit with { Probability = match.Probability };
        DocumentNumber = documentNumber;
    }

    /// <summary>In a cut document its positions may be those of an earlier block.</summary>
    public Hit Hit { get; }

    /// <summary>The document's number in the block. It means nothing for a cut document.</summary>
    public int Document { get; }

    /// <summary>The document's number in the whole search, from 1.</summary>
    public long DocumentNumber { get; }

    /// <summary>The file that the document was read from, if any.</summary>
    public string? Path => match is null ? text!.Documents.Origin(Document).Path : match.Path;

    public UncertainMatch ToMatch(Query query, Provenance? provenance = null)
    {
        UncertainMatch described = match ?? query.Describe(text!, Document, Hit);
        described.Provenance = provenance;
        return described;
    }
}
