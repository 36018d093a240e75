using System.Text;
using System.Text.RegularExpressions;
using UncertainPS.Formats;
using UncertainPS.Formats.Json;
using UncertainPS.Tests.Formats.Ocr;
using UncertainPS.Tests.Formats.Speech;

namespace UncertainPS.Tests.Formats;

/// <summary>Whatever a file holds, it gives documents or an error of ours.</summary>
public sealed class FuzzTests : ReaderTests
{
    private static readonly string[] Splices =
    [
        "",
        "null",
        "[]",
        "{}",
        "true",
        "\"\"",
        "-1",
        "0",
        "1e999",
        "1e30",
        "NaN",
        "2147483647",
        "0.5",
        "\\ud800",
        "&#xD800;",
        "&#0;",
        "\uFFFE",
        "\u0301",
        "\u00AD",
        "-",
        " ",
        "\n",
        "<",
        ">",
        "\"",
        "'",
        ";",
        ",",
        "<!--",
        "<![CDATA[",
        "<script>",
        "</span>",
        "<br>",
        "<del>",
        "<ins>",
        "<b class='ocrx_word'>",
        "<i class='alternatives'>",
        "<u class='ocr_line'>",
        "\u200F",
        "\u0E35",
        "<HYP/>",
        "<Page>",
        "ﬃ",
        "語",
        "א",
    ];

    public static TheoryData<UncertainFormat, string> Words()
    {
        var seeds = new TheoryData<UncertainFormat, string>
        {
            { UncertainFormat.Srt, "1\n00:00:01,000 --> 00:00:02,000\nA: <i>a</i><00:01.5> b\n\n2\n0:3 --> 0:4\nB: c" },
            { UncertainFormat.Ctm, "r A * * <ALT_BEGIN>\nr A 1.0 1 a\nr A * * <ALT>\nr A 1 1 b\nr A * * <ALT_END>" },
        };
        foreach ((string name, (UncertainFormat format, _)) in SpeechSamples.ByName)
        {
            seeds.Add(format, SpeechSamples.ContentOf(name));
        }

        foreach (TheoryDataRow<string> layout in LogProbsTests.Layouts)
        {
            seeds.Add(UncertainFormat.LogProbs, LogProbsTests.Expand(layout.Data));
        }

        return seeds;
    }

    public static TheoryData<string> Layouts => OcrSamples.Names;

    [Theory]
    [MemberData(nameof(Words))]
    [InlineData(UncertainFormat.Hocr, "shifted-choices.hocr")]
    [InlineData(
        UncertainFormat.Hocr,
        """
            <div class='ocr_page' title='ppageno 1'><p class='ocr_line' title='bbox 1 2 3 4; x_confs 5 6'>a-<br><span class='ocrx_word' title='x_wconf 9'><span class='ocrx_cinfo' title='x_conf 9'>b</span></span>
            <span class='ocr_word' title='x_confs 0.5'><ins title='nlp 1'>c</ins><del title='nlp 2'>d</del></span></div>
            """
    )]
    [InlineData(UncertainFormat.Hocr, "alt-of-words.hocr")]
    [InlineData(
        UncertainFormat.Hocr,
        """
            <div class='ocr_page'><p class='ocr_par' title='order 2'><b class='ocr_dropcap'><img alt='T'></b>
            <i class='alternatives'><ins title='nlp 1'>a <b class='ocrx_word'>ﬁ<ins>b</ins><del>c</del></b></ins>
            <del>d e-</del></i></p><p class='ocr_pageno' title='nlp 1'>1</p><b class='ocrx_word'>कि<u id='lstm_choices'>
            <i title='x_confs 0'>क</i><i>e</i></u><u id='lstm_choices'><i title='x_confs 9'>ि</i></u></b></div>
            """
    )]
    [InlineData(UncertainFormat.Alto, "hyp-subs.xml")]
    [InlineData(
        UncertainFormat.PageXml,
        """
            <PcGts><Page><ReadingOrder><RegionRefIndexed index="1" regionRef="b"/></ReadingOrder><Relations>
            <Relation type="join"><RegionRef regionRef="a"/><RegionRef regionRef="b"/></Relation></Relations>
            <TextRegion id="a" type="drop-capital"><TextEquiv><Unicode>A</Unicode></TextEquiv></TextRegion>
            <TextRegion id="b"><TextLine><Word><Glyph><TextEquiv conf="0.5"><Unicode>b</Unicode></TextEquiv></Glyph></Word>
            <Word><TextEquiv conf="0.5"><Unicode>cd</Unicode></TextEquiv><TextEquiv conf="0.2"><Unicode>e</Unicode>
            </TextEquiv></Word></TextLine></TextRegion></Page></PcGts>
            """
    )]
    [InlineData(UncertainFormat.Alto, "hyphen.alto.xml")]
    [InlineData(
        UncertainFormat.Alto,
        """
            <alto><Page PHYSICAL_IMG_NR="0"><TextLine><String CONTENT="ab" WC="0.9" CC="01"/><String CONTENT="c"><Glyph CONTENT="c" GC="0.5"><Variant CONTENT="e" VC="0.2"/></Glyph></String></TextLine></Page></alto>
            """
    )]
    [InlineData(UncertainFormat.Whisper, "whisper.json")]
    [InlineData(
        UncertainFormat.Whisper,
        """{"transcription":[{"offsets":{"from":0,"to":9},"tokens":[{"text":" a","p":0.5},{"text":"b","p":1}]},{"text":"c d","avg_logprob":-1}]}"""
    )]
    [InlineData(
        UncertainFormat.AmazonTranscribe,
        """
            {"results":{"items":[{"start_time":"0","end_time":"1","alternatives":[{"confidence":"0.5","content":"a"}]}],"speaker_labels":{"segments":[{"items":[{"start_time":"0","speaker_label":"s"}]}]},
            "segments":[{"alternatives":[{"items":[{"start_time":"0","end_time":"1","content":"a"}]},{"items":[{"start_time":"0","end_time":"1","confidence":"0.2","content":"b"}]}]}]}}
            """
    )]
    [InlineData(
        UncertainFormat.Watson,
        """
            {"results":[{"final":true,"word_alternatives":[{"start_time":0,"end_time":1,"alternatives":[{"word":"a","confidence":0.5}]}],
            "alternatives":[{"timestamps":[["a",0,1]],"word_confidence":[["a",0.5]]}]}],"speaker_labels":[{"from":0,"speaker":1}]}
            """
    )]
    [InlineData(UncertainFormat.JsonLines, "version1.jsonl")]
    [InlineData(UncertainFormat.Text, "Some plain words,\r\nand a café 👍🏽\n")]
    public void A_mutated_file_is_read_or_refused(UncertainFormat format, string seed) =>
        Fuzz(format, seed.Length > 25 ? seed : File.ReadAllText(Case(seed)), usualTrials: 300);

    [Theory]
    [MemberData(nameof(Layouts))]
    public void A_mutated_page_is_read_or_refused(string name) =>
        Fuzz(OcrSamples.ByName[name].Format, OcrSamples.ByName[name].Content, usualTrials: 100);

    [Fact]
    public void A_mutated_PDF_file_is_read_or_refused()
    {
        string page = PdfFiles.Text(@"[(a) -300 (b-)] TJ /F2 9 Tf (AB 1 c) ' 0 1 -1 0 5 5 Tm 2 Tc (\302e) Tj");
        Fuzz(UncertainFormat.Pdf, Encoding.ASCII.GetString(PdfFiles.Of([page, PdfFiles.Image])), usualTrials: 300);
    }

    private void Fuzz(UncertainFormat format, string seed, int usualTrials)
    {
        string[] whole = Regex.Split(seed, @"(""[^""\n]*""(?=[,:\]}])|</?\w+>|[\w.]+)");
        int trials = LongRun.SeedsOr(usualTrials);
        var random = new Random(seed.Length);
        int read = 0;
        for (int trial = 0; trial < trials; trial++)
        {
            byte[] content = Mutate(whole, random);
            var options = new ReadOptions
            {
                Format = trial % 4 == 0 ? UncertainFormat.Auto : format,
                Normalize = trial % 5 == 0,
            };
            List<UncertainString> documents = [];
            Exception fault = Record.Exception(() => documents = Engine.Read(Scratch.Write("input", content), options));
            Assert.True(fault is null or UncertainException, $"{Encoding.UTF8.GetString(content)}\n{fault}");

            // What was read must also be fit to write: a probability or a time that is no number would fail here.
            using var writer = new JsonLinesWriter(Scratch.PathOf("output"), overwrite: true);
            documents.ForEach(writer.Write);
            read += fault is null ? 1 : 0;
        }

        Assert.InRange(read, trials / 100, trials - 1);
    }

    private static byte[] Mutate(string[] whole, Random random)
    {
        string[] parts = [.. whole];
        for (int edits = 1 + random.Next(3); edits > 0; edits--)
        {
            int at = random.Next(parts.Length);
            parts[at] = random.Next(4) switch
            {
                0 => whole[random.Next(whole.Length)],
                1 => parts[at] + Splices[random.Next(Splices.Length)],
                _ => Splices[random.Next(Splices.Length)],
            };
        }

        byte[] content = Encoding.UTF8.GetBytes(string.Concat(parts));
        if (content.Length > 0 && random.Next(8) == 0)
        {
            content[random.Next(content.Length)] = (byte)random.Next(256);
        }

        return random.Next(16) == 0 ? content[..random.Next(content.Length + 1)] : content;
    }
}
