using UncertainPS.Patterns;

namespace UncertainPS.Scanning.Seeds;

/// <summary>Divides patterns among shared passes, and scans of their own, so that the whole is cheapest.</summary>
/// <param name="boundOf">Gives the strands of a pattern, by its number.</param>
internal sealed class SeedPlanner(
    Workload work,
    TextSample sample,
    FilterLimits limits,
    Func<int, BoundPattern[]> boundOf
)
{
    /// <summary>Fewer patterns are not worth the planning.</summary>
    public const int FewestPatterns = 6;

    private const int MostPatternsPriced = 64;

    private readonly int keyCount = work.Text.Alphabet.Keys(caseSensitive: false).Max() + 1;
    private readonly List<SeedGroup> groups = [];

    /// <summary>The last group has the patterns that are scanned alone.</summary>
    public List<SeedGroup> Divide(List<int> patterns)
    {
        var alone = new List<int>();
        foreach (IGrouping<SeedFamily?, Member> family in patterns.Select(MemberOf).GroupBy(FamilyOf))
        {
            List<Member> left = family.Key is null ? [.. family] : Share(family.Key.Value, [.. family]);
            alone.AddRange(left.Select(member => member.Pattern));
        }

        groups.Add(new SeedGroup(alone, Table: null));
        return groups;
    }

    /// <summary>Null if its strands cannot share a pass.</summary>
    private static SeedFamily? FamilyOf(Member member)
    {
        int mismatches = 0;
        int byBestGuess = 0;
        foreach (SeedPattern strand in member.Strands)
        {
            mismatches = Math.Max(mismatches, strand.Bound.Mismatches);
            if (strand.Bound.Scoring == Scoring.BestGuess)
            {
                byBestGuess++;
            }
        }

        bool isMixed = byBestGuess > 0 && byBestGuess < member.Strands.Length;
        return isMixed || member.Strands.Length == 0 ? null : new SeedFamily(mismatches, byBestGuess > 0);
    }

    /// <summary>Adds the scheme that saves the most, for as long as one saves anything.</summary>
    /// <param name="weight">How many patterns each priced one stands for.</param>
    private static List<SeedScheme> ChooseSchemes(SchemePrices prices, List<Member> priced, double weight)
    {
        double[] paid = [.. priced.Select(member => member.PriceOfScan(prices))];
        Dictionary<SeedScheme, double[]> offers = prices.Schemes.ToDictionary(
            scheme => scheme,
            scheme => priced.Select(member => member.PriceIn(scheme, prices)).ToArray()
        );
        double NetSaving(SeedScheme scheme) => (weight * Saving(paid, offers[scheme])) - prices.OfPass(scheme);

        var chosen = new List<SeedScheme>();
        while (true)
        {
            SeedScheme best = prices.Schemes.MaxBy(NetSaving);
            if (NetSaving(best) <= 0)
            {
                return chosen;
            }

            chosen.Add(best);
            for (int i = 0; i < paid.Length; i++)
            {
                paid[i] = Math.Min(paid[i], offers[best][i]);
            }
        }
    }

    private static double Saving(double[] paid, double[] offered)
    {
        double saving = 0;
        for (int i = 0; i < paid.Length; i++)
        {
            saving += Math.Max(0, paid[i] - offered[i]);
        }

        return saving;
    }

    /// <summary>Null if a scan is cheaper than any.</summary>
    private static SeedScheme? Cheapest(Member member, List<SeedScheme> schemes, SchemePrices prices)
    {
        SeedScheme? cheapest = null;
        double lowest = member.PriceOfScan(prices);
        foreach (SeedScheme scheme in schemes)
        {
            double price = member.PriceIn(scheme, prices);
            if (price < lowest)
            {
                cheapest = scheme;
                lowest = price;
            }
        }

        return cheapest;
    }

    private Member MemberOf(int pattern) =>
        new(pattern, Array.ConvertAll(boundOf(pattern), bound => new SeedPattern(bound, keyCount)));

    /// <summary>
    /// Makes groups, and returns the members that are left. Only some are priced, so a rare kind of pattern may be left
    /// over; it gets its turn in the next round.
    /// </summary>
    private List<Member> Share(SeedFamily family, List<Member> members)
    {
        while (members.Count >= FewestPatterns)
        {
            int step = (members.Count + MostPatternsPriced - 1) / MostPatternsPriced;
            List<Member> priced = [.. members.Where((_, place) => place % step == 0)];
            var prices = new SchemePrices(family, [.. priced.SelectMany(one => one.Strands)], work, sample, limits);
            List<SeedScheme> schemes = ChooseSchemes(prices, priced, weight: (double)members.Count / priced.Count);
            if (schemes.Count == 0)
            {
                break;
            }

            ILookup<SeedScheme?, Member> bySchemes = members.ToLookup(member => Cheapest(member, schemes, prices));
            foreach (SeedScheme scheme in schemes.Where(scheme => bySchemes.Contains(scheme)))
            {
                List<Member> sharing = [.. bySchemes[scheme]];
                var table = new SeedTable(scheme, sharing.ConvertAll(member => member.Strands));
                groups.Add(new SeedGroup(sharing.ConvertAll(member => member.Pattern), table));
            }

            members = [.. bySchemes[null]];
        }

        return members;
    }

    private sealed record Member(int Pattern, SeedPattern[] Strands)
    {
        public double PriceOfScan(SchemePrices prices) => Strands.Sum(prices.OfScan);

        public double PriceIn(SeedScheme scheme, SchemePrices prices) =>
            Strands.Sum(strand => prices.OfMember(strand, scheme));
    }
}
