using System.Globalization;
using System.Text;
using UncertainPS.Formats;
using UncertainPS.Formats.Input;

namespace UncertainPS.Tests.Formats;

public sealed class InputTests : ReaderTests
{
    public static TheoryData<string> Files =>
        [
            "{\"id\":\"input\",\"positions\":[{\"é\":0.5}]}\n",
            "<html>\n<div class='ocr_page'>\n<span class='ocrx_word' title='x_wconf 50.0; bbox 1.5 2 3 4'>é</span>\n</div>\n</html>\n",
            "<?xml version='1.0' encoding='UTF-8'?>\n<alto>\n<String CONTENT='é' WC='0.5'/>\n</alto>\n",
            "{\"segments\":[\n{\"words\":[{\"word\":\"é\",\"start\":0.5,\"probability\":0.5}]}\n]}\n",
            "{\"results\":{\"items\":[\n{\"alternatives\":[{\"content\":\"é\",\"confidence\":\"0.5\"}]}\n]}}\n",
            "{\"results\":[\n{\"alternatives\":[{\"word_confidence\":[[\"é\",0.5]]}]}\n]}\n",
            "Un café\net un thé\n",
        ];

    [Theory]
    [MemberData(nameof(Files))]
    public void However_a_file_is_saved_it_reads_the_same(string content)
    {
        string expected = content[0] == 'U' ? "Un café\net un thé" : "[é:0.5]";
        byte[] plain = Encoding.UTF8.GetBytes(content);
        Encoding[] encodings = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32];
        byte[][] forms =
        [
            plain[..^1],
            Encoding.UTF8.GetBytes(content.ReplaceLineEndings("\r\n")),
            Encoding.UTF8.GetBytes(content.Normalize(NormalizationForm.FormD)),
            Encoding.Unicode.GetBytes(content),
            Encoding.BigEndianUnicode.GetBytes(content),
            .. encodings.Select(encoding => encoding.GetBytes($"\uFEFF{content}")),
        ];
        CultureInfo.CurrentCulture = new CultureInfo("")
        {
            NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = "." },
        };
        try
        {
            foreach (
                byte[] form in forms.SelectMany(form =>
                    new[] { form, Scratch.Gzip(form), [.. Packing.Blocks(form, blockContent: 9), .. Packing.EndBlock] }
                )
            )
            {
                Assert.Equal(expected, ReadFile(Scratch.Write("input", form)).ToString());
            }
        }
        finally
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        }
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void A_legacy_encoding_must_be_named(string content)
    {
        string path = Scratch.Write("input", Encoding.Latin1.GetBytes(content));

        Engine.Fails(ErrorId.InvalidEncoding, () => Engine.Read(path), "line ", "-Encoding");
        Assert.Contains(
            "é",
            Engine.Read(path, new ReadOptions { Encoding = Encoding.Latin1 })[0].BestGuess,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("<?xml version='1.0' encoding='ISO-8859-1'?><alto><String CONTENT='é'/></alto>")]
    [InlineData("<html><meta content='text/html; charset=windows-1252'><p class=ocr_line>é</p>")]
    public void A_declared_encoding_holds_unless_the_bytes_belie_it(string content) =>
        Assert.All([Encoding.Latin1, Encoding.UTF8, Encoding.Unicode], encoding =>
            Assert.Equal("é", ReadFile(Scratch.Write("input", encoding.GetBytes(content))).BestGuess)
        );

    [Theory]
    [MemberData(nameof(Files))]
    public void A_gzip_stream_cut_anywhere_is_an_error_with_file_and_line(string content)
    {
        byte[] packed = Scratch.Gzip(Encoding.UTF8.GetBytes(content));
        for (int length = 2; length < packed.Length; length++)
        {
            string path = Scratch.Write("input.gz", packed[..length]);
            Engine.Fails(ErrorId.InvalidGzip, () => Engine.Read(path), path, "line ", "cut short");
        }
    }

    [Fact]
    public void Other_faults_of_gzip_are_told_apart()
    {
        byte[] text = Encoding.UTF8.GetBytes("some words in a line\nand some in another\n");
        byte[] damaged = Scratch.Gzip(text);
        damaged[^6] ^= 1;

        Engine.Fails(
            ErrorId.InvalidGzip,
            () => Engine.Read(Scratch.Write("a.gz", Packing.Block(text)[..^1])),
            "line 3",
            "cut short"
        );
        Engine.Fails(ErrorId.InvalidGzip, () => Engine.Read(Scratch.Write("b.gz", damaged)), "damaged");
        Engine.Fails(
            ErrorId.InvalidGzip,
            () => Engine.Read(Scratch.Write("c.gz", [.. Scratch.Gzip(text), .. text])),
            "other data follows"
        );
    }

    [Fact]
    public void Lines_are_the_same_whole_or_in_parts()
    {
        var random = new Random(7);
        string[] lines =
        [
            .. Enumerable
                .Range(0, 60)
                .Select(i => new string('x', i % 10 == 0 ? 65_530 + random.Next(12) : 1 + random.Next(3))),
        ];
        byte[] content = Encoding.ASCII.GetBytes(
            string.Concat(lines.Select(line => line + random.GetItems(["\n", "\r\n", "\r"], 1)[0]))
        );
        var reader = new LineReader(new MemoryStream(content), Engine.Token);

        Assert.All(lines, expected =>
            Assert.Equal(expected.Length, reader.TryReadLine(out ReadOnlySpan<byte> line) ? line.Length : -1)
        );
        Assert.Equal((false, 60), (reader.TryReadLine(out _), reader.LineNumber));
        using var text = new CharReader(new LineReader(new MemoryStream(content), Engine.Token));
        Assert.Equal(string.Join('\n', lines) + '\n', text.ReadToEnd());
    }

    [Fact]
    public void A_line_beyond_the_limit_is_refused()
    {
        var reader = new LineReader(new MemoryStream(new byte[1 << 18]), Engine.Token, longestLine: 1 << 17);

        Engine.Fails(ErrorId.LimitExceeded, () => reader.TryReadLine(out _), "131,072 bytes");
    }

    [Theory]
    [InlineData(100, 32)]
    [InlineData(1024, 64)]
    [InlineData(12_000, 512)]
    [InlineData(1_000_000, 1024)]
    public void The_limit_on_a_line_follows_the_memory(long mebibytes, int lineMebibytes) =>
        Assert.Equal(lineMebibytes << 20, InputLimits.LongestLineFor(mebibytes << 20));

    [Fact]
    public void A_file_that_another_program_has_locked_is_unreadable()
    {
        string path = Scratch.Write("locked.fa", ">a\nACGT\n");
        using FileStream locked = File.Open(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None);
        Engine.Fails(ErrorId.FileUnreadable, () => Engine.Read(path), path);
    }
}
