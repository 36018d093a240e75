using System.Text;
using UncertainPS.Formats.Speech;

namespace UncertainPS.Tests.Formats.Speech;

public sealed class CtmTests : SpeechTests
{
    [Fact]
    public void Each_channel_of_each_recording_is_a_document() =>
        Assert.Equal(
            ["one#A [wait:1] [<unk>:0.5]", "one#B [no:1]", "two [yes:0.001]"],
            Documents(
                "one A 0.1 0.2 wait 1\none B 0.2 0.2 no 1.01\ntwo 1 0.1 0.2 yes 0.00\none\tA\t0,5\t0,2\t<unk>\t0,5\n"
            )
        );

    [Theory]
    [InlineData("um", "uh", "[um:0.5,uh:0.5]")]
    [InlineData("um 0.25", "uh 0.5", "[uh:0.5,um:0.25]")]
    [InlineData("@", "uh", "[uh:0.5]")]
    public void Branches_are_alternatives(string first, string second, string expected) =>
        Assert.Equal(
            expected,
            Read($"r A * * <ALT_BEGIN>\nr A 1.0 0.3 {first}\nr A * * <ALT>\nr A 1.0 0.3 {second}\nr A * * <ALT_END>")
                .ToString()
        );

    [Theory]
    [InlineData("r A 0.1 0.2 yes", "has no confidence")]
    [InlineData("r A 0.1 0.2 yes -6.7", "is not a probability")]
    public void A_word_with_no_probability_is_certain_with_a_warning(string line, string warning)
    {
        Assert.Equal("[yes:1]", Read(line).ToString());
        Assert.Contains(warning, Assert.Single(Notices.Messages()), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("r A 0.3", "has 3 fields")]
    [InlineData("r A soon 0.2 b", "the start is 'soon'")]
    [InlineData("r A 0.3 0.2 b 93", "must be from 0 to 1")]
    [InlineData("r A * * <ALT>", "out of place")]
    [InlineData("r A * * <ALT_BEGIN>", "cut short")]
    public void A_fault_names_its_line(string line, string cause) =>
        Refused(ErrorId.InvalidTranscript, $"r A 0.1 0.2 a 1\n{line}", UncertainFormat.Auto, "line 2", cause);

    [Fact]
    public void A_long_file_must_be_sorted()
    {
        var lines = new StringBuilder().Insert(0, "one A 0.1 0.2 a 1\n", CtmReader.MostHeldWords + 1);
        lines.Append("two A 0.1 0.2 b 1\none A 0.1 0.2 c 1\n");

        Refused(ErrorId.InvalidTranscript, lines.ToString(), UncertainFormat.Auto, "recording 'one' goes on here");
    }
}
