using UncertainPS.Text;
using UncertainPS.Text.Alleles;

namespace UncertainPS.Patterns.Automata;

/// <summary>
/// The probability that a document contains a pattern at least once. A match may begin at each position, and all run in
/// one automaton, so overlapping occurrences are counted right. Positions must be independent, but for linked alleles.
/// </summary>
/// <param name="maximumStart">Matches must start in this many first positions.</param>
/// <param name="nearEnd">Matches must start in this many first positions, or end in as many last ones.</param>
internal sealed class Containment(Nfa nfa, long? maximumStart, long? nearEnd)
{
    private const int MostStates = 400_000;
    private const int LargestSize = 128_000_000;

    private readonly Dfa dfa = new(nfa);
    private readonly WorldsInAlleles inAlleles = new();
    private LetterChoices? choices;

    // The worlds without an occurrence so far.
    private StateShares current = new();
    private StateShares next = new();

    // In the whole document, of the first position that has not been taken in.
    private long nextOffset;

    /// <summary>
    /// Whether linked alleles are taken whole, as the matches of a plain pattern take them. If not, each position counts
    /// alone.
    /// </summary>
    public bool FollowsAlleles { get; init; }

    public double Probability { get; private set; }

    private bool HasWorlds => !current.All.IsEmpty || !inAlleles.IsEmpty;

    /// <summary>Begins another document.</summary>
    public void Restart()
    {
        Probability = 0;
        nextOffset = 0;
        inAlleles.TakeAll();
        StartIdle(unmatched: 1);
    }

    /// <summary>Takes in a document, or its next piece.</summary>
    public void Add(TextBlock text, int document, CancellationToken cancellation)
    {
        (int start, int end) = text.Owned(document);
        int limit = text.IsContinued(document) ? end : end + 1;
        AddUpTo(text, document, start, limit, cancellation);
    }

    /// <summary>
    /// Takes in only a stretch that occurrences cover, and the linked alleles that it meets. That is enough if every
    /// occurrence lies in some stretch, and the pattern does not look at its neighbours. Stretches come in order of
    /// their starts, and may overlap.
    /// </summary>
    public void AddStretch(TextBlock text, int document, int start, int end, CancellationToken cancellation)
    {
        int documentStart = text.Documents.Start(document);
        int documentEnd = text.Documents.End(document);
        long firstNew = documentStart + nextOffset - text.OffsetOf(document, documentStart);
        while (start > Math.Max(firstNew, documentStart) && IsLinked(text, start))
        {
            start--;
        }

        if (start > firstNew)
        {
            inAlleles.TakeAll().ForEach(current.Add);
            double unmatched = current.All.ToArray().Sum(share => share.Unmatched);
            StartIdle(unmatched);
        }

        // An occurrence is counted at the position after it.
        int last = (int)Math.Max(end, firstNew - 1);
        while (last < documentEnd && IsLinked(text, last))
        {
            last++;
        }

        int limit = text.IsContinued(document) ? documentEnd : documentEnd + 1;
        int first = (int)Math.Max(start, firstNew);
        AddUpTo(text, document, first, Math.Min(last + 1, limit), cancellation);
    }

    /// <summary>Whether a position or the one before it lies in a linked allele.</summary>
    private bool IsLinked(TextBlock text, int position) =>
        FollowsAlleles && text.Alleles.Links(Math.Max(position - 1, 0), position + 1);

    /// <summary>Leaves no occurrence under way.</summary>
    private void StartIdle(double unmatched)
    {
        current.Clear();
        if (unmatched > 0)
        {
            current.Add(new StateShare(dfa.Idle, unmatched, Ratio: 0, ReadingTrace.Empty));
        }
    }

    /// <param name="end">May lie one past the document, to take in its edge.</param>
    private void AddUpTo(TextBlock text, int document, int start, int end, CancellationToken cancellation)
    {
        choices ??= new LetterChoices(dfa.Letters);
        int documentEnd = text.Documents.End(document);
        for (int position = start; position < end && HasWorlds; position++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (position == documentEnd)
            {
                inAlleles.TakeAll().ForEach(current.Add);
                choices.FillWithEdge();
            }
            else if (IsLinked(text, position))
            {
                AdvanceOverAlleles(choices, text, document, position);
                continue;
            }
            else
            {
                choices.Fill(text, position);
            }

            Advance(choices, text.OffsetOf(document, position), positionsLeft: documentEnd - position);
        }

        nextOffset = Math.Max(nextOffset, text.OffsetOf(document, end));
    }

    private void AdvanceOverAlleles(LetterChoices letters, TextBlock text, int document, int position)
    {
        int positionsLeft = text.Documents.End(document) - position;
        List<StateShare> free = inAlleles.Advance(text, document, position, current.All.ToArray(), Follow);
        current.Clear();
        free.ForEach(current.Add);

        StateShare[] Follow(StateShare[] worlds, Branch branch)
        {
            current.Clear();
            foreach (StateShare share in worlds)
            {
                // An insertion or a deletion breaks off the matches that are under way, but not one that has ended.
                bool isBrokenOff = branch.IsBroken && (share.State.Endings & Counted(positionsLeft)) == 0;
                double unmatched = Scorer.Times(share.Unmatched, branch.Probability);
                current.Add(share with { State = isBrokenOff ? dfa.Idle : share.State, Unmatched = unmatched });
            }

            letters.Fill(branch.Symbols, text.Alphabet);
            Advance(letters, text.OffsetOf(document, position), positionsLeft);
            StateShare[] reached = current.All.ToArray();

            // No match begins on a position that is not there.
            bool isDeleted = branch.IsBroken && branch.Symbols.Length == 0;
            return isDeleted ? Array.ConvertAll(reached, share => share with { State = dfa.Idle }) : reached;
        }
    }

    private Endings Counted(int positionsLeft) =>
        positionsLeft < nearEnd ? Endings.Whole | Endings.Partial | Endings.Late : Endings.Whole | Endings.Partial;

    /// <param name="offset">Of the position, in its whole document.</param>
    /// <param name="positionsLeft">Counting this one. A piece that goes on has a margin of more than -NearEnd.</param>
    private void Advance(LetterChoices position, long offset, int positionsLeft)
    {
        bool mayStart = offset < (maximumStart ?? long.MaxValue);
        bool startsLate = offset >= nearEnd;
        Endings counted = Counted(positionsLeft);
        double found = 0;
        next.Clear();
        foreach (StateShare share in current.All)
        {
            if ((share.State.Endings & counted) != 0)
            {
                found += share.Unmatched;
                continue;
            }

            DfaState state = mayStart ? dfa.WithNewThread(share.State, startsLate) : share.State;
            if (state.Threads.Length > 0)
            {
                found += Spread(position, state, share.Unmatched, counted);
            }
        }

        (current, next) = (next, current);
        Probability = Math.Min(1, Probability + found);
        if (dfa.StateCount > MostStates || dfa.Size > LargestSize)
        {
            throw new UncertainException(
                ErrorId.LimitExceeded,
                "the pattern can overlap itself in too many ways for -Relevance Exact. Use Or or Expected, or fewer "
                    + "mismatches and wildcards."
            );
        }
    }

    /// <returns>The probability of the worlds in which an occurrence ends before the position.</returns>
    private double Spread(LetterChoices position, DfaState state, double unmatched, Endings counted)
    {
        double scale = position.ScaleFor(dfa, state);
        double found = 0;
        double left = unmatched;
        DfaState? idle = null;
        foreach (LetterChoice choice in position.All)
        {
            Transition step = dfa.Step(state, choice.Letter);
            double share = Scorer.Times(unmatched, choice.Probability * scale);
            if ((step.EndingsBefore & counted) != 0)
            {
                found += share;
            }
            else if (position.IsOverfull && step.Next!.Threads.Length == 0)
            {
                idle = step.Next;
                continue;
            }
            else
            {
                next.Add(new StateShare(step.Next!, share, Ratio: 0, ReadingTrace.Empty));
            }

            left -= share;
        }

        // At a position that sums to more than 1, the symbols that break off every match get only what is left.
        if (idle is not null && left > 0)
        {
            next.Add(new StateShare(idle, left, Ratio: 0, ReadingTrace.Empty));
        }

        return found;
    }
}
