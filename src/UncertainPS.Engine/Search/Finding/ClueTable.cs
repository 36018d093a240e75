using UncertainPS.Patterns;
using UncertainPS.Patterns.Automata;
using UncertainPS.Patterns.Clues;
using UncertainPS.Patterns.Trees;
using UncertainPS.Text;

namespace UncertainPS.Search.Finding;

/// <summary>A clue, and the number of the matcher whose starts it points to.</summary>
internal readonly record struct OwnedClue(int Matcher, Clue Clue);

/// <summary>A query's matchers for one kind of document, with their clues. It belongs to no alphabet.</summary>
internal sealed class ClueTable
{
    public const int NoClue = -1;

    // If exact pieces would propose more than this share of the starts, the scan's edit filter is faster than an index.
    private const double MostProposedByPieces = 1.0 / 500;

    private readonly List<int> firstMatcherOfPattern = [0];

    public ClueTable(Query query, SymbolKind kind)
    {
        Kind = kind;
        Folding = SymbolFolding.For(query.Options, kind);
        PassedOver = Ignorables.For(query.Options, kind);
        var chooser = new ClueChooser(kind, Folding, query.Edits ?? query.Mismatches);
        for (int pattern = 0; pattern < query.Patterns.Count; pattern++)
        {
            foreach (AutomatonMatcher matcher in query.AutomataOf(pattern, kind))
            {
                // The edit filter takes what is passed over out of the text, so it needs no loose clue.
                bool isLoose = PassedOver is not null && query.Edits is null;
                Clue[]? clues = isLoose
                    ? ClueChooser.Loose(matcher.Tree, PassedOver!)
                    : chooser.Choose(matcher.Tree, matcher.Longest);
                Add(matcher, clues);
            }

            firstMatcherOfPattern.Add(Matchers.Count);
        }

        if (query.Edits is not null && PassedOver is null)
        {
            ExactPieces = CutIntoPieces(query.Edits.Value);
            double proposed = chooser.ShareProposed([.. (ExactPieces ?? []).Select(piece => piece.Clue)]);
            ArePiecesRare = proposed <= MostProposedByPieces * Matchers.Count;
        }
    }

    public SymbolKind Kind { get; }

    public SymbolFolding Folding { get; }

    public SymbolSet? PassedOver { get; }

    /// <summary>By pattern, then strand.</summary>
    public List<AutomatonMatcher> Matchers { get; } = [];

    /// <summary>
    /// For each matcher, the places that its clues can have in a match. 0 if every start must be verified.
    /// </summary>
    public List<long> CluePlaces { get; } = [];

    public List<OwnedClue> Clues { get; } = [];

    /// <summary>
    /// For each matcher, the number of its one clue if that has every position of it; else <see cref="NoClue"/>.
    /// </summary>
    public List<int> WholeClues { get; } = [];

    /// <summary>
    /// For edits: clues of which the best guess of every match spells one. Null if some pattern has none.
    /// </summary>
    public List<OwnedClue>? ExactPieces { get; }

    public bool ArePiecesRare { get; }

    /// <summary>The most positions of any match.</summary>
    public int Longest { get; private set; }

    public (int First, int End) MatchersOf(int pattern) =>
        (firstMatcherOfPattern[pattern], firstMatcherOfPattern[pattern + 1]);

    private void Add(AutomatonMatcher matcher, Clue[]? clues)
    {
        bool isWhole =
            clues?.Length == 1 && clues[0].Positions.Length == matcher.Tree.Longest && matcher.Tree.HasFixedLength;
        WholeClues.Add(isWhole ? Clues.Count : NoClue);
        Clues.AddRange((clues ?? []).Select(clue => new OwnedClue(Matchers.Count, clue)));
        CluePlaces.Add(clues is null ? 0 : Math.Max(1, clues.Sum(clue => clue.Offsets)));
        Matchers.Add(matcher);
        Longest = Math.Max(Longest, matcher.Longest);
    }

    private List<OwnedClue>? CutIntoPieces(int edits)
    {
        var all = new List<OwnedClue>();
        foreach ((int matcher, Clue clue) in Clues)
        {
            Clue[]? pieces = clue.PiecesFor(edits);
            if (pieces is null)
            {
                return null;
            }

            all.AddRange(pieces.Select(piece => new OwnedClue(matcher, piece)));
        }

        return all;
    }
}
