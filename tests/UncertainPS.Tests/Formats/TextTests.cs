using System.Globalization;
using UncertainPS.Formats;
using UncertainPS.Formats.Input;
using UncertainPS.Search;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Tests.Formats;

public sealed class TextTests : ReaderTests
{
    [Theory]
    [InlineData("one\n\nt[w]o\n")]
    [InlineData("one\r\n\r\nt[w]o")]
    [InlineData("one\r\rt[w]o\r")]
    public void A_line_break_is_one_position_and_lines_are_labels(string content)
    {
        UncertainString text = Read(content, "notes.txt");

        Assert.Equal(("notes.txt", "one\n\nt[w]o"), (text.Id, text.BestGuess));
        Assert.Equal(
            (7, 1.0, "3"),
            (First("[w]", text).Start, First("[w]", text).Probability, First("[w]", text).Label)
        );
        Assert.Equal(["1", "2"], Engine.Find("\n", 0, text).Select(match => match.Label));
    }

    [Fact]
    public void True_texts_of_the_samples_are_read() =>
        Assert.All(Directory.GetFiles(Samples.PathOf("hocr"), "*.gt.txt"), path =>
            Assert.Equal(File.ReadAllText(path).TrimEnd('\n'), ReadFile(path).BestGuess)
        );

    [Fact]
    public void Characters_stay_whole_wherever_a_buffer_ends()
    {
        var random = new Random(4);
        string[] characters = ["a", "b", " ", "e\u0301", "語", "👍🏽", "🇫🇷", "👩‍🔬"];
        string content = string.Concat(random.GetItems(characters, 60_000));
        UncertainString text = Read(content, format: UncertainFormat.Text);

        Assert.Equal((60_000, content.Normalize()), (text.Length, text.BestGuess));
    }

    [Fact]
    public void A_long_file_streams_in_small_blocks_and_loses_no_match()
    {
        string path = Scratch.Write(
            "long.txt",
            string.Concat(Enumerable.Repeat("the quick brown fox\n", 5000)) + new string('z', 200_000)
        );

        List<TextBlock> blocks =
        [
            .. DocumentFile.Read(
                new FileBytes(path),
                new ReadOptions(),
                new BlockShape(1000, 20),
                Notices,
                Engine.Token
            ),
        ];
        List<UncertainMatch> matches = Engine.Find(
            Engine.Ask("fox\nthe", 1),
            new FileSource(path, new ReadOptions(), Notices) { BlockCapacity = 1000 }
        );

        Assert.InRange(blocks.Max(block => block.Length), 1000, 40_000);
        Assert.Equal(
            Enumerable.Range(1, 4999).Select(line => ((20L * line) - 3, line.ToString(CultureInfo.InvariantCulture))),
            matches.Select(match => (match.Start, match.Label))
        );
    }

    [Fact]
    public void What_is_not_text_is_refused()
    {
        Refused(ErrorId.InvalidEncoding, "some text\nand a \0", UncertainFormat.Text, "line 2", "zero byte");
        Refused(ErrorId.LimitExceeded, "a" + new string('\u0301', 50_000), UncertainFormat.Text, "1,024");
    }
}
