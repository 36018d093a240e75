using System.Diagnostics;
using System.Management.Automation.Language;

namespace UncertainPS.Benchmarks;

/// <summary>What the suites share: a folder for their data, a warm PowerShell, a clock, and tables in Markdown.</summary>
internal sealed class Bench : IDisposable
{
    private readonly Lazy<Shell> shell = new(() => new Shell());
    private readonly Lazy<string> toSort = new(() => Texts.Dna(1_000_000).Likeliest);
    private readonly string folder = Directory.CreateTempSubdirectory("uncertainps-bench-").FullName;

    public static string Repository { get; } = FindRepository();

    /// <summary>The folder of files from other producers, which may be absent.</summary>
    public static string Samples { get; } =
        Environment.GetEnvironmentVariable("UNCERTAINPS_SAMPLES")
        ?? Path.GetFullPath(Path.Combine(Repository, "..", "shared", "samples"));

    public Shell Shell => shell.Value;

    /// <summary>The median seconds of a call. Calls repeat for a while before any is timed, so that the JIT has settled.</summary>
    public static double Time(Action work, double seconds = 1) => TimeInTurn([work], seconds)[0];

    /// <summary>The same for calls that are compared. They take turns, so that a slow spell of the machine falls on all.</summary>
    public static double[] TimeInTurn(Action[] works, double seconds = 1)
    {
        var clock = Stopwatch.StartNew();
        do
        {
            Array.ForEach(works, work => work());
        } while (clock.Elapsed.TotalSeconds < seconds / 2);

        List<double>[] times = [.. works.Select(_ => new List<double>())];
        for (clock.Restart(); times[0].Count < 3 || clock.Elapsed.TotalSeconds < seconds; )
        {
            for (int i = 0; i < works.Length; i++)
            {
                long start = Stopwatch.GetTimestamp();
                works[i]();
                times[i].Add(Stopwatch.GetElapsedTime(start).TotalSeconds);
            }
        }

        return [.. times.Select(Median)];
    }

    public static string Quote(string path) => $"'{CodeGeneration.EscapeSingleQuotedStringContent(path)}'";

    public static double Median(IEnumerable<double> values) =>
        values.Order().ToArray() is var sorted ? sorted[sorted.Length / 2] : 0;

    public static string Show(double seconds) =>
        seconds switch
        {
            < 1e-3 => $"{seconds * 1e6:G3} µs",
            < 0.9995 => $"{seconds * 1e3:G3} ms",
            _ => $"{seconds:G3} s",
        };

    public static void Table(params string[] headings) =>
        Console.WriteLine($"\n| {string.Join(" | ", headings)} |\n|{string.Concat(headings.Select(_ => "---|"))}");

    public static void Row(params object[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    /// <summary>Against divsufsort on the likeliest reading of a million bases. That is timed afresh, since a shared machine's speed drifts within a run.</summary>
    public string InSorts(double seconds) =>
        Baselines.SuffixSort(toSort.Value) is double sort
            ? $"{seconds / sort:F2} sorts ({Show(seconds)})"
            : $"{Show(seconds)} (libdivsufsort3 is absent)";

    public string PathOf(string name) => Path.Combine(folder, name);

    /// <summary>Writes a file the first time that it is asked for.</summary>
    public string File(string name, Action<TextWriter> write)
    {
        if (!Path.Exists(PathOf(name)))
        {
            using var writer = new StreamWriter(PathOf(name)) { NewLine = "\n" };
            write(writer);
        }

        return PathOf(name);
    }

    public string DnaFile(int length) => File($"dna{length}.in", Texts.Dna(length).WriteMatrix);

    public string ReadsFile(int reads) => File($"reads{reads}.fastq", writer => Texts.WriteReads(writer, reads));

    /// <summary>The gigabyte of reads from the chromosome. UNCERTAINPS_READS may name a copy from an earlier run.</summary>
    public string ChromosomeReadsFile() =>
        Environment.GetEnvironmentVariable("UNCERTAINPS_READS")
        ?? File("chromosome.fastq", writer => Chromosome.WriteReads(writer, Chromosome.ReadsInGigabyte));

    public void Dispose()
    {
        if (shell.IsValueCreated)
        {
            Shell.Dispose();
        }

        Directory.Delete(folder, recursive: true);
    }

    private static string FindRepository()
    {
        string folder = AppContext.BaseDirectory;
        while (!Path.Exists(Path.Combine(folder, "UncertainPS.sln")))
        {
            folder = Path.GetDirectoryName(folder)!;
        }

        return folder;
    }
}
