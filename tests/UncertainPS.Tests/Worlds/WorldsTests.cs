using UncertainPS.Patterns;
using UncertainPS.Text;
using UncertainPS.Worlds;

namespace UncertainPS.Tests.Worlds;

public sealed class WorldsTests
{
    private const int Seeds = 200;

    [Fact]
    public void Worlds_are_the_oracles_best_first() =>
        ForEachStretch(
            (model, stretch, threshold) =>
                AssertSame(
                    model,
                    Oracle
                        .Worlds(model, stretch.Offset, stretch.Length)
                        .Where(world => Oracle.Meets(world.Probability, threshold)),
                    PossibleWorlds.Of(stretch, new Threshold(threshold), Engine.Token)
                )
        );

    [Fact]
    public void Maximal_factors_are_the_solid_texts_that_no_longer_one_begins_with() =>
        ForEachStretch(
            (model, stretch, threshold) =>
            {
                var solid = Enumerable
                    .Range(1, stretch.Length)
                    .SelectMany(length => Oracle.Worlds(model, stretch.Offset, length))
                    .Where(world => Oracle.Meets(world.Probability, threshold))
                    .ToList();
                var prefixes = solid
                    .SelectMany(world =>
                        Enumerable
                            .Range(1, world.Text.Length - 1)
                            .Select(length => string.Join('|', world.Text[..length]))
                    )
                    .ToHashSet();
                AssertSame(
                    model,
                    solid.Where(world => !prefixes.Contains(string.Join('|', world.Text))),
                    new MaximalFactors(stretch, new Threshold(threshold), Engine.Token).BestFirst()
                );
            }
        );

    [Fact]
    public void The_best_worlds_of_a_long_string_come_without_listing_the_rest()
    {
        UncertainString text = Engine.Parse(string.Concat(Enumerable.Repeat("[a:0.9,b:0.1]", 9999)) + "[a:0.6,b:0.4]");

        var best = PossibleWorlds.Of(Stretch.Of(text, 1, null), default, Engine.Token).Take(5).ToList();

        Assert.Equal([0, 1, 1, 1, 1], best.Select(world => world.Text.Count(symbol => symbol == 'b')));
        Assert.EndsWith("b", best[1].Text, StringComparison.Ordinal);
        Assert.Equal((9999 * Math.Log(0.9)) + Math.Log(0.6), best[0].LogProbability, 1e-6);
    }

    [Theory]
    [InlineData(4, null)]
    [InlineData(2, 3L)]
    public void A_stretch_past_the_end_is_refused(long start, long? length) =>
        Engine.Fails(ErrorId.InvalidRange, () => Stretch.Of(Engine.Parse("abc"), start, length), "3 positions");

    private static void ForEachStretch(Action<Model, Stretch, double> judge)
    {
        for (int seed = 0; seed < Seeds; seed++)
        {
            var generator = new Generator(seed) { Correlates = seed % 3 != 0 };
            Model model = generator.Document("d", generator.Random.Next(1, 9));
            int start = generator.Random.Next(model.Positions.Count);
            judge(
                model,
                Stretch.Of(model.ToEngine(), start + 1, generator.Random.Next(1, model.Positions.Count - start + 1)),
                generator.Pick([0, 0.001, 0.1, 0.25])
            );
        }
    }

    private static void AssertSame(
        Model model,
        IEnumerable<(string[] Text, double Probability)> expected,
        IEnumerable<UncertainWorld> found
    )
    {
        var wanted = expected.ToDictionary(
            world => string.Join(model.Kind == SymbolKind.Tokens ? " " : "", world.Text),
            world => world.Probability
        );
        var worlds = found.ToList();
        Assert.Equal(
            wanted.Keys.Order(StringComparer.Ordinal),
            worlds.Select(world => world.Text).Order(StringComparer.Ordinal)
        );
        Assert.All(worlds, world => Engine.Close(wanted[world.Text], world.Probability));
        Assert.All(worlds.Zip(worlds.Skip(1)), pair =>
            Assert.True(pair.First.Probability >= pair.Second.Probability * (1 - 1e-9))
        );
    }
}
