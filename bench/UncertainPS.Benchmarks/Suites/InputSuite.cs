using static UncertainPS.Benchmarks.Bench;

namespace UncertainPS.Benchmarks.Suites;

/// <summary>How near a scan comes to merely reading or unpacking its input.</summary>
internal static class InputSuite
{
    private const string Find = "$found = Find-UncertainSubstring $args[0] $args[1] -Threshold 0.01";
    private const int Pages = 100;

    public static void Run(Bench bench)
    {
        Table("Scan of", "Time", "Against", "Target");
        Reads(bench);
        Folder(bench);
    }

    private static void Reads(Bench bench)
    {
        if (!Chromosome.IsPresent || !Child.IsInstalled("rg") || !Child.IsInstalled("bgzip"))
        {
            Row("The gigabyte", "", "This needs ripgrep, bgzip and the chromosome of Debian's smalt-examples", "");
            return;
        }

        string reads = bench.File("gigabyte.fastq", writer =>
            Chromosome.WriteReads(writer, Chromosome.ReadsInGigabyte)
        );
        Child.Run("bgzip", "-@2", "--keep", "--force", reads);
        string packed = $"{reads}.gz";

        // Both programs' times depend on the pattern. Each is the start of a read, so that ripgrep finds it.
        string[] patterns =
        [
            .. File.ReadLines(reads).Where((_, line) => line % 4 == 1).Take(3).Select(bases => bases[..20]),
        ];
        double[] plain = TimeInTurn(
            [
                () => Array.ForEach(patterns, pattern => bench.Shell.Run<object>(Find, pattern, reads)),
                () => Array.ForEach(patterns, pattern => Child.Run("rg", "-c", pattern, reads)),
            ],
            seconds: 7
        );
        Row("The FASTQ", Show(plain[0] / patterns.Length), Ratio(plain, "rg -c", patterns.Length), "1.5×");

        double[] inflating = TimeInTurn([
            () => bench.Shell.Run<object>(Find, patterns[0], packed),
            () => Child.Run("sh", "-c", "bgzip -@2 -d -c \"$0\" > /dev/null", packed),
        ]);
        Row("The same as BGZF", Show(inflating[0]), Ratio(inflating, "bgzip -@2 -d", calls: 1), "2×");
    }

    private static string Ratio(double[] oursAndTheirs, string program, int calls) =>
        $"{oursAndTheirs[0] / oursAndTheirs[1]:F2}× the time of `{program}` ({Show(oursAndTheirs[1] / calls)})";

    private static void Folder(Bench bench)
    {
        string name = $"{Pages} pages of hOCR";
        string samples = Path.Combine(Samples, "hocr");
        string? powerShell = Environment.GetEnvironmentVariable("UNCERTAINPS_POWERSHELL");
        if (powerShell is null || !Directory.Exists(samples))
        {
            Row(name, "", "Run this through build.ps1, with the sample files in UNCERTAINPS_SAMPLES", "");
            return;
        }

        string folder = MatcherSuite.CopyPages(bench, samples, Pages);
        double ours = TimeInOwnShell(powerShell, Repository, folder);
        string? baseline = Environment.GetEnvironmentVariable("UNCERTAINPS_BASELINE");
        if (baseline is null)
        {
            Row(name, Show(ours), "Set UNCERTAINPS_BASELINE to a built checkout of 8d248a8", "3×");
            return;
        }

        double theirs = TimeInOwnShell(powerShell, baseline, folder);
        Row(name, Show(ours), $"{theirs / ours:F1}× the speed of the baseline ({Show(theirs)})", "3×");
    }

    /// <summary>One process cannot hold two releases of the module. The first calls warm it, and are not counted.</summary>
    private static double TimeInOwnShell(string powerShell, string checkout, string folder)
    {
        const int WarmingCalls = 2;
        const int TimedCalls = 3;

        string script =
            $"$ErrorActionPreference = 'Stop'; Import-Module {MachineSuite.Quote(Path.Combine(checkout, "UncertainPS.psd1"))}; "
            + $"1..{WarmingCalls + TimedCalls} | ForEach-Object {{ "
            + $"(Measure-Command {{ Find-UncertainSubstring Alice {MachineSuite.Quote(folder)} -Threshold 0.01 3> $null }}).Ticks }}";
        string[] ticks = Child.Run("dotnet", powerShell, "-NoProfile", "-Command", script).Split('\n');
        return Median(ticks[WarmingCalls..].Select(line => TimeSpan.FromTicks(long.Parse(line, null)).TotalSeconds));
    }
}
