using System.Text.Json.Serialization;
using UncertainPS.Patterns;
using UncertainPS.Search.Results;
using UncertainPS.Text;

namespace UncertainPS.Cmdlets.Remoting;

// The names in this file are the wire form, which other releases read: add to them, never rename one.

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    GenerationMode = JsonSourceGenerationMode.Metadata
)]
[JsonSerializable(typeof(Request))]
[JsonSerializable(typeof(Batch))]
internal sealed partial class WireForms : JsonSerializerContext;

/// <summary>Opens a search. Results name their pattern by its place in this list.</summary>
internal sealed record Request([property: JsonRequired] PatternRow[] Patterns);

internal sealed record PatternRow([property: JsonRequired] string Text, string? Name);

internal sealed record Batch([property: JsonRequired] List<Item> Items)
{
    /// <summary>Without a last batch, an answer is incomplete.</summary>
    public bool IsLast { get; init; }

    /// <summary>The host has opened at least one source.</summary>
    public bool HasSearched { get; init; }

    /// <summary>
    /// The host has a <see cref="Heartbeat"/>. One of an earlier release is silent while it finds nothing.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool HasHeartbeat { get; init; }
}

/// <summary>One thing that the cmdlet on a host would have written. Exactly one property is set.</summary>
internal sealed class Item
{
    private const int BytesBesideText = 256;

    public MatchRow? Match { get; set; }

    public DocumentRow? Document { get; set; }

    public MeasureRow? Measure { get; set; }

    public bool? Found { get; set; }

    public string? Warning { get; set; }

    public string? Verbose { get; set; }

    public ErrorRow? Error { get; set; }

    /// <summary>Roughly its bytes in memory.</summary>
    [JsonIgnore]
    public long RoughBytes => BytesBesideText + ((long)sizeof(char) * TextLength);

    private int TextLength => Match?.TextLength ?? Document?.TextLength ?? MessageText?.Length ?? 0;

    private string? MessageText => Warning ?? Verbose ?? Error?.Message;

    public static Item Of(object result, IReadOnlyDictionary<Pattern, int> places) =>
        result switch
        {
            UncertainMatch match => new Item { Match = MatchRow.Of(match, places[match.Sought]) },
            UncertainDocument document => new Item { Document = DocumentRow.Of(document, places) },
            UncertainMeasure measure => new Item { Measure = MeasureRow.Of(measure, places[measure.Sought]) },
            _ => new Item { Found = (bool)result },
        };

    /// <summary>Null if it is no result.</summary>
    public object? ToResult(IReadOnlyList<Pattern> patterns)
    {
        if (Match is not null)
        {
            return Match.ToMatch(PatternAt(Match.Pattern, patterns));
        }

        if (Document is not null)
        {
            Pattern? pattern = Document.Pattern is null ? null : PatternAt(Document.Pattern.Value, patterns);
            return Document.ToDocument(pattern);
        }

        if (Measure is not null)
        {
            return Measure.ToMeasure(PatternAt(Measure.Pattern, patterns));
        }

        return Found;
    }

    private static Pattern PatternAt(int place, IReadOnlyList<Pattern> patterns)
    {
        if (place < 0 || place >= patterns.Count)
        {
            throw Message.Unreadable();
        }

        return patterns[place];
    }
}

internal sealed record MatchRow(
    int Pattern,
    string DocumentId,
    string? Path,
    long Start,
    long End,
    double Probability,
    string Strand,
    string BestGuess,
    string? Before,
    string? After,
    int? Page,
    string? Box,
    double? StartTime,
    double? EndTime,
    string? Label
)
{
    public string? Value { get; init; }

    public int? Distance { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsOfTokens { get; init; }

    [JsonIgnore]
    public int TextLength =>
        DocumentId.Length
        + BestGuess.Length
        + (Path?.Length ?? 0)
        + (Before?.Length ?? 0)
        + (After?.Length ?? 0)
        + (Box?.Length ?? 0)
        + (Label?.Length ?? 0)
        + (Value?.Length ?? 0);

    public static MatchRow Of(UncertainMatch match, int pattern) =>
        new(
            pattern,
            match.DocumentId,
            match.Path,
            match.Start,
            match.End,
            match.Probability,
            match.Strand,
            match.BestGuess,
            match.Before,
            match.After,
            match.Page,
            match.Box,
            match.StartTime,
            match.EndTime,
            match.Label
        )
        {
            Value = match.Value,
            Distance = match.Distance,
            IsOfTokens = match.IsOfTokens,
        };

    public UncertainMatch ToMatch(Pattern pattern) =>
        new(
            pattern,
            DocumentId,
            Path,
            Start,
            End,
            Probability,
            Strand,
            BestGuess,
            Before,
            After,
            new MatchLocation(Page, Box, StartTime, EndTime, Label)
        )
        {
            Value = Value,
            Distance = Distance,
            IsOfTokens = IsOfTokens,
        };
}

internal sealed record DocumentRow(int? Pattern, string DocumentId, string? Path, long Length, double? Relevance)
{
    [JsonIgnore]
    public int TextLength => DocumentId.Length + (Path?.Length ?? 0);

    public static DocumentRow Of(UncertainDocument document, IReadOnlyDictionary<Pattern, int> places)
    {
        int? place = document.Sought is null ? null : places[document.Sought];
        return new DocumentRow(place, document.DocumentId, document.Path, document.Length, document.Relevance);
    }

    public UncertainDocument ToDocument(Pattern? pattern) => new(pattern, DocumentId, Path, Length, Relevance);
}

internal sealed record MeasureRow(
    int Pattern,
    long Count,
    long DocumentCount,
    double ExpectedCount,
    double MaximumProbability
)
{
    public string? Path { get; init; }

    public static MeasureRow Of(UncertainMeasure measure, int pattern) =>
        new(pattern, measure.Count, measure.DocumentCount, measure.ExpectedCount, measure.MaximumProbability)
        {
            Path = measure.Path,
        };

    public UncertainMeasure ToMeasure(Pattern pattern)
    {
        var totals = new UncertainMeasure(pattern, Count, DocumentCount, ExpectedCount, MaximumProbability);
        return Path is null ? totals : new UncertainFileMeasure(totals, Path);
    }
}

/// <summary>The id and the category are names, so that those of a later release arrive too.</summary>
internal sealed record ErrorRow(string Id, string Category, string Message, string? Target);
