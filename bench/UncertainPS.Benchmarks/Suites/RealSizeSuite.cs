using System.Diagnostics;
using static UncertainPS.Benchmarks.Bench;

namespace UncertainPS.Benchmarks.Suites;

/// <summary>The index on a gigabyte of reads, and on their chromosome. Times are in <i>rg</i>s of the same run.</summary>
internal sealed class RealSizeSuite
{
    private const int Queries = 201;
    private const int FreshRuns = 5;
    private const long MemoryLimit = 256L << 20;

    private readonly Bench bench;
    private readonly string reads;
    private readonly Queue<string> unusedPatterns = new(Chromosome.Stretches(24, seed: 9).Take(10 * Queries));

    private RealSizeSuite(Bench bench)
    {
        this.bench = bench;
        reads = bench.ChromosomeReadsFile();
    }

    public static void Run(Bench bench)
    {
        if (!Chromosome.IsPresent || !Child.IsInstalled("rg"))
        {
            Console.WriteLine("\nThis needs ripgrep, and the chromosome of Debian's smalt-examples.");
            return;
        }

        Table("Work", "Result");
        var suite = new RealSizeSuite(bench);
        suite.OnReads();
        suite.Sizes();
    }

    private static double Once(Action work)
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    private void OnReads()
    {
        string saved = bench.PathOf("reads.uidx");
        double build = Once(() => Build(reads, saved, "").Dispose());
        Row($"Build from {new FileInfo(reads).Length / 1e6:F0} MB of reads with `-OutFile`", InRgs(build));
        using UncertainIndex index = bench.Shell.Run<UncertainIndex>("Import-UncertainIndex $args[0]", saved).Single();
        double share = (double)index.SizeInBytes / new FileInfo(reads).Length;
        Row("Size, against the FASTQ", $"{share:F2}×, in {index.SegmentCount} segments");
        Row("First query in a fresh PowerShell", FirstQuery(saved));

        // These also pay for touching the file's pages, and for code that .NET has not optimised yet.
        Row($"The first {Queries} 24-mers on the open index at 0.01, median", InRgs(NewPatterns([index], 0.01)[0]));
        Row("A new 24-mer through the cmdlet at 0.01, median", InRgs(NewPatterns([index], 0.01)[0]));
        Row("The same at 0.001", InRgs(NewPatterns([index], 0.001)[0]));

        string pattern = unusedPatterns.Dequeue();
        AgainstFile(index, "a 12-mer at 0.01", $"{pattern[..12]} -Threshold 0.01");
        AgainstFile(index, "a 3-mer", pattern[..3]);
        AgainstFile(index, "a 24-mer at 1e-9", $"{pattern} -Threshold 1e-9");
        AgainstFile(index, "a 24-mer with `-Edit 3`", $"{pattern} -Edit 3");

        string limited = bench.PathOf("limited.uidx");
        UncertainIndex? underLimit = null;
        double limitedBuild = Once(() => underLimit = Build(reads, limited, $"-MemoryLimit {MemoryLimit}"));
        using (underLimit)
        {
            Row("Build under `-MemoryLimit 256MB`", $"{limitedBuild / build:F1}× the time");

            // The first round only brings the new file's pages in, as the other's are.
            NewPatterns([underLimit!], 0.01);
            double[] times = NewPatterns([index, underLimit!], 0.01);
            Row("Its queries", $"{times[1] / times[0]:F2}× the time, in {underLimit!.SegmentCount} segments");
        }

        System.IO.File.Delete(limited);
    }

    private void Sizes()
    {
        string dna = bench.DnaFile(1_000_000);
        SizeRow("The chromosome itself", Chromosome.Path, "");
        SizeRow("DNA 1M at τmin 1/8, dense", dna, "-MinimumThreshold 0.125");
        SizeRow("DNA 1M, `-MinimumLength 20`", dna, "-MinimumLength 20");
        if (Directory.Exists(Samples))
        {
            SizeRow("OCR pages at τmin 0.05", Path.Combine(Samples, "hocr", "p*.hocr"), "-MinimumThreshold 0.05");
        }
    }

    private void SizeRow(string name, string source, string options)
    {
        using UncertainIndex index = Build(source, bench.PathOf("size.uidx"), options);
        Row(name, $"{(double)index.SizeInBytes / index.PositionCount:F2} bytes a position");
    }

    private UncertainIndex Build(string source, string saved, string options) =>
        bench
            .Shell.Run<UncertainIndex>($"New-UncertainIndex $args[0] -OutFile $args[1] {options}", source, saved)
            .Single();

    /// <summary>Against <c>rg -c</c> for a 20-mer of the reads. That is timed afresh, since a shared machine's speed drifts.</summary>
    private string InRgs(double seconds)
    {
        string present = System.IO.File.ReadLines(reads).ElementAt(1)[..20];
        double rg = Time(() => Child.Run("rg", "-c", present, reads), seconds: 0);
        return $"{seconds / rg:G2} rg ({Show(seconds)} against {Show(rg)})";
    }

    private string FirstQuery(string saved)
    {
        string? powerShell = Environment.GetEnvironmentVariable("UNCERTAINPS_POWERSHELL");
        if (powerShell is null)
        {
            return "run this through build.ps1, which names the PowerShell to start";
        }

        string module = Quote(Path.Combine(Repository, "UncertainPS.psd1"));
        double Fresh()
        {
            string find = $"Find-UncertainSubstring {unusedPatterns.Dequeue()} {Quote(saved)} -Threshold 0.01";
            string script =
                $"$ErrorActionPreference = 'Stop'; Import-Module {module}; (Measure-Command {{ {find} }}).Ticks";
            return double.Parse(Child.Run("dotnet", powerShell, "-NoProfile", "-Command", script), null)
                / TimeSpan.TicksPerSecond;
        }

        return InRgs(Median(Enumerable.Range(0, FreshRuns).Select(_ => Fresh())));
    }

    /// <summary>The median time on each open index. Every pattern is new to it, and they take turns.</summary>
    private double[] NewPatterns(UncertainIndex[] indexes, double threshold)
    {
        const string Script = """
            $patterns, $indexes, $threshold = $args
            foreach ($pattern in $patterns) {
                foreach ($index in $indexes) {
                    $clock = [Diagnostics.Stopwatch]::StartNew()
                    $found = Find-UncertainSubstring $pattern -Index $index -Threshold $threshold
                    $clock.Elapsed.TotalSeconds
                }
            }
            """;
        string[] patterns = [.. Enumerable.Range(0, Queries).Select(_ => unusedPatterns.Dequeue())];
        double[][] rounds = [.. bench.Shell.Run<double>(Script, patterns, indexes, threshold).Chunk(indexes.Length)];
        return [.. Enumerable.Range(0, indexes.Length).Select(index => Median(rounds.Select(round => round[index])))];
    }

    private void AgainstFile(UncertainIndex index, string name, string arguments)
    {
        Action On(string parameter, object source) =>
            () => bench.Shell.Run<object>($"Measure-UncertainSubstring {arguments} {parameter} $args[0]", source);
        double[] times = TimeInTurn([On("-Index", index), On("-Path", reads)], seconds: 0);
        string result = $"{times[0] / times[1]:F2}× the file's scan ({Show(times[0])} against {Show(times[1])})";
        Row($"Not helped by the index: {name}", result);
    }
}
