namespace UncertainPS.Tests.Formats.Ocr;

/// <summary>
/// What the hOCR and ALTO specifications allow beyond Tesseract's usual output, and scripts other than Latin.
/// </summary>
public sealed class SpecificationTests : ReaderTests
{
    // Of two readings whose costs are 0.3 and 1.1: 1 / (1 + exp(-0.8)).
    private const double Likelier = 0.6899744811276125;

    // Costs that give two readings the weights 3 and 1.
    private const string Ins = "<ins class='alt' title='nlp 0'>";
    private const string Del = "<del class='alt' title='nlp 1.0986122886681098'>";
    private const string Alternatives = "<span class='alternatives'>";
    private const string Word = "<span class='ocrx_word'>";

    [Theory]
    [InlineData("alt-of-words.hocr", "cart horse", Likelier)]
    [InlineData("alt-of-words.hocr", "curt horse", 1 - Likelier)]
    [InlineData("alt-one-letter.hocr", "cart", Likelier)]
    [InlineData("alt-one-letter.hocr", "curt", 1 - Likelier)]
    [InlineData("cinfo-confs.hocr", "cart", 0.0625)]
    [InlineData("unescaped-comment-opener.hocr", "harbour <!--., lantern", 1)]
    [InlineData("tesseract-percent.xml", "clear", 1)]
    [InlineData("tesseract-percent.xml", "smudge", 0.09)]
    [InlineData("tesseract-percent.xml", "usual", 0.96)]
    [InlineData("variant-no-vc.xml", "a", 0.4)]
    [InlineData("hyp-subs.xml", "Zucker", 1)]
    public void Cases_have_their_probability(string name, string pattern, double probability) =>
        Engine.Close(probability, Assert.Single(Engine.Find(pattern, 0, ReadFile(Case(name)))).Probability);

    [Theory]
    [InlineData("hindi.hocr", "विद्यार्थी", 0.9)]
    [InlineData("korean.hocr", "학생들은 도서관에서", 0.5)]
    [InlineData("japanese.hocr", "2024年", 0.9)]
    [InlineData("hebrew-english.hocr", "Cookbook ונמכר", 0.9)]
    public void Other_scripts_are_found(string name, string pattern, double threshold) =>
        Assert.Single(Engine.Find(pattern, threshold, ReadFile(Case(name))));

    [Fact]
    public void A_mark_has_alternatives_of_its_own() =>
        Assert.InRange(First("विद्यार्थे", ReadFile(Case("hindi.hocr"))).Probability, 1e-5, 1e-3);

    [Theory]
    [InlineData($"c{Alternatives}{Ins}a</ins>\n {Del}u</del></span>rt", "curt", 0.25)]
    [InlineData($"{Alternatives}{Ins}a cart</ins>{Del}a curt</del></span>", "a curt", 0.25)]
    [InlineData(
        $"{Alternatives}{Ins}{Word}to</span> {Word}me</span></ins>{Del}{Word}tame</span></del></span>",
        "ta me",
        0.25
    )]
    [InlineData($"{Alternatives}{Ins}modern</ins>{Del}modem</del></span>", "modern", 0.75)]
    [InlineData($"{Alternatives}{Ins}car</ins>{Del}cart</del></span>", "car", 0.75)]
    [InlineData($"{Alternatives}{Del}curt</del>{Ins}cart</ins></span>", "curt", 0.25)]
    [InlineData(
        $"{Alternatives}{Ins}a</ins>{Del}{Alternatives}{Ins}b</ins>{Del}c</del></span></del></span>",
        "c",
        0.0625
    )]
    [InlineData(
        $"{Word}{Alternatives}{Ins}a</ins>{Del}b</del></span>{Alternatives}{Ins}c</ins>{Del}d</del></span></span>",
        "bd",
        0.0625
    )]
    [InlineData($"{Word}{Alternatives}{Ins}{Word}a</span></ins>{Del}{Word}b</span></del></span></span>", "b", 0.25)]
    [InlineData($"{Word}{Ins}a</ins> {Del}b</del>c</span>", "bc", 0.25)]
    [InlineData(
        $"{Alternatives}{Ins}<p class='ocr_par'>a</p></ins>{Del}<p class='ocr_par'>b</p></del></span>",
        "b",
        0.25
    )]
    [InlineData($"{Alternatives}<ins title='x_cost 900'>a</ins><del title='x_cost 900'>b</del></span>", "b", 0.5)]
    [InlineData($"{Alternatives}<ins>a</ins><del>b</del></span>", "b", 1.0 / 3)]
    [InlineData("<span class='ocr_cinfo' title='nlp 0 0.6931471805599453'>ab</span>", "ab", 0.5)]
    [InlineData(
        "<span class='ocr_cinfo' title='x_conf 50'>a</span><span class='ocr_cinfo' title='x_conf 50'>b</span>",
        "ab",
        0.25
    )]
    [InlineData("<span class='ocr_cinfo' title='x_wconf 50'>ab</span>", "ab", 0.5)]
    [InlineData($"<span class='ocr_line' title='x_confs 50 100 20'>{Word}a</span> {Word}b</span></span>", "a b", 0.1)]
    [InlineData($"<span class='ocr_line' title='x_confs 50 20'>{Word}a</span> {Word}b</span></span>", "a b", 0.1)]
    [InlineData($"<span class='ocr_line' title='x_wconf 50'>{Word}ab</span></span>", "ab", 0.5)]
    public void Hocr_evidence_counts_wherever_it_stands(string content, string pattern, double probability) =>
        Engine.Close(probability, Assert.Single(Engine.Find(pattern, 0, ReadHocr(content))).Probability);

    [Theory]
    [InlineData($"{Word}a</span> <del>{Word}b</span></del> <del><b>c</b></del> d", "a d")]
    [InlineData($"<span class='ocr_dropcap'>T</span>\n{Word}he</span>", "The")]
    [InlineData($"<span class='ocr_dropcap'><img alt='T'></span><span class='ocr_line'>{Word}he</span></span>", "The")]
    [InlineData("<img class='ocr_dropcap' alt='T'>he end", "The end")]
    [InlineData($"{Word}<span class='ocr_dropcap'>T</span>he</span> {Word}end</span>", "The end")]
    [InlineData("<span class='ocr_dropcap'>A</span> long way", "A long way")]
    [InlineData($"{Word}a<img class='ocr_glyph' src='g.png'>c<img alt='no'></span>", "a\uFFFDc")]
    [InlineData("<p class='ocr_par' title='order 2'>c</p><p class='ocr_par' title='order 1'>a</p><p>b</p>", "a b c")]
    [InlineData(
        """
            <p>the har-</p><p class='ocr_pageno'>1</p></div>
            <div class='ocr_page'><p class='ocr_header'>A Title</p><p>bour dues</p><p>are high</p>
            """,
        "the harbour dues 1 A Title are high"
    )]
    [InlineData("<p>dues</p><p class='ocr_pageno'>1</p><p>are</p>", "dues 1 are")]
    [InlineData(
        $"{Word}<a</span>{Word}<!x</span>{Word}<?</span>{Word}<</span>{Word}b</span><!-- c -->",
        "<a <!x <? < b"
    )]
    [InlineData($"a <!--, </span>{Word}b</span><!-- </div> -->", "a <!--, b")]
    [InlineData($"{Word}it&#146;s</span>{Word}&amp;lt;&hyphen;&copy</span>", "it’s &lt;‐©")]
    [InlineData($"{Word}\u202Bab\u202C\u200E</span>{Word}\u200F</span>{Word}c\u200Bd</span>", "ab cd")]
    [InlineData($"{Word}ท</span>{Word}ี</span>{Word}่</span>{Word}ห</span>{Word}3</span>{Word}年</span>", "ที่ห 3年")]
    [InlineData($"{Word}오늘</span> {Word}학생</span>", "오늘 학생")]
    public void Hocr_becomes_running_text(string content, string text) =>
        Assert.Equal(text, ReadHocr(content).BestGuess);

    [Fact]
    public void A_polygon_stands_in_for_a_box()
    {
        Assert.Equal("1 2 5 6", First("a", ReadHocr("<b class='ocrx_word' title='poly 1 2 5 3 2 6'>a</b>")).Box);
        string shape = "<Shape><Polygon POINTS='1,2 5,3 2,6'/></Shape>";
        Assert.Equal("1 2 5 6", First("a", ReadAlto("", $"<String CONTENT='a'>{shape}</String>")).Box);
    }

    [Fact]
    public void A_joiner_after_a_letter_does_not_hide_it() =>
        Assert.All(["கள்", "கள்\u200C"], pattern => Assert.Single(Engine.Find(pattern, 0, ReadHocr("கள்\u200C"))));

    [Theory]
    [InlineData("Zuk", "ker,", "Zucker", "Zucker,")]
    [InlineData("(Schiff-", "fahrt", "Schiffahrt", "(Schiffahrt")]
    [InlineData("har", "bour", "harbour,", "harbour")]
    [InlineData("Har", "bour", "harbour", "Harbour")]
    [InlineData("har", "bour", "har", "harbour")]
    [InlineData("har", "bour", "hinterlander", "harbour")]
    public void SUBS_CONTENT_spells_a_word_even_over_a_page(string first, string second, string whole, string text)
    {
        string pages = $"""
            <PrintSpace><TextLine><String CONTENT='{first}' SUBS_TYPE='HypPart1' SUBS_CONTENT='{whole}'/></TextLine>
            </PrintSpace></Page><Page><TopMargin>{Block("t", "2")}</TopMargin><PrintSpace>{Block(
                "b",
                second
            )}</PrintSpace>
            """;
        Assert.Equal($"{text} 2", ReadAlto("", pages).BestGuess);
    }

    [Theory]
    [InlineData("", "", "", "", "a b c")]
    [InlineData("", "c", "", "b", "a c b")]
    [InlineData("", "", "a", "b", "c b a")]
    [InlineData("", "b", "c", "a", "a b c")]
    [InlineData("c b", "b", "c", "", "c b a")]
    [InlineData("bLine", "", "", "", "b a c")]
    public void Blocks_come_in_reading_order(string listed, string afterA, string afterB, string afterC, string text)
    {
        string order = $"<ReadingOrder><OrderedGroup><ElementRef REF='{listed}'/></OrderedGroup></ReadingOrder>";
        string a = Block("a", "a", $"IDNEXT='{afterA}'");
        string b = Block("b", "b", $"IDNEXT='{afterB}'");
        string c = Block("c", "c", $"IDNEXT='{afterC}'");
        Assert.Equal(
            text,
            ReadAlto(order, $"<PrintSpace>{a}<ComposedBlock>{b}</ComposedBlock>{c}</PrintSpace>").BestGuess
        );
    }

    [Fact]
    public void Drop_capitals_are_known_by_a_tag_or_a_missing_space()
    {
        string tags = "<Tags><OtherTag ID='d' LABEL='DropCapitalZone'/></Tags>";
        Assert.Equal("The", ReadAlto(tags, Block("a", "T", "TAGREFS='x d'") + Block("b", "he")).BestGuess);
        string line = "<TextLine><String CONTENT='T'/><String CONTENT='he'/><SP/><String CONTENT='end'/></TextLine>";
        Assert.Equal("The end", ReadAlto("", line).BestGuess);
    }

    [Fact]
    public void Only_Tesseract_writes_percentages_after_a_point() =>
        Assert.Equal("[a:0.9]", ReadAlto("", "<String CONTENT='a' WC='0.9'/>").ToString());

    private static string Block(string id, string word, string attributes = "") =>
        $"<TextBlock ID='{id}' {attributes}><TextLine ID='{id}Line'><String CONTENT='{word}'/></TextLine></TextBlock>";

    private UncertainString ReadAlto(string head, string page) =>
        Read($"<alto>{head}<Layout><Page>{page}</Page></Layout></alto>");

    private UncertainString ReadHocr(string content) =>
        Read($"<html><body><div class='ocr_page'>{content}</div></body></html>");
}
