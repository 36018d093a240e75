using System.Runtime.InteropServices;
using UncertainPS.Patterns;
using UncertainPS.Scanning;
using UncertainPS.Simd;
using UncertainPS.Text;

namespace UncertainPS.Search.Finding;

/// <summary>Puts one pattern into the numbers of a block's alphabet: a bound pattern for each strand that can occur.</summary>
/// <param name="isIndexed">The pattern is about to be looked up in the block's index.</param>
internal delegate BoundPattern[] PatternBinder(int pattern, TextBlock text, bool isIndexed);

/// <summary>
/// Numbered patterns of fixed length in the numbers of one alphabet, with what scans for them. Each part is made on
/// first use, and a race only repeats the work.
/// </summary>
internal sealed class Binding(TextBlock sample, int patternCount, VectorWidth width, PatternBinder bind)
{
    private readonly Alphabet alphabet = sample.Alphabet;
    private readonly SymbolKind kinds = sample.Documents.Kinds;
    private BoundPattern[]?[]? boundPatterns;
    private Scanner[]?[]? scanners;
    private SymbolFrequencies? frequencies;
    private List<SeedGroup>? groupsOfAll;

    public int PatternCount => patternCount;

    public bool Fits(TextBlock text) => alphabet == text.Alphabet && kinds == text.Documents.Kinds;

    /// <summary>The result is not kept, since an index looks each pattern up once.</summary>
    public BoundPattern[] BindForIndex(int pattern, TextBlock text) => bind(pattern, text, isIndexed: true);

    /// <summary>Groups, for shared passes, all the patterns that can occur.</summary>
    public List<SeedGroup> GroupAll(TextBlock text)
    {
        if (groupsOfAll is null)
        {
            List<int> possible =
            [
                .. Enumerable.Range(0, patternCount).Where(pattern => Bound(pattern, text).Length > 0),
            ];
            groupsOfAll = Group(possible, text);
        }

        return groupsOfAll;
    }

    public List<SeedGroup> Group(List<int> patterns, TextBlock text) =>
        SeedGroup.Divide(patterns, pattern => Bound(pattern, text), FrequenciesOf(text));

    /// <summary>The most positions that a pattern covers here.</summary>
    public int LongestOf(int pattern, TextBlock text)
    {
        int longest = 0;
        foreach (BoundPattern bound in Bound(pattern, text))
        {
            longest = Math.Max(longest, bound.Length);
        }

        return longest;
    }

    /// <summary>Scans for one pattern alone, and leaves its hits in order.</summary>
    public void Scan(
        int pattern,
        TextBlock text,
        List<StartRange> ranges,
        Threshold threshold,
        HitList hits,
        CancellationToken cancellation
    )
    {
        Scanner[] strands = Scanners(pattern, text);
        foreach (Scanner scanner in strands)
        {
            scanner.Scan(text, CollectionsMarshal.AsSpan(ranges), threshold, width, hits, cancellation);
        }

        if (strands.Length > 1)
        {
            hits.EnsureSorted();
        }
    }

    private Scanner[] Scanners(int pattern, TextBlock text)
    {
        scanners ??= new Scanner[patternCount][];
        return scanners[pattern] ??= MakeScanners(pattern, text);
    }

    private Scanner[] MakeScanners(int pattern, TextBlock text) =>
        Array.ConvertAll(Bound(pattern, text), bound => new Scanner(bound, FrequenciesOf(text)));

    private BoundPattern[] Bound(int pattern, TextBlock text)
    {
        boundPatterns ??= new BoundPattern[patternCount][];
        return boundPatterns[pattern] ??= bind(pattern, text, isIndexed: false);
    }

    private SymbolFrequencies FrequenciesOf(TextBlock text) => frequencies ??= new SymbolFrequencies(text);
}
