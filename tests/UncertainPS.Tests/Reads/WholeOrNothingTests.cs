using UncertainPS.Patterns;
using UncertainPS.Reads;
using UncertainPS.Search;

namespace UncertainPS.Tests.Reads;

/// <summary>An export into a folder that holds an earlier one is made to fail at each of its steps in turn.</summary>
public sealed class WholeOrNothingTests : IDisposable
{
    private const string Earlier = "earlier";

    private static readonly Query Barcodes = new(
        [new Pattern("AAAA", "a"), new Pattern("CCCC", "c")],
        new Threshold(0.1)
    );

    private readonly Scratch scratch = new();
    private readonly string reads;

    public WholeOrNothingTests()
    {
        // Enough to fill each file's buffer more than once.
        string filler = new('G', 1000);
        reads = scratch.Write("in.fa", string.Concat(Enumerable.Repeat($">a\nAAAA{filler}\n>c\nCCCC{filler}\n", 300)));
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("reads.fa")]
    [InlineData("reads.fa.gz")]
    public void A_failing_disk_leaves_no_part_of_a_file(string name)
    {
        var sound = new ExportDisk();
        Export(name, sound, Engine.Token);
        Dictionary<string, string> whole = Contents();
        Assert.Equal(4, whole.Count);

        for (int failing = 0; failing < sound.Calls; failing++)
        {
            var disk = new ExportDisk(call =>
            {
                if (call == failing)
                {
                    throw new IOException("No space left on device");
                }
            });
            Engine.Fails(ErrorId.FileUnwritable, () => Export(name, disk, Engine.Token), name, "No space left");
            if (disk.Renames == 0)
            {
                AssertUntouched(name);
            }
            else
            {
                Assert.Equal(disk.Renames, Contents().Count);
                Assert.All(Contents(), file => Assert.Equal(whole[file.Key], file.Value));
            }
        }
    }

    [Theory]
    [InlineData("reads.fa")]
    [InlineData("reads.fa.gz")]
    public void A_stop_leaves_all_files_or_none(string name)
    {
        var sound = new ExportDisk();
        Export(name, sound, Engine.Token);
        Dictionary<string, string> whole = Contents();

        for (int stopping = 0; stopping < sound.Calls; stopping++)
        {
            using var stop = new CancellationTokenSource();
            var disk = new ExportDisk(call =>
            {
                if (call == stopping)
                {
                    stop.Cancel();
                }
            });
            if (stopping < sound.Calls - sound.Renames)
            {
                Assert.ThrowsAny<OperationCanceledException>(() => Export(name, disk, stop.Token));
                AssertUntouched(name);
            }
            else
            {
                Export(name, disk, stop.Token);
                Assert.Equal(whole, Contents());
            }
        }
    }

    [Fact]
    public void A_bad_record_after_much_was_written_leaves_nothing()
    {
        File.AppendAllText(reads, ">bad\nAC>GT\n");
        var disk = new ExportDisk();
        Engine.Fails(ErrorId.InvalidFasta, () => Export("reads.fa", disk, Engine.Token), "line 1202");
        Assert.True(disk.Calls > 0);
        AssertUntouched("reads.fa");
    }

    private void Export(string name, ExportDisk disk, CancellationToken cancellation)
    {
        if (Directory.Exists(scratch.PathOf("out")))
        {
            Directory.Delete(scratch.PathOf("out"), recursive: true);
        }

        Directory.CreateDirectory(scratch.PathOf("out/a"));
        scratch.Write($"out/a/{name}", Earlier);
        ReadExportOptions options = Exports.To(scratch.PathOf($"out/{{Name}}/{name}")) with { Disk = disk };
        using var export = new ReadExport(Barcodes, options, new Notices());
        var results = new ResultQueue<UncertainReadFile>();
        export.Run(Exports.Open(reads, blockCapacity: 10_000), results, cancellation);
        export.Finish(results);
    }

    private Dictionary<string, string> Contents() =>
        Directory
            .GetFiles(scratch.PathOf("out"), "*", SearchOption.AllDirectories)
            .ToDictionary(path => path, Exports.TextOf);

    private void AssertUntouched(string name)
    {
        string[] entries = Directory.GetFileSystemEntries(scratch.PathOf("out"), "*", SearchOption.AllDirectories);
        Assert.Equal(["a", name], entries.Select(Path.GetFileName).Order());
        Assert.Equal(Earlier, File.ReadAllText(scratch.PathOf($"out/a/{name}")));
    }
}
