using UncertainPS.Patterns;
using UncertainPS.Scanning;
using UncertainPS.Text;

namespace UncertainPS.Search;

/// <summary>A query's patterns in the numbers of one alphabet. Each part is made on first use; a race only repeats the work.</summary>
internal sealed class Binding(Query query, TextBlock sample, MissingSymbols missing)
{
    private readonly Alphabet alphabet = sample.Alphabet;
    private readonly SymbolKind kinds = sample.Documents.Kinds;
    private readonly PatternOptions options = query.Options;
    private BoundPattern[]?[]? readings;
    private Scanner[]?[]? scanners;
    private Census? census;
    private List<SeedGroup>? groups;

    public bool Fits(TextBlock text) => alphabet == text.Alphabet && kinds == text.Documents.Kinds;

    /// <summary>Not kept: an index looks each pattern up once.</summary>
    public BoundPattern[] Bind(int pattern, TextBlock text, bool isIndexed)
    {
        BoundPattern[] bound = query.Patterns[pattern].Bind(alphabet, kinds, options);
        missing.Observe(pattern, bound, text, isIndexed);
        return bound;
    }

    public Scanner[] Scanners(int pattern, TextBlock text) =>
        (scanners ??= new Scanner[query.Patterns.Count][])[pattern] ??= [
            .. Readings(pattern, text).Select(reading => new Scanner(pattern, reading, CensusOf(text))),
        ];

    /// <summary>All patterns that can occur.</summary>
    public List<SeedGroup> Groups(TextBlock text) =>
        groups ??= Groups(
            [.. Enumerable.Range(0, query.Patterns.Count).Where(pattern => Readings(pattern, text).Length > 0)],
            text
        );

    public List<SeedGroup> Groups(List<int> patterns, TextBlock text) =>
        SeedGroup.Divide(patterns, pattern => Readings(pattern, text), CensusOf(text));

    private BoundPattern[] Readings(int pattern, TextBlock text) =>
        (readings ??= new BoundPattern[query.Patterns.Count][])[pattern] ??= Bind(pattern, text, isIndexed: false);

    private Census CensusOf(TextBlock text) => census ??= new Census(text);
}
