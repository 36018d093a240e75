using UncertainPS.Patterns;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS;

/// <summary>A document in a listing.</summary>
public sealed class UncertainDocument
{
    internal UncertainDocument(Pattern? pattern, TextBlock text, int document, double? relevance)
        : this(
            pattern,
            text.Documents.Id(document),
            text.Documents.Origin(document).Path,
            text.OffsetOf(document, text.Documents.End(document)),
            relevance
        ) => NumberInBlock = document;

    internal UncertainDocument(Pattern? pattern, string documentId, string? path, long length, double? relevance)
    {
        Sought = pattern;
        DocumentId = documentId;
        Path = path;
        Length = length;
        Relevance = relevance;
    }

    /// <summary>The pattern as it was given; null in a listing without one.</summary>
    public string? Pattern => Sought?.Text;

    /// <summary>The pattern's name, if it has one.</summary>
    public string? PatternName => Sought?.Name;

    /// <summary>The record's name, else its file's name.</summary>
    public string DocumentId { get; }

    /// <summary>The file that the document was read from, if any.</summary>
    public string? Path { get; }

    /// <summary>The number of positions.</summary>
    public long Length { get; }

    /// <summary>Of the document to the pattern; null in a listing without one.</summary>
    public double? Relevance { get; }

    /// <summary>Null for a result that was found on another machine.</summary>
    internal Provenance? Provenance { get; init; }

    /// <summary>It means something only while the search has that block in hand.</summary>
    internal int NumberInBlock { get; }

    internal Pattern? Sought { get; }

    /// <summary>The document's id.</summary>
    public override string ToString() => DocumentId;
}
