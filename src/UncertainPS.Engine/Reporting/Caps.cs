using System.Globalization;

namespace UncertainPS.Reporting;

/// <summary>
/// What keeps a report's memory and file bounded. The page says whenever one of these left something out.
/// </summary>
internal static class Caps
{
    /// <summary>The rows of the table.</summary>
    public const int Rows = 100_000;

    /// <summary>The columns of all logos together, so long patterns get fewer rows.</summary>
    public const int AllColumns = 4_000_000;

    /// <summary>The columns of one logo.</summary>
    public const int Columns = 100;

    /// <summary>The symbols of one column.</summary>
    public const int Choices = 8;

    /// <summary>The length of any one text.</summary>
    public const int Characters = 500;

    /// <summary>The length of a row's best guess, context or box, while <see cref="AllPassages"/> lasts.</summary>
    public const int Passage = 20_000;

    /// <summary>The characters of all those texts together that are longer than <see cref="Characters"/>.</summary>
    public const int AllPassages = 4_000_000;

    /// <summary>The errors that are listed, and likewise the warnings.</summary>
    public const int Messages = 100;

    /// <summary>Shortens text between two characters as a reader sees them, and marks the cut.</summary>
    public static string Clip(string text, int most = Characters, bool keepsEnd = false)
    {
        if (text.Length <= most)
        {
            return text;
        }

        return keepsEnd ? $"…{WithoutFirstCharacter(text[^most..])}" : $"{WithoutLastCharacter(text[..most])}…";
    }

    // The character at the cut may have been split, so it is dropped, even if it is all that is left.
    private static string WithoutFirstCharacter(string part) => part[StringInfo.GetNextTextElementLength(part)..];

    private static string WithoutLastCharacter(string part)
    {
        int[] starts = StringInfo.ParseCombiningCharacters(part);
        return part[..starts[^1]];
    }
}
