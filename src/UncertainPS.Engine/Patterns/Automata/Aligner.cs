using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UncertainPS.Patterns.Trees;
using UncertainPS.Text;

namespace UncertainPS.Patterns.Automata;

/// <summary>The best way found to reach a state: with the fewest edits, and of those the likeliest.</summary>
/// <param name="Trace">Its reading's last step, if readings are being traced.</param>
internal readonly record struct Alignment(int Edits, double Probability, int Trace)
{
    public bool IsBetterThan(in Alignment other) =>
        Edits < other.Edits || (Edits == other.Edits && Probability > other.Probability);

    public Alignment Times(double factor) => this with { Probability = Scorer.Times(Probability, factor) };

    public Alignment Edited(double factor) => new(Edits + 1, Scorer.Times(Probability, factor), Trace);
}

/// <summary>
/// Aligns the best guess from one start to a pattern, a position at a time. This is the textbook table of edit
/// distances, with the states of an automaton for its rows and only the cells within the allowance. For one thread.
/// </summary>
internal sealed class Aligner(Nfa nfa)
{
    private readonly Letters letters = new(nfa);
    private readonly Stack<(int State, Alignment Alignment)> unvisited = new();
    private readonly List<(int State, Alignment Alignment)> arrivals = [];

    // The table's current column. A cell counts only while its state is among those reached.
    private readonly Alignment[] cells = new Alignment[nfa.States.Length];
    private readonly bool[] isReached = new bool[nfa.States.Length];
    private readonly List<int> reached = [];

    private DocumentView document;
    private ReadingTrace? trace;
    private int allowance;
    private bool measuresDistance;

    // The column lies between these two positions.
    private Side before;
    private Side after;

    /// <summary>Of the stretch so far with the whole pattern. Null if it is not within the allowance.</summary>
    public Alignment? Whole { get; private set; }

    /// <summary>The same with a pattern that hangs off the document.</summary>
    public Alignment? Partial { get; private set; }

    /// <summary>No longer stretch has an alignment that is likelier.</summary>
    public double GreatestProbability { get; private set; }

    /// <summary>Starts with an empty stretch.</summary>
    public void Begin(in DocumentView view, int start, ReadingTrace? readings = null)
    {
        measuresDistance = false;
        Begin(view, start, nfa.Allowance, readings);
    }

    /// <summary>
    /// The edits between a stretch's best guess and the pattern, however many. Protected symbols can be edited too, and
    /// a word or line boundary that the best guess lacks counts as one.
    /// </summary>
    public int Distance(in DocumentView view, int start, int length)
    {
        measuresDistance = true;

        // A narrow table is far cheaper, and nearly always wide enough.
        for (int most = 1; ; most *= 2)
        {
            Begin(view, start, most, readings: null);
            for (int i = 0; i < length; i++)
            {
                Advance();
            }

            int edits = Math.Min(Whole?.Edits ?? int.MaxValue, Partial?.Edits ?? int.MaxValue);
            if (edits <= most)
            {
                return edits;
            }

            ArgumentOutOfRangeException.ThrowIfGreaterThan(most, length + nfa.States.Length, nameof(length));
        }
    }

    /// <summary>Adds the next position, which the document must have, to the stretch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Advance()
    {
        arrivals.Clear();
        ReadOnlySpan<Choice> choices = document.Text.Distribution(document.Wrap(after.Position));
        bool[] inSet = letters.InSets(after.Letter);
        int bestGuess = choices.IsEmpty ? 0 : choices[0].Symbol;
        foreach (int number in CollectionsMarshal.AsSpan(reached))
        {
            ref readonly NfaState state = ref nfa.States[number];
            Alignment cell = cells[number];
            bool mayEdit = cell.Edits < allowance;
            if (mayEdit && (state.AllowsInsertion || (measuresDistance && state.Editing == Editing.Protected)))
            {
                Arrive(
                    number,
                    cell.Edited(EditModel.Insertion(after.Doubt)),
                    new ReadingStep(bestGuess, StepKind.Inserted)
                );
            }

            if (state.Kind != StateKind.Symbol)
            {
                continue;
            }

            if (inSet[state.Set])
            {
                var step = new ReadingStep(bestGuess, StepKind.Paired, nfa.Sets[state.Set]);
                Arrive(state.Next, cell.Times(Accepted(choices, state.Set, out _)), step);
            }
            else if (mayEdit && IsEditable(state))
            {
                double factor = EditModel.Substitution(Accepted(choices, state.Set, out int likeliest), after.Doubt);
                var step = new ReadingStep(
                    likeliest == 0 ? bestGuess : likeliest,
                    StepKind.Substituted,
                    nfa.Sets[state.Set]
                );
                Arrive(state.Next, cell.Edited(factor), step);
            }
        }

        before = after;
        after = SideAt(after.Position + 1);
        FillColumn();
    }

    private void Begin(in DocumentView view, int start, int mostEdits, ReadingTrace? readings)
    {
        document = view;
        allowance = mostEdits;
        trace = readings;
        before = SideAt(start - 1);
        after = SideAt(start);
        arrivals.Clear();
        arrivals.Add((Nfa.Start, new Alignment(Edits: 0, Probability: 1, ReadingTrace.Empty)));
        FillColumn();
    }

    private Side SideAt(int position)
    {
        if (!document.Has(position))
        {
            return new Side(position, Letters.Edge, Doubt: 0);
        }

        ReadOnlySpan<Choice> choices = document.Text.Distribution(document.Wrap(position));
        int letter = choices.IsEmpty ? Letters.Unlisted : letters.Of(document.Text.Alphabet[choices[0].Symbol]);
        return new Side(position, letter, EditModel.Doubt(choices));
    }

    private bool IsEditable(in NfaState state) =>
        state.Editing == Editing.Allowed || (measuresDistance && state.Editing == Editing.Protected);

    /// <summary>The probability that a position holds a symbol of a set.</summary>
    /// <param name="likeliest">The likeliest such symbol, or 0 if the position lists none.</param>
    private double Accepted(ReadOnlySpan<Choice> choices, int set, out int likeliest)
    {
        likeliest = 0;
        double accepted = 0;
        double refused = 0;
        foreach (Choice choice in choices)
        {
            if (letters.InSets(letters.Of(document.Text.Alphabet[choice.Symbol]))[set])
            {
                accepted += choice.Probability;
                likeliest = likeliest == 0 ? choice.Symbol : likeliest;
            }
            else
            {
                refused += choice.Probability;
            }
        }

        return nfa.Sets[set].AcceptsUnlisted ? Math.Max(accepted, 1 - refused) : accepted;
    }

    private void Arrive(int state, Alignment alignment, ReadingStep step) =>
        arrivals.Add((state, Traced(alignment, step)));

    private Alignment Traced(Alignment alignment, ReadingStep step) =>
        trace is null ? alignment : alignment with { Trace = trace.Extend(alignment.Trace, step) };

    /// <summary>Enters the arrivals, and all that they reach without taking a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillColumn()
    {
        foreach (int state in CollectionsMarshal.AsSpan(reached))
        {
            isReached[state] = false;
        }

        reached.Clear();
        Whole = null;
        Partial = null;
        GreatestProbability = 0;
        foreach ((int State, Alignment Alignment) arrival in CollectionsMarshal.AsSpan(arrivals))
        {
            GreatestProbability = Math.Max(GreatestProbability, arrival.Alignment.Probability);
            Enter(arrival.State, arrival.Alignment);
            while (unvisited.TryPop(out (int State, Alignment Alignment) visit))
            {
                Enter(visit.State, visit.Alignment);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Enter(int number, Alignment alignment)
    {
        if (number == NfaState.None || (isReached[number] && !alignment.IsBetterThan(cells[number])))
        {
            return;
        }

        if (!isReached[number])
        {
            isReached[number] = true;
            reached.Add(number);
        }

        cells[number] = alignment;
        ref readonly NfaState state = ref nfa.States[number];
        bool mayEdit = alignment.Edits < allowance;
        switch (state.Kind)
        {
            case StateKind.Symbol when mayEdit && IsEditable(state):
                Alignment deleted = alignment.Edited(EditModel.Deletion(before.Doubt, after.Doubt));
                unvisited.Push(
                    (state.Next, Traced(deleted, new ReadingStep(Symbol: 0, StepKind.Deleted, nfa.Sets[state.Set])))
                );
                break;
            case StateKind.Split or StateKind.Gap:
                unvisited.Push((state.Next, alignment));
                unvisited.Push((state.Other, alignment));
                break;
            case StateKind.Assertion
                when state.Assertion.Holds(letters.NeighbourOf(before.Letter), letters.NeighbourOf(after.Letter)):
                unvisited.Push((state.Next, alignment));
                break;
            case StateKind.Assertion when measuresDistance && mayEdit && DependsOnSymbols(state.Assertion):
                unvisited.Push((state.Next, alignment.Edited(factor: 1)));
                break;
            case StateKind.Accept when measuresDistance || alignment.Edits <= state.Allowance:
                Accept(state.IsPartial, alignment);
                break;
        }
    }

    private static bool DependsOnSymbols(Assertion assertion) =>
        assertion is not (Assertion.DocumentStart or Assertion.DocumentEnd);

    private void Accept(bool isPartial, Alignment alignment)
    {
        Alignment? known = isPartial ? Partial : Whole;
        if (known is not null && !alignment.IsBetterThan(known.Value))
        {
            return;
        }

        if (isPartial)
        {
            Partial = alignment;
        }
        else
        {
            Whole = alignment;
        }
    }

    /// <param name="Letter">Of its best guess.</param>
    private readonly record struct Side(int Position, int Letter, double Doubt);
}
