using System.Text.Json;

namespace UncertainPS.Tests.Reporting;

/// <summary>Reports that the cmdlet writes, used in a browser.</summary>
public sealed partial class ReportPageTests(Browser browser) : IClassFixture<Browser>, IDisposable
{
    private const string Names = """
        New-UncertainString '[A:0.5,B:0.5]B' -Id read10
        New-UncertainString 'xx[A:0.02,C:0.98]B' -Id read2
        New-UncertainString '[A:0.7][B:0.7]CD' -Id read9
        """;

    private readonly Scratch scratch = new();

    [Fact]
    public void The_summary_has_every_pattern_and_a_choice_filters_the_table()
    {
        Open(Names, "AB, CD, DA -Threshold 0.01");
        Assert.Equal(["All patterns", "AB", "CD", "DA"], Column("patterns", "Pattern"));
        Assert.Equal(["4", "3", "1", "0"], Column("patterns", "Matches"));
        Assert.Equal(["3", "3", "1", "0"], Column("patterns", "Documents"));
        Assert.Equal(3, browser.Texts("#plot .curve").Length);

        browser.Click("#patterns-2");
        Assert.Equal(["CD"], Column("matches", "Best guess"));
        browser.Press("ArrowDown");
        Assert.Empty(Column("matches", "Best guess"));
        Assert.StartsWith("Nothing matched", browser.Text("#verdict"), StringComparison.Ordinal);
        browser.Press("Home");
        Assert.Equal("4 of 4", browser.Text("#shown"));
    }

    [Fact]
    public void The_table_sorts_and_filters()
    {
        Open(Names, "AB -Threshold 0.01 -Context 2");
        Assert.Equal(["0.5000", "0.4900", "0.0200"], Column("matches", "Probability"));
        browser.Click(Header("matches", "Document"));
        Assert.Equal(["read2", "read9", "read10"], Column("matches", "Document"));
        browser.Press("Enter");
        Assert.Equal(["read10", "read9", "read2"], Column("matches", "Document"));
        Assert.Equal("Document", browser.Text("#matches [aria-sort=descending]"));

        browser.Type("#filter", "XCb");
        Assert.Equal(["read2"], Column("matches", "Document"));
        Assert.Equal("AB in read2, 3–4, probability 0.0200", browser.Text("#place"));
    }

    [Fact]
    public void The_threshold_moves_by_typing_by_keys_and_by_pointer_and_a_tie_stays()
    {
        Open(Names, "AB -Threshold 0.01");
        browser.Type("#threshold", "0.49");
        Assert.Equal(["read10", "read9"], Column("matches", "Document"));
        Assert.Equal(
            "0.49 keeps 2 matches; plain search would miss 0. Their probabilities sum to 0.99. It drops 1, with a sum of 0.02.",
            browser.Text("#verdict")
        );

        browser.Focus("#plot");
        browser.Press("ArrowRight");
        Assert.Equal(["read10"], Column("matches", "Document"));
        Assert.Equal(["1"], Column("patterns", "Pass"));

        // Halfway along a log axis from 0.01 to 1.
        browser.Click("#plot");
        Assert.InRange(browser.Evaluate<double>("Number(document.getElementById('threshold').value)"), 0.08, 0.12);
        Assert.Equal("2 of 3", browser.Text("#shown"));

        browser.Type("#threshold", "much");
        Assert.Single(browser.Texts("#threshold[aria-invalid=true]"));
        Assert.Equal("2 of 3", browser.Text("#shown"));
    }

    [Fact]
    public void A_logo_on_the_reverse_strand_reads_along_the_pattern_or_as_written()
    {
        Open("New-UncertainString 'TT[G:0.25,A:0.75]CAT'", "ATGY -Syntax Iupac -BothStrands -Threshold 0.5");
        Assert.Equal(["A", "T", "G", "Y"], browser.Texts("#logo .term"));
        Assert.Equal(["A", "T", "G", "T", "C"], browser.Texts("#logo .accepted"));
        Assert.Equal(["6", "5", "4", "3"], browser.Texts("#logo .place"));

        browser.Click("#as-written");
        Assert.Equal(["R", "C", "A", "T"], browser.Texts("#logo .term"));
        Assert.Equal(["A", "G", "C", "A", "T"], browser.Texts("#logo .accepted"));
        Assert.Equal(["3", "4", "5", "6"], browser.Texts("#logo .place"));
    }

    [Fact]
    public void A_logo_marks_the_doubt_and_says_which_choices_it_left_out()
    {
        Open(
            "$many = [ordered]@{}; 1..12 | % { $many[\"word$_\"] = (13 - $_) / 100 }; New-UncertainString -Position door_open, $many",
            "'door_open word12' -Threshold 0"
        );
        Assert.Equal("word12", browser.Text("#logo .doubtful .term"));
        Assert.Equal(
            [
                "word70.0600",
                "word12 ◂ pattern0.0100",
                "4 more choices, left out0.1400",
                "Not listed by the source0.2200",
            ],
            browser.Texts("#choices div")[^4..]
        );
        Assert.Contains("Some logos leave out choices.", browser.Text("#notes"), StringComparison.Ordinal);
        double[] heights = browser.Evaluate<double[]>(
            "[...document.querySelectorAll('#logo .choice')].map(node => node.getBoundingClientRect().height)"
        );
        Assert.Equal(0.12, heights[1] / heights[0], 0.005);

        browser.Focus("#logo");
        browser.Press("ArrowLeft");
        Assert.Equal("door_open ◂ pattern1", browser.Text("#choices div"));
    }

    [Fact]
    public void A_full_table_draws_few_rows_reaches_its_last_and_says_what_it_left_out()
    {
        Open("New-UncertainString ('[A:0.3,C:0.7]' * 500 + 'A' * 99999 + '[A:0.9]')", "A");
        Assert.Contains(
            "The table leaves out 500 of 100,500 matches. It keeps each pattern's best; the best one left out has probability 0.3000.",
            browser.Text("#notes"),
            StringComparison.Ordinal
        );
        Assert.Equal("100,000 of 100,000 listed; 500 more meet the threshold and are left out", browser.Text("#shown"));
        Assert.InRange(browser.Texts("#matches .row").Length, 10, 100);

        browser.Focus("#matches");
        browser.Press("End");
        Assert.EndsWith("100,500–100,500, probability 0.9000", browser.Text("#place"), StringComparison.Ordinal);
        Assert.True(
            browser.Evaluate<bool>(
                "(row => row.contains(document.elementFromPoint(row.getBoundingClientRect().x + 9, row.getBoundingClientRect().y + 14)))(document.querySelector('#matches [aria-selected=true]'))"
            )
        );
        browser.Type("#threshold", "0.31");
        Assert.Equal("100,000 of 100,000", browser.Text("#shown"));
    }

    [Fact]
    public void Pages_boxes_and_times_have_columns_and_a_file_that_failed_is_named()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "A file's name cannot hold angle brackets there.");
        string cases = Path.Combine(Samples.Repository, "tests", "cases");
        string bad = scratch.Write("<b>bad.fq", "@r\nACGT\n+\nII");
        Open("Get-Item -LiteralPath $args[1], $args[2]", "harbour", Path.Combine(cases, "hyphen.alto.xml"), bad);
        Assert.Equal(["1"], Column("matches", "Page"));
        Assert.Matches(@"^\d+ \d+ \d+ \d+; \d+ ", Assert.Single(Column("matches", "Box")));
        Assert.StartsWith($"{bad}, line 4", browser.Text("#notes li"), StringComparison.Ordinal);

        Open(
            "'t,a,b', '1.5,1,0', '2.5,0,1', '3.5,1,0' | ConvertFrom-Csv | ConvertTo-UncertainString -Symbol a, b -TimeProperty t -LabelProperty t",
            "b"
        );
        Assert.Equal(["2.50 s", "2.5"], [.. Column("matches", "From"), .. Column("matches", "t")]);
        Assert.DoesNotContain("Page", browser.Texts("#matches .head button"));
    }

    [Theory]
    [InlineData("AB -Threshold 1")]
    [InlineData("DA -Threshold 0")]
    [InlineData("AB -Threshold 1e-320")]
    [InlineData("@()")]
    public void A_search_at_an_extreme_still_draws(string arguments)
    {
        Open(Names, arguments);
        Assert.Contains("1", browser.Texts("#plot text"));
        Assert.DoesNotMatch(
            "NaN|undefined|Infinity",
            browser.Evaluate<string>("document.querySelector('main').innerHTML")
        );
    }

    [Theory]
    [InlineData("</script><img/src=x>")]
    [InlineData("</title><!--<script>")]
    [InlineData("{{rows}}&amp;${1}")]
    [InlineData("__proto__")]
    [InlineData("a\u202eb\u001b😀", "a⟨U+202E⟩b␛😀")]
    public void Hostile_text_stays_text(string text, string? shown = null)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "A file's name cannot hold angle brackets there.");
        shown ??= text;
        string path = scratch.Write(
            "<i>&'.jsonl",
            JsonSerializer.Serialize(
                new
                {
                    id = text,
                    tokens = true,
                    positions = new[] { "a\u2028b", text, text },
                }
            )
        );
        Open(
            "Get-Item -LiteralPath $args[2]",
            "@{ $args[1] = \"$($args[1]) $($args[1])\" } -Context 1 -Title $args[1]",
            text,
            path
        );
        Assert.Equal(text, browser.Text("title"));
        Assert.Equal(shown, browser.Text("h1"));
        Assert.Equal([shown], Column("patterns", "Name"));
        Assert.Equal([$"a⟨U+2028⟩b {shown} {shown}"], Column("matches", "Best guess"));
        Assert.Equal([$"{shown} {shown}", shown], browser.Texts("#patterns .code bdi, #place bdi:last-of-type"));
        Assert.Equal([shown, shown], browser.Texts("#logo .accepted"));
        Assert.Contains($"File {path}", browser.Texts("#facts div"));
        Assert.Equal(3, browser.Texts("script, img, i").Length);
    }

    [Fact]
    public void The_policy_refuses_markup_and_styles_that_are_not_the_pages_own()
    {
        Open(Names, "AB");
        Assert.Equal(
            "TypeError",
            browser.Evaluate<string>("try { document.body.innerHTML = '<p>' } catch (refusal) { refusal.name }")
        );
        Assert.Equal(
            "block",
            browser.Evaluate<string>(
                "document.body.setAttribute('style', 'display: none'), getComputedStyle(document.body).display"
            )
        );
        Assert.NotEmpty(browser.Complaints);
        Open(Names, "AB");
    }

    [Fact]
    public void The_download_has_the_rows_in_view_and_no_formula()
    {
        Open(
            "'=1+1', ' @x', 'a;-2', 'é\"q' | % { New-UncertainString '+x' -Id $_ }; New-UncertainString '[+:0.2]x' -Id faint",
            "'+x'"
        );
        browser.Type("#threshold", "50%");
        string Row(string id) => $"\"'+x\",\"\",\"{id}\",1,2,1,\"+\",\"'+x\",\"'+x\",0";
        Assert.Equal(
            [
                "Pattern,PatternName,DocumentId,Start,End,Probability,Strand,BestGuess,Value,Distance",
                Row("'=1+1"),
                Row("' @x"),
                Row("a;'-2"),
                Row("é\"\"q"),
            ],
            File.ReadAllLines(browser.Download("#download"))
        );
    }
}
