using UncertainPS.Search;
using static UncertainPS.Benchmarks.Bench;

namespace UncertainPS.Benchmarks.Suites;

/// <summary>Files from other producers, read in place.</summary>
internal static class RealDataSuite
{
    public static void Run(Bench bench)
    {
        if (!Directory.Exists(Samples))
        {
            Console.WriteLine("\nThe sample files are absent. Set UNCERTAINPS_SAMPLES to their folder.");
            return;
        }

        Table(
            "Data",
            "Positions",
            "τmin",
            "Build",
            "Bytes a position",
            "Pattern length",
            "Matches a query",
            "Query by index",
            "Query by scan in memory"
        );
        Measure(bench, "SARS-CoV-2 variants", Path.Combine(Samples, "matrix", "sars.in"), 1.0 / 128, 20);
        Measure(bench, "Amplicon reads", Path.Combine(Samples, "fastq", "dada2_sam1F.fastq.gz"), 0.1, 20);
        Measure(bench, "Amplicon reads", Path.Combine(Samples, "fastq", "dada2_sam1F.fastq.gz"), 0.01, 20);
        Measure(bench, "OCR pages", Path.Combine(Samples, "hocr", "p*.hocr"), 0.05, 8);
    }

    private static void Measure(Bench bench, string name, string path, double minimum, int length)
    {
        using UncertainIndex index = bench.Shell.Index(path, minimum);
        string likeliest = string.Concat(
            bench
                .Shell.Run<UncertainString>("Import-UncertainString $args[0]", path)
                .Select(document => document.BestGuess)
        );
        Query[] queries = [.. Texts.Stretches(likeliest, 200, length).Select(pattern => Engine.Ask(minimum, pattern))];
        (double byIndex, double byScan) = Engine.TimeRoutes(index, queries);
        Row(
            name,
            $"{index.PositionCount:N0}",
            $"{minimum:G2}",
            bench.InSorts(bench.Shell.TimeIndex(path, minimum)),
            $"{(double)index.SizeInBytes / index.PositionCount:F1}",
            length,
            $"{queries.Average(query => Engine.Count(index, query)):F1}",
            Show(byIndex),
            Show(byScan)
        );
    }
}
