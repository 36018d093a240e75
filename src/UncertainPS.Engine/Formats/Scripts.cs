using System.Globalization;
using System.Text;

namespace UncertainPS.Formats;

/// <summary>What readers need to know about writing systems. Each test looks at the first character.</summary>
internal static class Scripts
{
    /// <summary>Chinese and Japanese, with their punctuation: no spaces part their words.</summary>
    public static bool IsUnspaced(ReadOnlySpan<char> text) =>
        First(text).Value
            is (>= 0x3001 and <= 0x30FF) // Punctuation and kana
                or (>= 0x3400 and <= 0x9FFF) // Ideographs
                or (>= 0xF900 and <= 0xFAFF) // Compatibility ideographs
                or (>= 0xFF01 and <= 0xFF9F) // Full-width and half-width forms
                or (>= 0x20000 and <= 0x323AF); // Rare ideographs

    /// <summary>Scripts whose spaces part phrases, and not words.</summary>
    public static bool IsSpacedByPhrase(ReadOnlySpan<char> text) =>
        First(text).Value
            is (>= 0x0E00 and <= 0x0EFF) // Thai and Lao
                or (>= 0x1000 and <= 0x109F) // Myanmar
                or (>= 0x1780 and <= 0x17FF); // Khmer

    public static bool IsKorean(ReadOnlySpan<char> text) =>
        First(text).Value
            is (>= 0xAC00 and <= 0xD7FF) // Syllables
                or (>= 0x1100 and <= 0x11FF) // Their parts
                or (>= 0x3130 and <= 0x318F); // Their parts, standing alone

    public static bool IsRightToLeft(ReadOnlySpan<char> text) =>
        First(text).Value
            is (>= 0x0590 and <= 0x08FF) // Hebrew, Arabic and their neighbours
                or (>= 0xFB1D and <= 0xFDFF) // Their shaped forms
                or (>= 0xFE70 and <= 0xFEFC);

    /// <summary>An invisible character that says which way the text runs.</summary>
    public static bool IsDirectionMark(char character) =>
        character
            is ('\u200E' or '\u200F' or '\u061C') // Marks
                or (>= '\u202A' and <= '\u202E') // Embeddings and overrides
                or (>= '\u2066' and <= '\u2069'); // Isolates

    /// <summary>An accent, a vowel sign or a tone mark, which belongs to the letter before it.</summary>
    public static bool IsMark(ReadOnlySpan<char> text) =>
        Rune.GetUnicodeCategory(First(text))
            is UnicodeCategory.NonSpacingMark
                or UnicodeCategory.SpacingCombiningMark
                or UnicodeCategory.EnclosingMark;

    public static Rune First(ReadOnlySpan<char> text)
    {
        Rune.DecodeFromUtf16(text, out Rune first, out _);
        return first;
    }
}
