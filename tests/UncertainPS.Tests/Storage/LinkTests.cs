using UncertainPS.Storage;

namespace UncertainPS.Tests.Storage;

/// <summary>Links with .. in their targets, in a tree where home/work is a link to the folder disk/project.</summary>
public sealed class LinkTests : IDisposable
{
    private const string NeedsUnix = "On Windows only an administrator may make links.";

    private readonly Scratch scratch = new();

    [Theory]
    [InlineData("home/work/link", "../data")]
    [InlineData("home/link", "work/../data")]
    [InlineData("home/link", "work/second")]
    public void A_link_leads_where_the_system_takes_it(string name, string target)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), NeedsUnix);
        Directory.CreateDirectory(scratch.PathOf("disk/project"));
        Directory.CreateDirectory(scratch.PathOf("home"));
        Directory.CreateSymbolicLink(scratch.PathOf("home/work"), "../disk/project");
        File.CreateSymbolicLink(scratch.PathOf("disk/project/second"), "../data");
        string wanted = scratch.Write("disk/data", "old");
        string unrelated = scratch.Write("home/data", "unrelated");
        string link = scratch.PathOf(name);
        File.CreateSymbolicLink(link, target);

        using (var file = new AtomicFile(link, overwrite: true))
        {
            file.Stream.Write("new"u8);
            file.Commit();
        }

        Assert.Equal(("new", "unrelated"), (File.ReadAllText(wanted), File.ReadAllText(unrelated)));
        Assert.Equal(FileStamp.Of(wanted), FileStamp.Of(link));
        Assert.Equal(FileIdentity.WithoutLinks(wanted), FileIdentity.WithoutLinks(link));
    }

    [Fact]
    public void Links_in_a_loop_lead_to_no_file()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), NeedsUnix);
        string link = scratch.PathOf("one");
        File.CreateSymbolicLink(link, "other");
        File.CreateSymbolicLink(scratch.PathOf("other"), "one");

        Assert.Throws<IOException>(() => new AtomicFile(link, overwrite: true));
        Assert.False(FileStamp.Of(link).IsKnown);
        Assert.Equal(link, FileIdentity.WithoutLinks(link));
    }

    public void Dispose() => scratch.Dispose();
}
