using System.Text;
using static UncertainPS.Benchmarks.Bench;

namespace UncertainPS.Benchmarks.Suites;

/// <summary>Scans that ask much or come in an awkward shape, each against an easy scan of the same text.</summary>
internal static class WorkloadSuite
{
    private const int Reads = 300_000;
    private const int ManyPatterns = 10_000;
    private const int BarcodeCount = 96;
    private const string OneProbe = "Measure-UncertainSubstring ACGTTGCAAGCTTAGCCATG";

    public static void Run(Bench bench)
    {
        Table("Work", "Time", "Against", "Ratio");
        Barcodes(bench);
        Probes(bench);
        LongRecords(bench);
        SmallFiles(bench);
        WideTables(bench);
    }

    private static void Compare(Bench bench, string work, string script, Baseline baseline)
    {
        double[] times = TimeInTurn(
            [() => bench.Shell.Run<object>(script), () => bench.Shell.Run<object>(baseline.Script)],
            seconds: 4
        );
        Row(work, Show(times[0]), $"{baseline.Name} ({Show(times[1])})", $"{times[0] / times[1]:0.#}×");
    }

    private static string Lines(Bench bench, string name, IEnumerable<string> lines) =>
        Quote(bench.File(name, writer => writer.WriteLine(string.Join('\n', lines))));

    private static string[] RandomBases(Random random, int count, int length) =>
        [.. Enumerable.Range(0, count).Select(_ => random.GetString(Texts.Bases, length))];

    private static void Barcodes(Bench bench)
    {
        var random = new Random(10);
        string[] barcodes = RandomBases(random, BarcodeCount, length: 8);
        string WithBarcode(string line, int number) =>
            number % 4 == 1 ? barcodes[random.Next(barcodes.Length)] + line[barcodes[0].Length..] : line;

        string reads = Lines(bench, "barcoded.fastq", File.ReadLines(bench.ReadsFile(Reads)).Select(WithBarcode));
        string patterns = Lines(bench, "barcodes.txt", barcodes);
        string count = $"Measure-UncertainSubstring -PatternPath {patterns} {reads} -MaximumStart 1";
        var one = new Baseline("one 20-mer", $"{OneProbe} {reads}");
        Compare(bench, "96 barcodes of 8, `-MaximumStart 1 -Mismatch 1`", $"{count} -Mismatch 1", one);
        Compare(bench, "The same with `-Threshold 0` and no mismatch", $"{count} -Threshold 0", one);
    }

    private static void Probes(Bench bench)
    {
        var random = new Random(11);
        string Degenerate(string probe)
        {
            char[] codes = [.. probe];
            for (int i = 0; i < 4; i++)
            {
                codes[random.Next(codes.Length)] = random.GetString("RYSWKMBDHVN", 1)[0];
            }

            return new string(codes);
        }

        string reads = Quote(bench.ReadsFile(Reads));
        string[] probes = Texts.Stretches(Texts.Genome(), ManyPatterns, length: 20);
        string count = $"Measure-UncertainSubstring -Path {reads} -PatternPath";
        string plain = $"{count} {Lines(bench, "probes.txt", probes)}";
        string degenerate = $"{count} {Lines(bench, "degenerate.txt", probes.Select(Degenerate))} -Syntax Iupac";
        var one = new Baseline("one 20-mer", $"{OneProbe} {reads}");
        Compare(bench, "10,000 20-mers with `-Mismatch 2`", $"{plain} -Mismatch 2", one);
        Compare(bench, "10,000 20-mers at threshold 1e-6", $"{plain} -Threshold 1e-6", one);
        Compare(bench, "Both at once", $"{plain} -Mismatch 2 -Threshold 1e-6", one);
        Compare(bench, "10,000 20-mers with up to four ambiguity codes each", degenerate, one);
    }

    private static void LongRecords(Bench bench)
    {
        const int Records = 300;
        string[] parts = RandomBases(new Random(12), Records, length: 1000);
        string whole = string.Concat(parts);
        string oneRecord = Lines(bench, "one-record.fa", [">whole", whole]);
        string manyRecords = Lines(bench, "many-records.fa", parts.Select((part, number) => $">{number}\n{part}"));
        void CompareBy(string relevance, int patternCount)
        {
            string patterns = Lines(bench, $"{relevance}.txt", Texts.Stretches(whole, patternCount, length: 20));
            string list = $"Get-UncertainDocument -PatternPath {patterns} -Relevance {relevance} -Path";
            string work = $"`-Relevance {relevance}` with {patternCount:N0} patterns on one record of 300,000 bases";
            Compare(bench, work, $"{list} {oneRecord}", new Baseline("300 records", $"{list} {manyRecords}"));
        }

        CompareBy("Exact", BarcodeCount);
        CompareBy("Or", ManyPatterns);
    }

    private static void SmallFiles(Bench bench)
    {
        const int PageCount = 1000;
        const string Head = "<html><head><meta name='ocr-system' content='made up'></head><body>";
        const string Foot = "</body></html>";
        var random = new Random(13);
        string[] names = [.. Enumerable.Range(0, ManyPatterns).Select(_ => $"{Word(random)} {Word(random)}")];
        string[] pages = [.. names[..PageCount].Select(name => Page(random, name))];
        string folder = Directory.CreateDirectory(bench.PathOf("pages")).FullName;
        for (int page = 0; page < pages.Length; page++)
        {
            File.WriteAllLines(Path.Combine(folder, $"{page:0000}.hocr"), [Head, pages[page], Foot]);
        }

        string count = $"Measure-UncertainSubstring -PatternPath {Lines(bench, "names.txt", names)} -Path";
        var oneFile = new Baseline("one file", $"{count} {Lines(bench, "pages.hocr", [Head, .. pages, Foot])}");
        Compare(bench, "10,000 names over 1,000 small hOCR files", $"{count} {Quote(folder)}", oneFile);
    }

    private static string Word(Random random) =>
        random.GetString("eeeetttaaooiinnsshhrrdlcumwfgypbvkjxqz", random.Next(3, 10));

    /// <summary>150 words, a name, and a rare symbol, so that pages differ in their alphabets.</summary>
    private static string Page(Random random, string name)
    {
        IEnumerable<string> filler = Enumerable.Range(0, 150).Select(_ => Word(random));
        var page = new StringBuilder("<div class='ocr_page' title='bbox 0 0 2000 3000'><span class='ocr_line'>");
        foreach (string word in (string[])[.. filler, .. name.Split(' '), random.GetString("éüñ§€%", 1)])
        {
            page.Append(
                null,
                $"<span class='ocrx_word' title='bbox 1 2 30 40; x_wconf {random.Next(70, 100)}'>{word}</span> "
            );
        }

        return page.Append("</span></div>").ToString();
    }

    private static void WideTables(Bench bench)
    {
        string ReadTable(int columns)
        {
            string header = string.Join(',', Enumerable.Range(0, columns).Select(column => $"t{column}"));
            IEnumerable<string> rows = Enumerable
                .Range(0, 10)
                .Select(row => string.Join(',', Enumerable.Range(0, columns).Select(column => column == row ? 1 : 0)));
            return $"Import-UncertainString {Lines(bench, $"wide{columns}.csv", [header, .. rows])}";
        }

        Compare(bench, "A table of 200,000 columns", ReadTable(200_000), new("20,000 columns", ReadTable(20_000)));
    }

    private readonly record struct Baseline(string Name, string Script);
}
