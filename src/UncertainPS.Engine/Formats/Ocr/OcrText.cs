using System.Text;
using UncertainPS.Text;

namespace UncertainPS.Formats.Ocr;

/// <summary>What a source says about a hyphen after the last word of a line.</summary>
internal enum WordBreak
{
    /// <summary>Nothing: the letters decide.</summary>
    Unknown,

    /// <summary>The word goes on in the next line, and has no hyphen of its own.</summary>
    Joined,

    /// <summary>The word goes on, and the hyphen belongs to it.</summary>
    Hyphenated,
}

/// <summary>Sets the words of a file's pages as one running text, with a space between them and broken words made whole.</summary>
internal sealed class OcrText(TextBlockBuilder text, ReadContext context)
{
    private const string SoftHyphen = "\u00AD";

    private readonly ChoiceMerger row = new();
    private int page;
    private int line;

    // A word waits for the next, which decides what becomes of a hyphen at its end.
    private Word? waiting;
    private bool hasAlternatives;

    public void Begin() => text.BeginDocument(context.FileName, new Origin(context.Path, SymbolKind.Characters));

    /// <param name="number">The source's own, from 1. Pages that were made one at a time and then joined all claim to be the first, and are counted instead.</param>
    public void BeginPage(int? number)
    {
        page = number > page ? number.Value : (int)Math.Min(page + 1L, int.MaxValue);
        BreakLine();
    }

    public void BreakLine() => line += waiting?.Location.Line == line ? 1 : 0;

    public void Add(List<Glyph> glyphs, Box? box, string? label, WordBreak wordBreak = WordBreak.Unknown)
    {
        var location = new Location
        {
            Page = Math.Max(page, 1),
            Line = line,
            Box = box,
            Label = label,
        };
        List<Glyph> letters = Spell(glyphs);
        for (int start = 0, end; start < letters.Count; start = end + 1)
        {
            end = letters.FindIndex(start, letter => Glyph.IsBlank(letter.Text)) is >= 0 and int blank
                ? blank
                : letters.Count;
            if (end > start)
            {
                var word = new Word(
                    letters.GetRange(start, end - start),
                    location,
                    end == letters.Count ? wordBreak : WordBreak.Unknown
                );
                WriteWaiting(next: word);
                waiting = word;
            }
        }
    }

    /// <param name="advice">How to produce alternatives, for a file that has none.</param>
    public void End(string advice)
    {
        WriteWaiting(next: null);
        if (waiting is null)
        {
            context.Notices.Explain($"{context.Path} holds no text.");
        }
        else if (!hasAlternatives)
        {
            context.Notices.Explain(
                $"{context.Path} lists no alternative letters, so only its printed text can match. {advice}"
            );
        }

        text.EndDocument();
    }

    private static bool IsHyphen(string letter) => letter is "-" or SoftHyphen or "\u2010" or "\u2011" or "¬" or "⸗";

    private static string Plain(string letters) =>
        Ascii.IsValid(letters)
            ? letters
            : Symbols.Normalize(
                string.Concat(
                    Symbols
                        .Normalize(letters)
                        .Select(letter =>
                            letter is 'ſ' or 'ẛ' or 'Ĳ' or 'ĳ' or (>= '\uFB00' and <= '\uFB06')
                                ? letter.ToString().Normalize(NormalizationForm.FormKC)
                                : letter.ToString()
                        )
                )
            );

    /// <summary>One glyph for each position: accents join their letters, and ligatures come apart.</summary>
    private static List<Glyph> Spell(List<Glyph> glyphs)
    {
        var letters = new List<Glyph>(glyphs.Count);
        foreach (Glyph glyph in glyphs.Count <= Glyph.LongestWord ? glyphs : throw Glyph.TooLong())
        {
            Glyph whole = glyph;
            if (
                letters is [.., Glyph last]
                && !Ascii.IsValid(glyph.Text)
                && !Glyph.IsBlank(last.Text)
                && Symbols.IsOneCharacter(last.Text + glyph.Text)
            )
            {
                whole = new Glyph(last.Text + glyph.Text, last.Probability * glyph.Probability);
                letters.RemoveAt(letters.Count - 1);
            }

            List<string> parts = Glyph.Letters(Plain(whole.Text));
            foreach (string part in parts)
            {
                letters.Add(
                    parts.Count == 1
                        ? whole with
                        {
                            Text = part,
                        }
                        : new Glyph(part, Confidence.Share(whole.Probability, parts.Count))
                );
            }
        }

        return letters;
    }

    private void WriteWaiting(Word? next)
    {
        if (waiting is not (List<Glyph> letters, Location location, _))
        {
            return;
        }

        bool isSpaced = next is not null && !Join(waiting, next);
        letters.RemoveAll(letter => letter.Text == SoftHyphen);
        text.CutIfFull();
        letters.ForEach(WriteLetter);
        if (letters.Count > 0)
        {
            text.Locate(letters.Count, location);
            if (isSpaced)
            {
                WriteLetter(new Glyph(" ", 1));
            }
        }
    }

    /// <summary>Whether two words run together. A hyphen that only the line break put there is taken away.</summary>
    private static bool Join(Word word, Word next)
    {
        List<Glyph> letters = word.Letters;
        (string last, string first) = (letters[^1].Text, next.Letters[0].Text);
        bool hasHyphen = letters.Count > 1 && IsHyphen(last);
        WordBreak wordBreak = word.Break;
        if (wordBreak == WordBreak.Unknown && hasHyphen && word.Location.Line != next.Location.Line)
        {
            // "Anglo-Saxon" and "1914-18" own their hyphens.
            (Rune before, Rune after) = (Scripts.First(letters[^2].Text), Scripts.First(first));
            bool isBroken =
                Rune.IsLetter(before) && Rune.IsLetter(after) && !(Rune.IsLower(before) && Rune.IsUpper(after));
            wordBreak =
                isBroken || last == SoftHyphen ? WordBreak.Joined
                : Rune.IsLetterOrDigit(before) && Rune.IsLetterOrDigit(after) ? WordBreak.Hyphenated
                : WordBreak.Unknown;
        }

        if (wordBreak == WordBreak.Joined && hasHyphen)
        {
            letters.RemoveAt(letters.Count - 1);
        }
        else if (wordBreak == WordBreak.Hyphenated && !hasHyphen)
        {
            letters.Add(new Glyph("-", 1));
        }

        return wordBreak != WordBreak.Unknown || (Scripts.IsUnspaced(last) && Scripts.IsUnspaced(first));
    }

    private void WriteLetter(Glyph letter)
    {
        hasAlternatives |= letter.Alternatives.Length > 0;
        row.Add(text.Table.Symbol(letter.Text), letter.Probability);
        double sum = letter.Probability;
        foreach ((string other, double probability) in letter.Alternatives)
        {
            // One of several letters, such as rn for m, would shift the positions after it. It keeps its share, but cannot match.
            if (probability > 0 && Plain(other) is { Length: > 0 } plain && Symbols.IsOneCharacter(plain))
            {
                row.Add(text.Table.Symbol(plain), probability);
                sum += probability;
            }
        }

        Span<Choice> choices = row.Ranked();
        for (int i = 0; i < choices.Length && context.Options.Normalize; i++)
        {
            choices[i] = choices[i] with { Probability = choices[i].Probability / sum };
        }

        text.Add(text.Table.Row(choices));
        row.Clear();
    }

    private sealed record Word(List<Glyph> Letters, Location Location, WordBreak Break);
}
