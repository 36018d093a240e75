using System.Collections.Concurrent;
using UncertainPS.Patterns.Trees;
using UncertainPS.Text;

namespace UncertainPS.Patterns.Clues;

/// <summary>
/// Lists the symbols of one alphabet that the positions of clues accept. Safe to call from several threads.
/// </summary>
internal sealed class ClueSpeller(Alphabet alphabet, SymbolFolding folding)
{
    // No alphabet has the empty symbol.
    private static readonly string[] Nothing = [""];

    private readonly ConcurrentDictionary<SymbolSet, string[]> membersOfSet = new();
    private ILookup<string, string>? symbolsByFolding;

    private ILookup<string, string> SymbolsByFolding =>
        symbolsByFolding ??= Enumerable
            .Range(1, alphabet.Keys(caseSensitive: true).Length - 1)
            .Select(symbol => alphabet[symbol])
            .ToLookup(folding.Fold);

    public List<Term> TermsOf(Clue clue) => [.. clue.Positions.Select(sets => new Term(MembersOf(sets), Place: 0))];

    /// <summary>Null for a position that accepts anything.</summary>
    public string[]? MembersOf(SymbolSet[] sets)
    {
        if (Array.Exists(sets, set => set.AcceptsUnlisted))
        {
            return null;
        }

        string[] members = sets.Length == 1 ? MembersOf(sets[0]) : [.. sets.SelectMany(MembersOf)];
        return members.Length == 0 ? Nothing : members;
    }

    private string[] MembersOf(SymbolSet set) =>
        set is ListedSet listed && folding.FoldsOnlyCase ? listed.Members : membersOfSet.GetOrAdd(set, FindMembers);

    private string[] FindMembers(SymbolSet set)
    {
        if (set is ListedSet listed)
        {
            return [.. listed.Folded.SelectMany(folded => SymbolsByFolding[folded])];
        }

        return [.. SymbolsByFolding.Where(symbols => set.Contains(symbols.Key)).SelectMany(symbols => symbols)];
    }
}
