using System.IO.Compression;
using System.Text;
using UncertainPS.Search;
using UncertainPS.Search.Planning;
using static UncertainPS.Benchmarks.Bench;

namespace UncertainPS.Benchmarks.Suites;

/// <summary>The headline figures, beside their targets.</summary>
internal static class TargetSuite
{
    public static void Index(Bench bench)
    {
        const int Length = 1_000_000;
        string dna = bench.DnaFile(Length);
        string protein = bench.File("protein.in", Texts.Protein(300_000).WriteMatrix);
        string[] patterns = Texts.Dna(Length).Patterns(100_000, 16);
        string patternFile = bench.File("16-mers.txt", writer => Array.ForEach(patterns, writer.WriteLine));
        Table("Work", "Measure", "Result", "Target");

        using UncertainIndex index = bench.Shell.Index(dna, 1.0 / 8);
        Query query = Engine.Ask(1.0 / 8, patterns);
        Row("DNA 1M, τmin 1/8", "build", bench.InSorts(bench.Shell.TimeIndex(dna, 1.0 / 8)), "5 sorts");
        Row("", "saved size", $"{SavedSize(bench, index) / Length:F1} bytes a position", 18);
        Row(
            "",
            $"100,000 queries of 16 symbols ({Engine.Count(index, query):N0} matches), in the engine",
            bench.InSorts(Time(() => Engine.Count(index, query), 2)),
            "1 sort"
        );
        Row(
            "",
            "the same through `Measure-UncertainSubstring -PatternPath`",
            bench.InSorts(
                bench.Shell.Time(
                    "$rows = Measure-UncertainSubstring -PatternPath $args[0] -Index $args[1] -Threshold 0.125",
                    patternFile,
                    index
                )
            ),
            "4 sorts"
        );

        using UncertainIndex deep = bench.Shell.Index(dna, 1.0 / 128);
        Row("DNA 1M, τmin 1/128", "build", bench.InSorts(bench.Shell.TimeIndex(dna, 1.0 / 128)), "8 sorts");
        Row("", "saved size", $"{SavedSize(bench, deep) / Length:F1} bytes a position", 28);

        using UncertainIndex rich = bench.Shell.Index(protein);
        Row("Protein 300k, τmin 0.1", "build", bench.InSorts(bench.Shell.TimeIndex(protein)), "4 sorts");
        Row("", "saved size", $"{SavedSize(bench, rich) / 1e6:F1} MB", 16);
    }

    public static void Scan(Bench bench)
    {
        Table("Work", "Measure", "Result", "Target");
        InMemory();

        string reads = bench.ReadsFile(600_000);
        string packed = bench.PathOf("reads.fastq.gz");
        using (
            Stream plain = System.IO.File.OpenRead(reads),
                gzip = new GZipStream(System.IO.File.Create(packed), CompressionLevel.Optimal)
        )
        {
            plain.CopyTo(gzip);
        }

        string[] patterns = Texts.Stretches(Texts.Genome(), 10_000, 20);
        double Find(string path, double threshold) =>
            bench.Shell.Time(
                "Find-UncertainSubstring $args[0] $args[1] -Threshold $args[2]",
                patterns[0],
                path,
                threshold
            );
        string Against(string path) =>
            (Find(path, 0.01), Baselines.SeqkitLocate(patterns[0], path)) switch
            {
                (double ours, double theirs) =>
                    $"{theirs / ours:F1}× seqkit's speed ({Show(ours)} against {Show(theirs)})",
                (double ours, null) => $"{Show(ours)} (seqkit is absent)",
            };

        Row($"Scan of a {new FileInfo(reads).Length / 1e6:F0} MB FASTQ", "one 20-mer at 0.01", Against(reads), "5×");
        Row("", "the same on gzip", Against(packed), "2×");
        double many = bench.Shell.Time(
            "$found = Find-UncertainSubstring -PatternPath $args[0] -Path $args[1]",
            bench.File("20-mers.txt", writer => Array.ForEach(patterns, writer.WriteLine)),
            reads
        );
        Row("", "10,000 20-mers at 0.1", $"{many / Find(reads, 0.1):F1}× the time of one ({Show(many)})", "10×");
    }

    private static double SavedSize(Bench bench, UncertainIndex index)
    {
        bench.Shell.Run<object>("$args[0] | Export-UncertainIndex $args[1]", index, bench.PathOf("saved.uidx"));
        return new FileInfo(bench.PathOf("saved.uidx")).Length;
    }

    private static void InMemory()
    {
        Weighted dna = Texts.Dna(1_000_000);
        using UncertainIndex index = Engine.Index(dna.Documents());
        string[] patterns = dna.Patterns(20, 20);
        byte[] text = Encoding.ASCII.GetBytes(dna.Likeliest);
        Query[] queries = [.. patterns.Select(pattern => Engine.Ask(0.1, pattern) with { Routing = Routing.Scan })];
        double ours = Time(() => Array.ForEach(queries, query => Engine.Count(index, query))) / patterns.Length;
        double plain =
            Time(() => Array.ForEach(patterns, pattern => Occurrences(text, Encoding.ASCII.GetBytes(pattern))))
            / patterns.Length;
        Row(
            "Scan in memory, DNA 1M",
            "one 20-mer",
            $"{plain / ours:F2}× the speed of `Span.IndexOf` ({Show(ours)} against {Show(plain)})",
            "0.2×"
        );
    }

    private static int Occurrences(ReadOnlySpan<byte> text, ReadOnlySpan<byte> pattern)
    {
        int count = 0;
        for (; text.IndexOf(pattern) is >= 0 and int at; count++)
        {
            text = text[(at + 1)..];
        }

        return count;
    }
}
