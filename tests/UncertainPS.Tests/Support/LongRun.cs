namespace UncertainPS.Tests.Support;

/// <summary>UNCERTAINPS_SEEDS=2000 makes a long run of every seeded test.</summary>
internal static class LongRun
{
    public static int SeedsOr(int usual) =>
        int.TryParse(Environment.GetEnvironmentVariable("UNCERTAINPS_SEEDS"), out int asked) ? asked : usual;
}
