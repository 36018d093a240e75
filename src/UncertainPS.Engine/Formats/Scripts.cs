using System.Text;

namespace UncertainPS.Formats;

/// <summary>What readers need to know about writing systems. Each test looks at the first character.</summary>
internal static class Scripts
{
    /// <summary>Chinese and Japanese, with their punctuation: no spaces part their words.</summary>
    public static bool IsUnspaced(ReadOnlySpan<char> text) =>
        First(text).Value
            is (>= 0x3001 and <= 0x30FF)
                or (>= 0x3400 and <= 0x9FFF)
                or (>= 0xF900 and <= 0xFAFF)
                or (>= 0xFF01 and <= 0xFF9F)
                or (>= 0x20000 and <= 0x323AF);

    public static bool IsRightToLeft(ReadOnlySpan<char> text) => First(text).Value is >= 0x0590 and <= 0x08FF;

    public static Rune First(ReadOnlySpan<char> text)
    {
        Rune.DecodeFromUtf16(text, out Rune first, out _);
        return first;
    }
}
