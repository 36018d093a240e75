using UncertainPS.Patterns;

namespace UncertainPS.Reads;

/// <summary>
/// The groups that reads are sorted into, and the patterns that lead to each. Patterns of one name share a bin, as
/// do all patterns when the output is not split by name. A text that several rows have is sought once.
/// </summary>
internal sealed class Bins
{
    public const string MatchedName = "matched";
    public const string AmbiguousName = "ambiguous";
    public const string UnmatchedName = "unmatched";

    private readonly List<string> names = [];
    private readonly Dictionary<string, int> binsByName = [];
    private readonly List<Pattern> sought = [];
    private readonly Dictionary<string, int> soughtByText = [];

    // By the number of a sought pattern, or of the two that a pair must have.
    private readonly List<List<int>> binsOfSingles = [];
    private readonly Dictionary<(int First, int Second), List<int>> binsOfDuals = [];

    /// <param name="patterns">As the user gave them.</param>
    /// <param name="splitsByName">Whether each name has a bin of its own.</param>
    /// <param name="hasMates">Without mates, a second column of patterns is left out.</param>
    public Bins(IEnumerable<Pattern> patterns, bool splitsByName, bool hasMates)
    {
        foreach (Pattern pattern in patterns)
        {
            string? mateText = hasMates ? pattern.MateText : null;
            int bin = BinOf(splitsByName ? NameOf(pattern, mateText) : MatchedName);
            List<int> rivals = BinsFor(pattern, mateText);
            if (!rivals.Contains(bin))
            {
                rivals.Add(bin);
            }
        }

        Ambiguous = names.Count;
        names.Add(AmbiguousName);
        Unmatched = names.Count;
        names.Add(UnmatchedName);
    }

    /// <summary>By bin: those of the patterns, then the two below.</summary>
    public IReadOnlyList<string> Names => names;

    public int Ambiguous { get; }

    public int Unmatched { get; }

    /// <summary>The patterns of the query. Hits name them by their number here.</summary>
    public IReadOnlyList<Pattern> Sought => sought;

    public bool HasDuals => binsOfDuals.Count > 0;

    /// <summary>The bins that want this pattern in either mate.</summary>
    public List<int> OfSingle(int pattern) => binsOfSingles[pattern];

    /// <summary>The bins that want these patterns in the first mate and the second. Null if none does.</summary>
    public List<int>? OfDual(int first, int second) => binsOfDuals.GetValueOrDefault((first, second));

    /// <summary>Some names that have the very same pattern, and so always tie. Empty if there are none.</summary>
    public string[] Indistinguishable()
    {
        List<int>? rivals = binsOfSingles.Concat(binsOfDuals.Values).FirstOrDefault(bins => bins.Count > 1);
        return rivals is null ? [] : [.. rivals.Select(bin => names[bin])];
    }

    private static string NameOf(Pattern pattern, string? mateText) =>
        pattern.Name ?? (mateText is null ? pattern.Text : $"{pattern.Text}+{mateText}");

    private int BinOf(string name)
    {
        if (binsByName.TryAdd(name, names.Count))
        {
            names.Add(name);
        }

        return binsByName[name];
    }

    private List<int> BinsFor(Pattern pattern, string? mateText)
    {
        int first = NumberOf(pattern);
        if (mateText is null)
        {
            return binsOfSingles[first];
        }

        int second = NumberOf(new Pattern(mateText, pattern.Name));
        binsOfDuals.TryAdd((first, second), []);
        return binsOfDuals[(first, second)];
    }

    private int NumberOf(Pattern pattern)
    {
        if (soughtByText.TryAdd(pattern.Text, sought.Count))
        {
            sought.Add(pattern);
            binsOfSingles.Add([]);
        }

        return soughtByText[pattern.Text];
    }
}
