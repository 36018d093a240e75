using UncertainPS.Patterns.Trees;
using UncertainPS.Text;

namespace UncertainPS.Patterns.Automata;

/// <summary>
/// Copies an automaton so that each state also knows how many of the pattern's symbols lie behind it. Three rules need
/// that: a match is never empty; -Ignore passes over positions only between two symbols; and with -MinimumOverlap
/// enough symbols must lie inside the document.
/// </summary>
/// <param name="fewestSymbols">Those of the whole pattern, of which a part inside the document is a share.</param>
internal sealed class NfaExpansion(NfaBuilder plain, PatternOptions options, SymbolKind kind, int fewestSymbols)
{
    private readonly int allowance = options.Edits ?? options.Mismatches;
    private readonly int wholeLength = Math.Max(1, fewestSymbols);
    private readonly SymbolSet? passedOver = Ignorables.For(options, kind);
    private readonly List<NfaState> states = [];
    private readonly Dictionary<Copy, int> numbers = [];
    private readonly Queue<Copy> waiting = new();
    private readonly Dictionary<int, int> partialAccepts = [];

    private bool MayHang => options.MinimumOverlap > 0;

    /// <summary>Counting further would tell nothing more.</summary>
    private int MostCounted
    {
        get
        {
            if (!MayHang)
            {
                return 1;
            }

            // A part's share of the allowance goes by its length.
            return allowance > 0 ? Math.Max(options.MinimumOverlap, wholeLength) : options.MinimumOverlap;
        }
    }

    public Nfa Run(int plainStart)
    {
        var whole = new Copy(plainStart, Behind: 0, HangsOffStart: false);
        if (MayHang)
        {
            // The start must be state 0, so its place is taken before the states that it leads to.
            Add(default);
            NfaState start = Split(NumberOf(whole), AddHangingStarts());
            states[Nfa.Start] = start;
        }
        else
        {
            NumberOf(whole);
        }

        while (waiting.TryDequeue(out Copy copy))
        {
            NfaState state = Expand(copy);
            states[numbers[copy]] = state;
        }

        return new Nfa([.. states], [.. plain.Sets], SymbolFolding.For(options, kind), allowance);
    }

    private static NfaState Split(int one, int other) => new(StateKind.Split, one) { Other = other };

    /// <summary>At a document's start, a match may begin anywhere in the pattern.</summary>
    private int AddHangingStarts()
    {
        int ways = NfaState.None;
        for (int state = 0; state < plain.States.Count; state++)
        {
            if (plain.States[state].Kind is StateKind.Symbol or StateKind.Gap)
            {
                int hanging = NumberOf(new Copy(state, Behind: 0, HangsOffStart: true));
                ways = Add(Split(hanging, ways));
            }
        }

        return Add(new NfaState(StateKind.Assertion, ways) { Assertion = Assertion.DocumentStart });
    }

    private NfaState Expand(Copy copy)
    {
        NfaState state = plain.States[copy.State];
        return state.Kind switch
        {
            StateKind.Symbol => ExpandSymbol(copy, state),
            StateKind.Accept => ExpandAccept(copy),
            StateKind.Split => Split(
                NumberOf(copy with { State = state.Next }),
                NumberOf(copy with { State = state.Other })
            ),
            _ => state with { Next = NumberOf(copy with { State = state.Next }) },
        };
    }

    private NfaState ExpandAccept(Copy copy)
    {
        int needed = copy.HangsOffStart ? options.MinimumOverlap : 1;
        if (copy.Behind < needed)
        {
            // A dead end.
            return Split(NfaState.None, NfaState.None);
        }

        return copy.HangsOffStart
            ? PartialAccept(copy.Behind)
            : new NfaState(StateKind.Accept) { Allowance = allowance };
    }

    private NfaState ExpandSymbol(Copy copy, NfaState symbol)
    {
        Copy after = copy with { State = symbol.Next, Behind = Math.Min(copy.Behind + 1, MostCounted) };
        NfaState state = symbol with { Next = NumberOf(after) };
        if (passedOver is not null && copy.Behind > 0)
        {
            state = AfterPassingOver(state, passedOver);
        }

        if (MayHang && copy.Behind >= options.MinimumOverlap)
        {
            int goesOn = Add(state);
            int stops = AddHangingEnd(copy.Behind, symbol.AllowsInsertion);
            state = Split(goesOn, stops);
        }

        return state;
    }

    private NfaState AfterPassingOver(NfaState symbol, SymbolSet set)
    {
        int symbolNumber = Add(symbol);
        NfaState first = Split(symbolNumber, NfaState.None);
        for (int i = 0; i < Ignorables.MostInARow; i++)
        {
            NfaState passing = symbol with { Next = Add(first), Set = plain.NumberOf(set), Editing = Editing.Never };
            first = Split(symbolNumber, Add(passing));
        }

        return first;
    }

    /// <summary>At a document's end, a match may stop before any symbol.</summary>
    private int AddHangingEnd(int inside, bool allowsInsertion)
    {
        if (!partialAccepts.TryGetValue(inside, out int accept))
        {
            accept = Add(PartialAccept(inside));
            partialAccepts[inside] = accept;
        }

        return Add(
            new NfaState(StateKind.Assertion, accept)
            {
                Assertion = Assertion.DocumentEnd,
                AllowsInsertion = allowsInsertion,
            }
        );
    }

    private NfaState PartialAccept(int inside) =>
        new(StateKind.Accept)
        {
            IsPartial = true,
            Allowance = (int)((long)allowance * Math.Min(inside, wholeLength) / wholeLength),
        };

    private int NumberOf(Copy copy)
    {
        if (!numbers.TryGetValue(copy, out int number))
        {
            number = Add(default);
            numbers[copy] = number;
            waiting.Enqueue(copy);
        }

        return number;
    }

    private int Add(NfaState state)
    {
        if (states.Count == Nfa.MostStates)
        {
            throw Nfa.TooManyStates();
        }

        states.Add(state);
        return states.Count - 1;
    }

    /// <param name="Behind">The pattern's symbols that the match has passed.</param>
    private readonly record struct Copy(int State, int Behind, bool HangsOffStart);
}
