using System.Text;
using UncertainPS.Text;

namespace UncertainPS.Formats.Ocr;

/// <summary>
/// Turns glyphs as a source cuts them into one glyph for each position, spelled as a user would type it.
/// </summary>
internal static class Spelling
{
    // A letter and its marks each have alternatives. Only the likeliest of their combinations are kept.
    private const int MostCombinations = 32;

    /// <summary>Marks join their letters, ligatures come apart, and what is invisible is left out.</summary>
    public static List<Glyph> Spell(List<Glyph> glyphs)
    {
        if (glyphs.TrueForAll(glyph => glyph.Text.Length == 1 && char.IsAscii(glyph.Text[0])))
        {
            return glyphs;
        }

        var letters = new List<Glyph>(glyphs.Count);
        foreach (Glyph glyph in glyphs)
        {
            List<string> parts = Glyph.Letters(Plain(glyph.Text));
            if (parts.Count == 1)
            {
                Append(letters, glyph with { Text = parts[0] });
                continue;
            }

            double share = Confidence.Share(glyph.Probability, parts.Count);
            parts.ForEach(part => Append(letters, new Glyph(part, share)));
        }

        return letters;
    }

    /// <summary>If a glyph is a mark on the last letter, makes it part of that letter.</summary>
    public static bool TryAttach(List<Glyph> letters, Glyph mark)
    {
        if (letters.Count == 0 || letters[^1].IsBlank || Ascii.IsValid(mark.Text))
        {
            return false;
        }

        Glyph letter = letters[^1];
        string whole = letter.Text + mark.Text;
        if (!Symbols.IsOneCharacter(whole))
        {
            return false;
        }

        if (whole.Length > Glyph.LongestWord)
        {
            throw Glyph.TooLong();
        }

        letters[^1] = new Glyph(Plain(whole), letter.Probability * mark.Probability, Combinations(letter, mark));
        return true;
    }

    /// <summary>In NFC, without invisible marks, and with plain letters for a typesetter's forms.</summary>
    public static string Plain(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text;
        }

        var plain = new StringBuilder(text.Length);
        foreach (char character in Symbols.Normalize(text))
        {
            if (IsTypesettersForm(character))
            {
                plain.Append(character.ToString().Normalize(NormalizationForm.FormKC));
            }
            else if (!IsInvisible(character))
            {
                plain.Append(character);
            }
        }

        return Symbols.Normalize(plain.ToString());
    }

    private static bool IsTypesettersForm(char character) =>
        character
            is 'ſ'
                or 'ẛ'
                or 'Ĳ'
                or 'ĳ'
                or (>= '\u2F00' and <= '\u2FD5') // Radicals, which PDF fonts give for the ideographs that look alike
                or (>= '\uFB00' and <= '\uFDCF') // Ligatures, and the shapes of Arabic and Hebrew letters
                or (>= '\uFE80' and <= '\uFEFC');

    private static bool IsInvisible(char character) =>
        Scripts.IsDirectionMark(character) || IsZeroWidthSpace(character);

    private static bool IsZeroWidthSpace(char character) => character is '\u200B' or '\u2060' or '\uFEFF';

    private static void Append(List<Glyph> letters, Glyph glyph)
    {
        if (!TryAttach(letters, glyph))
        {
            letters.Add(glyph);
        }
    }

    private static Reading[] Combinations(Glyph letter, Glyph mark)
    {
        if (letter.Alternatives.Length + mark.Alternatives.Length == 0)
        {
            return [];
        }

        var combinations = new List<Reading>();
        foreach (Reading first in letter.Readings().Take(MostCombinations))
        {
            foreach (Reading second in mark.Readings().Take(MostCombinations))
            {
                combinations.Add(new Reading(first.Text + second.Text, first.Probability * second.Probability));
            }
        }

        // The first is the printed letter itself.
        IEnumerable<Reading> others = combinations.Skip(1).Where(other => Symbols.IsOneCharacter(other.Text));
        return [.. others.OrderByDescending(other => other.Probability).Take(MostCombinations)];
    }
}
