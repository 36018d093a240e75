using UncertainPS.Indexing;

namespace UncertainPS.Tests.Indexing;

/// <summary>Makes the files of tests/fixtures/forms from made-up sources, with the cmdlets, as a user would.</summary>
internal static class SavedForms
{
    private const string Sources = """
        Set-Content reference.fa '>c', AAACGTAAAGGCATTC
        Set-Content calls.vcf '##fileformat=VCFv4.2', "#CHROM`tPOS`tID`tREF`tALT`tQUAL`tFILTER`tINFO",
            "c`t4`trs1`tCG`tTA`t.`t.`tAF=0.3", "c`t9`t.`tAGG`tA`t.`t.`tAF=0.25", "c`t13`t.`tA`tG,AC`t.`t.`tAF=0.2,0.1"
        Set-Content wide.csv 'bed;Epoch;from;to;N;V', 'é;70;0;0,5;3;1', 'é;71;0,5;1;1;4' -Encoding latin1
        Set-Content long.csv 'at,stage,p', '1,WAKE,0.75', '1,REM,0.25', '2,REM,1'
        Set-Content old.fastq '@old', GATT, +, hhhJ
        Set-Content reads.fastq '@first', GATTACA, +, 'III+III', '@second', GATTACA, +, IIIIIII, '@third', CGATTACA, +, 'IIII5III'
        Set-Content page.hocr @'
        <html><body><div class='ocr_page' title='bbox 0 0 99 99; ppageno 0'><span class='ocr_line' title='bbox 0 0 99 9'>
        <span class='ocrx_word' id='w1' title='bbox 10 20 40 30'>c<span class='alternatives'><ins class='alt'
        title='nlp 0.3'>a</ins><del class='alt' title='nlp 2'>u</del></span>rt</span>
        <span class='ocrx_word' id='w2' title='bbox 50 18 90 32; x_wconf 50'>road</span></span></div></body></html>
        '@
        Set-Content form.json @'
        {"Blocks":[{"BlockType":"WORD","Id":"b1","Page":2,"Text":"Zoë","Confidence":25.0,
        "Geometry":{"BoundingBox":{"Left":0.125,"Top":0.25,"Width":0.5,"Height":0.25}}}]}
        '@
        Set-Content call.ctm 'call A 1.02 0.5 send 0.9 lex ann', 'call A 1.6 0.4 cash 0.5 lex ann',
            'call A 2.03125 0.5 never 0.8 lex bob'

        """;

    private const string AddOptions = """
        Add-UncertainDocument $saved reference.fa -VariantPath calls.vcf -FrequencyField AF -Alphabet Dna
        Add-UncertainDocument $saved old.fastq -Format Fastq -QualityEncoding Phred64
        Add-UncertainDocument $saved long.csv -PositionProperty at -SymbolProperty stage -ProbabilityProperty p
        Add-UncertainDocument $saved wide.csv -Encoding latin1 -Delimiter ';' -DecimalMark ',' -Normalize -Symbol N, V `
            -DocumentProperty bed -LabelProperty Epoch -TimeProperty from, to
        """;

    private const string Format1 = "format1-grown.uidx";

    /// <summary>Each file's name, and the script that writes it as $saved.</summary>
    private static readonly Dictionary<string, string> Scripts = new()
    {
        ["alleles.uidx"] = "New-UncertainIndex reference.fa -VariantPath calls.vcf -OutFile $saved",
        ["alleles-sampled.uidx"] =
            "New-UncertainIndex reference.fa -VariantPath calls.vcf -MinimumLength 4 -OutFile $saved",
        ["alleles.jsonl"] =
            "Import-UncertainString reference.fa -VariantPath calls.vcf | Export-UncertainString $saved",
        ["options.uidx"] = $"New-UncertainIndex reads.fastq -OutFile $saved\n{AddOptions}",
        [Format1] = AddOptions,
        ["ocr.uidx"] = "New-UncertainIndex page.hocr, form.json -OutFile $saved",
        ["speech.uidx"] = "New-UncertainIndex call.ctm -OutFile $saved",
        ["removed.uidx"] = """
            New-UncertainIndex reads.fastq -MinimumLength 4 -OutFile $saved
            Remove-UncertainDocument $saved -DocumentId second
            """,
    };

    public static string Folder { get; } = Path.Combine(Fixture.Folder, "forms");

    public static IEnumerable<string> Names => Scripts.Keys;

    public static void Make(string name)
    {
        using var shelf = new Shelf();
        if (name == Format1)
        {
            shelf.Export([Engine.Parse("plain")], new IndexSettings(0.1) { FormatVersion = 1, MinimumLength = 1 });
        }

        using var shell = new Shell();
        const string Start = "$ErrorActionPreference = 'Stop'; Set-Location -LiteralPath $args[0]; $saved = $args[1]\n";
        shell.Run<object>(Start + Sources + Scripts[name], shelf.Scratch.Folder, shelf.Path);
        Directory.CreateDirectory(Folder);
        File.Copy(shelf.Path, Path.Combine(Folder, name));
    }
}
