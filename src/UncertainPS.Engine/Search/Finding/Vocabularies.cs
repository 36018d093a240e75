using UncertainPS.Patterns;
using UncertainPS.Patterns.Trees;
using UncertainPS.Text;

namespace UncertainPS.Search.Finding;

/// <summary>Works out the <see cref="Vocabulary"/> of patterns, and of clues.</summary>
internal static class Vocabularies
{
    /// <summary>A plain pattern names every symbol that it accepts.</summary>
    public static Vocabulary OfPlainPatterns(Query query, SymbolKind kinds)
    {
        var named = new List<string>();
        foreach (SymbolKind kind in kinds.Each())
        {
            IEnumerable<List<Term>> strands = query.Patterns.SelectMany(pattern => pattern.Terms(kind, query.Options));
            named.AddRange(strands.SelectMany(terms => terms).SelectMany(term => term.Members ?? []).Distinct());
        }

        return new Vocabulary(named, Matters: _ => false);
    }

    public static Vocabulary OfClues(ClueTable table)
    {
        HashSet<SymbolSet> sets = [.. table.Clues.SelectMany(owned => owned.Clue.Positions).SelectMany(sets => sets)];
        if (table.PassedOver is not null)
        {
            sets.Add(table.PassedOver);
        }

        List<ListedSet> listed = [.. sets.OfType<ListedSet>()];
        HashSet<string> listedFoldings = [.. listed.SelectMany(set => set.Folded)];
        List<SymbolSet> open = [.. sets.Where(set => set is not ListedSet && !set.AcceptsUnlisted)];
        bool Matters(string symbol)
        {
            string folded = table.Folding.Fold(symbol);
            return listedFoldings.Contains(folded) || open.Exists(set => set.Contains(folded));
        }

        // Naming these at once spares binding the clues again as each turns up.
        IEnumerable<string> likely = table.Kind == SymbolKind.Nucleotides ? [] : LatinCharacters().Where(Matters);
        return new Vocabulary(listed.SelectMany(set => set.Members).Concat(likely), Matters);
    }

    private static IEnumerable<string> LatinCharacters() =>
        Enumerable.Range(' ', 'ÿ' - ' ' + 1).Select(code => Symbols.Of((char)code));
}
