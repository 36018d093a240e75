using System.Text;
using System.Text.RegularExpressions;

namespace UncertainPS.Formats.Ocr.Page;

/// <summary>Reads a PAGE file, of any version. It holds the page, whose regions may come in any order.</summary>
internal sealed partial class PageXmlReader(ReadContext context) : XmlFileReader(context, ErrorId.InvalidOcrResult)
{
    private const string Advice = "PAGE holds them as further TextEquiv elements with a conf.";

    // The elements that are open, by their depth.
    private readonly List<PageElement> open = [];

    public static bool Recognizes(ReadOnlySpan<byte> sample) =>
        sample.IndexOf("PcGts"u8) >= 0 && Signature().IsMatch(Encoding.Latin1.GetString(sample));

    protected override void ReadElement(string name)
    {
        open.RemoveRange(Depth, open.Count - Depth);
        PageElement? parent = open.LastOrDefault();
        var element = new PageElement(name, Line ?? 0)
        {
            Id = Attribute("id"),
            Type = (Attribute("type") ?? TypeInCustom())?.ToLowerInvariant(),
            Reference = Attribute("regionRef"),
            Index = Number("index"),
            Confidence = name == "TEXTEQUIV" ? ReadConfidence("conf") : null,
        };
        if (name == "COORDS" && parent is not null)
        {
            parent.Box = ReadPolygon("points");
        }
        else if (name == "POINT" && parent?.Name == "COORDS" && Depth >= 2)
        {
            // Until 2013, each corner was an element.
            PageElement shape = open[^2];
            shape.Box = Boxes.Union(shape.Box, Boxes.Around([Number("x") ?? 0, Number("y") ?? 0]));
        }
        else
        {
            parent?.Children.Add(element);
        }

        open.Add(element);
    }

    protected override void ReadText(string text) => open[Depth - 1].Content.Append(text);

    protected override void ReadEnd()
    {
        PageElement root = open[0];
        List<PageElement> holders = [.. root.Descendants().Prepend(root).Where(element => element.Name == "PCGTS")];
        List<PageElement> pages = [.. holders.SelectMany(holder => holder.Named("PAGE"))];
        if (pages.Count == 0)
        {
            throw Fault("it has no PcGts element with a Page in it.");
        }

        foreach (PageElement page in pages)
        {
            Pages.BeginPage(number: null);
            var order = new PageReadingOrder(page);
            order.Regions().ForEach(region => WriteRegion(region, order));
        }

        Pages.End(Advice);
    }

    [GeneratedRegex(@"<(?:\w+:)?PcGts[\s>]", RegexOptions.CultureInvariant)]
    private static partial Regex Signature();

    [GeneratedRegex(@"structure\s*\{type:([\w-]+)", RegexOptions.CultureInvariant)]
    private static partial Regex CustomType();

    private static bool IsAside(PageElement region) =>
        region.Type
            is "header"
                or "footer"
                or "page-number"
                or "catch-word"
                or "signature-mark"
                or "marginalia"
                or "footnote"
                or "footnote-continued"
                or "caption";

    /// <summary>Transkribus and eScriptorium keep a region's type there.</summary>
    private string? TypeInCustom()
    {
        Match match = CustomType().Match(Attribute("custom") ?? "");
        return match.Success ? match.Groups[1].Value : null;
    }

    private void WriteRegion(PageElement region, PageReadingOrder order)
    {
        var words = new List<OcrWord>();
        foreach (PageElement line in region.Named("TEXTLINE"))
        {
            Line = line.Line;
            List<OcrWord> inLine = PageWords.OfLine(line);
            inLine[0].StartsLine = true;
            words.AddRange(inLine);
        }

        // The text of a region that has others inside it only repeats theirs.
        Line = region.Line;
        bool hasInnerText = region.Descendants().Any(inner => inner.IsRegion && inner.Text.Length > 0);
        if (!hasInnerText && words.TrueForAll(word => word.Glyphs.Count == 0))
        {
            words = [.. PageWords.OfRegion(region)];
        }

        if (order.BeginsWord(region) && words.Count > 0)
        {
            words[^1].Break = WordBreak.Joined;
        }

        words.ForEach(word => word.IsAside = IsAside(region));
        Pages.AddLine(words);
    }
}
