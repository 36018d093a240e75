using System.Management.Automation;
using System.Text;
using UncertainPS.Formats;
using UncertainPS.Search;
using UncertainPS.Sources;

namespace UncertainPS.Tests.Cmdlets;

/// <summary>Other cores start on files before their turn, and nobody can tell.</summary>
public sealed class ManyFilesTests : IDisposable
{
    private const string Describe = """
        ForEach-Object { if ($_.PSObject.Properties['Pattern']) { $_ | ConvertTo-Csv } else { "$($_.GetType().Name) $_" } }
        """;

    private readonly Shell shell = new();
    private readonly Scratch scratch = new();

    [Theory]
    [InlineData("Find-UncertainSubstring GATTAC, CCGGA -Threshold 0.01")]
    [InlineData("Find-UncertainSubstring 'GAT+AC' -Syntax Regex")]
    [InlineData("Get-UncertainDocument GATTA -Relevance Or")]
    [InlineData("Measure-UncertainSubstring GAT")]
    public void Files_named_together_give_all_that_they_give_piped_in_one_by_one(string command)
    {
        string[] paths = [.. Enumerable.Range(0, 60).Select(WriteFile)];

        string[] together = [.. shell.Run<string>($"{command} -Path $args[0] -Verbose *>&1 | {Describe}", [paths])];
        string piped = "$args[0] | ForEach-Object { [IO.FileInfo] $_ }";
        string[] oneByOne = [.. shell.Run<string>($"{piped} | {command} -Verbose *>&1 | {Describe}", [paths])];

        Assert.Equal(oneByOne, together);
        Assert.All(["WarningRecord", "ErrorRecord", "VerboseRecord Route"], kind =>
            Assert.Contains(together, line => line.StartsWith(kind, StringComparison.Ordinal))
        );
    }

    [Fact]
    public void What_the_walk_reports_comes_after_the_files_before_it()
    {
        string[] folders = [scratch.PathOf("a"), scratch.PathOf("empty"), "none*", scratch.PathOf("a")];
        Directory.CreateDirectory(folders[0]);
        Directory.CreateDirectory(folders[1]);
        scratch.Write("a/1.fa", ">x\nGATTACA\n");
        scratch.Write("a/2.uidx", "");
        scratch.Write("a/3.fa", ">y\nGATTACA\n");
        string[] ofFolder = ["UncertainMatch", "WarningRecord", "UncertainMatch"];

        Assert.Equal(
            [.. ofFolder, "WarningRecord", "ErrorRecord", .. ofFolder],
            shell.Run<string>(
                "Find-UncertainSubstring GATT $args[0] *>&1 | ForEach-Object { $_.GetType().Name }",
                [folders]
            )
        );
    }

    [Theory]
    [InlineData("Find-UncertainSubstring GATTACA $args[0] -Quiet")]
    [InlineData("Find-UncertainSubstring GATTACA $args[0] | Select-Object -First 1")]
    public void Stopping_early_reports_no_later_file_and_leaves_none_open(string script)
    {
        scratch.Write("0.fa", ">x\nGATTACA\n");
        string[] later =
        [
            .. Enumerable
                .Range(1, 20)
                .Select(number => scratch.Write($"{number}.fq", $"@r\n{new string('A', 500_000)}")),
        ];

        Assert.Single(shell.Run<object>(script, scratch.Folder));
        Assert.Empty(shell.Host.Streams.Error);
        Assert.All(later, path => File.Open(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None).Dispose());
    }

    [Theory]
    [InlineData(10, 0, true)]
    [InlineData(3_000_000, 0, false)]
    [InlineData(10, HeadStart.MostBytes, false)]
    public void A_head_start_gives_up_on_a_file_that_unpacks_to_much(int bases, int titleLength, bool finishes)
    {
        byte[] content = Encoding.ASCII.GetBytes($">x {new string('x', titleLength)}\n{new string('A', bases)}\n");
        using var file = new FileSource(scratch.Write("f.gz", Scratch.Gzip(content)), new ReadOptions(), new Notices());
        using var headStart = new HeadStart(file, margin: 0, (unit, _) => new SearchedUnit(unit, []), Engine.Token);

        Assert.Equal(finishes, headStart.TryFinish());
    }

    [Fact]
    public void A_head_start_that_gives_up_counts_no_dropped_place()
    {
        string doubtful = "@doubtful\nGATTACA\n+\n#######\n";
        string sure = $"@sure\n{new string('C', 1000)}\n+\n{new string('I', 1000)}\n";
        scratch.Write("1.fq", sure);
        scratch.Write("2.fq", doubtful + string.Concat(Enumerable.Repeat(sure, 2500)));

        string warning = Assert.Single(
            shell.Run<string>("Find-UncertainSubstring GATTACA $args[0] 3>&1 | ForEach-Object Message", scratch.Folder)
        );

        Assert.Contains("dropped 1 place ", warning, StringComparison.Ordinal);
    }

    public void Dispose()
    {
        shell.Dispose();
        scratch.Dispose();
    }

    private string WriteFile(int number)
    {
        var random = new Random(number);
        string Bases(int count) => new(random.GetItems<char>("ACGT", count));
        string Read() => $"@r\n{Bases(2000)}\n+\n{new string('5', 2000)}\n";

        return (number % 7) switch
        {
            _ when number == 30 => scratch.Write("large.fna", $">large\n{Bases(9000)}{new string('C', 2_200_000)}\n"),
            0 => scratch.Write($"{number}.fq", Read() + Read() + "@cut\nAC"),
            1 => scratch.Write($"{number}.fa", $">a\n{Bases(3000)}\n>b\n{new string('C', 140_000)}\n>gap\nGATT-AC\n"),
            2 => scratch.Write($"{number}.txt", ""),
            3 => scratch.PathOf($"{number}.missing"),
            4 => scratch.Write($"{number}.gz", Scratch.Gzip(Encoding.ASCII.GetBytes(Read()))),
            _ => scratch.Write($"{number}.fq", Read()),
        };
    }
}
