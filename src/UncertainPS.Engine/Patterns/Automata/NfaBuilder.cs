using UncertainPS.Patterns.Trees;

namespace UncertainPS.Patterns.Automata;

/// <summary>
/// Thompson's construction, from the pattern's end to its start: each part is built knowing the state that follows it.
/// An edit may insert positions on either side of any symbol that is not protected.
/// </summary>
internal sealed class NfaBuilder
{
    private readonly Dictionary<SymbolSet, int> setNumbers = [];
    private bool isProtected;

    // Parts that add no state must not be repeated without end either.
    private int partsBuilt;

    public List<NfaState> States { get; } = [];

    public List<SymbolSet> Sets { get; } = [];

    /// <returns>The state to start in.</returns>
    public int Build(PatternNode pattern)
    {
        int accept = Add(new NfaState(StateKind.Accept));
        return Build(pattern, next: accept);
    }

    public int NumberOf(SymbolSet set)
    {
        if (setNumbers.TryAdd(set, Sets.Count))
        {
            Sets.Add(set);
        }

        return setNumbers[set];
    }

    private int Build(PatternNode node, int next)
    {
        partsBuilt++;
        if (Math.Max(partsBuilt, States.Count) > Nfa.MostStates)
        {
            throw Nfa.TooManyStates();
        }

        return node switch
        {
            SymbolNode symbol => AddSymbol(symbol.Set, next, isAsWritten: true),
            SequenceNode sequence => BuildSequence(sequence, next),
            AlternativesNode alternatives => AddChoice([.. alternatives.Options.Select(option => Build(option, next))]),
            RepeatNode repeat => BuildRepeat(repeat, next),
            AssertionNode assertion => Add(new NfaState(StateKind.Assertion, next) { Assertion = assertion.Kind }),
            ProtectedNode part => BuildProtected(part, next),
            _ => BuildLattice((LatticeNode)node, next),
        };
    }

    private int BuildSequence(SequenceNode sequence, int next)
    {
        for (int i = sequence.Parts.Length - 1; i >= 0; i--)
        {
            next = Build(sequence.Parts[i], next);
        }

        return next;
    }

    private int BuildRepeat(RepeatNode repeat, int next)
    {
        int start = next;

        // No match is long enough to tell a larger count from no bound at all.
        if (repeat.Most > PatternNode.LongestSpan + PatternOptions.MostEdits)
        {
            start = Add(new NfaState(StateKind.Split));
            int body = Build(repeat.Body, next: start);
            States[start] = new NfaState(StateKind.Split, body) { Other = next };
        }
        else
        {
            for (int optional = repeat.Least; optional < repeat.Most; optional++)
            {
                start = AddChoice([Build(repeat.Body, start), next]);
            }
        }

        for (int required = 0; required < repeat.Least; required++)
        {
            start = Build(repeat.Body, start);
        }

        return start;
    }

    private int BuildProtected(ProtectedNode part, int next)
    {
        int after = WithGap(next);
        isProtected = true;
        int start = Build(part.Body, after);
        isProtected = false;
        return WithGap(start);
    }

    private int BuildLattice(LatticeNode lattice, int next)
    {
        ILookup<int, LatticeStep> stepsFrom = lattice.Steps.ToLookup(step => step.From);
        int[] stateAt = new int[lattice.LastPoint + 1];
        stateAt[lattice.LastPoint] = next;
        for (int point = lattice.LastPoint - 1; point >= 0; point--)
        {
            int[] ways = [.. stepsFrom[point].Select(step => AddSymbol(step.Set, stateAt[step.To], step.IsAsWritten))];
            stateAt[point] = AddChoice(ways);
        }

        return stateAt[0];
    }

    private int AddSymbol(SymbolSet set, int next, bool isAsWritten)
    {
        Editing asWritten = isProtected ? Editing.Protected : Editing.Allowed;
        int after = isProtected ? next : WithGap(next);
        var symbol = new NfaState(StateKind.Symbol, after)
        {
            Set = NumberOf(set),
            Editing = isAsWritten ? asWritten : Editing.Never,
            AllowsInsertion = !isProtected,
        };
        return Add(symbol);
    }

    private int WithGap(int next) =>
        States[next].AllowsInsertion ? next : Add(new NfaState(StateKind.Gap, next) { AllowsInsertion = true });

    private int AddChoice(int[] ways)
    {
        int start = ways[^1];
        for (int i = ways.Length - 2; i >= 0; i--)
        {
            start = Add(new NfaState(StateKind.Split, ways[i]) { Other = start });
        }

        return start;
    }

    private int Add(NfaState state)
    {
        States.Add(state);
        return States.Count - 1;
    }
}
