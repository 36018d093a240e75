using UncertainPS.Formats;

namespace UncertainPS.Tests.Formats;

public sealed class DetectionTests : ReaderTests
{
    [Theory]
    [InlineData("hocr/alice.hocr", "Hocr")]
    [InlineData("hocr/hocr_hyphen.html", "Hocr")]
    [InlineData("hocr/kraken_bw_example.hocr", "Hocr")]
    [InlineData("alto/tesseract_lorem.alto.xml", "Alto")]
    [InlineData("speech/aws_01-plain.json", "AmazonTranscribe")]
    [InlineData("speech/watson_confusion_network.json", "Watson")]
    [InlineData("speech/whisper_bonjour.wav.words.json", "Whisper")]
    public void Content_beats_the_extension(string sample, string format) =>
        Assert.All(["none", "wrong.txt", "wrong.fq", "wrong.jsonl"], name =>
            Assert.Equal(format, FormatOf(File.ReadAllText(Samples.PathOf(sample)), name))
        );

    [Theory]
    [InlineData("README", "It was the White Rabbit, trotting slowly back again.\nOh dear, oh dear!\n")]
    [InlineData("a.txt", "GATTACA")]
    [InlineData("a.txt", "[Chapter 1]\n\nIn 1865, she said: \"no\".\n")]
    [InlineData("a.txt", "Dear Ann,\nwell, yes, no\nthis, that, more\nBob\n")]
    [InlineData("a.txt", "吾輩は猫である。名前はまだ無い。")]
    [InlineData("a.txt", "Call 555 1234 now")]
    [InlineData("a.log", "2024-01-01 12:00:01 INFO started the server\n")]
    [InlineData("a.md", "# Notes\n\n- one thing\n- another\n")]
    [InlineData("a.txt", "> quoted words\nAnd then she said hello\n")]
    [InlineData("a.txt", "> quoted words\n> and more\n")]
    [InlineData("a.md", "> Note\n\nRemember the milk, please.\n")]
    [InlineData("a.txt", "Hi all,\n\nsee below.\n\n> ok\nThanks\n")]
    public void Prose_is_text(string name, string content) => Assert.Equal("Text", FormatOf(content, name));

    [Theory]
    [InlineData("> a b\nacgtn acg tacgt\n")]
    [InlineData("> p\nMKVLEFPQRS MKVLEFPQRS MK\n")]
    [InlineData("> p\nmkvlefpqrsmkvlefpqrsmkvlefpqrs\n")]
    [InlineData(">p\nmkvle\n")]
    public void Sequences_are_not_taken_for_quotes(string content) => Assert.Equal("Fasta", FormatOf(content, "a.txt"));

    [Theory]
    [InlineData("{\"name\": \"some other kind of file\"}")]
    [InlineData("{\"text\": \" a transcript that breaks off in the middle of its")]
    [InlineData("{'text': ' printed by Python and not saved as JSON'}")]
    [InlineData("ords\":[{\"word\":\" it has lost its start\",\"probability\":0.9}]}]}")]
    [InlineData("{\"words\":[{\"text\":\"times\",\"start\":250,\"end\":650,\"confidence\":0.9}]}")]
    [InlineData("<?xml version='1.0'?>\n<PcGts><Unicode>a page in another format</Unicode></PcGts>")]
    [InlineData("<html><body>a page that speaks of ocr_page and alto</body></html>")]
    [InlineData("ocrx_word'>it has lost its start</span>\n</div>\n")]
    [InlineData("ACGTACGT\n+\nIIIIIIII\n@read2\nACGT\n+\nIIII\n")]
    [InlineData("@read1\nACGTACGT\n")]
    [InlineData(">quoted words\nand then she said hello\n")]
    [InlineData("0.1 0.2 0.7\n0.3 0.3\n")]
    [InlineData("\u0001\u0002 binary data")]
    public void Data_is_never_taken_for_text(string content) => Assert.All(["input", "input.txt"], name =>
        {
            Record.Exception(() => Engine.Read(Scratch.Write(name, content), notices: Notices));
            Assert.DoesNotContain(Notices.Messages(warnings: false), note =>
                note.EndsWith(" as Text.", StringComparison.Ordinal)
            );
            Assert.Throws<UncertainException>(() => Engine.Read(Scratch.PathOf(name)));
        });

    [Fact]
    public void A_table_may_begin_like_a_tag() =>
        Assert.Equal("Csv", FormatOf("<blank>,a,b\n0.5,0.25,0.25\n0.1,0.8,0.1\n", "frames.csv"));

    [Fact]
    public void Doubt_names_the_parameter_that_settles_it()
    {
        Refused(ErrorId.UnknownFormat, "GATTACA", UncertainFormat.Auto, "-Format");
        Refused(ErrorId.UnknownFormat, "{\"a\":1}", UncertainFormat.Auto, "JSON", "-Format");
        Assert.Equal("{\"a\":1}", Read("{\"a\":1}", format: UncertainFormat.Text).BestGuess);
    }

    [Fact]
    public void The_extension_picks_the_reader_that_explains_a_damaged_file() =>
        Engine.Fails(
            ErrorId.InvalidJsonLines,
            () => Engine.Read(Scratch.Write("a.JSONL.gz", Scratch.Gzip("{\"id\":\"a\",\"posi"u8.ToArray()))),
            "line 1"
        );

    [Fact]
    public void The_extension_is_found_under_every_layer_of_compression()
    {
        string path = Scratch.Write("a.txt.gz.gz", Scratch.Gzip(Scratch.Gzip("GATTACA"u8.ToArray())));

        Assert.Equal("GATTACA", Assert.Single(Engine.Read(path)).BestGuess);
    }

    [Fact]
    public void Keys_after_a_long_text_are_found() =>
        Assert.Equal(
            "Whisper",
            FormatOf(
                $$"""{"text":"{{new string('a', 300_000)}}","segments":[{"words":[{"word":"a","probability":1}]}]}""",
                "long"
            )
        );

    [Theory]
    [InlineData("RIFF....WAVEfmt ", "whisper")]
    [InlineData("II*\0....", "tesseract")]
    [InlineData("PK\u0003\u0004", "zip")]
    public void Foreign_files_are_named(string content, string advice) =>
        Refused(ErrorId.UnknownFormat, content, UncertainFormat.Auto, advice);

    private string FormatOf(string content, string name)
    {
        Engine.Read(Scratch.Write(name, content), new ReadOptions(), Notices);
        return Notices.Messages(warnings: false)[0].Split(' ')[^1].TrimEnd('.');
    }
}
