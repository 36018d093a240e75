using System.Runtime.InteropServices;
using UncertainPS.Patterns;
using UncertainPS.Patterns.Automata;
using UncertainPS.Text;

namespace UncertainPS.Search;

/// <summary>
/// Keeps the matchers of a query's patterns, so that each is made once. Safe to call from several threads.
/// </summary>
internal sealed class QueryMatchers
{
    private Dictionary<Key, AutomatonMatcher[]>? automata;
    private Dictionary<Key, BoundStrands>? lastBound;

    /// <summary>One for each strand. None if this kind of document cannot parse the pattern.</summary>
    public AutomatonMatcher[] Automata(Query query, int pattern, SymbolKind kind)
    {
        var key = new Key(query.Patterns[pattern], pattern, kind, query.Options);
        lock (this)
        {
            automata ??= [];
            ref AutomatonMatcher[]? strands = ref CollectionsMarshal.GetValueRefOrAddDefault(automata, key, out _);
            return strands ??= key.Pattern.Automata(kind, key.Options, pattern);
        }
    }

    /// <summary>The matcher that verified a hit.</summary>
    public Matcher Of(Query query, in DocumentView document, Hit hit)
    {
        IEnumerable<Matcher> strands = query.Patterns[hit.Pattern].IsPlain(query.Options)
            ? Bound(query, hit.Pattern, document.Kind, document.Text.Alphabet)
            : Automata(query, hit.Pattern, document.Kind);
        return strands.First(strand => strand.IsReverse == hit.IsReverse);
    }

    private BoundPattern[] Bound(Query query, int pattern, SymbolKind kind, Alphabet alphabet)
    {
        var key = new Key(query.Patterns[pattern], pattern, kind, query.Options);
        lock (this)
        {
            lastBound ??= [];
            ref BoundStrands last = ref CollectionsMarshal.GetValueRefOrAddDefault(lastBound, key, out _);
            if (last.Alphabet != alphabet)
            {
                last = new BoundStrands(alphabet, key.Pattern.Bind(alphabet, kind, key.Options, pattern));
            }

            return last.Strands;
        }
    }

    private readonly record struct BoundStrands(Alphabet Alphabet, BoundPattern[] Strands);

    /// <summary>Copies of a query share one store, and may differ in any of these.</summary>
    private readonly record struct Key(Pattern Pattern, int Number, SymbolKind Kind, PatternOptions Options);
}
