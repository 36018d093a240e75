using System.Runtime.CompilerServices;

namespace UncertainPS.Patterns.Automata;

/// <summary>
/// The symbols with which every match of an automaton begins. No start is likelier than they are, and most starts that
/// a clue points to fail on them, for far less than a walk costs. For one thread.
/// </summary>
internal sealed class Opening(Nfa nfa, Letters letters)
{
    private const int Longest = 8;

    // The product is worked out in another order than a match's probability, and must not lose by rounding.
    private const double Leeway = 1 + 1e-6;

    private readonly int[] sets = SetsOf(nfa);
    private readonly SetChances chances = new(letters);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool MayReach(in DocumentView document, int start, double floor)
    {
        double product = Leeway;
        for (int offset = 0; offset < sets.Length && product >= floor; offset++)
        {
            if (!document.Has(start + offset))
            {
                return false;
            }

            chances.Fill(document.Text.Distribution(document.Wrap(start + offset)), document.Text.Alphabet);
            product = Scorer.Times(product, chances.Of(sets[offset]));
        }

        return product >= floor;
    }

    /// <summary>A mismatch may fall on any symbol, so then none is sure.</summary>
    private static int[] SetsOf(Nfa nfa)
    {
        var sets = new List<int>();
        NfaState state = nfa.States[Nfa.Start];
        while (nfa.Allowance == 0 && sets.Count < Longest && state.Kind is not (StateKind.Split or StateKind.Accept))
        {
            if (state.Kind == StateKind.Symbol)
            {
                sets.Add(state.Set);
            }

            state = nfa.States[state.Next];
        }

        return [.. sets];
    }
}
