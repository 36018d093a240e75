using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace UncertainPS.Tests.Formats.Ocr;

/// <summary>What holds for every format of pages.</summary>
public sealed class DocumentFormatTests : ReaderTests
{
    public static TheoryData<string> Layouts => OcrSamples.Names;

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Every_layout_gives_the_same_text(string name)
    {
        OcrSamples.Sample sample = OcrSamples.ByName[name];
        UncertainString page = Read(sample.Content);
        Assert.Empty(Notices.Messages());
        Assert.Equal("Pay harbour", page.BestGuess);

        // The hyphen takes a quarter of its word's doubt away with it.
        UncertainMatch pay = First("Pay", page);
        UncertainMatch harbour = First("harbour", page);
        Engine.Close(0.5, pay.Probability);
        Engine.Close(Math.Pow(0.25, 0.75), harbour.Probability);
        Assert.Equal((sample.Page, "1 2 3 4", "5 2 7 4; 1 6 3 8"), (pay.Page, pay.Box, harbour.Box));
        Assert.Equal(page.ToString(), Read(sample.Content, format: sample.Format).ToString());
    }

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Encodings_and_line_ends_change_nothing(string name)
    {
        string content = OcrSamples.ByName[name].Content;
        List<byte[]> variants =
        [
            [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(content.ReplaceLineEndings("\r\n"))],
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes($"\n{content}\n\n")],
            Scratch.Gzip(Encoding.UTF8.GetBytes(content.ReplaceLineEndings("\r"))),
        ];
        if (content[0] is '{' or '[' && !name.EndsWith("two parts", StringComparison.Ordinal))
        {
            string indented = JsonNode.Parse(content).ToJsonString(new JsonSerializerOptions { WriteIndented = true });
            variants.Add(Encoding.UTF8.GetBytes(indented));
        }

        string expected = Read(content).ToString();
        Assert.All(variants, variant => Assert.Equal(expected, ReadFile(Scratch.Write("variant", variant)).ToString()));
    }

    // The numbers were copied from the files by a separate script.
    [Theory]
    [InlineData("azure_docintel_v3.json", "Case", 1, "1.3578 0.2244 1.7328 0.3502")]
    [InlineData("azure_read_v2.json", "1 Redmond way", 1, "0.8106 1.7047 1.7949 1.8342")]
    [InlineData(
        "textract.json",
        "Jane Doe",
        0.9952113342285156 * 0.9988456726074219,
        "0.17184381 0.3128689 0.25613454 0.33517587"
    )]
    [InlineData(
        "google_vision.json",
        "road which",
        0.96 * 0.97 * 0.98 * 0.99 * 0.81 * 0.97 * 0.99 * 0.99 * 0.99,
        "1649 419 1730 490; 527 506 624 567"
    )]
    [InlineData("page_calamari.xml", "Pena fiscali", 0.9814581871032715 * 0.9814581871032715, "342 341 2260 416")]
    [InlineData("tesseract.tsv", "Ann Lee", 0.93465607 * 0.96865997, "396 39 452 49")]
    public void Samples_are_read(string name, string pattern, double probability, string box)
    {
        UncertainMatch match = First(pattern, ReadFile(Samples.PathOf($"documents/{name}")));
        Engine.Close(probability, match.Probability);
        Assert.Equal((1, box), (match.Page, match.Box));
    }

    [Theory]
    [InlineData("{'status':'running','createdDateTime':'1','lastUpdatedDateTime':'2'}", "not finished")]
    [InlineData("{'status':'notStarted','lastUpdatedDateTime':'2','analyzeResult':null}", "not finished")]
    [InlineData("{'status':'canceled','lastUpdatedDateTime':'2'}", "'canceled'")]
    [InlineData(
        "{'status':'failed','lastUpdatedDateTime':'2','error':{'message':'Bad.','innererror':{'message':'Corrupt.'}}}",
        "job failed, so there is nothing to search. The service says: Bad. Corrupt."
    )]
    [InlineData("{'status':'failed','analyzeResult':{'errors':[{'code':'2005','message':'Too big'}]}}", "Too big")]
    [InlineData("{'status':'succeeded','lastUpdatedDateTime':'2'}", "no \"analyzeResult\"")]
    [InlineData("{'analyzeResult':{'readResults':[{'page':1}]}}", "includeTextDetails")]
    [InlineData("{'JobStatus':'IN_PROGRESS'}", "not finished")]
    [InlineData("{'JobStatus':{'Value':'FAILED'},'StatusMessage':'INVALID_IMAGE_TYPE'}", "INVALID_IMAGE_TYPE")]
    [InlineData("{'responses':[{'error':{'code':3,'message':'Bad image data.'}}]}", "Bad image data.")]
    [InlineData("{'name':'operations/1','metadata':{'state':'RUNNING'}}", "not finished")]
    [InlineData("{'name':'operations/1','metadata':{'state':'DONE'},'done':true}", "output bucket")]
    [InlineData("{'analyzeResult':{'pages':['@{pageNumber=1; words=System.Object[]}']}}", "-Depth 20")]
    [InlineData("{'Blocks':[{'BlockType':'WORD','Id':'1','Text':'a','Geometry':'@{BoundingBox=}'}]}", "-Depth 20")]
    [InlineData("{'responses':[{'fullTextAnnotation':'@{pages=System.Object[]}'}]}", "-Depth 20")]
    [InlineData(
        "{'Blocks':[\n{'BlockType':'WORD','Id':'1','Text':'a','Confidence':101}]}",
        "line 2: 'Confidence' is 101"
    )]
    [InlineData("{'pages':[{'words':[{'content':'a','confidence':96}]}]}", "from 0 to 1")]
    [InlineData("{'pages':[{'words':[{'content':'a','polygon':[1,2,3]}]}]}", "an x and a y")]
    [InlineData("{'analyzeResult':{\n'pages':[", "line 2: the JSON breaks off")]
    [InlineData("1\t1\t0\t0\t0\t0\t0\t0\t9\t9\t-1\t\n5\t1\t1\t1\t1\t1\t3", "line 2: the row has no top")]
    [InlineData("1\t1\t0\t0\t0\t0\t0\t0\t9\t9\t-1\t\n5\t1\t1\t1\t1\t1\t0\t0\t9\t9\t200\ta", "from 0 to 100")]
    [InlineData("<PcGts><Page>\n<TextEquiv conf='2'/></Page></PcGts>", "line 2: conf is 2")]
    [InlineData("<PcGts><Page>", "breaks off")]
    [InlineData("<PcGts />", "with a Page")]
    public void What_holds_no_result_says_why(string content, string cause) =>
        Refused(ErrorId.InvalidOcrResult, OcrSamples.Quoted(content), UncertainFormat.Auto, cause);

    [Theory]
    [InlineData($$"""{'JobStatus':'SUCCEEDED','NextToken':'t','Blocks':[{{OcrSamples.TextractLines}}]}""", "NextToken")]
    [InlineData(
        $$"""{'JobStatus':'PARTIAL_SUCCESS','Warnings':[{'ErrorCode':'E1'}],'Blocks':[{{OcrSamples.TextractLines}}]}""",
        "E1"
    )]
    [InlineData(
        "{'responses':[{'textAnnotations':[{'description':'Pay har-\\nbour'}]},{'error':{'code':4}}]}",
        "says: 4"
    )]
    [InlineData($$"""{'Blocks':[{{OcrSamples.TextractLines}}]}""", "lacks some words")]
    [InlineData($$"""{'Blocks':[{{OcrSamples.TextractLines}},{'BlockType':'WROD','Id':'1','Text':'Pay'}]}""", "'WROD'")]
    [InlineData(
        "{'Blocks':[{'BlockType':'WORD','Id':'1','Text':'Pay'},{'BlockType':'LINE','Id':'a','Text':'harbour'}]}",
        "may come twice"
    )]
    [InlineData("{'modelId':'m','content':'Pay harbour','pages':[{'pageNumber':1}]}", "no words")]
    public void A_result_that_is_not_whole_is_read_with_a_warning(string content, string warning)
    {
        Assert.Equal("Pay harbour", Read(OcrSamples.Quoted(content)).BestGuess);
        Assert.Contains(warning, Assert.Single(Notices.Messages()), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("{'responses':[{}]}", "")]
    [InlineData("{'DocumentMetadata':{'Pages':1},'Blocks':[{'BlockType':'PAGE'}]}", "")]
    [InlineData(
        "{'textAnnotations':[{'description':'a, b'},{'description':'a'},{'description':','},{'description':'b'}]}",
        "a, b"
    )]
    [InlineData(
        """
            {'pages':[{'blocks':[{'paragraphs':[{'words':[{'confidence':0.0,'symbols':[{'text':'a','confidence':0.0}]},
            {'symbols':[{'text':','}]},
            {'symbols':[{'text':'b','property':{'detectedBreak':{'type':'SPACE','isPrefix':true}}}]}]}]}]}]}
            """,
        "a, b"
    )]
    [InlineData(
        """
            {'pages':[{'words':[{'content':'PDF','span':{'offset':0,'length':3}},{'content':'の','span':{'offset':3,'length':1}},
            {'content':'도','span':{'offset':5,'length':1}},{'content':'서','span':{'offset':6,'length':1}}]}]}
            """,
        "PDFの 도서"
    )]
    [InlineData(
        """
            {'paragraphs':[{'role':'pageNumber','spans':[{'offset':5,'length':1}]}],'pages':[
            {'words':[{'content':'har-','span':{'offset':0,'length':4}}]},
            {'words':[{'content':'2','span':{'offset':5,'length':1}},{'content':'bour','span':{'offset':7,'length':4}}]}]}
            """,
        "harbour 2"
    )]
    [InlineData(
        """
            {'Blocks':[{'BlockType':'LINE','Id':'a','Text':'left'},{'BlockType':'LINE','Id':'b','Text':'right'},
            {'BlockType':'LINE','Id':'c','Text':'below'},
            {'BlockType':'LAYOUT_TEXT','Relationships':[{'Type':'CHILD','Ids':['a','c']}]},
            {'BlockType':'LAYOUT_TEXT','Relationships':[{'Type':'CHILD','Ids':['b']}]}]}
            """,
        "left below right"
    )]
    [InlineData("1\t1\t0\t0\t0\t0\t0\t0\t9\t9\t-1\t\n5\t1\t1\t1\t1\t1\t0\t0\t9\t9\t100\t'a,", "\"a,")]
    public void Words_are_spaced_and_ordered_as_the_source_says(string content, string notation) =>
        Assert.Equal(notation, Read(OcrSamples.Quoted(content)).ToString());

    [Theory]
    [InlineData("Azure 4", 4)]
    [InlineData("Textract", 4)]
    [InlineData("Google", 4)]
    [InlineData("Google, bare", 2)]
    [InlineData("TSV", 4)]
    public void Results_that_are_joined_go_on_with_the_next_page(string name, int secondPage)
    {
        OcrSamples.Sample sample = OcrSamples.ByName[name];
        List<UncertainMatch> matches = Engine.Find("Pay", 0, Read($"{sample.Content}\n{sample.Content}"));
        Assert.Equal([sample.Page, secondPage], matches.Select(match => match.Page));
    }

    [Theory]
    [InlineData("{'responses':[PAGE,{},LAST]}")]
    [InlineData("{'responses':[PAGE,{'error':{'code':4}},LAST]}")]
    [InlineData("{'responses':[{'responses':[PAGE,{},LAST]}]}")]
    [InlineData("{'responses':[PAGE]}\n{'responses':[{}]}\n{'responses':[LAST]}")]
    [InlineData("[PAGE,{},LAST]")]
    public void An_image_without_text_is_still_a_page(string layout)
    {
        string content = layout
            .Replace("PAGE", "{'textAnnotations':[{'description':'Pay'}]}", StringComparison.Ordinal)
            .Replace("LAST", "{'textAnnotations':[{'description':'Ann'}]}", StringComparison.Ordinal);

        Assert.Equal(3, First("Ann", Read(OcrSamples.Quoted(content))).Page);
    }
}
