using System.Runtime.InteropServices;
using UncertainPS.Patterns;
using UncertainPS.Text;

namespace UncertainPS.Search.Reducing;

/// <summary>
/// Chooses one hit for each site in the whole documents of a block. Pieces are left to <see cref="CutSites"/>.
/// </summary>
internal static class BlockSites
{
    /// <param name="hits">Of one pattern, in order.</param>
    public static void Choose(TextBlock text, HitList hits)
    {
        Hit[] all = [.. hits];
        hits.Clear();
        var contenders = new List<Contender>();
        int first = 0;
        while (first < all.Length)
        {
            int document = text.Documents.Holding(all[first].Start);
            int documentEnd = text.Documents.End(document);
            int end = first + 1;
            while (end < all.Length && all[end].Start < documentEnd)
            {
                end++;
            }

            ReadOnlySpan<Hit> ofDocument = all.AsSpan(first..end);
            if (ofDocument.Length == 1 || !ofDocument[0].Competes || text.IsPiece(document))
            {
                hits.AddRange(ofDocument);
            }
            else
            {
                AddTaken(text, document, OnStrand(ofDocument, isReverse: false, contenders), hits);
                AddTaken(text, document, OnStrand(ofDocument, isReverse: true, contenders), hits);
            }

            first = end;
        }

        hits.EnsureSorted();
    }

    private static Span<Contender> OnStrand(ReadOnlySpan<Hit> hits, bool isReverse, List<Contender> contenders)
    {
        contenders.Clear();
        foreach (Hit hit in hits)
        {
            if (hit.IsReverse == isReverse)
            {
                contenders.Add(new Contender(hit, hit.Start));
            }
        }

        return CollectionsMarshal.AsSpan(contenders);
    }

    private static void AddTaken(TextBlock text, int document, Span<Contender> contenders, HitList taken)
    {
        int documentEnd = text.Documents.End(document);
        bool anyWraps = false;
        foreach (Contender contender in contenders)
        {
            anyWraps |= contender.End > documentEnd;
        }

        if (anyWraps)
        {
            SiteChooser.ChooseOnRing(contenders, text.Documents.Start(document), documentEnd);
        }
        else
        {
            SiteChooser.Choose(contenders);
        }

        foreach (Contender contender in contenders)
        {
            if (contender.Fate == Fate.Taken)
            {
                taken.Add(contender.Hit);
            }
        }
    }
}
