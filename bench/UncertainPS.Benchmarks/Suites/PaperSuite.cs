using UncertainPS.Search;
using UncertainPS.Search.Planning;
using static UncertainPS.Benchmarks.Bench;

namespace UncertainPS.Benchmarks.Suites;

/// <summary>The experiments of the paper's section 8, on made-up protein text. One setting varies at a time.</summary>
internal static class PaperSuite
{
    // The paper's documents have 20 to 45 positions.
    private const int DocumentLength = 32;

    // A point is its fastest of some passes over the sweep, so that a slow spell of the machine does not bend a line.
    private const int Passes = 5;

    private static readonly (string Name, Routing Routing)[] Routes =
    [
        ("index", Routing.Index),
        ("simple index", Routing.SimpleIndex),
        ("scan", Routing.Scan),
    ];
    private static readonly double[] Lengths = [2000, 10_000, 50_000, 100_000, 300_000];
    private static readonly double[] Doubts = [0.1, 0.2, 0.3, 0.4, 0.5];

    private static readonly Sweep[] Sweeps =
    [
        new("n", Lengths, (setting, value) => setting with { Length = (int)value }, IsLogarithmic: true),
        new("θ", Doubts, (setting, value) => setting with { Doubtful = value }),
        new(
            "τ",
            [0.04, 0.06, 0.08, 0.1, 0.12, 0.2, 0.5, 0.9],
            (setting, value) => setting with { Threshold = value },
            IsLogarithmic: true
        ),
        new("τmin", [0.04, 0.06, 0.08, 0.1, 0.12], (setting, value) => setting with { Minimum = value }),
        new(
            "m",
            [1, 2, 3, 5, 10, 25, 100, 500, 1000],
            (setting, value) => setting with { PatternLength = (int)value },
            IsLogarithmic: true
        ),
    ];

    public static void Run(Bench bench)
    {
        Figure.Save("paper-search", [.. Sweeps.Select(sweep => Queries(sweep, isListing: false))]);
        Figure.Save("paper-listing", [.. Sweeps.Select(sweep => Queries(sweep, isListing: true))]);

        var builds = Doubts
            .Where((_, i) => i % 2 == 0)
            .Select(doubtful =>
                (
                    Name: $"θ = {doubtful}",
                    Points: Lengths
                        .Select(length =>
                        {
                            List<UncertainString> text = Texts.Protein((int)length, doubtful).Documents();
                            using UncertainIndex index = Engine.Index(text);
                            return (
                                Time: Time(() => Engine.Index(text).Dispose(), 0.4) * 1e3,
                                Size: index.SizeInBytes / 1e6
                            );
                        })
                        .ToArray()
                )
            )
            .ToArray();
        Figure.Save(
            "paper-build",
            [
                new Panel(
                    "n",
                    "Build, ms",
                    Lengths,
                    true,
                    [.. builds.Select(line => (line.Name, line.Points.Select(point => point.Time).ToArray()))]
                ),
                new Panel(
                    "n",
                    "Size, MB",
                    Lengths,
                    true,
                    [.. builds.Select(line => (line.Name, line.Points.Select(point => point.Size).ToArray()))]
                ),
            ]
        );
    }

    private static Panel Queries(Sweep sweep, bool isListing)
    {
        double[] values =
        [
            .. sweep.Values.Where(value =>
                !isListing || sweep.Apply(new Setting(), value).PatternLength <= DocumentLength
            ),
        ];
        double[][][] passes =
        [
            .. Enumerable
                .Range(0, Passes)
                .Select(_ =>
                    values.Select(value => TimeRoutes(sweep.Apply(new Setting(), value), isListing)).ToArray()
                ),
        ];
        double[] Fastest(int route) => [.. values.Select((_, point) => passes.Min(pass => pass[point][route]))];
        return new Panel(
            sweep.Name,
            isListing ? "Listing, µs" : "Search, µs",
            values,
            sweep.IsLogarithmic,
            [.. Routes.Select((route, i) => (route.Name, Fastest(i)))]
        );
    }

    private static double[] TimeRoutes(Setting setting, bool isListing)
    {
        Weighted text = Texts.Protein(setting.Length, setting.Doubtful);
        using UncertainIndex index = Engine.Index(
            isListing ? text.Documents(DocumentLength) : text.Documents(),
            setting.Minimum
        );
        Query[] queries =
        [
            .. text.Patterns(20, setting.PatternLength).Select(pattern => Engine.Ask(setting.Threshold, pattern)),
        ];
        Func<UncertainIndex, Query, long> ask = isListing ? Engine.List : Engine.Count;
        Action[] works =
        [
            .. Routes.Select(
                Action (route) =>
                    () => Array.ForEach(queries, query => ask(index, query with { Routing = route.Routing }))
            ),
        ];
        return [.. TimeInTurn(works, 0.12).Select(time => time / queries.Length * 1e6)];
    }

    private sealed record Setting(
        int Length = 100_000,
        double Doubtful = 0.3,
        double Threshold = 0.2,
        double Minimum = 0.1,
        int PatternLength = 10
    );

    private sealed record Sweep(
        string Name,
        double[] Values,
        Func<Setting, double, Setting> Apply,
        bool IsLogarithmic = false
    );
}
