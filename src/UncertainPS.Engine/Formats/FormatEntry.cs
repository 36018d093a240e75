namespace UncertainPS.Formats;

/// <summary>Tells whether the start of a file, as UTF-8, is of some format.</summary>
internal delegate bool FormatTest(ReadOnlySpan<byte> sample);

/// <summary>A format, how it is recognised, and its reader.</summary>
internal sealed record FormatEntry(
    UncertainFormat Format,
    FormatTest Recognizes,
    Func<ReadContext, DocumentReader> Create,
    string[] Extensions
);
