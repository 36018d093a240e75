using System.Diagnostics;
using System.Formats.Tar;
using System.IO.Compression;
using static UncertainPS.Benchmarks.Bench;

namespace UncertainPS.Benchmarks.Suites;

/// <summary>Edits and regular expressions through the cmdlets, with the file's parsing included.</summary>
internal static class MatcherSuite
{
    private const string PacBioArchive = "/usr/share/doc/wtdbg2-examples/selfSampleData.tar.gz";
    private const string Expression = "GAGTC[ACGT]{4,8}GAAGAA";

    private const string TruSeqAdapter = "AGATCGGAAGAGCACACGTCTGAACTCCAGTCA";

    // Part of E. coli's 16S ribosomal RNA, which some of the PacBio reads cover.
    private const string Ribosomal = "AGAGTTTGATCATGGCTCAGATTG";

    /// <summary>Against cutadapt, which is slow enough to time once.</summary>
    public static void Edits(Bench bench)
    {
        Table("Work", "Reads found", "Time", "Against cutadapt");
        string? pacBio = PacBioReads(bench);
        if (pacBio is null)
        {
            Row("One 24-mer in PacBio reads", "", "wtdbg2-examples is absent", "");
        }
        else
        {
            AgainstCutadapt(bench, "One 24-mer in PacBio reads", Fasta(bench, "16S.fasta", [Ribosomal]), pacBio);
        }

        string patterns = Fasta(bench, "24-mers.fasta", Texts.Stretches(Texts.Genome(), 96, 24));
        AgainstCutadapt(bench, "96 24-mers in 100,000 reads", patterns, bench.ReadsFile(100_000));
    }

    /// <summary>Against ripgrep, which reads no qualities.</summary>
    public static void Regex(Bench bench)
    {
        Table($"`{Expression}`", "Matches", "Time", "Against `rg -c`");
        AgainstRipgrep(bench, "600,000 reads", bench.ReadsFile(600_000));
        string? pacBio = PacBioReads(bench);
        if (pacBio is null)
        {
            Row("PacBio reads", "", "wtdbg2-examples is absent", "");
        }
        else
        {
            AgainstRipgrep(bench, "PacBio reads", pacBio);
        }
    }

    /// <summary>Everyday jobs with edits, against the same without.</summary>
    public static void EditJobs(Bench bench)
    {
        Table("Work", "Matches", "Time", "Against no edits");
        string[] barcodes = Texts.Stretches(Texts.Genome(), 96, 8);
        string barcodeFile = Fasta(bench, "barcodes.fasta", barcodes);
        AgainstExact(
            bench,
            "96 barcodes, one in each of 100,000 reads",
            barcodeFile,
            BarcodedReads(bench, barcodes),
            "-MaximumStart 1",
            edits: 1
        );
        string adapter = Fasta(bench, "adapter.fasta", [TruSeqAdapter]);
        AgainstExact(
            bench,
            "An adapter in 100,000 reads",
            adapter,
            bench.ReadsFile(100_000),
            "-MinimumOverlap 5",
            edits: 3
        );

        string pages = Path.Combine(Samples, "hocr");
        if (!Directory.Exists(pages))
        {
            Console.WriteLine("\nThe sample files are absent. Set UNCERTAINPS_SAMPLES to their folder.");
            return;
        }

        string copies = CopyPages(bench, pages, count: 30);
        AgainstExact(bench, "1,000 names in 30 hOCR pages", Names(bench, 1000), copies, "-WholeWord", edits: 2);
        AgainstExact(bench, "10,000 names in the same", Names(bench, 10_000), copies, "-WholeWord", edits: 2);
    }

    private static void AgainstRipgrep(Bench bench, string work, string reads)
    {
        const string script = "Find-UncertainSubstring $args[0] $args[1] -Syntax Regex";
        int Find() => bench.Shell.Run<object>(script, Expression, reads).Count;
        if (!Child.IsInstalled("rg"))
        {
            Row(work, Find(), Show(Time(() => Find())), "ripgrep is absent");
            return;
        }

        string Count() => Child.Run("rg", "-c", Expression, reads);

        // The runtime recompiles hot code on a thread of its own, which takes some seconds while both cores are busy.
        double[] times = TimeInTurn([() => Find(), () => Count()], seconds: 8);
        string against = $"{times[0] / times[1]:F1}× its time ({Show(times[1])}, {Count()} lines)";
        Row(work, Find(), Show(times[0]), against);
    }

    private static void AgainstCutadapt(Bench bench, string work, string patterns, string reads)
    {
        const string script = "Find-UncertainSubstring -PatternPath $args[0] -Path $args[1] -Edit 3";
        double ours = bench.Shell.Time(script, patterns, reads);
        int found = bench
            .Shell.Run<UncertainMatch>(script, patterns, reads)
            .DistinctBy(match => match.DocumentId)
            .Count();
        if (!Child.IsInstalled("cutadapt"))
        {
            Row(work, found, Show(ours), "cutadapt is absent");
            return;
        }

        string kept = bench.PathOf("kept.fastq");
        string[] options = ["-j", "2", "-e", "3", "-O", "24", "--quiet", "--discard-untrimmed"];
        var clock = Stopwatch.StartNew();
        Child.Run(["cutadapt", .. options, "-a", $"file:{patterns}", "-o", kept, reads]);
        double theirs = clock.Elapsed.TotalSeconds;
        int theirReads = System.IO.File.ReadLines(kept).Count() / 4;
        Row(work, found, Show(ours), $"{theirs / ours:F0}× its speed ({Show(theirs)}, {theirReads} reads)");
    }

    private static void AgainstExact(Bench bench, string work, string patterns, string path, string options, int edits)
    {
        string exact = $"Find-UncertainSubstring -PatternPath $args[0] -Path $args[1] {options}";
        int Count(string script) => bench.Shell.Run<int>($"@({script}).Count", patterns, path).Single();
        string withEdits = $"{exact} -Edit {edits}";
        double[] times = TimeInTurn([() => Count(withEdits), () => Count(exact)]);
        string against = $"{times[0] / times[1]:F1}× the time ({Show(times[1])})";
        Row($"{work}, `{options} -Edit {edits}`", $"{Count(withEdits):N0}", Show(times[0]), against);
    }

    private static string? PacBioReads(Bench bench)
    {
        if (!Path.Exists(PacBioArchive))
        {
            return null;
        }

        string folder = Directory.CreateDirectory(bench.PathOf("pacbio")).FullName;
        string reads = Path.Combine(folder, "selfSampleData", "pacbio_filtered.fastq");
        if (!Path.Exists(reads))
        {
            using var archive = new GZipStream(System.IO.File.OpenRead(PacBioArchive), CompressionMode.Decompress);
            TarFile.ExtractToDirectory(archive, folder, overwriteFiles: false);
        }

        return reads;
    }

    private static string BarcodedReads(Bench bench, string[] barcodes)
    {
        var random = new Random(14);
        string[] lines = System.IO.File.ReadAllLines(bench.ReadsFile(100_000));
        for (int bases = 1; bases < lines.Length; bases += 4)
        {
            string barcode = barcodes[random.Next(barcodes.Length)];
            lines[bases] = barcode + lines[bases][barcode.Length..];
        }

        return bench.File("barcoded-for-edits.fastq", writer => Array.ForEach(lines, writer.WriteLine));
    }

    private static string Fasta(Bench bench, string name, string[] sequences) => bench.File(name, writer =>
        {
            for (int number = 0; number < sequences.Length; number++)
            {
                writer.WriteLine($">p{number}\n{sequences[number]}");
            }
        });

    /// <summary>Made-up names of 6 to 14 letters, in which consonants and vowels alternate as often as English has them.</summary>
    private static string Names(Bench bench, int count)
    {
        string[] letters = ["tttnnnssshhrrrddllcmmwfgypbvk", "eeeeaaaooiiu"];
        var random = new Random(13);
        string Name() =>
            string.Concat(
                Enumerable.Range(0, random.Next(6, 15)).Select(place => random.GetString(letters[place % 2], 1))
            );
        string[] names = [.. Enumerable.Range(0, count).Select(_ => Name())];
        return bench.File($"names{count}.txt", writer => Array.ForEach(names, writer.WriteLine));
    }

    public static string CopyPages(Bench bench, string pages, int count)
    {
        string[] originals = [.. Directory.GetFiles(pages, "p*.hocr").Order()];
        string folder = Directory.CreateDirectory(bench.PathOf($"{count}-pages")).FullName;
        for (int page = 0; page < count; page++)
        {
            System.IO.File.Copy(
                originals[page % originals.Length],
                Path.Combine(folder, $"{page}.hocr"),
                overwrite: true
            );
        }

        return folder;
    }
}
