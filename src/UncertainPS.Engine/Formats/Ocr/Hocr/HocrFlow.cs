namespace UncertainPS.Formats.Ocr.Hocr;

/// <summary>
/// Hands the words of hOCR pages on in reading order. That is the file's, unless elements have the order property:
/// from the first that has, the rest of the page is held and sorted.
/// </summary>
internal sealed class HocrFlow(OcrText pages)
{
    private readonly List<(double Order, OcrWord Word)> held = [];
    private double? order;
    private bool startsLine;

    public void BeginPage(HocrElement page)
    {
        EndPage();

        // hOCR counts physical pages from 0.
        pages.BeginPage(page.Title.Number("ppageno"u8) + 1);
    }

    /// <summary>A block without an order stays after the one before it.</summary>
    public void BeginBlock(HocrElement block) => order = block.Title.Number("order"u8) ?? order;

    public void BreakLine() => startsLine = true;

    public void Add(OcrWord word)
    {
        word.StartsLine = startsLine;
        startsLine = false;
        if (order is null)
        {
            pages.Add(word);
        }
        else
        {
            held.Add((order.Value, word));
        }
    }

    public void EndPage()
    {
        foreach ((_, OcrWord word) in held.OrderBy(entry => entry.Order))
        {
            pages.Add(word);
        }

        held.Clear();
        order = null;
    }
}
