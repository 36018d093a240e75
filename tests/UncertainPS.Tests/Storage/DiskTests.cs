using UncertainPS.Storage;

namespace UncertainPS.Tests.Storage;

public sealed class DiskTests
{
    [Fact]
    public void Free_space_is_known_for_a_local_folder()
    {
        using var scratch = new Scratch();
        Assert.InRange(Disk.Real.FreeSpace(scratch.Folder) ?? 0, 1, new DriveInfo(scratch.Folder).TotalSize);
    }

    [Fact]
    public void Free_space_is_unknown_for_a_folder_that_is_not_there()
    {
        using var scratch = new Scratch();
        Assert.Null(Disk.Real.FreeSpace(scratch.PathOf("absent")));
    }

    [Fact]
    public void Free_space_is_known_on_a_UNC_path()
    {
        string? share = Environment.GetEnvironmentVariable("UNCERTAINPS_SHARE");
        Assert.SkipWhen(share is null, "Set UNCERTAINPS_SHARE to a Windows share that may be written.");
        Assert.True(Disk.Real.FreeSpace(share) > 0);
    }
}
