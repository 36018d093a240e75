using UncertainPS.Formats.Json;

namespace UncertainPS.Formats;

/// <summary>Tells whether the start of a file, unpacked and as UTF-8 if it is text, is of some format.</summary>
internal delegate bool FormatTest(ReadOnlySpan<byte> sample);

/// <summary>What a format is written in. A file is tried only against the formats of its own family.</summary>
internal enum SyntaxFamily
{
    /// <summary>Not text. Its first bytes say what it is.</summary>
    Binary,

    /// <summary>JSON, told apart by its keys.</summary>
    Json,

    /// <summary>XML or HTML.</summary>
    Markup,

    /// <summary>Any other text, told apart by the shape of its lines.</summary>
    Lines,
}

/// <summary>All that the engine knows of a format apart from how to read it.</summary>
internal sealed record FormatDescriptor(UncertainFormat Format, SyntaxFamily Family)
{
    public required Func<ReadContext, DocumentReader> CreateReader { get; init; }

    /// <summary>How a format that is not JSON is recognised.</summary>
    public FormatTest? Recognizes { get; init; }

    /// <summary>How a JSON format is recognised.</summary>
    public Func<JsonKeys, bool>? RecognizesKeys { get; init; }

    /// <summary>JSON that is too plain to be recognised, but is read when the user names this format.</summary>
    public Func<JsonKeys, bool>? ToleratesKeys { get; init; }

    /// <summary>Of the error for a file that is said to be of this format, and is not.</summary>
    public ErrorId FaultId { get; init; } = ErrorId.UnknownFormat;

    /// <summary>Its reader can keep each document as a FASTQ or FASTA record.</summary>
    public bool HoldsReads { get; init; }

    /// <summary>In lower case, with the dot. They pick a reader only when the content does not.</summary>
    public string[] Extensions { get; init; } = [];
}
