using System.Text.Json;
using UncertainPS.Formats;
using UncertainPS.Formats.Json;
using UncertainPS.Indexing;
using UncertainPS.Search;
using UncertainPS.Sources;
using UncertainPS.Storage;
using UncertainPS.Text;

namespace UncertainPS.Tests.Formats;

public sealed class JsonLinesTests : ReaderTests
{
    // Users keep such files. The fixture is never edited: a later layout gets a fixture of its own.
    [Fact]
    public void The_first_versions_file_opens()
    {
        List<UncertainString> documents = Engine.Read(Case("version1.jsonl"), notices: Notices);
        (UncertainMatch onPage, UncertainMatch inCall) = (
            First("ox b", documents[3]),
            First("send cash", documents[4])
        );

        Assert.Equal("P[S:0.7,F:0.3][]é", documents[0].ToString());
        Engine.Close(0.9, First("AU", documents[1]).Probability);
        Engine.Close(0.6 * 0.3, First("eqz", documents[2]).Probability);
        Assert.Equal((3, "1.5 2 30 40; 0 50 10 60", "w1"), (onPage.Page, onPage.Box, onPage.Label));
        Assert.Equal((0.9, 0.0, 0.8, "spk_0"), (inCall.Probability, inCall.StartTime, inCall.EndTime, inCall.Label));
        Assert.Empty(Notices.Messages());
    }

    [Fact]
    public void Writing_again_changes_nothing()
    {
        string once = Export(Engine.Read(Case("version1.jsonl")), "once.jsonl");

        Assert.Equal(
            File.ReadAllLines(Case("version1.jsonl")).Where(line => !line.Contains("linked")),
            File.ReadAllLines(once).Where(line => !line.Contains("linked"))
        );
        Assert.Equal(File.ReadAllText(once), File.ReadAllText(Export(Engine.Read(once), "twice.jsonl")));
    }

    [Theory]
    [InlineData("hocr/p9_tiny.hocr", "e t")]
    [InlineData("hocr/alice.hocr", ", and")]
    [InlineData("hocr/p9_tiny.gt.txt", "the")]
    [InlineData("alto/alto_cc.xml", "en ")]
    [InlineData("speech/aws_01-plain.json", "of the")]
    public void Locations_arrive_by_every_route(string sample, string pattern)
    {
        string path = Samples.PathOf(sample);
        List<UncertainString> documents = Engine.Read(path);
        string[] Matches(Source source) =>
            [
                .. Engine
                    .Find(Engine.Ask(pattern, 0.05), source)
                    .Select(match =>
                        JsonSerializer.Serialize(
                            new
                            {
                                match.DocumentId,
                                match.Start,
                                match.Probability,
                                match.BestGuess,
                                match.Page,
                                match.Box,
                                match.StartTime,
                                match.EndTime,
                                match.Label,
                            }
                        )
                    ),
            ];

        // Small blocks and segments, so that words are cut at their seams.
        using UncertainIndex index = Engine.Index(
            documents,
            new IndexSettings(0.05) { SegmentCapacity = 100, Margin = 8 }
        );
        IndexFile.Save(
            index,
            Scratch.PathOf("saved.uidx"),
            overwrite: false,
            new WriteOptions(new Notices(), Engine.Token)
        );
        using Source saved = IndexSource.Open(Scratch.PathOf("saved.uidx"));
        string[] expected = Matches(new StringSource(documents[0]));

        Assert.Contains(Engine.Find(pattern, 0.05, documents), match =>
            match.Label is not null || match.Box is not null || match.StartTime is not null
        );
        Assert.Equal(expected, Matches(new FileSource(path, new ReadOptions(), Notices) { BlockCapacity = 50 }));
        Assert.Equal(expected, Matches(new IndexSource(index)));
        Assert.Equal(expected, Matches(IndexSource.Open(Scratch.PathOf("saved.uidx"))));
        Assert.Equal(
            expected,
            Matches(Source.OfFile(Export(documents, "direct.jsonl.gz"), new ReadOptions(), Notices))
        );
        Assert.Equal(
            expected,
            Matches(Source.OfFile(Export(saved.Strings(Engine.Token), "indexed.jsonl"), new ReadOptions(), Notices))
        );
    }

    [Fact]
    public void Keys_come_in_any_order_and_case()
    {
        UncertainString document = Read(
            """{"Locations":[{"LABEL":7,"Position":2,"page":null,"colour":[1]}],"words":[],"POSITIONS":[{"up":"0.5"},3],"Tokens":true,"Id":12}"""
        );

        Assert.Equal(("12", "[up:0.5] [3:1]", "7"), (document.Id, document.ToString(), First("3", document).Label));
        Assert.Contains("'words' is not known", Assert.Single(Notices.Messages()), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("{'id':'a'}", "has no \"positions\"")]
    [InlineData("['a']", "must be one object")]
    [InlineData("{", "ConvertTo-Json -Compress")]
    [InlineData("{'positions':['a']} x", "malformed")]
    [InlineData("{'positions':'ab'}", "must be an array")]
    [InlineData("{'positions':['ab']}", "\"tokens\":true")]
    [InlineData("{'positions':[{'a':'0,5'}]}", "must be a number")]
    [InlineData("{'positions':['\\ud800']}", "not valid Unicode")]
    [InlineData("{'positions':[],'Positions':[]}", "comes twice")]
    [InlineData("{'positions':[],'tokens':1}", "true or false")]
    [InlineData("{'positions':['a'],'locations':{}}", "array of objects")]
    [InlineData("{'positions':['a'],'locations':[{'page':1}]}", "needs a \"position\"")]
    [InlineData("{'positions':['a'],'locations':[{'position':1,'length':2}]}", "within the document")]
    [InlineData("{'positions':['a','b'],'locations':[{'position':2},{'position':1}]}", "in order")]
    [InlineData("{'positions':['a'],'locations':[{'position':1,'page':0}]}", "whole number from 1")]
    [InlineData("{'positions':['a'],'locations':[{'position':1,'box':[1,2,3]}]}", "four numbers")]
    [InlineData("{'positions':['a'],'locations':[{'position':1,'startTime':1e999}]}", "must be a number")]
    public void A_fault_names_its_line(string line, string cause) =>
        Refused(
            ErrorId.InvalidJsonLines,
            $"{{'positions':['a']}}\n\n{line}".Replace('\'', '"'),
            UncertainFormat.Auto,
            "line 3",
            cause
        );

    [Fact]
    public void Limits_are_stated()
    {
        var draft = new DocumentDraft("wide");

        Refused(
            ErrorId.LimitExceeded,
            $"{{\"positions\":[],\"x\":{new string('[', 100_000)}",
            UncertainFormat.Auto,
            "64 deep"
        );
        Engine.Fails(
            ErrorId.LimitExceeded,
            () => Enumerable.Range(0, 1_000_001).ToList().ForEach(token => draft.AddCertain($"t{token}")),
            "position 1000001",
            "1,000,000 different symbols"
        );
    }

    private string Export(IEnumerable<UncertainString> documents, string name)
    {
        using var writer = new JsonLinesWriter(Scratch.PathOf(name), overwrite: false);
        documents.ToList().ForEach(writer.Write);
        writer.Commit();
        return Scratch.PathOf(name);
    }
}
