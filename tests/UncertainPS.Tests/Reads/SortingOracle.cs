using UncertainPS.Patterns;
using UncertainPS.Search;

namespace UncertainPS.Tests.Reads;

/// <summary>Where a read or a pair belongs, and how it is trimmed, from every occurrence that the oracle lists.</summary>
internal sealed class SortingOracle(Query query, bool splitsByName, ReadTrim trim)
{
    /// <param name="mates">One read, or a pair.</param>
    public (string Name, MadeRead[] Written) Sort(MadeRead[] mates)
    {
        Claim[] claims = [.. query.Patterns.SelectMany(pattern => ClaimsOf(pattern, mates))];
        Claim[] best = BestOf(claims);
        if (best.Length == 0)
        {
            return ("unmatched", mates);
        }

        string name = best[0].Name;
        int tooNear =
            best[0].Distance
            + best[0].Sites.Sum(site => mates[site.Mate].Bases.AsSpan(site.Start..site.End).Count('N'));
        if (LikeliestOf(claims).Any(claim => claim.Name != name && claim.Distance <= tooNear))
        {
            return ("ambiguous", mates);
        }

        MadeRead[] written = [.. mates];
        for (int mate = 0; mate < mates.Length; mate++)
        {
            IEnumerable<Claim> own = claims.Where(claim => claim.Name == name && claim.IsOnlyIn(mate));
            Site? site = best[0].In(mate) ?? BestOf([.. own]).FirstOrDefault()?.In(mate);
            if (site is not null && trim != ReadTrim.None)
            {
                written[mate] = mates[mate].Only(trim == ReadTrim.Start ? site.End.. : ..site.Start);
            }
        }

        return (name, written);
    }

    private static Claim[] LikeliestOf(Claim[] claims)
    {
        double highest = claims.Select(claim => claim.Probability).DefaultIfEmpty().Max();
        return [.. claims.Where(claim => Oracle.Meets(claim.Probability, highest))];
    }

    private static int EditDistance(ReadOnlySpan<char> one, ReadOnlySpan<char> other)
    {
        if (one.IsEmpty || other.IsEmpty)
        {
            return one.Length + other.Length;
        }

        int aligned = EditDistance(one[1..], other[1..]);
        if (one[0] == other[0])
        {
            return aligned;
        }

        return 1 + Math.Min(aligned, Math.Min(EditDistance(one[1..], other), EditDistance(one, other[1..])));
    }

    /// <summary>The likeliest, and of those the nearest, with the earliest first.</summary>
    private static Claim[] BestOf(Claim[] claims)
    {
        Claim[] likeliest = LikeliestOf(claims);
        int least = likeliest.Select(claim => claim.Distance).DefaultIfEmpty().Min();
        return
        [
            .. likeliest
                .Where(claim => claim.Distance == least)
                .OrderBy(claim => claim.Sites.Length)
                .ThenBy(claim => claim.Sites[0].Mate)
                .ThenBy(claim => claim.Sites[0].Start)
                .ThenBy(claim => claim.Sites[^1].Start),
        ];
    }

    private IEnumerable<Claim> ClaimsOf(Pattern pattern, MadeRead[] mates)
    {
        string name = splitsByName ? pattern.Name! : "matched";
        IEnumerable<Claim> claims;
        if (pattern.MateText is null || mates.Length == 1)
        {
            claims = mates
                .SelectMany((read, mate) => SitesOf(pattern.Text, read, mate))
                .Select(site => new Claim(name, [site]));
        }
        else
        {
            Site[] seconds = [.. SitesOf(pattern.MateText, mates[1], mate: 1)];
            claims = SitesOf(pattern.Text, mates[0], mate: 0)
                .SelectMany(first => seconds.Select(second => new Claim(name, [first, second])));
        }

        return claims.Where(claim => Oracle.Meets(claim.Probability, query.Threshold.Value));
    }

    private IEnumerable<Site> SitesOf(string pattern, MadeRead read, int mate)
    {
        foreach (Occurrence found in Oracle.Occurrences(read.Model, pattern, query.Options, Places.Of(query)))
        {
            if (Oracle.Meets(found.Probability, query.Threshold.Value))
            {
                string wanted = found.IsReverse ? string.Concat(pattern.Reverse().Select(Complement)) : pattern;
                int distance = EditDistance(wanted, read.Bases[found.Start..found.End].Replace('N', 'A'));
                yield return new Site(mate, found.Start, found.End, found.Probability, distance);
            }
        }
    }

    private static char Complement(char letter) => "TGCA"["ACGT".IndexOf(letter)];

    private sealed record Site(int Mate, int Start, int End, double Probability, int Distance);

    private sealed record Claim(string Name, Site[] Sites)
    {
        public double Probability => Sites.Aggregate(1.0, (product, site) => product * site.Probability);

        public int Distance => Sites.Sum(site => site.Distance);

        public Site? In(int mate) => Array.Find(Sites, site => site.Mate == mate);

        public bool IsOnlyIn(int mate) => Sites.Length == 1 && Sites[0].Mate == mate;
    }
}
