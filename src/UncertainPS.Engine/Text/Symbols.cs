using System.Globalization;
using System.Text;

namespace UncertainPS.Text;

/// <summary>
/// What a symbol is: a character as a reader sees one (a grapheme cluster), or a token; always in NFC.
/// </summary>
internal static class Symbols
{
    private static readonly string[] AsciiCharacters =
    [
        .. Enumerable.Range(0, 128).Select(code => ((char)code).ToString()),
    ];

    public static string Of(char character) =>
        character < AsciiCharacters.Length ? AsciiCharacters[character] : character.ToString();

    public static string Normalize(string text)
    {
        try
        {
            return Ascii.IsValid(text) ? text : text.Normalize();
        }
        catch (ArgumentException)
        {
            throw new UncertainException(ErrorId.InvalidSymbol, $"{Wording.Quote(text)} is not valid Unicode text.");
        }
    }

    /// <summary>
    /// The same for symbols that differ only in case. Going through upper case joins σ with ς; .NET leaves long s out
    /// of that.
    /// </summary>
    /// <remarks>A joiner after a letter only picks its shape, too. OCR writes one after many Tamil words.</remarks>
    public static string Fold(string symbol)
    {
        string bare = symbol is [_, .., '\u200C' or '\u200D'] ? symbol[..^1] : symbol;
        return Normalize(bare.ToUpperInvariant().ToLowerInvariant().Replace('ſ', 's'));
    }

    public static bool IsOneCharacter(string symbol) =>
        symbol.Length == 1 || StringInfo.GetNextTextElementLength(symbol) == symbol.Length;

    public static List<string> Characters(string text)
    {
        text = Normalize(text);
        var characters = new List<string>(text.Length);
        int at = 0;
        while (at < text.Length)
        {
            int length = StandsAlone(text, at) ? 1 : StringInfo.GetNextTextElementLength(text, at);
            characters.Add(length == 1 ? Of(text[at]) : text.Substring(at, length));
            at += length;
        }

        return characters;
    }

    // Two ASCII characters never make one grapheme, apart from CR LF.
    private static bool StandsAlone(string text, int at)
    {
        bool isNextAscii = at + 1 == text.Length || char.IsAscii(text[at + 1]);
        return char.IsAscii(text[at]) && text[at] != '\r' && isNextAscii;
    }
}
