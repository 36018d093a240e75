namespace UncertainPS.Tests.Reporting;

// The page under a mouse, a finger and a keyboard, in windows of several sizes.
public sealed partial class ReportPageTests
{
    private const string ManyReads = """
        1..60 | % { New-UncertainString 'xxxx[A:0.5,C:0.4]Byyyy' -Id "a long name for read $_" }
        """;

    private string TypedThreshold => browser.Evaluate<string>("document.getElementById('threshold').value");

    [Theory]
    [InlineData(1280, 720)]
    [InlineData(390, 700)]
    [InlineData(844, 390)]
    public void A_chosen_row_and_its_panel_are_both_in_view(int width, int height)
    {
        Open(ManyReads, "AB, CB -Threshold 0.01 -Context 4");
        browser.Resize(width, height);
        Assert.False(browser.Shows("#detail"));
        browser.Click("#matches-1 .leading");
        Assert.True(browser.Shows("#detail"));
        Assert.True(browser.Shows("#matches-1[aria-selected=true] .leading"));

        browser.Press("End");
        Assert.True(browser.Shows("#detail"));
        Assert.True(browser.Shows("#matches-119 .leading"));
    }

    [Fact]
    public void A_phone_on_its_side_keeps_the_rows_of_runs_inside_their_card()
    {
        Open(ManyReads, "AB -Threshold 0.01 -Merge");
        browser.Resize(844, 390, isPhone: true);
        browser.Type("#threshold", "0.2");
        browser.Click("#matches-1 .leading");
        Assert.True(browser.Shows("#matches-1[aria-selected=true] .leading"));
        Assert.True(
            browser.Evaluate<bool>("(card => card.scrollHeight <= card.clientHeight)(document.getElementById('table'))")
        );
    }

    [Fact]
    public void A_phone_shows_probability_and_text_without_scrolling_sideways()
    {
        Open(ManyReads, "AB, CB -Threshold 0.01 -Context 4");
        browser.Resize(390, 700, isPhone: true);
        browser.Evaluate<bool>("document.getElementById('table').scrollIntoView(), true");
        Assert.True(browser.Shows($"#matches-0 > :nth-child({Place("matches", "Probability")})"));
        Assert.True(browser.Shows($"#matches-0 > :nth-child({Place("matches", "Best guess")})"));
        Assert.True(browser.Shows("#download"));
        Assert.Equal(390, browser.Evaluate<int>("document.documentElement.scrollWidth"));
    }

    [Fact]
    public void A_scroll_or_a_right_click_on_the_plot_leaves_the_threshold_and_a_drag_moves_it()
    {
        Open(ManyReads, "AB -Threshold 0.01");
        browser.Click("#plot", button: "right");
        Assert.Equal("0.01", TypedThreshold);

        browser.Resize(390, 700, isPhone: true);
        browser.Swipe("#plot", right: 80, down: 0);
        string dragged = TypedThreshold;
        Assert.NotEqual("0.01", dragged);

        double top = browser.Evaluate<double>("scrollY");
        browser.Swipe("#plot", right: 5, down: -150);
        Assert.True(browser.Evaluate<double>("scrollY") > top);
        Assert.Equal(dragged, TypedThreshold);
    }

    [Fact]
    public void A_pattern_is_cut_only_where_there_is_no_room()
    {
        string pattern = "this call may be recorded for training purposes";
        Open("New-UncertainString $args[1]", "$args[1], call", pattern);
        Assert.Equal(pattern, Column("patterns", "Pattern")[1]);
        Assert.Contains(pattern, Column("matches", "Pattern"));
        Assert.True(IsWhole("#patterns-1 > *"));

        // The cell makes the cut, with an ellipsis, and not the table's edge.
        browser.Resize(390, 700);
        Assert.False(IsWhole("#patterns-1 > *"));
        Assert.True(browser.Shows("#patterns-1 > *"));
    }

    [Fact]
    public void An_id_is_shortened_only_by_what_its_cell_cannot_hold()
    {
        string narrow = new('i', 30);
        string wide = $"first{new string('W', 60)}last";
        Open("$args[1], $args[2] | % { New-UncertainString AB -Id $_ }", "AB", narrow, wide);
        browser.Resize(720, 700);
        string[] ids = Column("matches", "Document");
        Assert.Equal(narrow, ids[0]);
        Assert.Matches("^f.*…W+last$", ids[1]);
        Assert.True(IsWhole($"#matches-1 > :nth-child({Place("matches", "Document")})"));
    }

    [Fact]
    public void On_a_phone_the_context_gives_way_to_the_match_and_the_filter_has_room()
    {
        string barcode = "AAGAAAGTTGTCGGTGTCTTTGTGATTGA";
        Open("New-UncertainString \"CCCCCC$($args[1])CCCCCC\"", "$args[1] -Context 6", barcode);
        browser.Resize(390, 700, isPhone: true);
        Assert.True(IsWhole("#matches mark"));
        Assert.Equal(barcode, browser.Evaluate<string>("document.querySelector('.context').innerText.trim()"));
        Assert.InRange(browser.Evaluate<int>("document.getElementById('filter').offsetWidth"), 90, 390);
    }

    [Theory]
    [InlineData("read2 ")]
    [InlineData("0.0200")]
    [InlineData("re…d2")]
    [InlineData("4")]
    public void The_filter_finds_whatever_a_row_shows(string phrase)
    {
        Open(Names.Replace("0.7", "0.9", StringComparison.Ordinal), "AB -Threshold 0.01");
        browser.Type("#filter", phrase);
        Assert.Equal(["read2"], Column("matches", "Document"));
    }

    [Theory]
    [InlineData("much", "Type a number from 0 to 1")]
    [InlineData("2", "Type a number from 0 to 1")]
    [InlineData("-0.1", "Type a number from 0 to 1")]
    [InlineData("1e-5", "This report has no match under 0.01")]
    [InlineData("0.1234", "went down to 0.12")]
    public void A_threshold_that_cannot_be_used_gets_a_message(string typed, string message)
    {
        Open(Names, "AB -Threshold 0.01");
        browser.Type("#threshold", typed);
        Assert.Contains(message, browser.Text("#threshold-message"), StringComparison.Ordinal);
        browser.Type("#threshold", "0.5");
        Assert.Empty(browser.Text("#threshold-message"));
    }

    [Fact]
    public void A_search_at_threshold_0_is_never_told_to_go_lower()
    {
        Open(Names, "AB, QQ -Threshold 0");
        browser.Type("#threshold", "1e-9");
        Assert.StartsWith(
            "The search found no match under",
            browser.Text("#threshold-message"),
            StringComparison.Ordinal
        );
        browser.Click("#patterns-2");
        Assert.Equal("Nothing matched, however faintly.", browser.Text("#verdict"));
    }

    [Fact]
    public void The_arrows_choose_rows_after_sorting_by_keyboard()
    {
        Open(Names, "AB -Threshold 0.01");
        browser.Focus(Header("matches", "Document"));
        browser.Press("Enter", "ArrowDown", "ArrowDown");
        Assert.StartsWith("AB in read10,", browser.Text("#place"), StringComparison.Ordinal);
    }
}
