using static UncertainPS.Benchmarks.Bench;

namespace UncertainPS.Benchmarks.Suites;

/// <summary>How near a scan comes to merely reading or unpacking its input.</summary>
internal static class InputSuite
{
    private const string Find = "$found = Find-UncertainSubstring $args[0] $args[1] -Threshold 0.01";
    private const int Pages = 100;

    public static void Run(Bench bench)
    {
        Table("Scan of", "Time", "Against");
        Reads(bench);
        Sequences(bench);
        Lines(bench);
        Folder(bench);
    }

    private static void Reads(Bench bench)
    {
        if (!Chromosome.IsPresent || !Child.IsInstalled("rg") || !Child.IsInstalled("bgzip"))
        {
            Row("The gigabyte", "", "This needs ripgrep, bgzip and the chromosome of Debian's smalt-examples");
            return;
        }

        string reads = bench.ChromosomeReadsFile();
        string packed = bench.PathOf("chromosome.fastq.gz");
        Child.Run("sh", "-c", "bgzip -@2 -c \"$0\" > \"$1\"", reads, packed);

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
        Row("The gigabyte", Show(plain[0] / patterns.Length), Ratio(plain, "rg -c", patterns.Length));

        double[] inflating = TimeInTurn([
            () => bench.Shell.Run<object>(Find, patterns[0], packed),
            () => Child.Run("sh", "-c", "bgzip -@2 -d -c \"$0\" > /dev/null", packed),
        ]);
        Row("The same as BGZF", Show(inflating[0]), Ratio(inflating, "bgzip -@2 -d", calls: 1));
    }

    private static void Sequences(Bench bench)
    {
        if (!Chromosome.IsPresent)
        {
            return;
        }

        string pattern = Chromosome.Stretches(length: 20, seed: 16).First();
        string whole = bench.File("chromosome.fa", writer => WriteFasta(writer, [Chromosome.Bases]));
        ScanSuite.AgainstSeqkit(bench, "The chromosome as FASTA", pattern, whole);

        IEnumerable<string> stretches = Chromosome.Stretches(Chromosome.ReadLength, seed: 17).Take(600_000);
        string cut = bench.File("stretches.fa", writer => WriteFasta(writer, stretches));
        ScanSuite.AgainstSeqkit(bench, "600,000 FASTA records of 150 bases", pattern, cut);
    }

    private static void WriteFasta(TextWriter writer, IEnumerable<string> sequences)
    {
        const int LineLength = 60;
        foreach ((int number, string sequence) in sequences.Index())
        {
            writer.WriteLine($">s{number}");
            for (int start = 0; start < sequence.Length; start += LineLength)
            {
                writer.WriteLine(sequence.AsSpan(start, Math.Min(LineLength, sequence.Length - start)));
            }
        }
    }

    private static void Lines(Bench bench)
    {
        string reads = bench.ReadsFile(20_000);
        string json = bench.PathOf("reads.jsonl");
        bench.Shell.Run<object>("Import-UncertainString $args[0] | Export-UncertainString $args[1]", reads, json);
        string pattern = Texts.Stretches(Texts.Genome(), count: 1, length: 20)[0];
        double[] times = TimeInTurn(
            [() => bench.Shell.Run<object>(Find, pattern, json), () => bench.Shell.Run<object>(Find, pattern, reads)],
            seconds: 4
        );
        string work = $"20,000 reads as JSON Lines, {new FileInfo(json).Length / 1e6:F0} MB";
        Row(work, Show(times[0]), $"{times[0] / times[1]:F0}× the time of their FASTQ ({Show(times[1])})");
    }

    private static string Ratio(double[] oursAndTheirs, string program, int calls) =>
        $"{oursAndTheirs[0] / oursAndTheirs[1]:F2}× the time of `{program}` ({Show(oursAndTheirs[1] / calls)})";

    private static void Folder(Bench bench)
    {
        const int Turns = 3;

        string name = $"{Pages} pages of hOCR";
        string samples = Path.Combine(Samples, "hocr");
        string? powerShell = Environment.GetEnvironmentVariable("UNCERTAINPS_POWERSHELL");
        if (powerShell is null || !Directory.Exists(samples))
        {
            Row(name, "", "Run this through build.ps1, with the sample files in UNCERTAINPS_SAMPLES");
            return;
        }

        string folder = MatcherSuite.CopyPages(bench, samples, Pages);
        string? baseline = Environment.GetEnvironmentVariable("UNCERTAINPS_BASELINE");
        List<Calls> ours = [];
        List<Calls> theirs = [];
        for (int turn = 0; turn < Turns; turn++)
        {
            ours.Add(TimeInOwnShell(powerShell, Repository, folder));
            if (baseline is not null)
            {
                theirs.Add(TimeInOwnShell(powerShell, baseline, folder));
            }
        }

        AgainstBaseline($"{name}, in a new PowerShell", calls => calls.First);
        AgainstBaseline("The same, in its third to fifth calls", calls => calls.Later);

        void AgainstBaseline(string work, Func<Calls, double> timeOf)
        {
            double ourTime = Median(ours.Select(timeOf));
            if (baseline is null)
            {
                Row(work, Show(ourTime), "Set UNCERTAINPS_BASELINE to a built checkout of 8d248a8");
                return;
            }

            double theirTime = Median(theirs.Select(timeOf));
            Row(work, Show(ourTime), $"{theirTime / ourTime:F1}× the speed of the baseline ({Show(theirTime)})");
        }
    }

    /// <summary>One process cannot hold two releases of the module.</summary>
    private static Calls TimeInOwnShell(string powerShell, string checkout, string folder)
    {
        const int EarlyCalls = 2;
        const int LaterCalls = 3;

        string script =
            $"$ErrorActionPreference = 'Stop'; Import-Module {Quote(Path.Combine(checkout, "UncertainPS.psd1"))}; "
            + $"1..{EarlyCalls + LaterCalls} | ForEach-Object {{ "
            + $"(Measure-Command {{ Find-UncertainSubstring Alice {Quote(folder)} -Threshold 0.01 3> $null }}).Ticks }}";
        string[] ticks = Child.Run("dotnet", powerShell, "-NoProfile", "-Command", script).Split('\n');
        double[] seconds = [.. ticks.Select(line => TimeSpan.FromTicks(long.Parse(line, null)).TotalSeconds)];
        return new Calls(seconds[0], Median(seconds[EarlyCalls..]));
    }

    private sealed record Calls(double First, double Later);
}
