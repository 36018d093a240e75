namespace UncertainPS.Tests.Formats.Speech;

public sealed class SubtitleTests : SpeechTests
{
    private const string Early = "00:00:01,000 --> 00:00:02,500\n";
    private const string Late = "01:00:03,000 --> 01:00:04,250\n";

    [Theory]
    [InlineData($"1\n{Early}Send\n7\n\n2\n{Late}cash.\n")]
    [InlineData($"1\n{Early}Send 7\n2\n{Late}cash")]
    [InlineData($"1\n\n{Early}\nSend 7\n\n\n2\n\n{Late}\ncash\n\n")]
    [InlineData($"{Early}Send 7\n\n{Late}cash")]
    [InlineData($"1\n{Early}{{\\an8}}<i>- Se</i>nd<br>7\n\n2\n{Late}>> <font color=\"red\">\u200Ecash</font>")]
    [InlineData("1\n0:0:1.0-->0:0:2.5 X1:40\nSend 7\n\n2\n1:0:3,0 -> 1:0:4,25\ncash")]
    [InlineData(
        """
            WEBVTT - A talk
            Language: en

            STYLE
            ::cue { color: red }

            NOTE
            Not spoken.

            the opening
            00:01.000 --> 00:02.500 line:0
            <c.yellow>Send</c>&nbsp;<ruby>7<rt>seven</rt></ruby>

            NOTE Nor this.

            01:00:03.000 --> 01:00:04.250
            <lang en>&#99;ash</lang>&lrm;
            """
    )]
    public void Every_layout_gives_the_same_words(string content)
    {
        UncertainString subtitles = Read(content);

        Assert.Equal("[Send:1] [7:1] [cash:1]", subtitles.ToString());
        Assert.Equal(("1-2.5", "3603-3604.25"), (Place("send", subtitles), Place("cash", subtitles)));
        Assert.Empty(Notices.Messages());
    }

    [Theory]
    [InlineData("<v Ann Lee>wait here", "<v Ann Lee>and</v><v Bo &amp; Co>no</v>", "Ann Lee", "Bo & Co")]
    [InlineData("Ann Lee: wait here and", "Bo: no", "Ann Lee", "Bo")]
    [InlineData("[SPEAKER_00]: wait here and", "[SPEAKER_01]: no", "SPEAKER_00", "SPEAKER_01")]
    [InlineData("[speaker 0]\nwait here", "and no", "speaker 0", "speaker 0")]
    [InlineData("wait: here", "and no", null, null)]
    public void Speakers_are_labels_and_not_words(string first, string second, string? waits, string? refuses)
    {
        UncertainString subtitles = Read($"WEBVTT\n\n{Early}{first}\n\n{Late}{second}");

        Assert.Equal("wait here and no", subtitles.BestGuess);
        Assert.Equal((waits, refuses), (First("wait", subtitles).Label, First("no", subtitles).Label));
    }

    [Fact]
    public void Rolling_captions_say_each_word_once_at_its_own_time()
    {
        UncertainString subtitles = Read(
            """
            WEBVTT

            00:00.000 --> 00:02.000

            send<00:00.500><c> the</c><00:01.000><c> cash</c>

            00:02.000 --> 00:02.010
            send the cash

            00:02.010 --> 00:04.000
            send the cash
            by<00:03.000><c> post</c>
            """
        );

        Assert.Equal("send the cash by post", subtitles.BestGuess);
        Assert.Equal(("0.5-1", "1-3"), (Place("the", subtitles), Place("cash by", subtitles)));
    }

    [Theory]
    [InlineData("<u>send</u> cash", "send <u>cash</u>", "send cash")]
    [InlineData("no", "no", "no no")]
    [InlineData("1 < 2 --> so", "東京のAI", "1 < 2 > so 東 京 の AI")]
    public void Text_is_kept_unless_it_only_highlights(string first, string second, string words) =>
        Assert.Equal(words, Read($"1\n{Early}{first}\n\n2\n{Late}{second}").BestGuess);

    [Theory]
    [InlineData(
        $"1\n{Early}a\n\n2\n00:00:03,000 --> 00:0x:04,000\nb",
        "line 6: '00:00:03,000 --> 00:0x:04,000' is not"
    )]
    [InlineData($"1\n{Early}a\n\n2\n00:00:03,000 → 00:00:04,000\nb", "line 6")]
    [InlineData($"1\n{Early}a\n\n2\n00:00:0", "cut short")]
    [InlineData($"1\n{Early}a\n\n2\n", "cut short")]
    [InlineData("Only words.", "has no cue")]
    public void A_fault_names_its_line(string content, string cause) =>
        Refused(ErrorId.InvalidTranscript, content, UncertainFormat.Srt, cause);

    [Theory]
    [InlineData($"1\n{Early}Send\n\n7\n\n2\n{Late}cash")]
    [InlineData($"1\n\n{Early}\nSend\n\n7\n\n2\n\n{Late}\ncash\n\n")]
    public void A_lone_number_before_a_counter_stays_in_its_cue(string content)
    {
        UncertainString subtitles = Read(content);

        Assert.Equal("Send 7 cash", subtitles.BestGuess);
        Assert.Equal("1-2.5", Place("7", subtitles));
    }

    [Fact]
    public void A_long_run_of_lone_numbers_stays_in_its_cue()
    {
        string numbers = string.Concat(Enumerable.Repeat("7\n\n", 100_000));

        Assert.Equal(100_002, Read($"1\n{Early}Send\n\n{numbers}2\n{Late}cash").Length);
    }
}
