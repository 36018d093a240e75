using UncertainPS.Search;
using static UncertainPS.Benchmarks.Bench;

namespace UncertainPS.Benchmarks.Suites;

/// <summary>The dense index at the paper's size: building it, its size, and many queries.</summary>
internal static class IndexSuite
{
    private const int Length = 1_000_000;
    private const double Shallow = 1.0 / 8;
    private const double Deep = 1.0 / 128;

    public static void Run(Bench bench)
    {
        string dna = bench.DnaFile(Length);
        Table("Work", "Measure", "Result");

        using UncertainIndex index = bench.Shell.Index(dna, Shallow);
        Row("DNA 1M, τmin 1/8", "Build", bench.InSorts(bench.Shell.TimeIndex(dna, Shallow)));
        Row("", "Saved size", $"{SavedSize(bench, index) / Length:F1} bytes a position");
        Queries(bench, index);

        using UncertainIndex deep = bench.Shell.Index(dna, Deep);
        Row("DNA 1M, τmin 1/128", "Build", bench.InSorts(bench.Shell.TimeIndex(dna, Deep)));
        Row("", "Saved size", $"{SavedSize(bench, deep) / Length:F1} bytes a position");

        string protein = bench.File("protein.in", Texts.Protein(300_000).WriteMatrix);
        using UncertainIndex rich = bench.Shell.Index(protein);
        Row("Protein 300k, τmin 0.1", "Build", bench.InSorts(bench.Shell.TimeIndex(protein)));
        Row("", "Saved size", $"{SavedSize(bench, rich) / 1e6:F1} MB");
    }

    private static void Queries(Bench bench, UncertainIndex index)
    {
        const string Script =
            "$rows = Measure-UncertainSubstring -PatternPath $args[0] -Index $args[1] -Threshold $args[2]";

        string[] patterns = Texts.Dna(Length).Patterns(100_000, 16);
        Query query = Engine.Ask(Shallow, patterns);
        double inEngine = Time(() => Engine.Count(index, query), seconds: 2);
        Row("", "100,000 queries of 16 symbols, in the engine", bench.InSorts(inEngine));

        string patternFile = bench.File("16-mers.txt", writer => Array.ForEach(patterns, writer.WriteLine));
        double byCmdlet = bench.Shell.Time(Script, patternFile, index, Shallow);
        Row("", "The same through `Measure-UncertainSubstring -PatternPath`", bench.InSorts(byCmdlet));
    }

    private static double SavedSize(Bench bench, UncertainIndex index)
    {
        bench.Shell.Run<object>("$args[0] | Export-UncertainIndex $args[1]", index, bench.PathOf("saved.uidx"));
        return new FileInfo(bench.PathOf("saved.uidx")).Length;
    }
}
