namespace UncertainPS.Tests.Reporting;

public sealed partial class ReportPageTests
{
    /// <summary>No test may leave an error behind, or a request for anything but the page.</summary>
    public void Dispose()
    {
        scratch.Dispose();
        Assert.Empty(browser.Complaints);
        Assert.All(browser.Requests, url => Assert.Matches(@"^(file:///.*/report\.html|data:,)$", url));
    }

    private void Open(string sources, string arguments, params object[] values)
    {
        using var shell = new Shell();
        shell.Run<object>(
            $"$sources = & {{ {sources} }} @args; $sources | Export-UncertainReport -OutFile $args[0] {arguments}",
            [scratch.PathOf("report.html"), .. values]
        );
        browser.Open(scratch.PathOf("report.html"));
    }

    private int Place(string grid, string title) =>
        Array.IndexOf(browser.Texts($"#{grid} .head button"), title) is >= 0 and int place
            ? place + 1
            : throw new InvalidOperationException($"There is no column {title}.");

    private bool IsWhole(string selector) =>
        browser.Evaluate<bool>($"(node => node.scrollWidth <= node.clientWidth)(document.querySelector('{selector}'))");

    private string Header(string grid, string title) => $"#{grid} .head > :nth-child({Place(grid, title)}) button";

    private string[] Column(string grid, string title) =>
        browser.Texts($"#{grid} .body .row > :nth-child({Place(grid, title)})");
}
