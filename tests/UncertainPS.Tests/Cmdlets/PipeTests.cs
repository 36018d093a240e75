using System.Management.Automation;
using System.Text;

namespace UncertainPS.Tests.Cmdlets;

/// <summary>Named pipes as input.</summary>
public sealed class PipeTests : IDisposable
{
    private const string Reads = "@a\nGATTACA\n+\nIIIIIII\n";

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly Shell shell = new();
    private readonly Scratch scratch = new();

    [Theory]
    [InlineData("Find-UncertainSubstring GATTACA $args[0]", false)]
    [InlineData("Find-UncertainSubstring GATTACA $args[0]", true)]
    [InlineData("Import-UncertainString $args[0]", true)]
    [InlineData("New-UncertainIndex $args[0]", true)]
    [InlineData("Find-UncertainSubstring -PatternPath $args[0] -Path $args[1]", false)]
    [InlineData("Find-UncertainSubstring GATTACA $args[1] -VariantPath $args[0]", true)]
    public async Task Ctrl_C_ends_the_wait_and_leaves_the_pipe_to_the_next_reader(string script, bool hasWriter)
    {
        string pipe = MakePipe("pipe");
        string fasta = scratch.Write("a.fa", ">a\nGATTACA\n");

        // Opening it to read and write does not wait for a reader.
        using (
            FileStream? silent = hasWriter
                ? File.Open(pipe, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite)
                : null
        )
        {
            using var started = new ManualResetEventSlim();
            PowerShell host = shell.Prepare($"Write-Verbose begun -Verbose; {script}", pipe, fasta);
            host.Streams.Verbose.DataAdded += (_, _) => started.Set();
            IAsyncResult running = host.BeginInvoke();
            started.Wait(Engine.Token);
            await Task.Delay(300, Engine.Token);

            Assert.False(running.IsCompleted);
            await Task.Run(host.Stop, Engine.Token).WaitAsync(Patience, Engine.Token);
            Assert.Throws<PipelineStoppedException>(() => host.EndInvoke(running));
        }

        Assert.Equal(1, await CountThrough(pipe, Encoding.ASCII.GetBytes(Reads)));
    }

    [Fact]
    public async Task A_pipe_may_be_long_and_compressed()
    {
        string pipe = MakePipe("pipe");
        byte[] reads = Encoding.ASCII.GetBytes(string.Concat(Enumerable.Repeat(Reads, 50_000)));

        Assert.Equal(50_000, await CountThrough(pipe, reads));
        Assert.Equal(50_000, await CountThrough(pipe, Packing.Blocks(reads)));
    }

    [Theory]
    [InlineData("Find-UncertainSubstring GATTACA $args[0] -Recurse")]
    [InlineData("Import-UncertainString $args[0] -Recurse")]
    public async Task A_pipe_in_a_folder_is_skipped(string script)
    {
        File.CreateSymbolicLink(scratch.PathOf("link.fq"), MakePipe("a.fq"));
        scratch.Write("z.fq", Reads);

        Assert.Single(
            await Task.Run(() => shell.Run<object>(script, scratch.Folder), Engine.Token)
                .WaitAsync(Patience, Engine.Token)
        );
        Assert.Equal(
            2,
            shell.Host.Streams.Warning.Count(warning => warning.Message.Contains("is a pipe", StringComparison.Ordinal))
        );
    }

    public void Dispose()
    {
        shell.Dispose();
        scratch.Dispose();
    }

    private string MakePipe(string name)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows keeps no pipes in folders.");
        Tools.Run("mkfifo", scratch.PathOf(name));
        return scratch.PathOf(name);
    }

    private async Task<long> CountThrough(string pipe, byte[] content)
    {
        Task writing = Task.Run(() => File.WriteAllBytes(pipe, content), Engine.Token);
        Task<long> counting = Task.Run(
            () => shell.Run<UncertainMeasure>("Measure-UncertainSubstring GATTACA $args[0]", pipe).Single().Count,
            Engine.Token
        );
        await Task.WhenAll(writing, counting).WaitAsync(Patience, Engine.Token);
        return await counting;
    }
}
