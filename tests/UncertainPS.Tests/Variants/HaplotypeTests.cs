using UncertainPS.Indexing;
using UncertainPS.Patterns;
using UncertainPS.Search;
using UncertainPS.Text;
using UncertainPS.Worlds;

namespace UncertainPS.Tests.Variants;

/// <summary>Every route gives what a sum over all haplotypes gives.</summary>
public sealed class HaplotypeTests : VariantTests
{
    private const string Bases = "ACGT";

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, LongRun.SeedsOr(24))];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Matches_and_their_labels(int seed)
    {
        var random = new Random(seed);
        using VariantRoutes routes = Start(random, out Population[] populations);
        for (int round = 0; round < 10; round++)
        {
            Query query = NextQuery(random, populations);
            Occurrence[] expected = [.. populations.SelectMany(population => Occurrences(population, query))];
            routes.Run(
                query,
                asked => Searches.Matches(asked, null, new Notices()),
                (found, route) =>
                {
                    Assert.Equal(
                        $"{route}: {string.Join(' ', expected.Select(match => Describe(match.Document, match.Start + 1, match.Strand, match.Ids)))}",
                        $"{route}: {string.Join(' ', found.Select(match => Describe(match.DocumentId, match.Start, match.Strand, IdsOf(match))))}"
                    );
                    Assert.All(expected.Zip(found), pair =>
                        Engine.Close(pair.First.Probability, pair.Second.Probability, route)
                    );
                }
            );
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Rings_and_protected_symbols(int seed)
    {
        var random = new Random(seed + 3_000_000);
        using VariantRoutes routes = Start(random, out Population[] populations);
        for (int round = 0; round < 8; round++)
        {
            Query plain = NextQuery(random, populations) with { BothStrands = false };
            string pattern = plain.Patterns[0].Text;
            int free = random.Next(pattern.Length + 1);
            Query query = plain with
            {
                Patterns = [new Pattern(free < pattern.Length ? $"{pattern[..free]}<{pattern[free..]}>" : pattern)],
                Circular = free == pattern.Length || random.Next(2) == 0,
            };

            bool IsFit(string? text) =>
                Fits(text, pattern, query.Mismatches) && Fits(text![free..], pattern[free..], mismatches: 0);

            IEnumerable<int> StartsIn(Population population) =>
                Enumerable.Range(0, population.Reference.Length - (query.Circular ? 0 : pattern.Length - 1));

            (string Place, double Share)[] expected =
            [
                .. from population in populations
                from start in StartsIn(population)
                let share = ShareOnRing(population, start, pattern.Length, IsFit)
                where Meets(query, share)
                select ($"{population.Name}:{start + 1}", share),
            ];
            var notices = new Notices();
            routes.Run(
                query,
                asked => Searches.Matches(asked, null, notices),
                (found, route) =>
                {
                    Assert.Equal(
                        $"{route}: {string.Join(' ', expected.Select(match => match.Place))}",
                        $"{route}: {string.Join(' ', found.Select(match => $"{match.DocumentId}:{match.Start}"))}"
                    );
                    Assert.All(expected.Zip(found), pair =>
                        Engine.Close(pair.First.Share, pair.Second.Probability, route)
                    );
                }
            );
            Assert.DoesNotContain(notices.Messages(), message =>
                message.Contains("one at a time", StringComparison.Ordinal)
            );

            if (!query.Circular)
            {
                CheckDocuments(routes, query, DocumentRelevance.Exact, populations, population =>
                    population.Share(haplotype =>
                        StartsIn(population).Any(start => IsFit(population.Spell(haplotype, start, pattern.Length)))
                    )
                );
            }
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Documents_and_merged_runs(int seed)
    {
        var random = new Random(seed + 1_000_000);
        using VariantRoutes routes = Start(random, out Population[] populations);
        for (int round = 0; round < 4; round++)
        {
            Query query = NextQuery(random, populations);
            CheckDocuments(routes, query, DocumentRelevance.Max, populations, population =>
                Occurrences(population, query).Select(match => match.Probability).DefaultIfEmpty().Max()
            );

            CheckDocuments(routes, query, DocumentRelevance.Exact, populations, population =>
                population.Share(haplotype => Contains(population, haplotype, query))
            );

            routes.Run(
                query with
                {
                    Merge = true,
                },
                asked => Searches.Matches(asked, null, new Notices()),
                (found, route) => Assert.All(found, match =>
                    {
                        Population population = populations.Single(population => population.Name == match.DocumentId);
                        IEnumerable<string> ids = population.IdsUnder(
                            (int)match.Start - 1,
                            (int)(match.End - match.Start + 1)
                        );
                        Assert.True(
                            ids.Order().SequenceEqual(IdsOf(match).Order()),
                            $"{route}: {match} has {match.Label}"
                        );
                    })
            );
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Marginals_worlds_and_a_second_export(int seed)
    {
        var random = new Random(seed + 2_000_000);
        using VariantRoutes routes = Start(random, out Population[] populations);
        foreach ((Population population, UncertainString document) in populations.Zip(routes.Strings))
        {
            for (int position = 0; position < document.Length; position++)
            {
                Choice[] marginal = document.Text.Distribution(document.Start + position).ToArray();
                CheckTexts(
                    population,
                    position,
                    1,
                    marginal.Select(choice => (document.Text.Alphabet[choice.Symbol], choice.Probability))
                );

                int length = Math.Min(random.Next(1, 12), (int)document.Length - position);
                IEnumerable<UncertainWorld> worlds = PossibleWorlds.Of(
                    new Stretch(document, position, length),
                    new Threshold(0),
                    Engine.Token
                );
                CheckTexts(population, position, length, worlds.Select(world => (world.Text, world.Probability)));
            }
        }

        string again = VariantRoutes.Export(Engine.Read(routes.JsonLines), Scratch.PathOf("again.jsonl"));
        Assert.Equal(File.ReadAllText(routes.JsonLines), File.ReadAllText(again));
    }

    private static string[] IdsOf(UncertainMatch match) => match.Label?.Split(", ") ?? [];

    private static string Describe(string document, long start, string strand, IEnumerable<string> ids) =>
        $"{document}:{start}{strand}({string.Join(',', ids.Order())})";

    private static void CheckTexts(
        Population population,
        int start,
        int length,
        IEnumerable<(string Text, double Probability)> found
    )
    {
        Dictionary<string, double> expected = population
            .Haplotypes.GroupBy(haplotype => population.Spell(haplotype.Alleles, start, length))
            .Where(group => group.Key is not null)
            .ToDictionary(group => group.Key!, group => group.Sum(haplotype => haplotype.Weight));
        (string Text, double Probability)[] texts =
        [
            .. found.Select(text => text with { Text = text.Text.ToUpperInvariant() }),
        ];
        Assert.Equal(expected.Keys.Order(), texts.Select(text => text.Text).Order());
        Assert.All(texts, text => Engine.Close(expected[text.Text], text.Probability));
    }

    private static void CheckDocuments(
        VariantRoutes routes,
        Query query,
        DocumentRelevance relevance,
        Population[] populations,
        Func<Population, double> truth
    )
    {
        (string Name, double Relevance)[] expected =
        [
            .. populations
                .Select(population => (population.Name, Relevance: truth(population)))
                .Where(document => Meets(query, document.Relevance)),
        ];
        routes.Run(
            query,
            asked => Searches.Documents(asked, relevance, new Threshold(0), null, new Notices()),
            (found, route) =>
            {
                Assert.True(
                    expected
                        .Select(document => document.Name)
                        .SequenceEqual(found.Select(document => document.DocumentId)),
                    route
                );
                Assert.All(expected.Zip(found), pair =>
                    Engine.Close(pair.First.Relevance, pair.Second.Relevance, route)
                );
            }
        );
    }

    private static bool Meets(Query query, double probability) =>
        probability > 0 && probability >= query.Threshold.Value;

    private static string ReverseComplement(string pattern) =>
        string.Concat(pattern.Reverse().Select(code => "TGCANYR"["ACGTNRY".IndexOf(code)]));

    private static IEnumerable<(string Strand, string Pattern)> Strands(Query query)
    {
        string pattern = query.Patterns[0].Text;
        return query.BothStrands ? [("+", pattern), ("-", ReverseComplement(pattern))] : [("+", pattern)];
    }

    private static bool Fits(string? text, string pattern, int mismatches) =>
        text?.Zip(pattern).Count(pair => pair.Second != 'N' && !Wish.Codes[pair.Second.ToString()].Contains(pair.First))
        <= mismatches;

    /// <summary>The two sides of the origin count as independent, even if a chain of alleles joins them.</summary>
    private static double ShareOnRing(Population population, int start, int length, Func<string, bool> fits)
    {
        (string Text, double Weight)[] Texts(int first, int count) =>
            [
                .. from haplotype in population.Haplotypes
                group haplotype.Weight by population.Spell(haplotype.Alleles, first, count) into spelling
                where spelling.Key is not null
                select (spelling.Key!, spelling.Sum()),
            ];

        int inside = Math.Min(length, population.Reference.Length - start);
        (string Text, double Weight)[] afterOrigin = inside < length ? Texts(0, length - inside) : [("", 1)];
        return Texts(start, inside)
            .Sum(before =>
                before.Weight * afterOrigin.Where(after => fits(before.Text + after.Text)).Sum(after => after.Weight)
            );
    }

    private static bool Contains(Population population, TrueAllele[] haplotype, Query query)
    {
        int length = query.Patterns[0].Text.Length;
        IEnumerable<string?> texts = Enumerable
            .Range(0, population.Reference.Length - length + 1)
            .Select(start => population.Spell(haplotype, start, length));
        return texts.Any(text => Strands(query).Any(strand => Fits(text, strand.Pattern, query.Mismatches)));
    }

    private static IEnumerable<Occurrence> Occurrences(Population population, Query query)
    {
        int length = query.Patterns[0].Text.Length;
        for (int start = 0; start + length <= population.Reference.Length; start++)
        {
            foreach ((string strand, string pattern) in Strands(query))
            {
                double share = population.Share(haplotype =>
                    Fits(population.Spell(haplotype, start, length), pattern, query.Mismatches)
                );
                if (Meets(query, share))
                {
                    yield return new Occurrence(
                        population.Name,
                        start,
                        strand,
                        share,
                        [.. population.IdsUnder(start, length)]
                    );
                }
            }
        }
    }

    /// <summary>Takes each letter from one of two haplotypes, so that some patterns mix alleles that never meet.</summary>
    private static Query NextQuery(Random random, Population[] populations)
    {
        Population population = populations[random.Next(populations.Length)];
        int length = random.Next(1, 12);
        int[] varied =
        [
            .. Enumerable
                .Range(0, population.Reference.Length - length + 1)
                .Where(start => population.IdsUnder(start, length).Any()),
        ];
        int start = varied.Length == 0 ? 0 : varied[random.Next(varied.Length)];
        string NextText() =>
            population.Spell(population.Haplotypes[random.Next(population.Haplotypes.Count)].Alleles, start, length)
            ?? population.Reference.Substring(start, length);

        int crossing = random.Next(2 * length);
        char[] letters =
        [
            .. NextText().Zip(NextText()).Select((pair, offset) => offset < crossing ? pair.First : pair.Second),
        ];
        if (random.Next(3) == 0)
        {
            letters[random.Next(length)] = (Bases + "NNRY")[random.Next(8)];
        }

        // No share of these haplotypes lies on one of the thresholds.
        double threshold = random.GetItems([0, 0.000_37, 0.0213, 0.107, 0.413, 0.971], 1)[0];
        bool isReverse = random.Next(4) == 0;
        string pattern = new(letters);
        return Engine.Ask(isReverse ? ReverseComplement(pattern) : pattern, threshold) with
        {
            Syntax = PatternSyntax.Iupac,
            BothStrands = isReverse || random.Next(4) == 0,
            Mismatches = Math.Min(length - 1, random.GetItems([0, 0, 0, 1, 2], 1)[0]),
        };
    }

    private VariantRoutes Start(Random random, out Population[] populations)
    {
        populations = [new Population("a", random), new Population("b", random)];
        Array.ForEach(populations, population => population.CheckWeights());

        // Short lines give many places to cut, and some are soft-masked.
        string Line(char[] letters) =>
            random.Next(5) == 0 ? new string(letters).ToLowerInvariant() : new string(letters);
        IEnumerable<string> fasta = populations.SelectMany(population =>
            population.Reference.Chunk(random.Next(1, 5)).Select(Line).Prepend($">{population.Name}")
        );
        string[] lines = [.. populations.SelectMany(population => population.Lines)];
        random.Shuffle(lines);
        var settings = new IndexSettings(random.GetItems([0.02, 0.1, 0.4], 1)[0])
        {
            SegmentCapacity = random.GetItems([5, 30, 1 << 22], 1)[0],
            Margin = random.GetItems([1, 4, 11], 1)[0],
        };
        return new VariantRoutes(
            Scratch.Write("reference.fa", string.Join('\n', fasta)),
            WithLines(string.Join('\n', lines)),
            settings
        );
    }

    private sealed record Occurrence(string Document, int Start, string Strand, double Probability, string[] Ids);
}
