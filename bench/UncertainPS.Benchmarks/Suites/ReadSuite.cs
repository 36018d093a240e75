using System.Collections.ObjectModel;
using System.Diagnostics;
using static UncertainPS.Benchmarks.Bench;

namespace UncertainPS.Benchmarks.Suites;

/// <summary>Export-UncertainRead, against the tools that people write reads with.</summary>
internal static class ReadSuite
{
    private const int Reads = 500_000;
    private const int BarcodeCount = 96;
    private const int BarcodeLength = 10;
    private const int LeastBarcodeDistance = 3;
    private const int ReadLength = 150;
    private const int Rounds = 3;
    private const double WarmingSeconds = 3;
    private const string SplitOptions = "-MaximumStart 1 -Mismatch 1 -Trim Start";

    private static readonly string[] Barcodes = MakeBarcodes();

    public static void Run(Bench bench)
    {
        string reads = BarcodedReads(bench, Reads);
        Table("Work", "Time", "Reads, and bytes", "Against", "Its time", "Its reads, and bytes", "Speed");
        Split(bench, "Split by 96 barcodes", reads, ".fastq", script => bench.Shell.Run<object>(script));
        Split(bench, "The same to gzip", reads, ".fastq.gz", script => bench.Shell.Run<object>(script));
        Select(bench, "The reads that hold a 20-mer", reads, Texts.Stretches(Texts.Genome(), 1, 20)[0]);
        Select(bench, "The reads that hold a 5-mer", reads, "GATTC");

        string? powerShell = Environment.GetEnvironmentVariable("UNCERTAINPS_POWERSHELL");
        if (powerShell is not null)
        {
            string import = $"Import-Module '{Path.Combine(Repository, "UncertainPS.psd1")}'";
            void InNewShell(string script) =>
                Child.Run("dotnet", powerShell, "-NoProfile", "-c", $"{import}; {script}");
            Split(bench, "The plain split in a new PowerShell", reads, ".fastq", InNewShell);
        }
    }

    public static void Memory(Bench bench)
    {
        Table("Reads split to gzip", "Peak memory");
        foreach (int count in new[] { Reads / 2, Reads * 5 })
        {
            string script =
                $"Export-UncertainRead -PatternPath '{BarcodeFile(bench)}' '{BarcodedReads(bench, count)}' "
                + $"{SplitOptions} -OutFile '{bench.PathOf("memory")}/{{Name}}.fastq.gz'";
            Row($"{count:N0}", $"{Child.Measure(script).Bytes / 1e6:F0} MB");
        }
    }

    // cutadapt cuts the barcode off, so we do too.
    private static void Split(Bench bench, string work, string reads, string extension, Action<string> run)
    {
        string barcodes = BarcodeFile(bench);
        string command = $"Export-UncertainRead -PatternPath '{barcodes}' '{reads}' {SplitOptions}";
        string[] cutadapt = ["cutadapt", "--quiet", "-j", "2", "-e", "1", "--no-indels", "-g", $"^file:{barcodes}"];
        Compare(
            bench,
            work,
            ours: folder => run($"{command} -OutFile '{folder}/{{Name}}{extension}'"),
            theirs: folder => [.. cutadapt, "-o", $"{folder}/{{name}}{extension}", reads]
        );
    }

    private static void Select(Bench bench, string work, string reads, string pattern)
    {
        const string script = "Export-UncertainRead $args[0] $args[1] -OutFile $args[2]";
        Compare(
            bench,
            work,
            ours: folder => bench.Shell.Run<object>(script, pattern, reads, $"{folder}/hits.fastq"),
            theirs: folder =>
                ["seqkit", "grep", "-j", "2", "-s", "-P", "-p", pattern, "-o", $"{folder}/hits.fastq", reads]
        );
    }

    /// <summary>The two take turns, and each writes to an empty folder.</summary>
    /// <param name="ours">Writes to a folder.</param>
    /// <param name="theirs">The command line that does the same.</param>
    private static void Compare(Bench bench, string work, Action<string> ours, Func<string, string[]> theirs)
    {
        string ourFolder = bench.PathOf("ours");
        string theirFolder = bench.PathOf("theirs");
        string[] command = theirs(theirFolder);
        bool hasBaseline = Child.IsInstalled(command[0]);
        var ourTimes = new List<double>();
        var theirTimes = new List<double>();

        // The runtime takes a few calls to finish compiling, and those are not counted.
        double warming = 0;
        while (warming < WarmingSeconds)
        {
            warming += TimeIn(ourFolder, () => ours(ourFolder));
        }

        while (ourTimes.Count < Rounds || ourTimes.Sum() < 1)
        {
            ourTimes.Add(TimeIn(ourFolder, () => ours(ourFolder)));
            if (hasBaseline)
            {
                theirTimes.Add(TimeIn(theirFolder, () => Child.Run(command)));
            }
        }

        double time = Median(ourTimes);
        if (!hasBaseline)
        {
            Row(work, Show(time), Describe(bench, ourFolder), $"{command[0]} is absent", "", "", "");
            return;
        }

        double baseline = Median(theirTimes);
        string speed = $"{baseline / time:F1}×";
        Row(
            work,
            Show(time),
            Describe(bench, ourFolder),
            command[0],
            Show(baseline),
            Describe(bench, theirFolder),
            speed
        );
    }

    private static double TimeIn(string folder, Action work)
    {
        if (Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }

        Directory.CreateDirectory(folder);
        long start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    /// <summary>The reads that were given a pattern, and the size of all files.</summary>
    private static string Describe(Bench bench, string folder)
    {
        FileInfo[] files = new DirectoryInfo(folder).GetFiles();
        string[] assigned = [.. files.Where(IsOfPattern).Select(file => file.FullName)];
        const string script =
            "Measure-UncertainSubstring N $args[0] -Syntax Iupac -MaximumStart 1 -WarningAction Ignore";
        Collection<UncertainMeasure> reads = bench.Shell.Run<UncertainMeasure>(script, (object)assigned);
        return $"{reads[0].DocumentCount:N0}, {files.Sum(file => file.Length) / 1e6:0.0#} MB";
    }

    private static bool IsOfPattern(FileInfo file) =>
        file.Name.Split('.')[0] is not ("ambiguous" or "unmatched" or "unknown");

    private static string BarcodeFile(Bench bench) =>
        bench.File("barcodes96.fasta", writer =>
            writer.Write(string.Concat(Barcodes.Select((text, i) => $">s{i}\n{text}\n")))
        );

    private static string BarcodedReads(Bench bench, int count) =>
        bench.File($"barcoded{count}.fastq", writer => WriteReads(writer, count));

    /// <summary>One read in twenty has no barcode, and one in twenty has a base of it drawn anew.</summary>
    private static void WriteReads(TextWriter writer, int count)
    {
        var random = new Random(21);
        string genome = Texts.Genome();
        char[] qualities = new char[ReadLength];
        for (int read = 0; read < count; read++)
        {
            char[] bases = genome.ToCharArray(random.Next(genome.Length - ReadLength), ReadLength);
            if (random.Next(20) > 0)
            {
                Barcodes[random.Next(BarcodeCount)].CopyTo(bases);
            }

            if (random.Next(20) == 0)
            {
                bases[random.Next(BarcodeLength)] = Texts.Bases[random.Next(Texts.Bases.Length)];
            }

            Texts.CallBases(bases, qualities, random);
            writer.WriteLine(Chromosome.Title(read, random));
            writer.WriteLine(bases);
            writer.WriteLine('+');
            writer.WriteLine(qualities);
        }
    }

    private static string[] MakeBarcodes()
    {
        var random = new Random(20);
        var barcodes = new List<string>();
        while (barcodes.Count < BarcodeCount)
        {
            string candidate = random.GetString(Texts.Bases, BarcodeLength);
            if (barcodes.TrueForAll(other => Differences(candidate, other) >= LeastBarcodeDistance))
            {
                barcodes.Add(candidate);
            }
        }

        return [.. barcodes];
    }

    private static int Differences(string one, string other) => one.Where((letter, i) => letter != other[i]).Count();
}
