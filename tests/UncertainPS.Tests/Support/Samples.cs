namespace UncertainPS.Tests.Support;

/// <summary>Real files from other producers. They are not ours to ship, so tests that need them are skipped where they are absent.</summary>
internal static class Samples
{
    public static string Repository { get; } = FindRepository();

    public static string PathOf(string relative)
    {
        string folder = Environment.GetEnvironmentVariable("UNCERTAINPS_SAMPLES")
            ?? Path.GetFullPath(Path.Combine(Repository, "..", "shared", "samples"));
        Assert.SkipUnless(
            Directory.Exists(folder),
            "The sample files are absent. Set UNCERTAINPS_SAMPLES to their folder."
        );
        return Path.Combine(folder, relative);
    }

    private static string FindRepository()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "UncertainPS.sln")))
        {
            folder = folder.Parent!;
        }

        return folder.FullName;
    }
}
