using System.Text.RegularExpressions;

namespace UncertainPS.Patterns.Parsing;

/// <summary>Says why .NET refused a part of a pattern. Its own message would quote the part as we rewrote it.</summary>
internal static class RegexFaults
{
    public static string Cause(RegexParseException thrown) =>
        thrown.Error switch
        {
            RegexParseError.ReversedCharacterRange => "a range in this class runs backwards",
            RegexParseError.ShorthandClassInCharacterRange => @"a range cannot end at a class such as \d",
            RegexParseError.UnrecognizedEscape => @"this \ is followed by a character that has no meaning after it",
            RegexParseError.InsufficientOrInvalidHexDigits => @"\x needs two hexadecimal digits, and \u four",
            RegexParseError.UnrecognizedUnicodeProperty => "there is no such Unicode category or block",
            RegexParseError.InvalidUnicodePropertyEscape or RegexParseError.MalformedUnicodePropertyEscape =>
                @"a category is written as in \p{Lu}",
            RegexParseError.InsufficientClosingParentheses => "a ( is never closed",
            RegexParseError.InsufficientOpeningParentheses => "a ) closes nothing",
            RegexParseError.UnterminatedBracket => "a [ is never closed",
            RegexParseError.QuantifierAfterNothing => "a repeat follows nothing",
            _ => $"this is no valid regular expression ({thrown.Error})",
        };
}
