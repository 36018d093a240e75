namespace UncertainPS.Formats.Ocr.Alto;

/// <summary>The order of a page's words: that of ReadingOrder, else that of IDNEXT, else that of the file.</summary>
internal sealed class AltoReadingOrder
{
    private readonly Dictionary<string, int> listedRanks = [];

    /// <summary>Takes the REF of an ElementRef. A file may list several orders, and the first mention counts.</summary>
    public void List(string ids)
    {
        foreach (string id in ids.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            listedRanks.TryAdd(id, listedRanks.Count);
        }
    }

    public List<AltoWord> Sort(List<AltoWord> words, AltoArea page)
    {
        Dictionary<AltoArea, int> chainedRanks = RankByChains(page);
        int ChainedRank(AltoArea word) => chainedRanks[word.Outwards().First(chainedRanks.ContainsKey)];

        return [.. words.OrderBy(word => ListedRank(word.Area)).ThenBy(word => ChainedRank(word.Area))];
    }

    /// <summary>Each block is followed by those inside it, and then by the one that it names.</summary>
    private static Dictionary<AltoArea, int> RankByChains(AltoArea page)
    {
        List<AltoArea> blocks = [.. Descendants(page)];
        var byId = new Dictionary<string, AltoArea>();
        foreach (AltoArea block in blocks.Where(block => block.Id is not null))
        {
            byId.TryAdd(block.Id!, block);
        }

        HashSet<string?> named = [.. blocks.Select(block => block.NextId).OfType<string>()];
        var ranks = new Dictionary<AltoArea, int>();

        // After the page come all the blocks once more, for those whose chain is a circle.
        var pending = new Stack<AltoArea>([.. Enumerable.Reverse(blocks), page]);
        while (pending.Count > 0)
        {
            AltoArea area = pending.Pop();
            if (!ranks.TryAdd(area, ranks.Count))
            {
                continue;
            }

            if (area.NextId is not null && byId.TryGetValue(area.NextId, out AltoArea? next))
            {
                pending.Push(next);
            }

            foreach (AltoArea inner in Enumerable.Reverse(area.Blocks).Where(inner => !named.Contains(inner.Id)))
            {
                pending.Push(inner);
            }
        }

        return ranks;
    }

    private static IEnumerable<AltoArea> Descendants(AltoArea area) =>
        area.Blocks.SelectMany(block => Descendants(block).Prepend(block));

    /// <summary>That of the smallest listed area around a word. What is not listed comes last.</summary>
    private int ListedRank(AltoArea word)
    {
        foreach (AltoArea area in word.Outwards())
        {
            if (area.Id is not null && listedRanks.TryGetValue(area.Id, out int rank))
            {
                return rank;
            }
        }

        return int.MaxValue;
    }
}
