using System.Globalization;
using UncertainPS.Indexing;
using UncertainPS.Indexing.Bounds;
using UncertainPS.Indexing.Sorting;
using UncertainPS.Indexing.Transform;
using UncertainPS.Search;
using UncertainPS.Search.Planning;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Tests.Indexing;

/// <summary>Makes the tables of the example in docs/design.md from the engine, and holds the page to them.</summary>
public sealed class DesignPageTests
{
    private const string Notation = "B[A:0.6,O:0.4]N[A:0.7,O:0.3]N[A:0.8,O:0.2]";
    private const int Copies = 64;

    private static readonly IndexSettings Settings = new(MinimumThreshold: 0.25);
    private static readonly string Page = File.ReadAllText(Path.Join(Samples.Repository, "docs", "design.md"));

    private readonly PlannedSegment single = new([Engine.Parse(Notation)], Settings);

    [Fact]
    public void The_transformed_text()
    {
        TransformedText text = Transform().Text;
        string spelled = string.Concat(Enumerable.Range(0, text.Keys.Length).Select(offset => Spell(text, offset)));

        AssertOnPage([$"'{Notation}'"]);
        AssertOnPage([$"symbol  {string.Join("  ", spelled.ToCharArray())}", "```"]);
    }

    [Fact]
    public void The_sorted_entries()
    {
        var rows = new List<string>();
        foreach ((int rank, (string suffix, Entry entry)) in SortedSuffixes().Index())
        {
            rows.Add(Row(rank, $"`{suffix}`", entry.Start + 1, entry.Shortest));
        }

        AssertOnPage(rows);
    }

    [Fact]
    public void The_length_bounds_of_the_copies()
    {
        const int BlocksPerSuffix = Copies / EntryBlocks.Size;
        LengthBounds bounds = IndexCopies().Segment.Lengths;
        var rows = new List<string>();
        foreach ((int rank, (string suffix, _)) in SortedSuffixes().Index())
        {
            if (!suffix.StartsWith('A'))
            {
                continue;
            }

            var blocks = new BlockRange(rank * BlocksPerSuffix, (rank + 1) * BlocksPerSuffix);
            string BestAt(int length)
            {
                ushort score = bounds.ScoresAt(length).NthLargest(blocks, 1);
                double probability = QuantizedScore.LeastProbability(score);

                // No query reads a block's bound for a length that its suffixes do not have.
                return length > suffix.TrimEnd('$').Length
                    ? "–"
                    : probability.ToString("0.00", CultureInfo.InvariantCulture);
            }

            rows.Add(Row($"{blocks.First} to {blocks.End - 1}", $"`{suffix}`", BestAt(1), BestAt(2), BestAt(3)));
        }

        AssertOnPage(rows);
    }

    [Fact]
    public void The_queries()
    {
        using UncertainIndex index = Engine.Index([Engine.Parse(Notation)], Settings);
        string RowFor(string pattern, double threshold)
        {
            EntryRange range = single.Segment.Entries.Find(single.Bind(pattern).Keys);
            IEnumerable<int> ranks = Enumerable.Range(range.First, range.Count);
            IEnumerable<int> counting = ranks.Where(rank => single.Segment.Entries[rank].Shortest <= pattern.Length);
            Query query = Engine.Ask(pattern, threshold) with { Routing = Routing.Index };
            IEnumerable<string> matches = Engine
                .Find(query, new IndexSource(index))
                .Select(match => FormattableString.Invariant($"{match.Probability:0.###} at {match.Start}"));
            return Row($"`{pattern}`", threshold, Listed(ranks), Listed(counting), Listed(matches));
        }

        AssertOnPage([RowFor("ANA", 0.5), RowFor("ON", 0.25), RowFor("N", 0.25)]);
    }

    [Fact]
    public void The_entries_that_bounds_spare()
    {
        PlannedSegment copies = IndexCopies();
        int range = copies.RangeSize("ANA");
        string RowFor(string wanted, double threshold, bool bestPerDocument)
        {
            long visited = copies.Plan(Engine.Ask("ANA", threshold), bestPerDocument).Entries;
            return Row(wanted, threshold, range, visited);
        }

        AssertOnPage([
            RowFor("Every match", 0.25, bestPerDocument: false),
            RowFor("Every match", 0.5, bestPerDocument: false),
            RowFor("Every match", 0.6, bestPerDocument: false),
            RowFor("Each document's best", 0.25, bestPerDocument: true),
        ]);
    }

    private static PlannedSegment IndexCopies() =>
        new(Enumerable.Range(0, Copies).Select(i => Engine.Parse(Notation, $"d{i}")), Settings);

    private static string Listed<T>(IEnumerable<T> items) => string.Join(", ", items);

    private static string Row(params object[] cells) =>
        $"| {string.Join(" | ", cells.Select(cell => Convert.ToString(cell, CultureInfo.InvariantCulture)))} |";

    private static void AssertOnPage(List<string> lines)
    {
        string passage = string.Join('\n', lines);
        bool isThere = Page.ReplaceLineEndings("\n").Contains(passage, StringComparison.Ordinal);
        Assert.True(isThere, $"docs/design.md should have:\n{passage}");
    }

    private Transformation Transform()
    {
        var heavy = new HeavyText(single.Segment.Text, Settings);
        var cores = new ParallelOptions { MaxDegreeOfParallelism = 1 };
        return Transformer.Run(heavy, HorizonChoice.For(heavy, Settings, long.MaxValue, cores), cores);
    }

    private List<(string Suffix, Entry Entry)> SortedSuffixes()
    {
        (TransformedText text, bool[] isEntry, _) = Transform();
        SortedEntries.Build(text, isEntry, new ParallelOptions { MaxDegreeOfParallelism = 1 }, out int[] offsets);
        return [.. offsets.Select(offset => (SuffixAt(text, offset), text.EntryAt(offset)))];
    }

    private string SuffixAt(TransformedText text, int offset)
    {
        string symbol = Spell(text, offset);
        return symbol == "$" ? symbol : symbol + SuffixAt(text, offset + 1);
    }

    private string Spell(TransformedText text, int offset)
    {
        int key = text.Keys.Key(offset);
        if (key == 0)
        {
            return "$";
        }

        Alphabet alphabet = single.Segment.Text.Alphabet;
        return alphabet[Array.IndexOf(alphabet.Keys(caseSensitive: false), key)];
    }
}
