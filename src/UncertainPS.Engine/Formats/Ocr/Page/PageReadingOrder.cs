namespace UncertainPS.Formats.Ocr.Page;

/// <summary>The order of a page's regions, and how its drop capitals belong to them.</summary>
internal sealed class PageReadingOrder
{
    private readonly PageElement page;
    private readonly Dictionary<string, int> ranks = [];

    // The relation that each drop capital has to a paragraph: "join" if it begins a word, "link" if it is one.
    private readonly Dictionary<string, (string? Type, string Paragraph)> relations = [];

    public PageReadingOrder(PageElement page)
    {
        this.page = page;
        foreach (PageElement member in page.Named("READINGORDER").SelectMany(order => order.Descendants()))
        {
            if (member.Reference is not null)
            {
                ranks.TryAdd(member.Reference, ranks.Count);
            }
        }

        foreach (PageElement relation in page.Named("RELATIONS").SelectMany(all => all.Named("RELATION")))
        {
            string[] ends = [.. relation.Children.Select(end => end.Reference).OfType<string>()];
            if (ends.Length == 2)
            {
                relations.TryAdd(ends[0], (relation.Type, ends[1]));
                relations.TryAdd(ends[1], (relation.Type, ends[0]));
            }
        }
    }

    public static bool IsDropCapital(PageElement region) => region.Type == "drop-capital";

    /// <summary>Whether a region is the first letter of the next one's first word.</summary>
    public bool BeginsWord(PageElement region) =>
        IsDropCapital(region) && relations.GetValueOrDefault(region.Id ?? "").Type != "link";

    /// <summary>Those that ReadingOrder does not list come last, unless it lists a region around them.</summary>
    public List<PageElement> Regions()
    {
        var ranked = new List<(PageElement Region, int Rank)>();
        AddRegions(page, int.MaxValue, ranked);
        return WithCapitalsBeforeParagraphs([.. ranked.OrderBy(entry => entry.Rank).Select(entry => entry.Region)]);
    }

    /// <summary>Moves each drop capital that is related to one of the paragraphs to just before it.</summary>
    private List<PageElement> WithCapitalsBeforeParagraphs(List<PageElement> regions)
    {
        IEnumerable<PageElement> paragraphs = regions.Where(region => !IsDropCapital(region));
        HashSet<string?> paragraphIds = [.. paragraphs.Select(region => region.Id).OfType<string>()];
        List<PageElement> moved = regions.FindAll(region => paragraphIds.Contains(ParagraphOf(region)));
        ILookup<string?, PageElement> capitalsByParagraph = moved.ToLookup(ParagraphOf);

        var ordered = new List<PageElement>();
        foreach (PageElement region in regions.Except(moved))
        {
            ordered.AddRange(capitalsByParagraph[region.Id]);
            ordered.Add(region);
        }

        // Where two paragraphs share an id, the first gets the capital.
        return [.. ordered.Distinct()];
    }

    private string? ParagraphOf(PageElement region) =>
        IsDropCapital(region) ? relations.GetValueOrDefault(region.Id ?? "").Paragraph : null;

    private void AddRegions(PageElement parent, int parentRank, List<(PageElement, int)> ranked)
    {
        foreach (PageElement region in parent.Children.Where(child => child.IsRegion))
        {
            int rank = ranks.GetValueOrDefault(region.Id ?? "", parentRank);
            ranked.Add((region, rank));
            AddRegions(region, rank, ranked);
        }
    }
}
