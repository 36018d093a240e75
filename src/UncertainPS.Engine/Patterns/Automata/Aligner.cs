using System.Runtime.CompilerServices;
using UncertainPS.Patterns.Trees;
using UncertainPS.Text;

namespace UncertainPS.Patterns.Automata;

/// <summary>The best way found to reach a state: with the fewest edits, and of those the likeliest.</summary>
/// <param name="Trace">Its reading's last step, if readings are being traced.</param>
internal readonly record struct Alignment(int Edits, double Probability, int Trace)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsBetterThan(in Alignment other) =>
        Edits < other.Edits || (Edits == other.Edits && Probability > other.Probability);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Alignment Times(double factor) => this with { Probability = Scorer.Times(Probability, factor) };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Alignment Edited(double factor) => new(Edits + 1, Scorer.Times(Probability, factor), Trace);
}

/// <summary>
/// Aligns the best guess from one start to a pattern, a position at a time. This is the textbook table of edit
/// distances, with the states of an automaton for its rows and only the cells within the allowance. For one thread.
/// </summary>
internal sealed class Aligner
{
    private readonly Nfa nfa;
    private readonly Letters letters;

    // Of the position after the column.
    private readonly SetChances chances;

    // The table's current column. A cell counts only while its state is among those reached.
    private readonly Alignment[] cells;
    private readonly bool[] isReached;
    private readonly int[] reached;
    private int reachedCount;

    // Each state that is reached leads to the next column in at most two ways.
    private Visit[] arrivals = new Visit[1];
    private readonly Stack<Visit> unvisited = new();

    private DocumentView document;
    private ReadingTrace? trace;
    private int allowance;

    // Protected symbols and boundaries can then be edited too. See Distance.
    private bool measuresDistance;

    // The column lies between these two positions.
    private Side before;
    private Side after;

    public Aligner(Nfa nfa)
    {
        this.nfa = nfa;
        letters = new Letters(nfa);
        chances = new SetChances(letters);
        cells = new Alignment[nfa.States.Length];
        isReached = new bool[nfa.States.Length];
        reached = new int[nfa.States.Length];
    }

    /// <summary>Of the stretch so far with the whole pattern. Null if it is not within the allowance.</summary>
    public Alignment? Whole { get; private set; }

    /// <summary>The same with a pattern that hangs off the document.</summary>
    public Alignment? Partial { get; private set; }

    /// <summary>No longer stretch has an alignment that is likelier.</summary>
    public double GreatestProbability { get; private set; }

    /// <summary>Starts with an empty stretch.</summary>
    public void Begin(in DocumentView view, int start)
    {
        measuresDistance = false;
        Begin(view, start, nfa.Allowance, readings: null);
    }

    /// <summary>The reading of a hit. Its edits are known, so the table need be no wider.</summary>
    public Reading Read(in DocumentView view, Hit hit)
    {
        var readings = new ReadingTrace();
        measuresDistance = false;
        Align(view, hit.Start, hit.Length, hit.Edits, readings);
        Alignment alignment = (hit.IsPartial ? Partial : Whole)!.Value;
        return new Reading(readings.StepsUpTo(alignment.Trace), alignment.Edits);
    }

    /// <summary>
    /// The edits between a stretch's best guess and the pattern, however many. Protected symbols can be edited too, and
    /// a word or line boundary that the best guess lacks counts as one.
    /// </summary>
    public int Distance(in DocumentView view, int start, int length) =>
        Closest(view, start, length, readings: null).Edits;

    /// <summary>The alignment that has those edits.</summary>
    public Reading ReadClosest(in DocumentView view, Hit hit)
    {
        var readings = new ReadingTrace();
        Alignment closest = Closest(view, hit.Start, hit.Length, readings);
        return new Reading(readings.StepsUpTo(closest.Trace), closest.Edits);
    }

    private Alignment Closest(in DocumentView view, int start, int length, ReadingTrace? readings)
    {
        measuresDistance = true;

        // A narrow table is far cheaper, and nearly always wide enough.
        for (int most = 1; ; most *= 2)
        {
            Align(view, start, length, most, readings);
            int edits = Math.Min(Whole?.Edits ?? int.MaxValue, Partial?.Edits ?? int.MaxValue);
            if (edits <= most)
            {
                return Whole?.Edits == edits ? Whole.Value : Partial!.Value;
            }

            ArgumentOutOfRangeException.ThrowIfGreaterThan(most, length + nfa.States.Length, nameof(length));
        }
    }

    /// <summary>Adds the next position, which the document must have, to the stretch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Advance()
    {
        if (arrivals.Length < 2 * reachedCount)
        {
            arrivals = new Visit[4 * reachedCount];
        }

        Span<Visit> visits = arrivals;
        int count = 0;
        bool[] inSet = letters.InSets(after.Letter);
        foreach (int number in reached.AsSpan(0, reachedCount))
        {
            ref readonly NfaState state = ref nfa.States[number];
            Alignment cell = cells[number];
            bool mayEdit = cell.Edits < allowance;
            if (mayEdit && AllowsInsertion(state))
            {
                Alignment inserted = cell.Edited(EditModel.Insertion(after.Doubt));
                visits[count] = new Visit(number, Traced(inserted, StepKind.Inserted, state.Set));
                count++;
            }

            if (state.Kind != StateKind.Symbol)
            {
                continue;
            }

            if (inSet[state.Set])
            {
                Alignment paired = cell.Times(chances.Of(state.Set));
                visits[count] = new Visit(state.Next, Traced(paired, StepKind.Paired, state.Set));
                count++;
            }
            else if (mayEdit && IsEditable(state))
            {
                Alignment substituted = cell.Edited(EditModel.Substitution(chances.Of(state.Set), after.Doubt));
                visits[count] = new Visit(state.Next, Traced(substituted, StepKind.Substituted, state.Set));
                count++;
            }
        }

        before = after;
        after = Look(after.Position + 1);
        FillColumn(visits[..count]);
    }

    private void Align(in DocumentView view, int start, int length, int mostEdits, ReadingTrace? readings)
    {
        Begin(view, start, mostEdits, readings);
        for (int i = 0; i < length; i++)
        {
            Advance();
        }
    }

    private void Begin(in DocumentView view, int start, int mostEdits, ReadingTrace? readings)
    {
        document = view;
        allowance = mostEdits;
        trace = readings;
        before = Look(start - 1);
        after = Look(start);
        FillColumn([new Visit(Nfa.Start, new Alignment(Edits: 0, Probability: 1, ReadingTrace.Empty))]);
    }

    /// <summary>Also fills the chances from the position, if the document has it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Side Look(int position)
    {
        if (!document.Has(position))
        {
            return new Side(position, document.Awaits(position) ? Letters.Unlisted : Letters.Edge, Doubt: 0);
        }

        ReadOnlySpan<Choice> choices = document.Text.Distribution(document.Wrap(position));
        chances.Fill(choices, document.Text.Alphabet);
        return new Side(position, chances.LetterOfBestGuess, EditModel.Doubt(choices));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool AllowsInsertion(in NfaState state) =>
        state.AllowsInsertion || (measuresDistance && state.Editing == Editing.Protected);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsEditable(in NfaState state) =>
        state.Editing == Editing.Allowed || (measuresDistance && state.Editing == Editing.Protected);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Alignment Traced(Alignment alignment, StepKind kind, int set) =>
        trace is null ? alignment : alignment with { Trace = trace.Extend(alignment.Trace, StepOf(kind, set)) };

    private ReadingStep StepOf(StepKind kind, int set) =>
        kind switch
        {
            StepKind.Inserted => new ReadingStep(chances.BestGuess, kind),
            StepKind.Deleted => new ReadingStep(Symbol: 0, kind, nfa.Sets[set]),
            _ => new ReadingStep(chances.LikeliestIn(set), kind, nfa.Sets[set]),
        };

    /// <summary>Enters the arrivals, and all that they reach without taking a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillColumn(ReadOnlySpan<Visit> visits)
    {
        foreach (int state in reached.AsSpan(0, reachedCount))
        {
            isReached[state] = false;
        }

        reachedCount = 0;
        Whole = null;
        Partial = null;
        double greatest = 0;
        foreach (Visit arrival in visits)
        {
            greatest = double.Max(greatest, arrival.Alignment.Probability);
            Follow(arrival.State, arrival.Alignment);
            while (unvisited.Count > 0)
            {
                Visit visit = unvisited.Pop();
                Follow(visit.State, visit.Alignment);
            }
        }

        GreatestProbability = greatest;
    }

    /// <summary>
    /// Enters one state after another for as long as that improves their cells. A split's first way waits.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Follow(int number, Alignment alignment)
    {
        while (number != NfaState.None && (!isReached[number] || alignment.IsBetterThan(cells[number])))
        {
            if (!isReached[number])
            {
                isReached[number] = true;
                reached[reachedCount] = number;
                reachedCount++;
            }

            cells[number] = alignment;
            ref readonly NfaState state = ref nfa.States[number];
            bool mayEdit = alignment.Edits < allowance;
            number = state.Next;
            switch (state.Kind)
            {
                case StateKind.Symbol when mayEdit && IsEditable(state):
                    Alignment deleted = alignment.Edited(EditModel.Deletion(before.Doubt, after.Doubt));
                    alignment = Traced(deleted, StepKind.Deleted, state.Set);
                    break;
                case StateKind.Split:
                    unvisited.Push(new Visit(state.Next, alignment));
                    number = state.Other;
                    break;
                case StateKind.Gap:
                case StateKind.Assertion when Holds(state.Assertion):
                    break;
                case StateKind.Assertion when measuresDistance && mayEdit && DependsOnSymbols(state.Assertion):
                    alignment = alignment.Edited(factor: 1);
                    break;
                case StateKind.Accept when measuresDistance || alignment.Edits <= state.Allowance:
                    Accept(state.IsPartial, alignment);
                    return;
                default:
                    return;
            }
        }
    }

    private bool Holds(Assertion assertion) =>
        assertion.Holds(letters.NeighbourOf(before.Letter), letters.NeighbourOf(after.Letter));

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

    private readonly record struct Visit(int State, Alignment Alignment);

    /// <param name="Letter">Of its best guess.</param>
    private readonly record struct Side(int Position, int Letter, double Doubt);
}
