using System.Globalization;
using System.Text;

namespace UncertainPS.Tests.Variants;

/// <summary>One ALT as the oracle knows it. Places are positions from 0, or halves for the gaps between them.</summary>
/// <param name="Bases">Null unless it is a substitution.</param>
internal sealed record TrueAllele(string Id, double From, double To, string? Bases, double Frequency)
{
    /// <summary>It reaches back to the first end of any allele of its site.</summary>
    public double ExcludesFrom { get; init; } = From;

    public bool Holds(double place) => ExcludesFrom <= place && place <= To;

    public bool Overlaps(TrueAllele other) => ExcludesFrom <= other.To && other.ExcludesFrom <= To;
}

/// <summary>
/// A random sequence with a few variants, and every haplotype that they allow. It shares no code with the engine, and
/// weighs a whole haplotype at once, where the engine walks a chain.
/// </summary>
internal sealed class Population
{
    private const string Bases = "ACGT";
    private const int MostAlleles = 8;

    private readonly Random random;
    private readonly List<TrueAllele> alleles = [];

    public Population(string name, Random random)
    {
        this.random = random;
        Name = name;
        Reference = RandomBases(random.Next(12, 70));

        // Sites crowd together, so that many overlap.
        int centre = random.Next(Reference.Length);
        int[] sites =
        [
            .. Enumerable.Range(0, 6).Select(_ => (centre + random.Next(16)) % (Reference.Length - 1)).Distinct(),
        ];
        Array.ForEach(sites, AddSite);
        Haplotypes =
        [
            .. CompatibleSets(0).Select(set => (set, Weigh(set))).Where(haplotype => haplotype.Item2 > 1e-13),
        ];
    }

    public string Name { get; }

    public string Reference { get; }

    public List<string> Lines { get; } = [];

    public List<(TrueAllele[] Alleles, double Weight)> Haplotypes { get; }

    /// <summary>What a haplotype has at some positions; null if it has lost one, or has an insertion among them.</summary>
    public string? Spell(TrueAllele[] haplotype, int start, int length)
    {
        if (haplotype.Any(allele => allele.Bases is null && IsUnder(allele, start, length)))
        {
            return null;
        }

        var text = new StringBuilder(Reference);
        foreach (TrueAllele allele in haplotype.Where(allele => allele.Bases is not null))
        {
            text.Remove((int)allele.From, allele.Bases!.Length).Insert((int)allele.From, allele.Bases);
        }

        return text.ToString(start, length);
    }

    public double Share(Func<TrueAllele[], bool> holds) =>
        Haplotypes.Where(haplotype => holds(haplotype.Alleles)).Sum(haplotype => haplotype.Weight);

    public IEnumerable<string> IdsUnder(int start, int length) =>
        alleles.Where(allele => IsUnder(allele, start, length)).Select(allele => allele.Id).Distinct();

    /// <summary>The weights must be a distribution in which each allele has its frequency.</summary>
    public void CheckWeights()
    {
        Engine.Close(1, Share(_ => true));
        alleles.ForEach(allele => Engine.Close(allele.Frequency, Share(haplotype => haplotype.Contains(allele))));
    }

    private static bool IsUnder(TrueAllele allele, int start, int length) =>
        allele.To >= start && allele.From <= start + length - 1;

    private string RandomBases(int length) => new(random.GetItems(Bases.AsSpan(), length));

    private char OtherThan(char letter) => Bases[(Bases.IndexOf(letter) + random.Next(1, Bases.Length)) % Bases.Length];

    /// <summary>A site that would make any place's frequencies sum to more than 1 is left out.</summary>
    private void AddSite(int position)
    {
        string id = $"v{position}";
        var spelled = new List<(string Reference, string Alternative, TrueAllele Allele)>();
        for (int count = random.Next(1, 4); count > 0 && alleles.Count + spelled.Count < MostAlleles; count--)
        {
            spelled.Add(NextAllele(id, position));
        }

        spelled = [.. spelled.DistinctBy(item => item.Allele with { Frequency = 0 })];
        TrueAllele[] site =
        [
            .. spelled.Select(item =>
                item.Allele with
                {
                    ExcludesFrom = Math.Min(item.Allele.From, spelled.Min(other => other.Allele.To)),
                }
            ),
        ];
        if (
            site.Length == 0
            || Places()
                .Any(place =>
                    alleles.Concat(site).Where(allele => allele.Holds(place)).Sum(allele => allele.Frequency) > 1
                )
        )
        {
            return;
        }

        alleles.AddRange(site);
        if (random.Next(2) == 0)
        {
            Lines.AddRange(
                spelled.Select(item => Line(position, id, item.Reference, [item.Alternative], [item.Allele]))
            );
            return;
        }

        // On one line, every ALT is padded to the longest REF.
        string longest = spelled.MaxBy(item => item.Reference.Length).Reference;
        Lines.Add(
            Line(
                position,
                id,
                longest,
                spelled.Select(item => item.Alternative + longest[item.Reference.Length..]),
                site
            )
        );
    }

    private string Line(int position, string id, string reference, IEnumerable<string> alternatives, TrueAllele[] site)
    {
        IEnumerable<string> frequencies = site.Select(allele =>
            allele.Frequency.ToString(CultureInfo.InvariantCulture)
        );
        return $"{Name} {position + 1} {id} {reference} {string.Join(',', alternatives)} . PASS AF={string.Join(',', frequencies)}";
    }

    /// <summary>Its ends differ from the reference, so that there is one way to align it.</summary>
    private (string Reference, string Alternative, TrueAllele Allele) NextAllele(string id, int position)
    {
        double frequency = random.GetItems([0.001, 0.0625, 0.125, 0.25, 0.25, 0.3, 0.5, 0.75, 1], 1)[0];
        int length = Math.Min(random.Next(2, random.Next(4) == 0 ? 30 : 5), Reference.Length - position);
        string reference = Reference.Substring(position, length);
        string anchor = reference[..1];
        int last = position + length - 1;
        switch (random.Next(6))
        {
            case 0:
                return (reference, anchor, new TrueAllele(id, position + 1, last, null, frequency));
            case 1:
                return (
                    anchor,
                    anchor + RandomBases(random.Next(1, 4)),
                    new TrueAllele(id, position + 0.5, position + 0.5, null, frequency)
                );
            case 2:
                string complex = OtherThan(reference[0]) + RandomBases(length) + OtherThan(reference[^1]);
                return (reference, complex, new TrueAllele(id, position, last, null, frequency));
            case 3 or 4 when length < 6:
                string bases = OtherThan(reference[0]) + RandomBases(length - 2) + OtherThan(reference[^1]);
                return (reference, bases, new TrueAllele(id, position, last, bases, frequency));
            default:
                string other = OtherThan(reference[0]).ToString();
                return (anchor, other, new TrueAllele(id, position, position, other, frequency));
        }
    }

    private IEnumerable<double> Places() => Enumerable.Range(0, 2 * Reference.Length).Select(half => half / 2.0);

    private IEnumerable<TrueAllele[]> CompatibleSets(int first)
    {
        if (first == alleles.Count)
        {
            return
            [
                [],
            ];
        }

        TrueAllele[][] without = [.. CompatibleSets(first + 1)];
        return without.Concat(
            without
                .Where(set => !set.Any(alleles[first].Overlaps))
                .Select(set => (TrueAllele[])[alleles[first], .. set])
        );
    }

    /// <summary>
    /// The distribution of greatest entropy with these frequencies: the product of each place's marginal, divided by that
    /// of what each two neighbours share.
    /// </summary>
    private double Weigh(TrueAllele[] haplotype)
    {
        double Marginal(Func<TrueAllele, bool> among) =>
            haplotype.FirstOrDefault(among)?.Frequency ?? 1 - alleles.Where(among).Sum(allele => allele.Frequency);

        double weight = 1;
        foreach (double place in Places())
        {
            double own = Marginal(allele => allele.Holds(place));
            if (own < 1e-12)
            {
                return 0;
            }

            weight *= own / Marginal(allele => allele.Holds(place) && allele.Holds(place - 0.5));
        }

        return weight;
    }
}
