using System.Runtime.CompilerServices;
using UncertainPS.Patterns.Trees;

namespace UncertainPS.Patterns.Automata;

/// <summary>
/// An NFA made deterministic, a state at a time as texts reach them. Every world takes exactly one path through it, so
/// adding up paths counts each world once. For one thread.
/// </summary>
internal sealed class Dfa(Nfa nfa)
{
    // In the four-byte numbers of Size. A state's threads are also in its key.
    private const int SizeOfTransition = 4;
    private const int SizeOfThread = 2;

    private readonly int mismatchCounts = nfa.Allowance + 1;
    private readonly Dictionary<int[], DfaState> states = new(SameNumbers.Instance);
    private readonly DfaState?[] starts = new DfaState?[(int)Neighbour.Unlisted + 1];
    private readonly HashSet<int> closure = [];
    private readonly Stack<int> unvisited = new();

    public Letters Letters { get; } = new(nfa);

    public int StateCount => states.Count;

    /// <summary>About the four-byte numbers that the states hold.</summary>
    public long Size { get; private set; }

    /// <summary>The state in which no match is under way, at a document's start.</summary>
    public DfaState Idle => StateOf([], Neighbour.Edge);

    /// <summary>The state in which one match begins.</summary>
    public DfaState StartAfter(Neighbour before) =>
        starts[(int)before] ??= StateOf([Pack(Nfa.Start, mismatches: 0, isLate: false)], before);

    /// <summary>
    /// The same state with another match beginning. A late one's ending is told apart from the others'.
    /// </summary>
    public DfaState WithNewThread(DfaState state, bool isLate)
    {
        DfaState? known = isLate ? state.WithLateThread : state.WithEarlyThread;
        if (known is not null)
        {
            return known;
        }

        DfaState added = StateOf([.. state.Threads, Pack(Nfa.Start, mismatches: 0, isLate)], state.Before);
        if (isLate)
        {
            state.WithLateThread = added;
        }
        else
        {
            state.WithEarlyThread = added;
        }

        return added;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Transition Step(DfaState state, int letter)
    {
        Transition[] known = state.Transitions;
        return letter < known.Length && known[letter].Next is not null ? known[letter] : AddTransition(state, letter);
    }

    /// <summary>Frees the states. None that was given out may be used again.</summary>
    public void Forget()
    {
        states.Clear();
        Array.Clear(starts);
        Size = 0;
    }

    /// <summary>A thread as one number, so that threads sort by state and then by mismatches.</summary>
    private int Pack(int state, int mismatches, bool isLate)
    {
        int lateBit = isLate ? 1 : 0;
        int stateAndMismatches = (state * mismatchCounts) + mismatches;
        return (stateAndMismatches << 1) | lateBit;
    }

    private (int State, int Mismatches, bool IsLate) Unpack(int thread)
    {
        (int state, int mismatches) = Math.DivRem(thread >> 1, mismatchCounts);
        return (state, mismatches, IsLate: (thread & 1) != 0);
    }

    private Transition AddTransition(DfaState state, int letter)
    {
        Neighbour after = Letters.NeighbourOf(letter);
        Close(state.Threads, assertion => assertion.Holds(state.Before, after));
        Endings endings = EndingsOfClosure();
        var transition = new Transition(StateOf(ThreadsAfter(letter), after), endings);
        if (letter >= state.Transitions.Length)
        {
            Transition[] grown = state.Transitions;
            Size += SizeOfTransition * (Letters.Count - grown.Length);
            Array.Resize(ref grown, Letters.Count);
            state.Transitions = grown;
        }

        state.Transitions[letter] = transition;
        return transition;
    }

    private List<int> ThreadsAfter(int letter)
    {
        bool[] inSet = Letters.InSets(letter);
        var threads = new List<int>();
        foreach (int thread in closure)
        {
            (int number, int mismatches, bool isLate) = Unpack(thread);
            NfaState state = nfa.States[number];
            if (state.Kind != StateKind.Symbol)
            {
                continue;
            }

            if (inSet[state.Set])
            {
                threads.Add(Pack(state.Next, mismatches, isLate));
            }
            else if (state.Editing == Editing.Allowed && mismatches < nfa.Allowance)
            {
                threads.Add(Pack(state.Next, mismatches + 1, isLate));
            }
        }

        return threads;
    }

    private DfaState StateOf(List<int> threads, Neighbour before)
    {
        before = nfa.HasAssertions ? before : Neighbour.Edge;
        int[] best = WithoutOutdone(threads);
        int[] key = [(int)before, .. best];
        if (states.TryGetValue(key, out DfaState? known))
        {
            return known;
        }

        var state = new DfaState(best, before);
        Close(best, _ => false);
        state.Endings = EndingsOfClosure();
        state.IsFinal = !closure.Any(NeedsText);
        states[key] = state;
        Size += SizeOfThread * key.Length;
        return state;
    }

    private bool NeedsText(int thread) =>
        nfa.States[Unpack(thread).State].Kind is StateKind.Symbol or StateKind.Assertion;

    /// <summary>
    /// In order, and without those that another in the same state outdoes by having fewer mismatches.
    /// </summary>
    private int[] WithoutOutdone(List<int> threads)
    {
        threads.Sort();
        return [.. threads.DistinctBy(thread => (Unpack(thread).State, Unpack(thread).IsLate))];
    }

    /// <summary>Fills the closure with all that the threads reach without taking a position.</summary>
    private void Close(int[] threads, Func<Assertion, bool> holds)
    {
        closure.Clear();
        Array.ForEach(threads, unvisited.Push);
        while (unvisited.TryPop(out int thread))
        {
            if (!closure.Add(thread))
            {
                continue;
            }

            (int number, int mismatches, bool isLate) = Unpack(thread);
            NfaState state = nfa.States[number];
            bool goesOn =
                state.Kind is StateKind.Split or StateKind.Gap
                || (state.Kind == StateKind.Assertion && holds(state.Assertion));
            if (goesOn && state.Next != NfaState.None)
            {
                unvisited.Push(Pack(state.Next, mismatches, isLate));
            }

            if (state.Other != NfaState.None)
            {
                unvisited.Push(Pack(state.Other, mismatches, isLate));
            }
        }
    }

    private Endings EndingsOfClosure()
    {
        Endings endings = Endings.None;
        foreach (int thread in closure)
        {
            (int number, int mismatches, bool isLate) = Unpack(thread);
            NfaState state = nfa.States[number];
            if (state.Kind == StateKind.Accept && mismatches <= state.Allowance)
            {
                Endings ofEarly = state.IsPartial ? Endings.Partial : Endings.Whole;
                endings |= isLate ? Endings.Late : ofEarly;
            }
        }

        return endings;
    }
}
