using System.Runtime.CompilerServices;
using UncertainPS.Patterns.Trees;

namespace UncertainPS.Patterns.Automata;

/// <summary>
/// Numbers the symbols that an automaton cannot tell apart with one <em>letter</em>, as they are met. It goes by their
/// spelling, so it serves every alphabet. For one thread.
/// </summary>
internal sealed class Letters
{
    /// <summary>What a position leaves unlisted.</summary>
    public const int Unlisted = 0;

    /// <summary>What lies past a document's end. No set accepts it.</summary>
    public const int Edge = 1;

    private readonly Nfa nfa;
    private readonly List<(bool[] InSet, Neighbour Neighbour)> letters;
    private readonly Dictionary<int[], int> letterOfTraits = new(SameNumbers.Instance);

    // 0 until the character is met, since no symbol has that letter.
    private readonly int[] letterOfAscii = new int[128];
    private Dictionary<string, int>? letterOfSymbol;

    public Letters(Nfa nfa)
    {
        this.nfa = nfa;
        letters =
        [
            (Array.ConvertAll(nfa.Sets, set => set.AcceptsUnlisted), Neighbour.Unlisted),
            (new bool[nfa.Sets.Length], Neighbour.Edge),
        ];
    }

    public int Count => letters.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Of(string symbol)
    {
        bool isAscii = symbol.Length == 1 && symbol[0] < letterOfAscii.Length;
        int letter = isAscii ? letterOfAscii[symbol[0]] : 0;
        return letter != 0 ? letter : LookUp(symbol, isAscii);
    }

    /// <summary>For each of the automaton's sets, whether it accepts the letter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool[] InSets(int letter) => letters[letter].InSet;

    public Neighbour NeighbourOf(int letter) => letters[letter].Neighbour;

    private int LookUp(string symbol, bool isAscii)
    {
        if (isAscii)
        {
            letterOfAscii[symbol[0]] = Classify(symbol);
            return letterOfAscii[symbol[0]];
        }

        letterOfSymbol ??= [];
        if (!letterOfSymbol.TryGetValue(symbol, out int letter))
        {
            letter = Classify(symbol);
            letterOfSymbol.Add(symbol, letter);
        }

        return letter;
    }

    private int Classify(string symbol)
    {
        string folded = nfa.Folding.Fold(symbol);
        bool[] inSet = Array.ConvertAll(nfa.Sets, set => set.Contains(folded));
        Neighbour neighbour = nfa.HasAssertions ? Assertions.NeighbourOf(symbol) : Neighbour.NonWord;
        int[] traits = [(int)neighbour, .. Enumerable.Range(0, inSet.Length).Where(set => inSet[set])];
        if (letterOfTraits.TryAdd(traits, letters.Count))
        {
            letters.Add((inSet, neighbour));
        }

        return letterOfTraits[traits];
    }
}
