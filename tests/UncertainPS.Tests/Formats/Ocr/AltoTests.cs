namespace UncertainPS.Tests.Formats.Ocr;

public sealed class AltoTests : ReaderTests
{
    [Theory]
    [InlineData("alto_cc.xml", "Ao. 1795", 0.926 * 0.861, 1, "768 688 2072 1120", "S1")]
    [InlineData("alto_cc.xml", "Permanent Committee", 0.72 * 0.95, 6, "706 3285 1175 3322", "string_493")]
    [InlineData("bnl_lunion_1865-04-15.xml", "quelle jeune fille", 0.97 * 0.97, 3, "105 3236 380 3272", "P3_ST00001")]
    [InlineData(
        "bnl_lunion_1865-04-15.xml",
        "Pervenche",
        0.95 * 0.97,
        3,
        "716 3320 764 3346; 108 3340 209 3359",
        "P3_ST00023"
    )]
    [InlineData("tesseract_lorem.alto.xml", "Lorem ipsum", 0.96 * 0.96, 1, "209 316 477 361", "string_0")]
    public void Samples_are_read(string name, string pattern, double probability, int page, string box, string label)
    {
        UncertainMatch match = Engine
            .Find(pattern, 0, ReadFile(Samples.PathOf($"alto/{name}")))
            .Single(match => match.Label == label);

        Engine.Close(probability, match.Probability);
        Assert.Equal((page, box), (match.Page, match.Box));
    }

    // "Ao." has CC 8 8 9 where 9 is sure; "quelle" has 777107 where 0 is.
    [Theory]
    [InlineData("alto_cc.xml", "A", 0.926, 1.5 / 3.5)]
    [InlineData("bnl_lunion_1865-04-15.xml", "q", 0.97, 7.5 / 32)]
    public void CC_is_read_in_each_samples_own_direction(string name, string letter, double word, double share) =>
        Engine.Close(Math.Pow(word, share), First(letter, ReadFile(Samples.PathOf($"alto/{name}"))).Probability);

    [Theory]
    [InlineData("0.9", "0 2", 0.5 / 3)]
    [InlineData("0.9", "97", 0.5 / 3)]
    [InlineData("0.5", "09", 0.5)]
    [InlineData("0.9", "002", 0.5)]
    [InlineData("0.9", "0.9 0.1", 0.5)]
    public void CC_counts_only_as_far_as_WC_bears_it_out(string confidence, string digits, double shareOfFirst)
    {
        UncertainString page = Read(Page($"<String CONTENT='ab' WC='{confidence}' CC='{digits}'/>"));
        double whole = double.Parse(confidence, System.Globalization.CultureInfo.InvariantCulture);

        Engine.Close(whole, First("ab", page).Probability);
        Engine.Close(Math.Pow(whole, shareOfFirst), First("a", page).Probability);
    }

    [Fact]
    public void A_word_broken_over_two_lines_is_found()
    {
        UncertainMatch match = Assert.Single(Engine.Find("harbour dues", 0, ReadFile(Case("hyphen.alto.xml"))));

        Assert.Equal((1.0, "90 0 120 10; 0 12 85 22"), (match.Probability, match.Box));
    }

    [Theory]
    [InlineData("<String CONTENT='har'/><HYP CONTENT='-'/>", "bour", "harbour")]
    [InlineData("<String CONTENT='har-'/><HYP CONTENT='-'/>", "bour", "harbour")]
    [InlineData("<String CONTENT='har-'/>", "bour", "harbour")]
    [InlineData("<String CONTENT='har' SUBS_TYPE='HypPart1'/>", "bour", "harbour")]
    [InlineData("<String CONTENT='Mac' SUBS_TYPE='HypPart1' SUBS_CONTENT='MacLeod'/><HYP/>", "Leod", "MacLeod")]
    [InlineData("<String CONTENT='well' SUBS_TYPE='HypPart1' SUBS_CONTENT='well-known'/><HYP/>", "known", "well-known")]
    [InlineData("<String CONTENT='a whole  line'/>", "more", "a whole line more")]
    [InlineData(
        "<String CONTENT='a'/><String CONTENT=''/><String CONTENT='b'><ALTERNATIVE>c</ALTERNATIVE></String>",
        "d",
        "a b d"
    )]
    public void Lines_become_running_text(string first, string second, string text) =>
        Assert.Equal(text, Read(Page(first, $"<String CONTENT='{second}'/>")).BestGuess);

    [Theory]
    [InlineData("<Glyph CONTENT='o' GC='0.5'><Variant CONTENT='a' VC='0.25'/></Glyph>", "[o:0.5,a:0.25]")]
    [InlineData(
        "<Glyph CONTENT='o' GC='1'><Variant CONTENT='a' VC='0.6'/><Variant CONTENT='ci' VC='0.4'/></Glyph>",
        "[o:0.5,a:0.3]"
    )]
    [InlineData("<Glyph CONTENT='o' GC='0.1'><Variant CONTENT='a' VC='0.4'/></Glyph>", "[o:0.4,a:0.4]")]
    [InlineData("<Glyph CONTENT='o' GC='0.5'><Variant CONTENT='a'/><Variant CONTENT='e'/></Glyph>", "[o:0.5]")]
    [InlineData("<Glyph CONTENT='0' GC='0.5'/>", "[o:0.75]")]
    [InlineData("<Glyph CONTENT='o'/>", "[o:0.75]")]
    public void Glyphs_and_variants_become_choices(string glyphs, string notation) =>
        Assert.Equal(notation, Read(Page($"<String CONTENT='o' WC='0.75'>{glyphs}</String>")).ToString());

    [Fact]
    public void Prefixes_blank_lines_and_decimal_commas_are_read()
    {
        UncertainMatch match = First(
            "o",
            Read(
                """


                <?xml version="1.0"?><a:alto xmlns:a="urn:a"><a:Page><a:TextLine HPOS="1,5" VPOS="2" WIDTH="3" HEIGHT="4"><a:String CONTENT="o" WC="0,5"/></a:TextLine></a:Page></a:alto>
                """
            )
        );

        Assert.Equal((0.5, "1.5 2 4.5 6"), (match.Probability, match.Box));
    }

    [Fact]
    public void Percentages_are_read_with_a_warning()
    {
        Assert.Equal("[o:0.5]", Read(Page("<String CONTENT='o' WC='50'/>")).ToString());
        Assert.Contains("percentage", Assert.Single(Notices.Messages()), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("<String/>", "no CONTENT")]
    [InlineData("<String CONTENT='b' WC='high'/>", "WC is 'high'")]
    [InlineData("<String CONTENT='b' WC='-1'/>", "from 0 to 1")]
    [InlineData("<String CONTENT='b' WC='7'/>", "from 0 to 1")]
    [InlineData("<String CONTENT='b'>", "malformed")]
    [InlineData("<String CONTENT='&e;'/>", "undeclared entity")]
    public void A_fault_names_its_line(string word, string cause) =>
        Refused(
            ErrorId.InvalidAlto,
            Page("<String CONTENT='a' WC='0.9'/>", word, ""),
            UncertainFormat.Auto,
            "line 3",
            cause
        );

    [Fact]
    public void A_file_cut_anywhere_is_an_error()
    {
        string whole = File.ReadAllText(Case("hyphen.alto.xml")).TrimEnd();
        Assert.All(Enumerable.Range(1, whole.Length - 1), length =>
            Refused(ErrorId.InvalidAlto, whole[..length], UncertainFormat.Alto, "line ")
        );
    }

    [Fact]
    public void No_other_file_is_opened()
    {
        var other = new Uri(Scratch.Write("other.dtd", "<!ATTLIST String WC CDATA '0.5'>"));

        Assert.Equal("a", Read($"<!DOCTYPE alto SYSTEM '{other}'>{Page("<String CONTENT='a'/>")}").ToString());
        Refused(
            ErrorId.InvalidAlto,
            $"<!DOCTYPE alto [<!ENTITY e SYSTEM '{other}'>]>{Page("&e;")}",
            UncertainFormat.Auto,
            "declares an entity"
        );
    }

    [Fact]
    public void Limits_are_stated()
    {
        string entities = string.Concat(
            Enumerable.Range(1, 30).Select(level => $"<!ENTITY e{level} '&e{level - 1};&e{level - 1};'>")
        );
        string bomb = $"<!DOCTYPE alto [<!ENTITY e0 'a'>{entities}]>{Page("<String CONTENT='&e30;'/>")}";

        Refused(ErrorId.InvalidAlto, bomb, UncertainFormat.Auto, "none is allowed");
        Refused(
            ErrorId.InvalidAlto,
            $"<!--{new string(' ', 100_000)}-->{bomb}",
            UncertainFormat.Auto,
            "undeclared entity"
        );
        Refused(
            ErrorId.LimitExceeded,
            Page(string.Concat(Enumerable.Repeat("<b>", 100_000))),
            UncertainFormat.Auto,
            "256 deep"
        );
        Refused(
            ErrorId.LimitExceeded,
            Page($"<String CONTENT='{new string('a', 5_000_000)}'/>"),
            UncertainFormat.Auto,
            "4,194,304 characters"
        );
    }

    private static string Page(params string[] lines) =>
        $"<alto><Layout><Page>\n{string.Concat(lines.Select(line => $"<TextLine>{line}</TextLine>\n"))}</Page></Layout></alto>";
}
