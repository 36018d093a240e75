namespace UncertainPS.Tests.Reporting;

// What the page says about a match: how it differs, where it lies, and at which threshold.
public sealed partial class ReportPageTests
{
    [Fact]
    public void What_plain_search_would_miss_is_counted_marked_and_filtered()
    {
        Open(Names, "AB -Threshold 0.01");
        Assert.Equal(["3", "1", "1.0", "1 of 1", "3 of 3"], browser.Texts("#totals dd"));
        Assert.Equal(["1"], Column("patterns", "Missed"));
        Assert.Equal(["0", "0", "1"], Column("matches", "Edits"));
        Assert.Equal("C", browser.Text("#matches .differs"));

        browser.Click("#missed");
        Assert.Equal(["read2"], Column("matches", "Document"));
        Assert.Equal(["Plain search misses it, by 1 edit", "Matched as AB"], browser.Texts("#facts div")[..2]);
        Assert.Equal("A", browser.Text("#logo .substituted .term"));
    }

    [Fact]
    public void The_tiles_follow_the_threshold_and_no_sum_is_called_real()
    {
        Open(Names, "AB, CD, xC -Threshold 0.01");
        browser.Type("#threshold", "0.99");
        Assert.Equal("Matches at 0.99", browser.Texts("#totals dt")[0]);
        Assert.Equal(["1 of 5", "0", "1.0", "1 of 3", "1 of 3"], browser.Texts("#totals dd"));
        Assert.Contains("nothing is known beforehand", browser.Text("#meaning"), StringComparison.Ordinal);
        Assert.DoesNotContain("real", browser.Evaluate<string>("document.body.innerText"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("-abdef-", "abcdef -Edit 1", "a b deleted:c d e f", "ab|def")]
    [InlineData("-abcxdef-", "abcdef -Edit 1", "a b c inserted:– d e f", "abc(x)def")]
    [InlineData("-ab😀dxf-", "abcdef -Edit 2", "a b substituted:c d substituted:e f", "ab(😀)d(x)f")]
    [InlineData("-ab1xc-", @"'ab\d\dc' -Syntax Regex -Edit 1", @"a b \d substituted:\d c", "ab1(x)c")]
    [InlineData("-1[O:0.6,0:0.4]2-", @"'\d{3,}' -Syntax Regex -Threshold 0.1", "1 substituted:0 2", "1(O)2")]
    [InlineData("-axcd-", "abcd -Mismatch 1", "a substituted:b c d", "a(x)cd")]
    [InlineData("-axcd-", "abcd -Mismatch 1 -WholeWord", "a substituted:b c d", "a(x)cd")]
    [InlineData("GGTAAGTTGG", "AACGTYA -Syntax Iupac -BothStrands -Edit 1", "A A C deleted:G T Y A", "TAA|GTT")]
    public void A_logo_draws_each_edit_and_the_text_marks_it(string text, string search, string terms, string marked)
    {
        Open("New-UncertainString $args[1]", search, text);
        Assert.Equal(
            terms,
            browser.Evaluate<string>(
                """
                [...document.querySelectorAll('#logo .position')]
                    .map(node => `${node.classList[1]}:${node.querySelector('.term').textContent}`.replace('paired:', ''))
                    .join(' ')
                """
            )
        );
        Assert.Equal(marked, MarkedPassage());
    }

    [Fact]
    public void A_word_found_by_edits_is_not_shown_half_corrected()
    {
        Open("New-UncertainString 'hi[m:0.9,r:0.1]self'", "herself -Edit 2");
        Assert.Equal(["Plain search misses it, by 2 edits", "Pattern herself"], browser.Texts("#facts div")[..2]);
    }

    [Fact]
    public void Tokens_are_marked_whole_and_a_deletion_takes_no_position()
    {
        Open(
            "New-UncertainString -Position please, close, thy, bank, account",
            "'please do close my bank account' -Edit 2"
        );
        Assert.Equal("please |close (thy) bank account", MarkedPassage());
        Assert.Equal(["1", "", "2", "3", "4", "5"], browser.Texts("#logo .place"));
    }

    [Fact]
    public void The_panel_has_the_whole_context_of_a_long_run()
    {
        string before = new('x', 600);
        string run = new('a', 900);
        Open("New-UncertainString $args[1]", "aa -Merge -Context 600", $"{before}{run}yz");
        Assert.Equal($"{before}{run}yz", browser.Text("#passage"));
        Assert.Equal(
            ["ellipsis", "ellipsis", "ellipsis"],
            browser.Evaluate<string[]>(
                "[...document.querySelectorAll('.context > *')].map(node => getComputedStyle(node).textOverflow)"
            )
        );
    }

    [Fact]
    public void The_panel_has_the_file_page_box_and_times()
    {
        string page = Path.Combine(Samples.Repository, "tests", "cases", "hyphen.alto.xml");
        Open("Get-Item -LiteralPath $args[1]", "harbour", page);
        string box = Assert.Single(Column("matches", "Box"));
        Assert.Superset(
            new HashSet<string> { $"File {page}", "Page 1", $"Box {box}" },
            browser.Texts("#facts div").ToHashSet()
        );

        Open(
            "'t,a,b', '1.5,1,0', '2.5,0,1' | ConvertFrom-Csv | ConvertTo-UncertainString -Symbol a, b -TimeProperty t",
            "'a b'"
        );
        Assert.Contains("Time 1.50 s – 2.50 s", browser.Texts("#facts div"));
    }

    [Fact]
    public void Runs_say_at_which_threshold_they_were_found()
    {
        Open("New-UncertainString '[a:0.3]aa[a:0.3]'", "aa -Merge -Threshold 0.1");
        Assert.Empty(browser.Text("#runs"));
        browser.Type("#threshold", "0.9");
        Assert.StartsWith(
            "These runs have the start and end that they had at 0.1.",
            browser.Text("#runs"),
            StringComparison.Ordinal
        );
        Assert.Equal(
            ["1", "4", "2"],
            [.. Column("matches", "Run start"), .. Column("matches", "Run end"), .. Column("matches", "Best at")]
        );
        Assert.EndsWith(
            "run 1–4 at threshold 0.1; best at 2–3, probability 1",
            browser.Text("#place"),
            StringComparison.Ordinal
        );

        string[] lines = File.ReadAllLines(browser.Download("#download"));
        Assert.EndsWith(",RunThreshold,BestStart,BestEnd", lines[0], StringComparison.Ordinal);
        Assert.EndsWith(",0.1,2,3", lines[1], StringComparison.Ordinal);
    }

    [Fact]
    public void A_tables_labels_keep_their_heading_and_have_an_end()
    {
        string table = scratch.Write("night.csv", "Epoch,N2,WAKE\n70,0.1,0.9\n71,0.9,0.1\n72,0.9,0.1\n73,0.9,0.1\n");
        Open("Get-Item -LiteralPath $args[1]", "'N2 N2' -Merge -Threshold 0.5", table);
        Assert.Equal(["71 – 73"], Column("matches", "Epoch"));
        Assert.Contains("Epoch 71 – 73", browser.Texts("#facts div"));
    }

    /// <summary>The chosen match's text, with what differs in brackets and a bar for what is missing.</summary>
    private string MarkedPassage() =>
        browser.Evaluate<string>(
            """
            [...document.querySelector('#passage mark').childNodes]
                .map(node => ({ differs: `(${node.textContent})`, lacks: '|' })[node.className] ?? node.textContent)
                .join('')
            """
        );
}
