using UncertainPS.Text;

namespace UncertainPS.Formats.Ocr;

/// <summary>What a source says about whether the last word of a line goes on.</summary>
internal enum WordBreak
{
    /// <summary>Nothing: the letters decide.</summary>
    Unknown,

    /// <summary>The word goes on, and has no hyphen of its own. So does a drop capital.</summary>
    Joined,

    /// <summary>The word goes on, and the hyphen belongs to it.</summary>
    Hyphenated,
}

/// <summary>What a source says about the place between two words of one line.</summary>
internal enum Spacing
{
    Unknown,
    Space,
    None,
}

/// <summary>
/// A word as a source gives it. Every reader of pages makes these, and <see cref="OcrText"/> sets them.
/// </summary>
/// <param name="Glyphs">Blanks among them part it into several words.</param>
internal sealed record OcrWord(List<Glyph> Glyphs)
{
    public Box? Box { get; set; }

    public string? Label { get; init; }

    public bool StartsLine { get; set; }

    public Spacing SpacingBefore { get; set; }

    public WordBreak Break { get; set; }

    /// <summary>Of a broken word, as it is spelled when it is not broken.</summary>
    public string? WholeSpelling { get; init; }

    /// <summary>It stands beside the flow of the text, as a running head or a page number does.</summary>
    public bool IsAside { get; set; }

    /// <summary>
    /// Tesseract makes a word of each syllable or mark of some scripts, so its words say little of spaces.
    /// </summary>
    public bool IsFromTesseract { get; set; }

    public Box? LineBox { get; set; }

    /// <summary>Takes the spacing of a line's words from the line's own text, for as long as the two agree.</summary>
    public static void SpaceAsIn(ReadOnlySpan<char> line, List<OcrWord> words)
    {
        for (int i = 0; i < words.Count; i++)
        {
            string word = Glyph.TextOf(words[i].Glyphs).Trim();
            ReadOnlySpan<char> afterSpaces = line.TrimStart();
            if (!afterSpaces.StartsWith(word, StringComparison.Ordinal))
            {
                return;
            }

            if (i > 0)
            {
                words[i].SpacingBefore = afterSpaces.Length < line.Length ? Spacing.Space : Spacing.None;
            }

            line = afterSpaces[word.Length..];
        }
    }
}
