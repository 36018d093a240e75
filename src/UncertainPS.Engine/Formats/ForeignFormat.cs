namespace UncertainPS.Formats;

/// <summary>A format that no reader takes.</summary>
/// <param name="Recognizes">Its test.</param>
/// <param name="Advice">What the file is, and what to do with it. It follows "it is".</param>
internal sealed record ForeignFormat(FormatTest Recognizes, string Advice);
