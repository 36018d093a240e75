using UncertainPS.Search;
using UncertainPS.Search.Planning;
using UncertainPS.Simd;
using static UncertainPS.Benchmarks.Bench;

namespace UncertainPS.Benchmarks.Suites;

/// <summary>How the work meets the machine: size, vector width, cores and the JIT.</summary>
internal static class MachineSuite
{
    private const string Primer = "GATTACAGGCTTACCAGTCA";

    public static void Growth(Bench bench)
    {
        void Compare(string name, Func<int, string> script)
        {
            var (small, large) = (Child.Measure(script(1)), Child.Measure(script(10)));
            Row(
                name,
                $"{large.Seconds / small.Seconds:F1}× ({Show(small.Seconds)} to {Show(large.Seconds)})",
                $"{large.Bytes / small.Bytes:F1}× ({small.Bytes / 1e6:F0} to {large.Bytes / 1e6:F0} MB)"
            );
        }

        Table("Ten times the input", "Time", "Peak memory");
        Compare("Build, DNA 1M to 10M", times => Build(bench.DnaFile(times * 1_000_000)));
        Compare("Scan, 60,000 to 600,000 reads", times => Scan(bench.ReadsFile(times * 60_000)));
    }

    public static void Widths(Bench bench)
    {
        Weighted dna = Texts.Dna(1_000_000);
        using UncertainIndex index = Engine.Index(dna.Documents());
        Query[] queries =
        [
            .. dna.Patterns(10, 20).Select(pattern => Engine.Ask(0.1, pattern) with { Routing = Routing.Scan }),
        ];
        Table("Scan in memory, one 20-mer, DNA 1M", "Time", "Against scalar");
        VectorWidth[] widths = [.. Enum.GetValues<VectorWidth>().Where(width => width <= VectorWidths.Best)];
        double[] times = TimeInTurn(
            [
                .. widths.Select(
                    Action (width) =>
                        () => Array.ForEach(queries, query => Engine.Count(index, query with { Width = width }))
                ),
            ],
            seconds: 3
        );
        foreach ((VectorWidth width, double time) in widths.Zip(times))
        {
            Row(width.Describe(), Show(time / queries.Length), $"{times[0] / time:F0}×");
        }
    }

    public static void Cores(Bench bench)
    {
        if (!Child.IsInstalled("taskset"))
        {
            Console.WriteLine("\ntaskset is absent, so a run cannot be held to one core.");
            return;
        }

        string patterns = bench.File("16-mers.txt", writer =>
            Array.ForEach(Texts.Dna(1_000_000).Patterns(100_000, 16), writer.WriteLine)
        );
        bench.Shell.Run<object>(
            "New-UncertainIndex $args[0] | Export-UncertainIndex $args[1]",
            bench.DnaFile(1_000_000),
            bench.PathOf("dna.uidx")
        );
        Table("Work", "One core", $"{Environment.ProcessorCount} cores", "Speed-up");
        foreach (
            (string name, string script) in new[]
            {
                ("Scan of 600,000 reads", Scan(bench.ReadsFile(600_000))),
                ("Build, DNA 1M", Build(bench.DnaFile(1_000_000))),
                ("Build, DNA 10M", Build(bench.DnaFile(10_000_000))),
                (
                    "100,000 queries on a saved index",
                    $"$rows = Measure-UncertainSubstring -PatternPath {Quote(patterns)} -Index {Quote(bench.PathOf("dna.uidx"))}"
                ),
            }
        )
        {
            (double one, double all) = (Child.Measure(script, oneCore: true).Seconds, Child.Measure(script).Seconds);
            Row(name, Show(one), Show(all), $"{one / all:F2}×");
        }
    }

    /// <summary>In the PowerShell that runs build.ps1, on the module that it built.</summary>
    public static void FirstCall(Bench bench)
    {
        if (Environment.GetEnvironmentVariable("UNCERTAINPS_POWERSHELL") is not string powerShell)
        {
            Console.WriteLine("\nRun this through build.ps1, which names the PowerShell to start.");
            return;
        }

        string reads = Quote(bench.ReadsFile(2000));
        string saved = Quote(bench.PathOf("first.uidx"));
        bench.Shell.Run<object>($"New-UncertainIndex {reads} | Export-UncertainIndex {saved}");
        Table("In a fresh PowerShell, 2,000 reads", "Import", "First call", "Second call");
        foreach (
            (string name, string script) in new[]
            {
                ("`Select-String`, for comparison", $"Select-String {Primer} {reads}"),
                ("Scan", $"Find-UncertainSubstring {Texts.Stretches(Texts.Genome(), 1, 8)[0]} {reads}"),
                (
                    "Query of a saved index",
                    $"Find-UncertainSubstring {Texts.Stretches(Texts.Genome(), 1, 8)[0]} -Index {saved}"
                ),
                ("Build", $"New-UncertainIndex {reads}"),
            }
        )
        {
            string timed =
                $"$ErrorActionPreference = 'Stop'; {{ Import-Module {Quote(Path.Combine(Repository, "UncertainPS.psd1"))} }}, {{ {script} }}, {{ {script} }} | ForEach-Object {{ (Measure-Command $_).Ticks }}";
            string[][] runs =
            [
                .. Enumerable
                    .Range(0, 7)
                    .Select(_ => Child.Run("dotnet", powerShell, "-NoProfile", "-Command", timed).Split('\n')),
            ];
            Row([
                name,
                .. Enumerable
                    .Range(0, 3)
                    .Select(step =>
                        Show(Median(runs.Select(run => double.Parse(run[step], null) / TimeSpan.TicksPerSecond)))
                    ),
            ]);
        }
    }

    private static string Build(string path) => $"(New-UncertainIndex {Quote(path)}).Dispose()";

    private static string Scan(string path) => $"Measure-UncertainSubstring {Primer} {Quote(path)} -Threshold 0.01";
}
