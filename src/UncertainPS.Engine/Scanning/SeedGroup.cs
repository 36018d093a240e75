using UncertainPS.Patterns;

namespace UncertainPS.Scanning;

/// <summary>Patterns that share one pass over the text or, without a table, those that are each scanned alone.</summary>
internal sealed record SeedGroup(List<int> Patterns, SeedTable? Table)
{
    // Below this many bound patterns, a vector scan for each is faster than one pass for all.
    private const int FewestInPass = 12;
    private const int UsualMostStrands = 2;

    // A seed that more than this share of all windows spell is no filter.
    private const double CommonestSeed = 1.0 / 200;
    private const double FalseAlarmsPerWindow = 1.0 / 256;

    private static readonly int[] SeedLengths = [SeedTable.LongestSeed, 12, 8, 6, 5, 4, 3, 2, 1];

    /// <summary>Gives each pattern the longest seeds that it has room for and shares with enough others.</summary>
    public static List<SeedGroup> Divide(
        List<int> patterns,
        Func<int, BoundPattern[]> boundOf,
        SymbolFrequencies frequencies
    )
    {
        if (patterns.Count * UsualMostStrands < FewestInPass)
        {
            return [new SeedGroup(patterns, Table: null)];
        }

        var groups = new List<SeedGroup>();
        List<Waiting> waiting = patterns.ConvertAll(pattern => new Waiting(pattern, RoomOf(boundOf(pattern))));
        foreach (int length in UsefulLengths(patterns.Count, frequencies))
        {
            List<int> members = waiting.FindAll(one => one.Room >= length).ConvertAll(one => one.Pattern);
            List<BoundPattern> bound = [.. members.SelectMany(boundOf)];
            if (bound.Count >= FewestInPass)
            {
                groups.Add(new SeedGroup(members, new SeedTable(length, bound)));
                waiting.RemoveAll(one => one.Room >= length);
            }
        }

        groups.Add(new SeedGroup(waiting.ConvertAll(one => one.Pattern), Table: null));
        return groups;
    }

    /// <summary>Longest first. Once a seed is rare, a longer one only meets more doubtful positions.</summary>
    private static IEnumerable<int> UsefulLengths(int patternCount, SymbolFrequencies frequencies)
    {
        double ChanceOfSeed(int length) => Math.Pow(frequencies.ChanceOfAgreeing, length);

        int shortestRare = SeedLengths.LastOrDefault(
            length => ChanceOfSeed(length) * patternCount <= FalseAlarmsPerWindow,
            SeedTable.LongestSeed
        );
        return SeedLengths.Where(length => length <= shortestRare && ChanceOfSeed(length) <= CommonestSeed);
    }

    private static int RoomOf(BoundPattern[] strands)
    {
        int room = int.MaxValue;
        foreach (BoundPattern bound in strands)
        {
            // A shared pass reads probabilities, which say nothing of a best guess.
            Anchor[] anchors = bound.Scoring == Scoring.BestGuess ? [] : bound.Anchors();
            int shortest = anchors.Length == 0 ? 0 : anchors.Min(anchor => anchor.Length);
            room = Math.Min(room, shortest);
        }

        return room;
    }

    /// <param name="Room">The length of the pattern's shortest anchor.</param>
    private readonly record struct Waiting(int Pattern, int Room);
}
