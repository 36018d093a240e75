using System.IO.Compression;
using System.Text;
using UncertainPS.Search;
using UncertainPS.Search.Planning;
using static UncertainPS.Benchmarks.Bench;

namespace UncertainPS.Benchmarks.Suites;

/// <summary>Literal patterns without an index, against programs that see only the likeliest reading.</summary>
internal static class ScanSuite
{
    private const int Length = 1_000_000;
    private const int PatternLength = 20;
    private const string Find = "$found = Find-UncertainSubstring $args[0] $args[1] -Threshold $args[2]";

    public static void Run(Bench bench)
    {
        Table("Work", "Time", "Against");
        InMemory("DNA 1M", Texts.Dna(Length));
        InMemory("Protein 1M", Texts.Protein(Length));
        InMemory("Prose 1M", Texts.Prose(Length));

        string reads = bench.ReadsFile(600_000);
        string[] patterns = Texts.Stretches(Texts.Genome(), 10_000, PatternLength);
        AgainstSeqkit(bench, "One 20-mer at 0.01 in the FASTQ", patterns[0], reads);
        AgainstSeqkit(bench, "The same on gzip", patterns[0], Gzipped(reads));
        ManyPatterns(bench, patterns, reads);
    }

    public static void AgainstSeqkit(Bench bench, string work, string pattern, string path)
    {
        void Ours() => bench.Shell.Run<object>(Find, pattern, path, 0.01);
        if (!Child.IsInstalled("seqkit"))
        {
            Row(work, Show(Time(Ours, seconds: 2)), "seqkit is absent");
            return;
        }

        // Ours is much the shorter, so it needs more calls to warm up than the turns would give it.
        Time(Ours, seconds: 2);
        double[] times = TimeInTurn([Ours, () => Child.Run("seqkit", "locate", "-j", "2", "-P", "-p", pattern, path)]);
        Row(work, Show(times[0]), $"{times[1] / times[0]:F1}× the speed of `seqkit locate` ({Show(times[1])})");
    }

    private static void ManyPatterns(Bench bench, string[] patterns, string reads)
    {
        const string FindAll = "$found = Find-UncertainSubstring -PatternPath $args[0] -Path $args[1]";

        string patternFile = bench.File("20-mers.txt", writer => Array.ForEach(patterns, writer.WriteLine));
        double[] times = TimeInTurn(
            [
                () => bench.Shell.Run<object>(FindAll, patternFile, reads),
                () => bench.Shell.Run<object>(Find, patterns[0], reads, 0.1),
            ],
            seconds: 5
        );
        Row("10,000 20-mers at 0.1 in the FASTQ", Show(times[0]), $"{times[0] / times[1]:F1}× the time of one");
    }

    private static string Gzipped(string path)
    {
        string packed = $"{path}.gz";
        using FileStream plain = File.OpenRead(path);
        using var gzip = new GZipStream(File.Create(packed), CompressionLevel.Optimal);
        plain.CopyTo(gzip);
        return packed;
    }

    private static void InMemory(string name, Weighted? text)
    {
        string work = $"20 symbols in {name}, in memory";
        if (text is null)
        {
            Row(work, "", "Its text is absent");
            return;
        }

        using UncertainIndex index = Engine.Index(text.Documents());
        string[] patterns = text.Patterns(count: 20, PatternLength);
        Query[] queries = [.. patterns.Select(pattern => Engine.Ask(0.1, pattern) with { Routing = Routing.Scan })];
        byte[] likeliest = Encoding.ASCII.GetBytes(text.Likeliest);
        byte[][] sought = [.. patterns.Select(Encoding.ASCII.GetBytes)];
        double[] times = TimeInTurn(
            [
                () => Array.ForEach(queries, query => Engine.Count(index, query)),
                () => Array.ForEach(sought, pattern => Occurrences(likeliest, pattern)),
            ],
            seconds: 2
        );
        string against = $"{times[1] / times[0]:F2}× the speed of `Span.IndexOf` ({Show(times[1] / patterns.Length)})";
        Row(work, Show(times[0] / patterns.Length), against);
    }

    private static int Occurrences(ReadOnlySpan<byte> text, ReadOnlySpan<byte> pattern)
    {
        int count = 0;
        int at = text.IndexOf(pattern);
        while (at >= 0)
        {
            count++;
            text = text[(at + 1)..];
            at = text.IndexOf(pattern);
        }

        return count;
    }
}
