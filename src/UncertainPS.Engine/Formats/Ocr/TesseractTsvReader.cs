using System.Text;
using UncertainPS.Formats.Input;
using UncertainPS.Text;

namespace UncertainPS.Formats.Ocr;

/// <summary>
/// Reads Tesseract's table, which has a row for each page, block, paragraph, line and word. Tesseract parts its cells
/// by tabs and quotes nothing. Saved again as CSV, it has another delimiter, quotes, and perhaps more columns.
/// </summary>
internal sealed class TesseractTsvReader : DocumentReader
{
    private const int PageLevel = 1;
    private const int LineLevel = 4;
    private const int WordLevel = 5;
    private const double NoConfidence = -1;
    private const string Advice =
        "Tesseract writes them only in hOCR: tesseract page.png page -c lstm_choice_mode=2 hocr";

    private static readonly string[] StandardColumns =
        "level page_num block_num par_num line_num word_num left top width height conf text".Split(' ');

    private readonly OcrText pages;
    private List<string> columns = [.. StandardColumns];
    private List<string> cells = [];
    private char delimiter = '\t';
    private bool isQuoted;
    private bool hasRows;
    private (double Page, double Block, double Paragraph, double Line)? currentLine;
    private Box? lineBox;

    public TesseractTsvReader(ReadContext context)
        : base(context) => pages = new OcrText(Text, context);

    public static bool Recognizes(ReadOnlySpan<byte> sample)
    {
        // Tesseract's library leaves the header out, and begins with the row of a page.
        sample = sample.TrimStart(Utf8Text.WhiteSpace);
        ReadOnlySpan<byte> first = sample.TakeLine();
        if (IsPreamble(first))
        {
            first = sample.TakeLine();
        }

        bool isPageRow =
            first.StartsWith("1\t"u8)
            && first.IndexOf("\t0\t0\t0\t0\t"u8) > 0
            && first.TrimEnd((byte)'\t').EndsWith("\t-1"u8);
        return IsHeader(first) || (isPageRow && first.Count((byte)'\t') >= StandardColumns.Length - 2);
    }

    public override bool Advance()
    {
        if (!Lines.TryReadLine(out ReadOnlySpan<byte> line))
        {
            if (!hasRows)
            {
                WarnOnce("rows", "the table has no rows.");
            }

            pages.End(Advice);
            return false;
        }

        line = line.WithoutMark();
        if (line.Trim(" \t,;"u8).IsEmpty || IsPreamble(line))
        {
            return true;
        }

        string text = Encoding.UTF8.GetString(line.Checked());
        if (IsHeader(line))
        {
            ReadHeader(text);
        }
        else
        {
            cells = Split(text);
            ReadRow();
            hasRows = true;
        }

        return true;
    }

    /// <summary>What Excel and Windows PowerShell put above a header.</summary>
    private static bool IsPreamble(ReadOnlySpan<byte> line) => line.StartsWith("sep="u8) || line.StartsWith("#TYPE "u8);

    private static bool IsHeader(ReadOnlySpan<byte> line)
    {
        // A row has one cell of text, so it hardly holds two of the columns' names.
        string text = line.Contains((byte)'_') ? Encoding.Latin1.GetString(line) : "";
        return text.Contains("block_num", StringComparison.OrdinalIgnoreCase)
            && text.Contains("word_num", StringComparison.OrdinalIgnoreCase);
    }

    private static UncertainException Fault(string cause) => new(ErrorId.InvalidOcrResult, cause);

    private void ReadHeader(string header)
    {
        delimiter = "\t,;|".MaxBy(candidate => header.AsSpan().Count(candidate));
        isQuoted = delimiter != '\t' || header.Contains('"', StringComparison.Ordinal);
        columns = Split(header).ConvertAll(name => name.Trim().ToLowerInvariant());
        string? missing = Array.Find(StandardColumns, name => !columns.Contains(name));
        if (missing is not null)
        {
            throw Fault($"the header has no column {Wording.Quote(missing)}.");
        }
    }

    private List<string> Split(string line)
    {
        if (!isQuoted)
        {
            return [.. line.Split(delimiter)];
        }

        var split = new List<string>();
        var cell = new StringBuilder();
        bool isInQuotes = false;
        char previous = delimiter;
        foreach (char character in line)
        {
            if (character == delimiter && !isInQuotes)
            {
                split.Add(cell.ToString());
                cell.Clear();
            }
            else if (character != '"' || (previous == '"' && !isInQuotes))
            {
                // A quote that opens right after one that closed is a doubled one.
                cell.Append(character);
            }

            isInQuotes ^= character == '"';
            previous = character;
        }

        if (isInQuotes)
        {
            throw Fault("a quote is not closed.");
        }

        split.Add(cell.ToString());
        return split;
    }

    private void ReadRow()
    {
        if (cells.Skip(columns.Count).Any(cell => cell.Length > 0))
        {
            throw Fault(
                $"the row has {Wording.Count(cells.Count, "cell")}, but the table has {columns.Count} columns."
            );
        }

        double level = Number("level");
        var line = (Page: Number("page_num"), Number("block_num"), Number("par_num"), Number("line_num"));
        Box? box = Boxes.FromSize(Number("left"), Number("top"), Number("width"), Number("height"));
        if (level == PageLevel || line.Page != currentLine?.Page)
        {
            pages.BeginPage(line.Page);
        }

        if (line != currentLine)
        {
            pages.BreakLine();
            lineBox = level == LineLevel ? box : null;
            currentLine = line;
        }

        if (level == WordLevel)
        {
            AddWord(box);
        }
    }

    private void AddWord(Box? box)
    {
        double percentage = Number("conf");
        if (percentage is > Confidence.HundredPercent or (< 0 and not NoConfidence))
        {
            throw Fault($"conf is {Wording.Number(percentage)}, but must be from 0 to 100.");
        }

        int column = columns.IndexOf("text");
        string text = column < cells.Count ? cells[column] : "";
        double confidence = percentage == NoConfidence ? 1 : percentage / Confidence.HundredPercent;
        var word = new OcrWord(Glyph.Sharing(text, confidence))
        {
            Box = box,
            LineBox = lineBox,
            IsFromTesseract = true,
        };
        pages.Add(word);
    }

    private double Number(string name)
    {
        int column = columns.IndexOf(name);
        if (column >= cells.Count)
        {
            throw Fault($"the row has no {name}, so it is cut short or not a row of Tesseract's table.");
        }

        if (!Markup.TryParse(cells[column], out double value))
        {
            throw Fault($"{name} is {Wording.Quote(cells[column])}, which is not a number.");
        }

        return value;
    }
}
