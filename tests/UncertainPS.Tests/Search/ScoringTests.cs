using UncertainPS.Indexing;
using UncertainPS.Patterns;
using UncertainPS.Search;
using UncertainPS.Search.Finding;
using UncertainPS.Search.Planning;
using UncertainPS.Simd;
using UncertainPS.Sources;
using UncertainPS.Tests.Support;
using UncertainPS.Text;

namespace UncertainPS.Tests.Search;

/// <summary>Patterns that are scored by an upper bound or by the best guess, on the scan and the index.</summary>
public sealed class ScoringTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, LongRun.SeedsOr(24))];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Each_route_finds_where_the_best_guess_fits(int seed) => Check(seed, Scoring.BestGuess);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Each_route_finds_where_the_upper_bound_meets_the_threshold(int seed) => Check(seed, Scoring.UpperBound);

    [Theory]
    [InlineData("a:0.4,B:0.3,b:0.3", false)]
    [InlineData("a:0.4,A:0.3,b:0.3", true)]
    public void Case_variants_can_outweigh_the_best_guess(string choices, bool heavyIsBestGuess) =>
        Assert.Equal(heavyIsBestGuess, Engine.Parse($"x[{choices}]").Slice.Text.HeavyIsBestGuess);

    private static void Check(int seed, Scoring scoring)
    {
        var generator = new Generator(seed + 6_000_000) { Correlates = seed % 3 == 0 };
        List<Model> documents = generator.Documents();
        using var trial = new Trial(generator, documents);
        IndexSettings settings = (seed % 2 == 0 ? trial.Settings : trial.SampledSettings) with
        {
            SegmentCapacity = 1 << 22,
        };
        using UncertainIndex index = Engine.Index(documents.Select(document => document.ToEngine()), settings);
        using var source = new IndexSource(index);
        Unit unit = source.Units(margin: 0, Engine.Token).Single();
        for (int round = 0; round < 4; round++)
        {
            Query query = trial.NextQuery(
                round < 2 ? 2 : 16,
                longest: 17,
                loose: round % 2 == 1,
                shortest: 1 + (3 * round)
            );
            List<Hit> expected = Expected(documents, unit.Text, query, scoring);
            foreach (VectorWidth width in Enum.GetValues<VectorWidth>())
            {
                foreach (Routing routing in (Routing[])[Routing.Scan, Routing.Index])
                {
                    HitList found = Find(unit, query with { Width = width, Routing = routing }, scoring);
                    Assert.Equal(expected.Select(PlaceOf), found.Select(PlaceOf));
                    Assert.All(expected.Zip(found), pair =>
                        Engine.Close(pair.First.Probability, pair.Second.Probability)
                    );
                }
            }
        }
    }

    private static Hit PlaceOf(Hit hit) => hit with { Probability = 0 };

    private static HitList Find(Unit unit, Query query, Scoring scoring)
    {
        BoundPattern[] Bind(int pattern, TextBlock text, bool isIndexed)
        {
            var all = new List<BoundPattern?>();
            foreach (SymbolKind kind in text.Documents.Kinds.Each())
            {
                List<Term>[] strands = query.Patterns[pattern].Terms(kind, query.Options);
                all.AddRange(
                    strands.Select(
                        (terms, strand) =>
                            BoundPattern.Of(terms, strand > 0, kind, text.Alphabet, query.Options, pattern, scoring)
                    )
                );
            }

            return [.. all.OfType<BoundPattern>()];
        }

        var binding = new Binding(unit.Text, query.Patterns.Count, query.Width, Bind);
        var demand = new Demand(query.Threshold);
        var search = new UnitSearch(new Scope(unit, query), query, binding, demand, (_, _) => { }, new(), Engine.Token);
        HitList hits = search.Run();
        hits.Sort();
        return hits;
    }

    /// <summary>Both scorings are plain probabilities in a document that is rewritten for them.</summary>
    private static List<Hit> Expected(List<Model> documents, TextBlock text, Query query, Scoring scoring)
    {
        var hits = new List<Hit>();
        for (int document = 0; document < documents.Count; document++)
        {
            int first = text.Documents.Start(document);
            Model model = documents[document];
            Model rewritten = model with
            {
                Positions = [.. model.Positions.Select((_, offset) => Rewrite(text, first + offset, scoring))],
                Rules = [],
            };
            for (int pattern = 0; pattern < query.Patterns.Count; pattern++)
            {
                hits.AddRange(
                    Oracle
                        .Occurrences(rewritten, query.Patterns[pattern].Text, query.Options, Places.Of(query))
                        .Where(at => Oracle.Meets(at.Probability, query.Threshold.Value))
                        .Select(at => new Hit(
                            pattern,
                            first + at.Start,
                            at.End - at.Start,
                            at.Probability,
                            at.IsReverse
                        ))
                );
            }
        }

        hits.Sort();
        return hits;
    }

    private static Dictionary<string, double> Rewrite(TextBlock text, int position, Scoring scoring)
    {
        Choice[] bounds = [.. text.Table[text.Rows[position]]];
        if (scoring == Scoring.UpperBound)
        {
            return bounds.ToDictionary(choice => text.Alphabet[choice.Symbol], choice => choice.Probability);
        }

        // The other symbols stay listed, since they decide how a pattern is cut into tokens.
        ReadOnlySpan<Choice> choices = text.Distribution(position);
        int guess = choices.IsEmpty ? 0 : choices[0].Symbol;
        return bounds.ToDictionary(choice => text.Alphabet[choice.Symbol], choice => choice.Symbol == guess ? 1.0 : 0);
    }
}
