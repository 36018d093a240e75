using System.Text.Json;
using UncertainPS.Search;
using static UncertainPS.Benchmarks.Bench;

namespace UncertainPS.Benchmarks.Suites;

/// <summary>Awkward texts of about a million positions, against random DNA.</summary>
internal static class CliffSuite
{
    private const int Length = 1_000_000;

    public static void Run(Bench bench)
    {
        var random = new Random(8);
        string dna = random.GetString(Texts.Bases, Length);
        string[] tokens =
        [
            .. Enumerable.Range(0, Length).Select(at => $"t{(at < 100_000 ? at : random.Next(100_000))}"),
        ];
        Table(
            "Text",
            "Build",
            "Against DNA",
            "Bytes a position",
            "Matches a query",
            "Query by index",
            "Query by scan in memory"
        );
        double? baseline = null;
        void Measure(string name, string path, string[] patterns)
        {
            using UncertainIndex index = bench.Shell.Index(path);
            double build = bench.Shell.TimeIndex(path);
            Query[] queries = [.. patterns.Select(pattern => Engine.Ask(0.1, pattern))];
            (double byIndex, double byScan) = Engine.TimeRoutes(index, queries);
            Row(
                name,
                bench.InSorts(build),
                $"{build / (baseline ??= build):F1}×",
                $"{(double)index.SizeInBytes / index.PositionCount:F1}",
                $"{queries.Average(query => Engine.Count(index, query)):N0}",
                Show(byIndex),
                Show(byScan)
            );
        }

        void Matrix(string name, Weighted text) =>
            Measure(name, bench.File($"{name}.in", text.WriteMatrix), text.Patterns(10, 20));

        Matrix("Random DNA", Texts.Dna(Length));
        Matrix("One letter", Texts.Doubt(new string('A', Length), 0));
        Matrix("One letter, 5% in doubt", Texts.Doubt(new string('A', Length)));
        Matrix("A 10,000-base repeat, 5% in doubt", Texts.Doubt(string.Concat(Enumerable.Repeat(dna[..10_000], 100))));
        Measure(
            "Half in runs of 5,000 N",
            bench.File("runs.fa", writer =>
                writer.WriteLine($">s\n{string.Concat(dna.Select((letter, at) => at / 5000 % 2 == 0 ? letter : 'N'))}")
            ),
            Texts.Stretches(dna[..5000], 10, 20)
        );
        Measure(
            "Near-identical reads",
            bench.File("amplicon.fastq", writer => Texts.WriteReads(writer, Length / 150, dna[..150])),
            Texts.Stretches(dna[..150], 10, 20)
        );
        Measure(
            "A million documents of one base",
            bench.File("tiny.fa", writer =>
                writer.Write(string.Concat(dna.Select((letter, at) => $">{at}\n{letter}\n")))
            ),
            ["A"]
        );
        Measure("100,000 tokens", bench.File("tokens.jsonl", writer => writer.WriteLine(
                    JsonSerializer.Serialize(
                        new
                        {
                            id = "s",
                            tokens = true,
                            positions = tokens,
                        }
                    )
                )), [.. Enumerable.Range(0, 10).Select(i => string.Join(' ', tokens.AsSpan(i * 1000, 3)))]);
        Matrix("Every position its own distribution", Texts.Dna(Length, doubtful: 1));
    }
}
