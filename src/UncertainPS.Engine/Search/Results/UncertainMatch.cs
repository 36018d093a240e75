using UncertainPS.Patterns;
using UncertainPS.Scanning;
using UncertainPS.Search;
using UncertainPS.Search.Results;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS;

/// <summary>
/// One place where a pattern occurs. It holds plain values only, so it outlives its source and exports whole.
/// </summary>
public sealed class UncertainMatch
{
    internal UncertainMatch(
        Pattern pattern,
        string documentId,
        string? path,
        long start,
        long end,
        double probability,
        string strand,
        string bestGuess,
        string? before,
        string? after,
        MatchLocation location
    )
    {
        Sought = pattern;
        DocumentId = documentId;
        Path = path;
        Start = start;
        End = end;
        Probability = probability;
        Strand = strand;
        BestGuess = bestGuess;
        Before = before;
        After = after;
        Locate(location);
    }

    /// <summary>The pattern as it was given.</summary>
    public string Pattern => Sought.Text;

    /// <summary>The pattern's name, if it has one.</summary>
    public string? PatternName => Sought.Name;

    /// <summary>The record's name, else its file's name.</summary>
    public string DocumentId { get; }

    /// <summary>The file that the document was read from, if any.</summary>
    public string? Path { get; }

    /// <summary>The first position, from 1.</summary>
    public long Start { get; }

    /// <summary>The last position.</summary>
    public long End { get; internal set; }

    /// <summary>That the pattern occurs here.</summary>
    public double Probability { get; internal set; }

    /// <summary>
    /// <c>+</c> for the pattern, <c>-</c> for its reverse complement. Positions and readings are those of the text as
    /// it is written.
    /// </summary>
    public string Strand { get; }

    /// <summary>The likeliest reading of these positions.</summary>
    public string BestGuess { get; internal set; }

    /// <summary>The likeliest reading before the match, when context was asked for.</summary>
    public string? Before { get; }

    /// <summary>The likeliest reading after it.</summary>
    public string? After { get; internal set; }

    /// <summary>The page on which it starts, from 1, where the source has pages.</summary>
    public int? Page { get; private set; }

    /// <summary>Left, top, right and bottom on the page; one box for each line, joined by semicolons.</summary>
    public string? Box { get; private set; }

    /// <summary>In seconds, where the source has times.</summary>
    public double? StartTime { get; private set; }

    /// <summary>In seconds.</summary>
    public double? EndTime { get; private set; }

    /// <summary>The source's name for the first position, where it has one; or the variants under the match.</summary>
    public string? Label { get; private set; }

    /// <summary>
    /// The text that matched: the likeliest reading that fits the pattern. A merged run has that of its best part. Null
    /// only from a host whose release lacks it.
    /// </summary>
    public string? Value { get; internal set; }

    /// <summary>
    /// The edits between the best guess and the pattern. 0 means that plain search finds the match too.
    /// </summary>
    public int? Distance { get; internal set; }

    /// <summary>What the query's observer took, if it has one. A merged run has that of its best part.</summary>
    internal object? Evidence { get; set; }

    /// <summary>Null for a result that was found on another machine.</summary>
    internal Provenance? Provenance { get; set; }

    /// <inheritdoc cref="MatchLocation.LastLabel"/>
    internal string? LastLabel { get; private set; }

    /// <summary>Its texts are tokens, with a space between any two.</summary>
    internal bool IsOfTokens { get; set; }

    /// <summary>Tells apart two patterns with the same text and name.</summary>
    internal Pattern Sought { get; }

    /// <summary>The document and the positions.</summary>
    public override string ToString() => $"{DocumentId}:{Start}-{End}";

    internal void Locate(MatchLocation location)
    {
        (Page, Box, StartTime, EndTime, Label) = location;
        LastLabel = location.LastLabel;
    }
}
