using UncertainPS.Text;

namespace UncertainPS.Formats.Ocr;

/// <summary>The one path from every format of pages to text. It sets a file's words as one running text.</summary>
internal sealed class OcrText
{
    // A broken word waits for its second part past this many words of running heads and notes, and no longer.
    private const int MostDeferredWords = 2000;

    private readonly TextBlockBuilder text;
    private readonly ReadContext context;
    private readonly ChoiceMerger row = new();

    // Words beside the flow that came in the middle of a broken word. They follow the line in which it ends.
    private readonly List<PlacedWord> deferred = [];

    // A word waits for the next, which decides what becomes of its end.
    private PlacedWord? waiting;
    private int page;
    private int line;
    private bool lineHasWords;
    private bool hasAlternatives;

    /// <summary>Begins the file's document.</summary>
    public OcrText(TextBlockBuilder text, ReadContext context)
    {
        this.text = text;
        this.context = context;
        text.BeginDocument(context.FileName, new Origin(context.Path, SymbolKind.Characters));
    }

    public bool IsEmpty => waiting is null;

    /// <param name="number">
    /// The source's own, from 1. Pages that were made one at a time and then joined all claim to be the first, and are
    /// counted instead.
    /// </param>
    public void BeginPage(double? number)
    {
        double following = Math.Min(page + 1.0, int.MaxValue);
        bool isUsable = number >= following && number < int.MaxValue;
        page = (int)(isUsable ? number!.Value : following);
        BreakLine();
    }

    public void BreakLine()
    {
        if (lineHasWords)
        {
            line++;
            lineHasWords = false;
        }
    }

    public void Add(OcrWord word)
    {
        if (word.StartsLine)
        {
            BreakLine();
        }

        List<Glyph> letters = Spelling.Spell(word.Glyphs);
        int start = 0;
        while (start < letters.Count)
        {
            int blank = letters.FindIndex(start, letter => letter.IsBlank);
            int end = blank < 0 ? letters.Count : blank;
            if (end - start > Glyph.LongestWord)
            {
                throw Glyph.TooLong();
            }

            if (end > start)
            {
                OcrWord part = word with
                {
                    Glyphs = letters[start..end],
                    SpacingBefore = start == 0 ? word.SpacingBefore : Spacing.Space,
                    Break = end == letters.Count ? word.Break : WordBreak.Unknown,
                };
                Place(new PlacedWord(part, Math.Max(page, 1), line));
                lineHasWords = true;
            }

            start = end + 1;
        }
    }

    /// <summary>Adds words as a line of their own.</summary>
    public void AddLine(List<OcrWord> words)
    {
        BreakLine();
        words.ForEach(Add);
    }

    /// <param name="advice">How to produce alternatives, for a file that has none.</param>
    public void End(string advice)
    {
        AppendDeferred();
        if (waiting is null)
        {
            context.Notices.Explain($"{context.Path} holds no text.");
        }
        else
        {
            Write(waiting, isSpaced: false);
            if (!hasAlternatives)
            {
                context.Notices.Explain(
                    $"{context.Path} lists no alternative letters, so only its printed text can match. {advice}"
                );
            }
        }

        text.EndDocument();
    }

    private void Place(PlacedWord next)
    {
        bool isBroken = waiting is { Word.IsAside: false } && BrokenWords.MayGoOn(waiting.Word);
        if (next.Word.IsAside && (isBroken || deferred.Count > 0) && deferred.Count < MostDeferredWords)
        {
            deferred.Add(next);
            return;
        }

        if (next.Word.IsAside || (!isBroken && next.Line != waiting?.Line))
        {
            AppendDeferred();
        }

        Append(next);
    }

    private void AppendDeferred()
    {
        if (deferred.Count > 0)
        {
            deferred.ForEach(Append);
            deferred.Clear();
        }
    }

    private void Append(PlacedWord next)
    {
        if (waiting is not null)
        {
            bool areOnOneLine = waiting.Line == next.Line;
            bool areInOneFlow = waiting.Word.IsAside == next.Word.IsAside;
            bool isJoined = areInOneFlow && BrokenWords.TryJoin(waiting.Word, next.Word, areOnOneLine);
            bool isSpaced = !isJoined && WordSpacing.IsSpaced(waiting.Word, next.Word, areOnOneLine);
            if (areOnOneLine && !isSpaced)
            {
                MoveLeadingMark(from: next.Word, to: waiting.Word);
            }

            if (next.Word.Glyphs.Count == 0)
            {
                waiting.Word.Box = Boxes.Union(waiting.Word.Box, next.Word.Box);
                waiting.Word.Break = next.Word.Break;
                return;
            }

            Write(waiting, isSpaced);
        }

        waiting = next;
    }

    /// <summary>Gives a word back the mark, or the lone hyphen, that its source made the start of the next.</summary>
    private static void MoveLeadingMark(OcrWord from, OcrWord to)
    {
        Glyph first = from.Glyphs[0];
        if (from.Glyphs.Count == 1 && BrokenWords.IsHyphen(first.Text))
        {
            to.Glyphs.Add(first);
            from.Glyphs.Clear();
        }
        else if (Spelling.TryAttach(to.Glyphs, first))
        {
            from.Glyphs.RemoveAt(0);
        }
    }

    private void Write(PlacedWord placed, bool isSpaced)
    {
        List<Glyph> letters = placed.Word.Glyphs;
        letters.RemoveAll(letter => letter.Text == BrokenWords.SoftHyphen);
        if (letters.Count == 0)
        {
            return;
        }

        text.CutIfFull();
        foreach (Glyph letter in letters)
        {
            WriteLetter(letter);
        }

        var location = new Location
        {
            Page = placed.Page,
            Line = placed.Line,
            Box = placed.Word.Box,
            Label = placed.Word.Label,
        };
        text.Locate(letters.Count, location);
        if (isSpaced)
        {
            WriteLetter(new Glyph(" ", 1));
        }
    }

    private void WriteLetter(Glyph letter)
    {
        hasAlternatives |= letter.Alternatives.Length > 0;

        // A product of many small confidences may have run down to 0.
        double sum = Math.Max(letter.Probability, double.Epsilon);
        row.Add(text.Table.Symbol(letter.Text), sum);
        foreach ((string other, double probability) in letter.Alternatives)
        {
            // One of several letters, such as rn for m, would shift the positions after it.
            // It keeps its share, but cannot match.
            string plain = Spelling.Plain(other);
            if (probability > 0 && plain.Length > 0 && Symbols.IsOneCharacter(plain))
            {
                row.Add(text.Table.Symbol(plain), probability);
                sum += probability;
            }
        }

        Span<Choice> choices = row.Ranked();
        if (context.Options.Normalize)
        {
            foreach (ref Choice choice in choices)
            {
                choice = choice with { Probability = choice.Probability / sum };
            }
        }

        text.Add(text.Table.Row(choices));
        row.Clear();
    }

    /// <param name="Word">It has one glyph for each position, at least one, and no blank.</param>
    private sealed record PlacedWord(OcrWord Word, int Page, int Line);
}
