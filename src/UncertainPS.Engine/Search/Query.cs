using UncertainPS.Patterns;
using UncertainPS.Patterns.Automata;
using UncertainPS.Patterns.Trees;
using UncertainPS.Search.Finding;
using UncertainPS.Search.Planning;
using UncertainPS.Search.Results;
using UncertainPS.Simd;
using UncertainPS.Text;

namespace UncertainPS.Search;

/// <summary>What every kind of search is asked.</summary>
internal sealed record Query(IReadOnlyList<Pattern> Patterns, Threshold Threshold)
{
    private readonly QueryMatchers matchers = new();

    /// <summary>
    /// The user gave no threshold, so a scan warns of what the best guess spells and the threshold drops.
    /// </summary>
    public bool HasDefaultThreshold { get; init; }

    public PatternSyntax Syntax { get; init; }

    public int Mismatches { get; init; }

    /// <inheritdoc cref="PatternOptions.Edits"/>
    public int? Edits { get; init; }

    public bool WholeWord { get; init; }

    public IgnoredText Ignore { get; init; }

    /// <inheritdoc cref="PatternOptions.MinimumOverlap"/>
    public int MinimumOverlap { get; init; }

    /// <inheritdoc cref="PatternOptions.Circular"/>
    public bool Circular { get; init; }

    /// <summary>Hits that compete for a site all count.</summary>
    public bool KeepsEveryStart { get; init; }

    public bool BothStrands { get; init; }

    public bool CaseSensitive { get; init; }

    /// <summary>The last position of a document, from 1, at which a match may start; null for any.</summary>
    public long? MaximumStart { get; init; }

    /// <summary>A match must start in a document's first so many positions, or end in its last; null for any.</summary>
    public long? NearEnd { get; init; }

    /// <summary>Search at the index's step below the threshold.</summary>
    public bool Approximate { get; init; }

    /// <summary>Join the overlapping matches of one pattern on one strand.</summary>
    public bool Merge { get; init; }

    /// <summary>Keep only each document's best results over all patterns.</summary>
    public bool BestPerDocument { get; init; }

    /// <summary>The positions to show on either side of a match.</summary>
    public int Context { get; init; }

    public VectorWidth Width { get; init; } = VectorWidths.Best;

    public Routing Routing { get; init; }

    public ISearchObserver? Observer { get; init; }

    public PatternOptions Options =>
        new(Syntax, Mismatches, BothStrands, CaseSensitive)
        {
            Edits = Edits,
            WholeWord = WholeWord,
            Ignore = Ignore,
            MinimumOverlap = MinimumOverlap,
            Circular = Circular,
        };

    /// <summary>
    /// Every pattern is a row of terms. If one is not, the <see cref="AutomatonFinder"/> seeks them all.
    /// </summary>
    public bool IsPlain =>
        Options.ArePlain && (Syntax != PatternSyntax.Iupac || Patterns.All(pattern => pattern.IsPlain(Options)));

    /// <summary>Whether some hits may compete for a site.</summary>
    public bool ChoosesSites => !KeepsEveryStart && !IsPlain;

    /// <summary>Whether a hit's fate depends on the other hits of its document.</summary>
    public bool IsReduced => Merge || BestPerDocument || ChoosesSites;

    /// <summary>
    /// The positions that a cut must leave on either side of each start, so that one block holds a whole match with its
    /// context. Null if documents must stay whole.
    /// </summary>
    public int? Margin()
    {
        if (Circular)
        {
            return null;
        }

        bool isPlain = IsPlain;
        long longest = 0;
        foreach (Pattern pattern in Patterns)
        {
            // An automaton also looks at the position on either side of its match.
            longest = Math.Max(longest, isPlain ? pattern.MostSymbols : LongestMatch(pattern) + 1L);
        }

        // A piece that goes on this far beyond a match shows that the match is not near the document's end.
        long beyond = Math.Max(Context, Math.Min(NearEnd ?? 0, int.MaxValue));
        return int.CreateSaturating(longest + beyond);
    }

    /// <summary>Every match object is made here.</summary>
    public UncertainMatch Describe(TextBlock text, int document, Hit hit) => MatchMaker.Make(this, text, document, hit);

    /// <inheritdoc cref="QueryMatchers.Automata"/>
    public AutomatonMatcher[] AutomataOf(int pattern, SymbolKind kind) => matchers.Automata(this, pattern, kind);

    /// <inheritdoc cref="QueryMatchers.Of"/>
    public Matcher MatcherOf(in DocumentView document, Hit hit) => matchers.Of(this, document, hit);

    private int LongestMatch(Pattern pattern)
    {
        // Nucleotides are cut as characters are.
        int longest = 0;
        foreach (SymbolKind kind in (SymbolKind.Characters | SymbolKind.AnyTokens).Each())
        {
            foreach (PatternNode strand in pattern.Trees(kind, Options))
            {
                longest = Math.Max(longest, AutomatonMatcher.LongestMatch(strand, Options, kind));
            }
        }

        return longest;
    }
}
