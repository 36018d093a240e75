namespace UncertainPS.Tests.Formats.Ocr;

public sealed class PageXmlTests : ReaderTests
{
    [Fact]
    public void Regions_come_in_reading_order()
    {
        string order = """
            <ReadingOrder><OrderedGroup><RegionRefIndexed index='2' regionRef='a'/>
            <UnorderedGroupIndexed index='1'><RegionRef regionRef='t'/></UnorderedGroupIndexed>
            <RegionRefIndexed index='0' regionRef='b'/></OrderedGroup></ReadingOrder>
            """;
        string table = $"<TableRegion id='t'>{Region("c", "two")}{Region("d", "three")}</TableRegion>";
        UncertainString page = ReadPage(order, Region("x", "last"), Region("a", "four"), table, Region("b", "one"));
        Assert.Equal("one two three four last", page.BestGuess);
    }

    [Theory]
    [InlineData("", "Along way")]
    [InlineData("join", "Along way")]
    [InlineData("link", "A long way")]
    public void A_drop_capital_begins_its_paragraph(string relation, string text)
    {
        string capital = Region("c", "A", "type='drop-capital'");
        string paragraph = Region("p", "long way");
        string relations = $"""
            <Relations><Relation type='{relation}'><SourceRegionRef regionRef='c'/><TargetRegionRef regionRef='p'/>
            </Relation></Relations>
            """;
        UncertainString page = relation == "" ? ReadPage(capital, paragraph) : ReadPage(relations, paragraph, capital);
        Assert.Equal(text, page.BestGuess);
    }

    [Theory]
    [InlineData("type='marginalia'")]
    [InlineData("custom='readingOrder {index:1;} structure {type:page-number;}'")]
    public void A_note_does_not_part_a_broken_word(string type) =>
        Assert.Equal("harbour 7", ReadPage(Region("a", "har-"), Region("n", "7", type), Region("b", "bour")).BestGuess);

    [Fact]
    public void Further_texts_are_alternatives()
    {
        string glyph = $"<Glyph>{Text("a", "index='2' conf='0.25'")}{Text("o", "index='1' conf='0.5'")}</Glyph>";
        Assert.Equal("[o:0.5,a:0.25]", ReadLine($"<Word>{glyph}{Text("o", "conf='0.9'")}</Word>").ToString());

        UncertainString word = ReadLine($"<Word>{Text("cart", "conf='0.6'")}{Text("curt", "conf='0.3'")}</Word>");
        Engine.Close(0.6, First("cart", word).Probability);
        Engine.Close(0.3, First("curt", word).Probability);
        Assert.Equal("cart", ReadLine(Text("cart") + Text("curt")).ToString());
    }

    [Fact]
    public void A_correction_outranks_the_level_below()
    {
        string glyph = $"<Glyph>{Text("0", "conf='0.5'")}</Glyph>";
        Assert.Equal("o", ReadLine($"<Word>{glyph}{Text("o")}</Word>").ToString());
        Assert.Equal("cart", ReadLine($"<Word>{Text("curt", "conf='0.5'")}</Word>{Text("cart")}").ToString());
    }

    [Fact]
    public void The_line_says_which_words_touch() =>
        Assert.Equal(
            "a, b",
            ReadLine(
                $"<Word>{Text("a")}</Word><Word>{Text(",")}</Word><Word>{Text("b")}</Word>{Text("a, b")}"
            ).BestGuess
        );

    [Fact]
    public void A_region_without_lines_has_its_own_text() =>
        Assert.Equal("harbour", ReadPage($"<TextRegion><TextLine/>{Text("har-\nbour")}</TextRegion>").BestGuess);

    private static string Text(string text, string attributes = "") =>
        $"<TextEquiv {attributes}><Unicode>{text}</Unicode></TextEquiv>";

    private static string Region(string id, string text, string attributes = "") =>
        $"<TextRegion id='{id}' {attributes}><TextLine>{Text(text)}</TextLine></TextRegion>";

    private UncertainString ReadLine(string content) =>
        ReadPage($"<TextRegion><TextLine>{content}</TextLine></TextRegion>");

    private UncertainString ReadPage(params string[] parts) =>
        Read($"<PcGts><Page>{string.Concat(parts)}</Page></PcGts>");
}
