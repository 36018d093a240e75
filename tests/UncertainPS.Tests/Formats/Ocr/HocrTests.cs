using System.Text;
using UncertainPS.Formats.Input;
using UncertainPS.Formats.Ocr;
using UncertainPS.Formats.Ocr.Hocr;

namespace UncertainPS.Tests.Formats.Ocr;

public sealed class HocrTests : ReaderTests
{
    // The probabilities were worked out from the files' scores by a separate script.
    [Theory]
    [InlineData("p2_light.hocr", "eyes", 0.995223069522866, "36 39 73 68", "returning, splendidly")]
    [InlineData("p3_medium.hocr", "could", 0.9892715118143406, "36 39 78 67", "for a Jong time")]
    [InlineData("p3_medium.no_char_boxes.hocr", "could", 0.9892715118143406, "36 39 78 67", "for a Jong time")]
    [InlineData("p5_fax.hocr", "no", 0.7876583301268977, "41 47 58 56", "get her head down")]
    [InlineData("p6_typewriter.hocr", "and", 0.9981922936735423, "40 42 71 57", "beginning to think")]
    [InlineData("p9_tiny.hocr", "Mack", 0.4279209970189274, "36 33 70 64", "coud ‘speak")]
    public void Tesseract_pages_are_read(
        string name,
        string firstWord,
        double probability,
        string box,
        string acrossLines
    )
    {
        UncertainString page = ReadFile(Samples.PathOf($"hocr/{name}"));

        Assert.StartsWith($"{firstWord} ", page.BestGuess, StringComparison.Ordinal);
        Engine.Close(
            probability,
            Enumerable
                .Range(0, firstWord.Length)
                .Aggregate(1.0, (product, i) => product * page.Text.Distribution(i)[0].Probability)
        );
        Assert.Equal(
            (name, 1, box, "word_1_1"),
            (page.Id, First(firstWord, page).Page, First(firstWord, page).Box, First(firstWord, page).Label)
        );
        Assert.Equal(2, First(acrossLines, page).Box.Split(';').Length);
    }

    [Fact]
    public void Character_boxes_do_not_change_the_text() =>
        Assert.Equal(
            ReadFile(Samples.PathOf("hocr/p3_medium.hocr")).BestGuess,
            ReadFile(Samples.PathOf("hocr/p3_medium.no_char_boxes.hocr")).BestGuess
        );

    [Theory]
    [InlineData("alice.hocr", "on the bank, and of having", 1, 1, "461 648 2077 707; 461 708 2079 766")]
    [InlineData("hocr_hyphen.html", "eng verbunden", 1, 162, "1319 174 1522 217; 117 233 175 266")]
    [InlineData("kraken_bw_example.hocr", "s14", 0.919006621464 * 0.965416381209 * 0.982509841766, 1, "86 61 152 101")]
    [InlineData(
        "kraken_bw_example.hocr",
        "&tre",
        0.300983758497 * 0.98833338806 * 0.994008636383 * 0.985953519882,
        1,
        "435 171 498 211"
    )]
    public void Pages_of_other_programs_are_read(string name, string pattern, double probability, int page, string box)
    {
        UncertainMatch match = First(pattern, ReadFile(Samples.PathOf($"hocr/{name}")));

        Engine.Close(probability, match.Probability);
        Assert.Equal((page, box), (match.Page, match.Box));
    }

    [Fact]
    public void The_group_for_a_leading_space_is_no_letter()
    {
        UncertainString page = ReadFile(Case("shifted-choices.hocr"));

        Assert.Equal((2, 1, 1), (page.Length, First("ox", page).Start, First("ax", page).Start));
        Engine.Close(1 / (1 + Math.Exp(-30.0 / 11)), First("ox", page).Probability);
        Engine.Close(1 / (1 + Math.Exp(30.0 / 11)), First("ax", page).Probability);
    }

    [Theory]
    [InlineData("cat", " |ce|ao|tl", "eol")]
    [InlineData("cat", "ce|ao|tl| ", "eol")]
    [InlineData("cat", "ce|'|ao|tl", "eol")]
    [InlineData("cat", "ao|tl", "col")]
    [InlineData("cat", "ce||tl", "eal")]
    [InlineData("cat", " |ce|tl", "eal")]
    [InlineData("cat", "ce|uo|tl", "eol")]
    [InlineData("all", " l|ao|li|lt", "oit")]
    [InlineData("אבג", "גנ|בכ|אצ", "צכנ")]
    public void Groups_find_their_letters(string printed, string groups, string other)
    {
        UncertainString page = Read(
            Page(
                Word(
                    printed
                        + string.Concat(
                            groups
                                .Split('|')
                                .Select(group => Group([.. group.Select((letter, i) => ($"{letter}", 90 - (10 * i)))]))
                        )
                )
            )
        );

        Assert.Equal(printed, page.BestGuess);
        Assert.Equal(1, First(other, page).Start);
    }

    [Fact]
    public void The_printed_letter_is_never_less_likely_than_an_alternative() =>
        Assert.Equal("[o:0.5,a:0.5]", Read(Page(Word("o" + Group(("a", 90), ("o", 20))))).ToString());

    [Fact]
    public void An_alternative_of_several_letters_keeps_its_share() =>
        Assert.Equal("[m:0.5]", Read(Page(Word("m" + Group(("m", 90), ("rn", 90))))).ToString());

    [Theory]
    [InlineData("ab", "x_wconf 81", "ab", 0.81)]
    [InlineData("ab", "x_wconf 81", "a", 0.9)]
    [InlineData("ab", "x_wconf 0.81", "ab", 0.81)]
    [InlineData("ab", "x_wconf 1", "ab", 0.01)]
    [InlineData("ab", "x_wconf 0", "ab", 0.001)]
    [InlineData("ab", "x_font \"a; x_wconf 3\";x_wconf 81,5", "ab", 0.815)]
    [InlineData("ab", "x_wconf 10; x_confs 50 80", "b", 0.8)]
    [InlineData("ab", "bbox 1 2 3 4, x_confs 0.5 0.8", "ab", 0.4)]
    [InlineData("e\u0301b", "x_confs 0.5 0.5 0.8", "é", 0.25)]
    [InlineData(
        "\n <span class='ocrx_cinfo' title='x_conf 90'>a</span>\n <span class='ocrx_cinfo' title='x_conf 50'>b</span>\n",
        "x_wconf 10",
        "ab",
        0.45
    )]
    [InlineData("<strong><em>a</em>b</strong>", "", "ab", 1)]
    [InlineData("<span class='xocr_word' id='xword_1_1' title='x_wconf -2'>ab</span>", "", "ab", 0.9)]
    [InlineData("<span class='ocrx_word' id='xword_1_1' title='x_wconf 0'>ab</span>", "", "ab", 1)]
    [InlineData(
        "a<span class='ocr_symbol'><span class='ocrx_cinfo' id='timestep1'><span class='ocrx_cinfo' title='x_confs 9'>z</span></span></span>",
        "x_wconf 70",
        "a",
        0.7
    )]
    [InlineData(
        "a<span class='ocrx_cinfo' id='lstm_choices_1'><span class='ocr_glyph' title='x_confs 75'>a</span><span class='ocr_glyph' title='x_confs 25'>o</span></span>",
        "",
        "o",
        0.25
    )]
    [InlineData(
        "<span class='alternatives'><ins title='nlp 0'>ab</ins><del title='nlp 1.0986122886681098'>ob</del></span>",
        "",
        "ob",
        0.25
    )]
    [InlineData("ﬁſh", "x_confs 0.5 0.8 1.0", "fish", 0.4)]
    public void Confidences_become_probabilities(string content, string title, string pattern, double probability) =>
        Engine.Close(probability, Assert.Single(Engine.Find(pattern, 0, Read(Page(Word(content, title))))).Probability);

    [Theory]
    [InlineData("har-|bour dues", "harbour dues")]
    [InlineData("har\u00AD|bour", "harbour")]
    [InlineData("har¬|bour", "harbour")]
    [InlineData("har⸗|bour", "harbour")]
    [InlineData("HAR-|BOUR", "HARBOUR")]
    [InlineData("un-|bro-|ken", "unbroken")]
    [InlineData("in\u00ADside", "inside")]
    [InlineData("Anglo-|Saxon", "Anglo-Saxon")]
    [InlineData("1914-|18", "1914-18")]
    [InlineData("wait -|no", "wait - no")]
    [InlineData("pre- and post-", "pre- and post-")]
    [InlineData("oﬃce Waſſer cœur", "office Wasser cœur")]
    [InlineData("日 本|語 OCR", "日本語 OCR")]
    [InlineData("R&amp;D&nbsp;caf&eacute; &#x41;", "R&D café A")]
    public void Lines_become_running_text(string lines, string text)
    {
        Assert.Equal(
            text,
            Read(
                Page([.. lines.Split('|').Select(line => string.Concat(line.Split(' ').Select(word => Word(word))))])
            ).BestGuess
        );
        Assert.Equal(text, Read(Page(lines.Split('|'))).BestGuess);
    }

    [Fact]
    public void A_pattern_may_have_a_long_s_too() => Assert.Equal(1, First("Waſſer", Read(Page("Waſſer"))).Start);

    [Theory]
    [InlineData("", "", 1, 2)]
    [InlineData("ppageno 4", "ppageno 8", 5, 9)]
    [InlineData("ppageno 0", "ppageno 0", 1, 2)]
    public void Pages_are_numbered_from_one(string first, string second, int firstPage, int secondPage)
    {
        UncertainString book = Read(
            $"<div class=ocr_page title='{first}'>{Word("one")}</div><div class=ocr_page title='{second}'>{Word("two")}</div>"
        );

        Assert.Equal((firstPage, secondPage), (First("one two", book).Page, First("two", book).Page));
    }

    [Fact]
    public void Only_the_text_of_pages_is_read() =>
        Assert.Equal(
            "a b c",
            Read(
                """
                <HTML><title>no</title><style>p > b {}</style><body>no<DIV CLASS="x OCR_PAGE"><script>"<span class='ocrx_word'>no</span>"</script>
                <!-- <span class='ocrx_word'>no</span> --><p><span class='ocrx_word'/><span class='ocrx_word'>a<span class='ocrx_word'><![CDATA[b]]><p>c</div>no</body>
                """
            ).BestGuess
        );

    [Fact]
    public void Tokens_do_not_depend_on_where_a_window_ends()
    {
        string html = $"<!-- <b> -->{Page(Word("a &amp; b"), "<script>'<i>'</script>c < d\n")}<br/>";
        List<string> Tokens(int window)
        {
            var recorder = new Recorder();
            var lines = new LineReader(new MemoryStream(Encoding.UTF8.GetBytes(html)), Engine.Token);
            recorder.Tokenizer = new HtmlTokenizer(lines, recorder, window);
            while (recorder.Tokenizer.Advance()) { }

            return recorder.Tokens;
        }

        Assert.Contains("5: </div>", Tokens(1000));
        Assert.All(Enumerable.Range(1, html.Length), window => Assert.Equal(Tokens(1000), Tokens(window)));
    }

    [Fact]
    public void Numbers_are_parsed_exactly()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 10_000; trial++)
        {
            string text = $"{random.Next(1000)}.{random.NextInt64(1L << random.Next(1, 50))}";
            Assert.True(Markup.TryParse(Encoding.ASCII.GetBytes(text), out double number));
            Assert.Equal(double.Parse(text, System.Globalization.CultureInfo.InvariantCulture), number);
        }
    }

    [Fact]
    public void A_page_without_alternatives_gets_a_note()
    {
        Read(Page(Word("o" + Group(("o", 90), ("a", 20)))));
        Assert.DoesNotContain(Notices.Messages(warnings: false), note =>
            note.Contains("lstm_choice_mode=2", StringComparison.Ordinal)
        );
        Read(Page(Word("o")));
        Assert.Contains(Notices.Messages(warnings: false), note =>
            note.Contains("lstm_choice_mode=2", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_file_cut_anywhere_is_an_error()
    {
        string whole = File.ReadAllText(Case("shifted-choices.hocr")).TrimEnd();
        Assert.All(Enumerable.Range(1, whole.Length - 1), length =>
            Refused(ErrorId.InvalidHocr, whole[..length], UncertainFormat.Hocr, "line 1")
        );
    }

    [Theory]
    [InlineData("bbox 1 2 3", "bbox must be four numbers")]
    [InlineData("x_wconf high", "x_wconf must be numbers")]
    [InlineData("x_wconf NaN", "x_wconf must be numbers")]
    [InlineData("x_wconf 250", "at most 100")]
    public void A_bad_property_is_an_error_with_its_line(string title, string cause) =>
        Refused(
            ErrorId.InvalidHocr,
            Page(Word("a"), Word("b", title), Word("c")),
            UncertainFormat.Auto,
            "line 3",
            cause
        );

    [Fact]
    public void Limits_are_stated()
    {
        Refused(
            ErrorId.LimitExceeded,
            Page(string.Concat(Enumerable.Repeat("<b>", 100_000))),
            UncertainFormat.Auto,
            "256 deep"
        );
        Refused(ErrorId.LimitExceeded, Page(Word(new string('a', 10_001))), UncertainFormat.Auto, "10,000 characters");
        Refused(
            ErrorId.LimitExceeded,
            Page(Word(new string('a', 999) + string.Concat(Enumerable.Repeat(Group(("a", 9)), 999)))),
            UncertainFormat.Auto,
            "262144"
        );
        Refused(
            ErrorId.InvalidHocr,
            $"<!DOCTYPE html [<!ENTITY e 'x'>]>{Page("&e;")}",
            UncertainFormat.Auto,
            "declares an entity"
        );
    }

    private static string Page(params string[] lines) =>
        $"<html><body><div class='ocr_page'>\n{string.Concat(lines.Select(line => $"<span class='ocr_line'>{line}</span>\n"))}</div></body></html>";

    private static string Word(string content, string title = "") =>
        $"<span class='ocrx_word' title='{title}'>{content}</span>";

    private static string Group(params (string Text, int Score)[] choices) =>
        $"<span class='ocrx_cinfo' id='lstm_choices_1'>{string.Concat(choices.Select(choice => $"<span class='ocrx_cinfo' title='x_confs {choice.Score}'>{choice.Text}</span>"))}</span>";

    private sealed class Recorder : IHtmlHandler
    {
        public HtmlTokenizer Tokenizer { get; set; }

        public List<string> Tokens { get; } = [];

        public bool IsInWord => false;

        public void StartTag(in HtmlTag tag) => LiteralText($"<{tag.NameAsText()} {HtmlText.Decode(tag.Class)}>");

        public void EndTag(in HtmlTag tag) => LiteralText($"</{tag.NameAsText()}>");

        public void Text(ReadOnlySpan<byte> html) => LiteralText(HtmlText.Decode(html));

        public void LiteralText(string text) => Tokens.Add($"{Tokenizer.Line}: {text}");
    }
}
