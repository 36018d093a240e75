using UncertainPS.Patterns;

namespace UncertainPS.Scanning;

/// <summary>Patterns that share one pass over the text, or, without a table, those that are each scanned alone.</summary>
internal sealed record SeedGroup(List<int> Patterns, SeedTable? Table, int LongestPattern)
{
    // Below this many readings, a vector scan for each is faster than one pass for all.
    private const int FewestReadings = 12;
    private const double CommonestSeed = 1.0 / 200;
    private const double FalseAlarmsPerWindow = 1.0 / 256;

    private static readonly int[] SeedLengths = [SeedTable.LongestSeed, 12, 8, 6, 5, 4, 3, 2, 1];

    /// <summary>Gives each pattern the longest seeds that it has room for and shares with enough others.</summary>
    public static List<SeedGroup> Divide(List<int> patterns, Func<int, BoundPattern[]> readingsOf, Census census)
    {
        if (patterns.Count * 2 < FewestReadings)
        {
            return [new SeedGroup(patterns, null, 0)];
        }

        var groups = new List<SeedGroup>();
        List<(int Pattern, int Room)> waiting = patterns.ConvertAll(pattern => (pattern, Room(readingsOf(pattern))));
        double Chance(int length) => Math.Pow(census.ChanceOfAgreeing, length);

        // A longer seed than is rare only meets more doubtful positions.
        int rare = SeedLengths.LastOrDefault(
            length => Chance(length) * patterns.Count <= FalseAlarmsPerWindow,
            SeedTable.LongestSeed
        );
        foreach (int length in SeedLengths.Where(length => length <= rare && Chance(length) <= CommonestSeed))
        {
            List<int> members = [.. waiting.Where(pair => pair.Room >= length).Select(pair => pair.Pattern)];
            List<(int Pattern, BoundPattern Reading)> readings =
            [
                .. members.SelectMany(pattern => readingsOf(pattern).Select(reading => (pattern, reading))),
            ];
            if (readings.Count >= FewestReadings)
            {
                groups.Add(
                    new SeedGroup(members, new SeedTable(length, readings), readings.Max(pair => pair.Reading.Length))
                );
                waiting.RemoveAll(pair => pair.Room >= length);
            }
        }

        groups.Add(new SeedGroup(waiting.ConvertAll(pair => pair.Pattern), null, 0));
        return groups;
    }

    private static int Room(BoundPattern[] readings) =>
        readings.Min(reading => reading.Anchors().DefaultIfEmpty().Min(anchor => anchor.Length));
}
