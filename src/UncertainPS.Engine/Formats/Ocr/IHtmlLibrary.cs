namespace UncertainPS.Formats.Ocr;

internal enum HtmlTokenKind
{
    Text,
    StartTag,
    EmptyTag,
    EndTag,
}

/// <param name="Value">A tag's name in lower case, or text with its character references resolved.</param>
/// <param name="End">Where the token ends in the text that was given.</param>
internal readonly record struct HtmlToken(
    HtmlTokenKind Kind,
    string Value,
    int End,
    string? Class = null,
    string? Id = null,
    string? Title = null
);

/// <summary>Cuts HTML into tags and text as a browser does. It opens nothing, and knows only HTML's own entities.</summary>
internal interface IHtmlLibrary
{
    /// <summary>Comments and declarations are left out, and so are script and style elements, with their tags.</summary>
    void Tokenize(char[] html, int length, List<HtmlToken> tokens);
}
