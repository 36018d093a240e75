namespace UncertainPS.Tests.Formats.Ocr;

/// <summary>
/// One text in each layout that a producer documents. The first line has "Pay" at 0.5 in the box 1 2 3 4, and "har-" at
/// 0.25 in 5 2 7 4. The second has "bour", which is certain, in 1 6 3 8. Apostrophes stand for quotes.
/// </summary>
internal static class OcrSamples
{
    public const string AzureResult = """
        {'apiVersion':'2024-11-30','modelId':'prebuilt-read','content':'Pay har-\nbour','pages':[{'pageNumber':3,'words':[
        {'content':'Pay','polygon':[1,2,3,2,3,4,1,4],'confidence':0.5,'span':{'offset':0,'length':3}},
        {'content':'har-','polygon':[5,2,7,2,7,4,5,4],'confidence':0.25,'span':{'offset':4,'length':4}},
        {'content':'bour','polygon':[1,6,3,6,3,8,1,8],'confidence':1,'span':{'offset':9,'length':4}}],
        'lines':[{'content':'Pay har-','spans':[{'offset':0,'length':8}]},
        {'content':'bour','spans':[{'offset':9,'length':4}]}]}]}
        """;

    public const string TextractLines = """
        {'BlockType':'PAGE','Id':'p','Page':3},
        {'BlockType':'LINE','Id':'a','Page':3,'Text':'Pay har-','Confidence':40,
        'Relationships':[{'Type':'CHILD','Ids':['1','2']}]},
        {'BlockType':'LINE','Id':'b','Page':3,'Text':'bour','Relationships':[{'Type':'CHILD','Ids':['3']}]}
        """;

    public const string TextractWords = """
        {'BlockType':'WORD','Id':'1','Page':3,'Text':'Pay','Confidence':50,
        'Geometry':{'BoundingBox':{'Left':1,'Top':2,'Width':2,'Height':2}}},
        {'BlockType':'WORD','Id':'2','Page':3,'Text':'har-','Confidence':25,
        'Geometry':{'BoundingBox':{'Left':5,'Top':2,'Width':2,'Height':2}}},
        {'BlockType':'WORD','Id':'3','Page':3,'Text':'bour','Confidence':100,
        'Geometry':{'Polygon':[{'X':1,'Y':6},{'X':3,'Y':8}]}}
        """;

    private const string AzureLines = """
        [{'text':'Pay har-','words':[{'text':'Pay','boundingBox':[1,2,3,2,3,4,1,4],'confidence':0.5},
        {'text':'har-','boundingBox':[5,2,7,2,7,4,5,4],'confidence':0.25}]},
        {'text':'bour','words':[{'text':'bour','boundingBox':[1,6,3,6,3,8,1,8]}]}]
        """;

    // Each letter of "har-" has the fourth root of 0.25.
    private const string GooglePage = """
        {'width':10,'height':20,'blocks':[{'blockType':'TEXT','paragraphs':[{'words':[
        {'boundingBox':{'vertices':[{'x':1,'y':2},{'x':3,'y':4}]},'confidence':0.9,'symbols':[{'text':'P','confidence':0.5},
        {'text':'a','confidence':1},{'text':'y','confidence':1,'property':{'detectedBreak':{'type':'SPACE'}}}]},
        {'boundingBox':{'normalizedVertices':[{'x':0.5,'y':0.1},{'x':0.7,'y':0.2}]},'symbols':[
        {'text':'h','confidence':0.7071067811865476},{'text':'a','confidence':0.7071067811865476},
        {'text':'r','confidence':0.7071067811865476,'property':{'detectedBreak':{'type':'HYPHEN'}}}]},
        {'boundingBox':{'vertices':[{'x':1,'y':6},{'x':3,'y':8}]},'confidence':1,
        'symbols':[{'text':'b'},{'text':'o'},{'text':'u'},{'text':'r'}]}]}]}]}
        """;

    private const string GoogleResponse =
        $$$"""{'fullTextAnnotation':{'pages':[{{{GooglePage}}}]},'context':{'pageNumber':3}}""";

    private const string Table = """
        level page_num block_num par_num line_num word_num left top width height conf text
        1 3 0 0 0 0 0 0 10 20 -1
        4 3 1 1 1 0 1 2 6 2 -1
        5 3 1 1 1 1 1 2 2 2 50 Pay
        5 3 1 1 1 2 5 2 2 2 25.000000 har-
        5 3 1 1 2 1 1 6 2 2 100 bour
        """;

    private const string PageXml = """
        <PcGts xmlns='http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15'><Page><TextRegion id='r'>
        <TextLine><Word><Coords points='1,2 3,2 3,4 1,4'/><TextEquiv conf='0.5'><Unicode>Pay</Unicode></TextEquiv></Word>
        <Word><Coords><Point x='5' y='2'/><Point x='7' y='4'/></Coords>
        <TextEquiv conf='0.25'><Unicode>har-</Unicode></TextEquiv></Word>
        <TextEquiv conf='0.9'><Unicode>Pay har-</Unicode></TextEquiv></TextLine>
        <TextLine><Coords points='1,6 3,8'/><TextEquiv><PlainText>bour</PlainText><Unicode/></TextEquiv></TextLine>
        <TextEquiv><Unicode>Pay har- bour</Unicode></TextEquiv></TextRegion></Page></PcGts>
        """;

    public static Dictionary<string, Sample> ByName { get; } =
        new()
        {
            ["Azure 4"] = Azure($$"""{'status':'succeeded','analyzeResult':{{AzureResult}}}"""),
            ["Azure 4, bare"] = Azure(AzureResult),
            ["Azure 4, from a workflow"] = Azure(
                $$$"""{'statusCode':200,'body':{'status':'succeeded','analyzeResult':{{{AzureResult}}}}}"""
            ),
            ["Azure 3 preview"] = Azure(AzureResult.Replace("polygon", "boundingBox")),
            ["Azure 3, from Python"] = Azure(
                AzureResult.Replace("pageNumber", "page_number").Replace("modelId", "model_id")
            ),
            ["Azure 3, from .NET"] = Azure(
                AzureResult.Replace("offset", "Index").Replace("polygon", "BoundingPolygon")
            ),
            ["Azure 3, without lines"] = Azure(AzureResult.Replace("'lines'", "'other'")),
            ["Azure Read 3"] = Azure(
                $$$"""{'status':'succeeded','analyzeResult':{'readResults':[{'page':3,'lines':{{{AzureLines}}}}]}}"""
            ),
            ["Azure Read 2"] = Azure(
                $$"""{'status':'Succeeded','recognitionResults':[{'page':3,'lines':{{AzureLines.Replace("0.5", "'Low'")}}}]}"""
            ),
            ["Azure Image Analysis"] = Azure(
                $$$"""{'modelVersion':'2024-02-01','readResult':{'blocks':[{'lines':{{{AzureLines}}}}]}}""".Replace(
                    "'boundingBox':[1,2,3,2,3,4,1,4]",
                    "'boundingPolygon':[{'x':1,'y':2},{'x':3,'y':4}]"
                )
            ) with
            {
                Page = 1,
            },
            ["Azure OCR"] = Azure(
                $$"""{'textAngle':0,'regions':[{'lines':{{AzureLines.Replace("[1,2,3,2,3,4,1,4]", "'1,2,2,2'")}}}]}"""
            ) with
            {
                Page = 1,
            },
            ["Textract"] = Textract(
                $$"""{'DocumentMetadata':{'Pages':3},'Blocks':[{{TextractLines}},{{TextractWords}}]}"""
            ),
            ["Textract, in two parts"] = Textract(
                $$"""
                {'JobStatus':'SUCCEEDED','NextToken':'t','Blocks':[{{TextractLines}}]}
                {'JobStatus':'SUCCEEDED','Blocks':[{{TextractWords}}]}
                """
            ),
            ["Textract, expenses"] = Textract(
                $$"""{'DocumentMetadata':{'Pages':1},'ExpenseDocuments':[{'Blocks':[{{TextractLines}},{{TextractWords}}]}]}"""
            ),
            ["Textract, blocks from PowerShell"] = Textract(
                $"[{TextractLines},{TextractWords}]"
                    .Replace("'LINE'", "{'Value':'LINE'}")
                    .Replace("'CHILD'", "{'Value':'CHILD'}")
            ),
            ["Textract, words alone"] = Textract($$"""{'Blocks':[{{TextractWords}}]}"""),
            ["Google"] = Google($$"""{'responses':[{{GoogleResponse}}]}"""),
            ["Google, a file"] = Google($$"""{'responses':[{'responses':[{{GoogleResponse}}],'totalPages':3}]}"""),
            ["Google, from Node"] = Google($"[{GoogleResponse.Replace("'context'", "'error':null,'context'")},null]"),
            ["Google, from Python"] = Google(
                GoogleResponse
                    .Replace("'type':'SPACE'", "'type_':1,'is_prefix':false")
                    .Replace("'type':'HYPHEN'", "'type_':4")
                    .Replace("fullTextAnnotation", "full_text_annotation")
                    .Replace("detectedBreak", "detected_break")
            ),
            ["Google, bare"] = Google($$"""{'pages':[{{GooglePage}}]}""") with { Page = 1 },
            ["TSV"] = Tsv(Table.Replace(' ', '\t')),
            ["TSV, without a header"] = Tsv(Table[(Table.IndexOf('\n') + 1)..].Replace(' ', '\t')),
            ["TSV, from Export-Csv"] = Tsv($"'{Table.Replace(" ", "','").Replace("\n", "'\n'")}'"),
            ["TSV, from pandas"] = Tsv($",{Table.Replace(' ', ',').Replace("\n", "\n7,")}"),
            ["TSV, from a German spreadsheet"] = Tsv(Table.Replace(' ', ';').Replace('.', ',')),
            ["PAGE"] = new(UncertainFormat.PageXml, PageXml) { Page = 1 },
        };

    public static TheoryData<string> Names => [.. ByName.Keys];

    public static string Quoted(string text) => text.Replace('\'', '"');

    private static Sample Azure(string text) => new(UncertainFormat.AzureDocument, Quoted(text));

    private static Sample Textract(string text) => new(UncertainFormat.Textract, Quoted(text));

    private static Sample Google(string text) => new(UncertainFormat.GoogleVision, Quoted(text));

    private static Sample Tsv(string text) => new(UncertainFormat.TesseractTsv, Quoted(text));

    public sealed record Sample(UncertainFormat Format, string Content)
    {
        public int Page { get; init; } = 3;
    }
}
