using System.Management.Automation;
using System.Text.RegularExpressions;
using UncertainPS.Cmdlets.Display;

namespace UncertainPS.Tests.Cmdlets;

/// <summary>What only a host can do to a cmdlet.</summary>
public sealed class HostedTests : IDisposable
{
    private readonly Shell shell = new();
    private readonly Scratch scratch = new();

    [Fact]
    public void A_host_gets_typed_objects_and_the_route()
    {
        UncertainMatch match = Assert.Single(
            shell.Run<UncertainMatch>("New-UncertainString 'P[S:0.7,F:0.3]FP' | Find-UncertainSubstring SFP -Verbose")
        );

        Assert.Equal((2, 4, 0.7), (match.Start, match.End, match.Probability));
        Assert.Matches(@"(\d+-bit vectors|scalar code): scan", Assert.Single(shell.Host.Streams.Verbose).Message);
    }

    // Left alone, each of these would run for hours, and the test would never end.
    [Theory]
    [InlineData("Measure-UncertainSubstring ('A' * 200000) $args[0] -Mismatch 1000 -Threshold 0 -Verbose")]
    [InlineData("Get-UncertainDocument ('A' * 200000) $args[0] -Relevance Expected -Threshold 0 -Verbose")]
    [InlineData("Import-UncertainString $args[0] -Verbose | Expand-UncertainString | Out-Null")]
    public void Ctrl_C_stops_the_work_and_releases_the_file(string script)
    {
        string path = LargeFasta();
        using var started = new ManualResetEventSlim();
        PowerShell host = shell.Prepare($"Write-Verbose begun -Verbose; {script}", path);
        host.Streams.Verbose.DataAdded += (_, _) => started.Set();

        IAsyncResult running = host.BeginInvoke();
        started.Wait(Engine.Token);
        Thread.Sleep(300);
        host.Stop();

        Assert.Throws<PipelineStoppedException>(() => host.EndInvoke(running));
        AssertReleased(path);
    }

    [Fact]
    public void Taking_the_first_match_releases_the_file()
    {
        string path = LargeFasta();

        Assert.Single(
            shell.Run<UncertainMatch>("Find-UncertainSubstring AA $args[0] -Threshold 0 | Select-Object -First 1", path)
        );
        AssertReleased(path);
    }

    [Fact]
    public void Long_work_shows_its_progress_and_then_clears_it()
    {
        shell.Run<object>(
            "Find-UncertainSubstring CC $args[0] | ForEach-Object { Start-Sleep -Milliseconds 800 }",
            LargeFasta()
        );

        ProgressRecord[] records = [.. shell.Host.Streams.Progress.Where(record => record.Activity == "Searching")];
        Assert.Equal("large.fa", records[0].StatusDescription);
        Assert.InRange(records[0].PercentComplete, 1, 99);
        Assert.Equal(ProgressRecordType.Completed, records[^1].RecordType);
    }

    [Theory]
    [InlineData("before ", "match", " after", 40, "before [match] after")]
    [InlineData("0123456789", "match", "0123456789", 17, "…6789[match]0123…")]
    [InlineData("0123456789", "match", "", 7, "[match]")]
    [InlineData(null, "a\u001b[2J", null, 20, "a␛[2J")]
    public void A_match_stays_in_sight_in_its_context(
        string? before,
        string guess,
        string? after,
        int width,
        string expected
    ) =>
        Assert.Equal(
            expected.PadRight(width),
            Regex.Replace(
                new MatchText(before, guess, after, Value: null, AreTokens: false).Show(width),
                @"\e\[\d+m",
                ""
            )
        );

    public void Dispose()
    {
        shell.Dispose();
        scratch.Dispose();
    }

    // .NET locks each file that it opens, on every system, so an exclusive open fails while a reader is left.
    private static void AssertReleased(string path) =>
        File.Open(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None).Dispose();

    private string LargeFasta() =>
        scratch.Write("large.fa", $">s\nCC{string.Concat(Enumerable.Repeat("AAAAAAAAAR", 400_000))}\n");
}
