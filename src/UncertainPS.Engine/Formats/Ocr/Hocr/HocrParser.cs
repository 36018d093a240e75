using System.Runtime.CompilerServices;
using System.Text;
using UncertainPS.Formats.Input;

namespace UncertainPS.Formats.Ocr.Hocr;

/// <summary>Follows the elements of an hOCR file, whose end tags may be missing, and builds its lines.</summary>
internal sealed class HocrParser : IHtmlHandler
{
    private const int None = -1;

    // In letters. Text that no element cuts into lines is handed on in parts of this size.
    private const int LongestLine = 1 << 16;

    private readonly HocrFlow flow;
    private readonly OpenAlternatives alternatives;
    private readonly List<HocrElement> open = [];
    private readonly HocrLine line = new();
    private readonly TesseractChoices choices = new();

    // A choice is used up at its start tag, so one element stands for them all.
    private readonly HocrElement choice = new("span", HocrRole.Letters);

    // Places among the open elements, or None: the outermost that has an hOCR class, the outermost word, and the
    // outermost group of choices or time steps.
    private int ocrDepth = None;
    private int wordDepth = None;
    private int groupDepth = None;

    private double? wordConfidence;
    private bool isFromTesseract;

    public HocrParser(HocrFlow flow)
    {
        this.flow = flow;
        alternatives = new OpenAlternatives(line);
    }

    public IReadOnlyList<HocrElement> OpenElements => open;

    public bool HasSeenOcr { get; private set; }

    public bool IsInOcr => ocrDepth != None;

    public bool IsInWord => wordDepth != None;

    private bool IsInGroup => groupDepth != None;

    private bool IsInChoice =>
        IsInGroup && open.Count > groupDepth + 1 && open[groupDepth].Role == HocrRole.ChoiceGroup;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void StartTag(in HtmlTag tag)
    {
        HocrRole role = HocrElement.RoleOf(tag);
        bool isChoice = IsInGroup && role == HocrRole.Letters && tag.NameAsText() == choice.Name;
        HocrElement element = isChoice ? choice : new HocrElement(tag, role);
        if (role != HocrRole.Letters)
        {
            CloseWhatCannotHold(element);
        }

        if (IsInGroup)
        {
            OpenInGroup(element, tag);
        }
        else
        {
            Open(element, tag);
        }

        if (open.Count >= Markup.DeepestNesting)
        {
            throw Markup.TooDeep();
        }

        open.Add(element);
        if (tag.IsSelfClosing || element.IsVoid)
        {
            AddImageText(element, tag);
            CloseFrom(open.Count - 1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void EndTag(in HtmlTag tag)
    {
        string name = tag.NameAsText();
        for (int depth = open.Count - 1; depth >= 0; depth--)
        {
            if (open[depth].Name == name)
            {
                CloseFrom(depth);
                return;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Text(ReadOnlySpan<byte> html)
    {
        // Half of a file's tokens are the indentation between choices.
        bool isUnused = !IsInOcr || (IsInGroup && !IsInChoice);
        if (isUnused || (open[^1].HoldsLetters && !html.ContainsAnyExcept(Utf8Text.WhiteSpace)))
        {
            return;
        }

        LiteralText(HtmlText.Decode(html));
    }

    public void LiteralText(string text)
    {
        if (IsInChoice)
        {
            choices.AddText(text);
        }
        else if (IsInOcr && !IsInGroup)
        {
            bool isLayout = open[^1].HoldsLetters || open[^1].Role == HocrRole.Alternatives;
            AddLetters(isLayout ? text.AsSpan().Trim() : text);
        }
    }

    public void End() => flow.EndPage();

    private static bool NamesTesseract(ReadOnlySpan<byte> content) =>
        Encoding.Latin1.GetString(content).StartsWith("tesseract", StringComparison.OrdinalIgnoreCase);

    private void AddLetters(ReadOnlySpan<char> text)
    {
        bool isBetweenReadings = IsInWord && alternatives.Holder == open[^1];
        if (text.IsEmpty || (isBetweenReadings && text.IsWhiteSpace()))
        {
            return;
        }

        alternatives.EndListIn(open[^1]);
        while (!text.IsEmpty)
        {
            line.AddFirstLetter(ref text);
            if (line.Length >= LongestLine)
            {
                ShortenLine();
            }
        }

        if (IsInWord && line.Length - open[wordDepth].Start > Glyph.LongestWord)
        {
            throw Glyph.TooLong();
        }
    }

    private void ShortenLine()
    {
        if (line.Length > LongestLine + Glyph.LongestWord)
        {
            throw Glyph.TooLong();
        }

        if (line.EndsInBlank && !IsInWord)
        {
            WriteLine();
        }
    }

    /// <summary>
    /// An image stands for its alt text, where that is a drop capital or letters that were not recognised.
    /// </summary>
    private void AddImageText(HocrElement element, in HtmlTag tag)
    {
        if (element.Name == "img" && open.Exists(around => around.Role is HocrRole.DropCapital or HocrRole.Glyph))
        {
            LiteralText(tag.Alt.IsEmpty ? Glyph.UnknownLetter : HtmlText.Decode(tag.Alt));
        }
    }

    private void CloseWhatCannotHold(HocrElement element)
    {
        if (IsInWord && element.Name != "br")
        {
            // Old Tesseracts put the text in a second word element inside the first, and each reading of a word may be
            // one. Any other word or block ends a word that was left open.
            bool isInReading = alternatives.Holder is not null && open.IndexOf(alternatives.Holder) >= wordDepth;
            bool isSecondWord =
                element.Role == HocrRole.Word && !isInReading && line.HasTextFrom(open[wordDepth].Start);
            if (element.IsBlock || isSecondWord)
            {
                CloseFrom(wordDepth);
            }
        }

        bool mayLackEndTag = element.Name is "p" or "li" or "td" or "tr";
        if (mayLackEndTag && open.Count > 0 && open[^1].Name == element.Name)
        {
            CloseFrom(open.Count - 1);
        }
    }

    private void OpenInGroup(HocrElement element, in HtmlTag tag)
    {
        if (open.Count == groupDepth + 1 && open[groupDepth].Role == HocrRole.ChoiceGroup)
        {
            double score = new HocrTitle(tag.Title).Number("x_confs"u8) ?? 0;
            choices.BeginChoice(score, isPercentage: element.Role == HocrRole.Glyph);
        }
    }

    private void Open(HocrElement element, in HtmlTag tag)
    {
        if (element.Name == "meta" && NamesTesseract(tag.Content))
        {
            isFromTesseract = true;
        }

        if (!IsInOcr && element.Role != HocrRole.Inline && HocrElement.HasOcrClass(tag))
        {
            ocrDepth = open.Count;
            HasSeenOcr = true;
        }

        if (!IsInOcr)
        {
            return;
        }

        if (element.Role is HocrRole.Accepted or HocrRole.Rejected)
        {
            alternatives.BeginReading(element, holder: open[^1]);
        }
        else if (open.Count > 0)
        {
            alternatives.EndListIn(open[^1]);
        }

        switch (element.Role)
        {
            case HocrRole.Letters or HocrRole.ChoiceGroup or HocrRole.TimeSteps when IsInWord:
                OpenPartOfWord(element);
                break;
            case HocrRole.Word or HocrRole.DropCapital when !IsInWord:
                wordDepth = open.Count;
                wordConfidence = null;
                break;
            case HocrRole.Page or HocrRole.Block or HocrRole.Aside when !IsInWord:
                OpenBlock(element);
                break;
        }

        element.Start = line.Length;
    }

    private void OpenPartOfWord(HocrElement element)
    {
        HocrElement parent = open[^1];
        if (!parent.HoldsLetters)
        {
            parent.HoldsLetters = true;
            line.TrimEnd(parent.Start);
        }

        if (element.Role != HocrRole.Letters)
        {
            groupDepth = open.Count;
        }

        if (element.Role == HocrRole.ChoiceGroup)
        {
            choices.BeginGroup();
            isFromTesseract = true;
        }
    }

    private void OpenBlock(HocrElement block)
    {
        WriteLine();
        flow.BreakLine();
        if (block.Role == HocrRole.Page)
        {
            flow.BeginPage(block);
        }
        else
        {
            flow.BeginBlock(block);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CloseFrom(int depth)
    {
        for (int last = open.Count - 1; last >= depth; last--)
        {
            if (IsInOcr && !IsInGroup)
            {
                Close(open[last], last);
            }

            open.RemoveAt(last);
            ForgetDepth(last);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ForgetDepth(int closed)
    {
        if (groupDepth == closed)
        {
            groupDepth = None;
        }

        if (wordDepth == closed)
        {
            wordDepth = None;
        }

        if (ocrDepth == closed)
        {
            ocrDepth = None;
        }
    }

    private void Close(HocrElement element, int depth)
    {
        alternatives.EndListIn(element);
        if (element.Role is HocrRole.Accepted or HocrRole.Rejected)
        {
            CloseReading(element);
        }
        else if (element.IsBlock && !IsInWord)
        {
            WriteLine();
            flow.BreakLine();
        }
        else
        {
            CloseInline(element, isWord: depth == wordDepth);
        }

        if (depth == ocrDepth)
        {
            WriteLine();
        }
    }

    private void CloseReading(HocrElement reading)
    {
        if (IsInWord)
        {
            line.Trim(reading.Start);
        }

        alternatives.EndReading(reading);
    }

    private void CloseInline(HocrElement element, bool isWord)
    {
        double? confidence = element.WordConfidence();
        line.MeasureLetters(element.Start, element.Title);
        line.MeasureWhole(element.Start, confidence);
        if (element.Role == HocrRole.Word)
        {
            wordConfidence = confidence ?? wordConfidence;
        }

        if (isWord)
        {
            CloseWord(element);
        }
    }

    private void CloseWord(HocrElement element)
    {
        line.Trim(element.Start);
        var word = new OcrWord([]) { Box = element.Box, Label = element.Id };
        if (!choices.IsEmpty)
        {
            line.ApplyChoices(element.Start, choices, wordConfidence ?? 1);
            word.SpacingBefore = choices.BeginsWithSpace ? Spacing.Space : Spacing.None;
            choices.Clear();
        }

        if (element.Role == HocrRole.DropCapital)
        {
            word.Break = WordBreak.Joined;
        }

        line.EndWord(element.Start, word);
        if (line.Length >= LongestLine)
        {
            WriteLine();
        }
    }

    /// <summary>Hands on the words so far, unless they are part of a reading that is still to be weighed.</summary>
    private void WriteLine()
    {
        if (line.Length == 0 || alternatives.Holder is not null)
        {
            return;
        }

        HocrElement? block = open.FindLast(element =>
            element.IsBlock && element.Name != "br" && element.Role != HocrRole.Page
        );

        // Tesseract gives these classes to headings and other lines of the flow.
        bool isAside = !isFromTesseract && open.Exists(element => element.Role == HocrRole.Aside);
        foreach (OcrWord word in line.TakeWords(block))
        {
            word.IsAside = isAside;
            word.IsFromTesseract = isFromTesseract;
            word.LineBox = isFromTesseract ? block?.Box : null;
            flow.Add(word);
        }

        open.ForEach(element => element.Start = 0);
    }
}
