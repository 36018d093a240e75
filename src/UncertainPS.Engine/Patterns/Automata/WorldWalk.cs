using System.Runtime.CompilerServices;
using UncertainPS.Patterns.Trees;

namespace UncertainPS.Patterns.Automata;

/// <summary>The stretch that a start reports, and the probability that some stretch from there fits.</summary>
/// <param name="Ratio">Of its likeliest reading that fits: that reading's probability over the best guess's.</param>
/// <param name="Trace">That reading's last step.</param>
internal readonly record struct Fit(double Probability, int Length, bool IsPartial, double Ratio, int Trace);

/// <summary>
/// Carries a distribution over an automaton's states along the text from one start. The worlds that reach an ending add
/// up to the start's probability. Beside that it follows each state's likeliest reading, as Viterbi's algorithm does.
/// For one thread.
/// </summary>
internal sealed class WorldWalk
{
    private const int MostStatesAtOnce = 4096;
    private const int MostNewStates = 50_000;
    private const int LargestSize = 4_000_000;

    // A reading whose ratio is within this share of the best may still tie with it.
    private const double TieShare = 1 - (10 * Hit.PreferenceStep);

    private readonly Nfa nfa;
    private readonly Dfa dfa;
    private readonly LetterChoices choices;
    private readonly RequiredRuns required;
    private StateShares current = new();
    private StateShares next = new();
    private ReadingTrace? trace;
    private double matched;
    private Fit best;

    /// <param name="tree">If given, every match spells it, with nothing mismatched, passed over or hanging off.</param>
    public WorldWalk(Nfa nfa, PatternNode? tree = null)
    {
        this.nfa = nfa;
        dfa = new Dfa(nfa);
        choices = new LetterChoices(dfa.Letters);
        required = new RequiredRuns(tree, nfa, dfa.Letters);
    }

    /// <summary>The last walk came to an open end, and what arrives there may change its outcome.</summary>
    public bool IsUnderWay { get; private set; }

    /// <summary>Null if the start does not meet the floor.</summary>
    /// <param name="longest">The most positions of a match.</param>
    /// <param name="readings">If given, it receives the steps of the readings.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Fit? From(in DocumentView document, int start, int longest, double floor, ReadingTrace? readings = null)
    {
        IsUnderWay = false;
        if (!required.MayReach(document, start, floor))
        {
            return null;
        }

        if (dfa.StateCount > MostNewStates || dfa.Size > LargestSize)
        {
            dfa.Forget();
        }

        int statesBefore = dfa.StateCount;
        trace = readings;
        Begin(document, start);
        int room = Math.Min(longest, document.RoomFrom(start));
        for (int length = 0; length <= room && !current.All.IsEmpty; length++)
        {
            Look(document, start + length);
            double unmatched = Advance(length, mayGoOn: length < room);
            if (matched + unmatched < floor)
            {
                return null;
            }

            bool hasGrownTooMuch = dfa.StateCount - statesBefore > MostNewStates || dfa.Size > 2 * LargestSize;
            if (hasGrownTooMuch || current.All.Length > MostStatesAtOnce)
            {
                throw PatternFault.TooComplex(
                    "where the text is in doubt, it can be under way in too many ways at once. Use fewer or shorter "
                        + "repeats of classes, or fewer mismatches."
                );
            }
        }

        return matched >= floor ? best with { Probability = Math.Min(1, matched) } : null;
    }

    /// <summary>Whether some stretch of the best guess from a start fits.</summary>
    public bool FitsBestGuess(in DocumentView document, int start, int longest)
    {
        Look(document, start - 1);
        DfaState state = dfa.StartAfter(dfa.Letters.NeighbourOf(choices.All[0].Letter));
        int room = Math.Min(longest, document.RoomFrom(start));
        for (int length = 0; length <= room && state.Threads.Length > 0; length++)
        {
            Look(document, start + length);
            Transition step = dfa.Step(state, choices.All[0].Letter);
            if (step.EndingsBefore != Endings.None)
            {
                return true;
            }

            state = step.Next!;
        }

        return false;
    }

    private void Look(in DocumentView document, int position)
    {
        if (document.Has(position))
        {
            choices.Fill(document.Text, document.Wrap(position));
        }
        else if (document.Awaits(position))
        {
            choices.Fill([], document.Text.Alphabet);
            IsUnderWay = CanGoOn();
        }
        else
        {
            choices.FillWithEdge();
        }
    }

    private bool CanGoOn()
    {
        foreach (ref StateShare share in current.All)
        {
            if (!share.State.IsFinal && !IsOutdone(share))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// An assertion at the start depends on the position before it, so the worlds part there already.
    /// </summary>
    private void Begin(in DocumentView document, int start)
    {
        matched = 0;
        best = default;
        current.Clear();
        if (!nfa.HasAssertions)
        {
            current.Add(new StateShare(dfa.StartAfter(Neighbour.Edge), Unmatched: 1, Ratio: 1, ReadingTrace.Empty));
            return;
        }

        Look(document, start - 1);
        double sum = 0;
        foreach (LetterChoice choice in choices.All)
        {
            sum += choice.Probability;
        }

        foreach (LetterChoice choice in choices.All)
        {
            DfaState state = dfa.StartAfter(dfa.Letters.NeighbourOf(choice.Letter));
            current.Add(new StateShare(state, choice.Probability / Math.Max(1, sum), choice.Ratio, ReadingTrace.Empty));
        }
    }

    /// <summary>Takes every state over the position that was last looked at.</summary>
    /// <returns>The probability of the worlds that may still come to match.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Advance(int length, bool mayGoOn)
    {
        double stillUnmatched = 0;
        next.Clear();
        foreach (ref StateShare share in current.All)
        {
            if (share.State.Endings != Endings.None)
            {
                matched += share.Unmatched;
                share.Unmatched = 0;
                Offer(share.State.Endings, length, share.Ratio, share.Trace);
            }

            if (!share.State.IsFinal && !IsOutdone(share))
            {
                stillUnmatched += Spread(share, length, mayGoOn);
            }
        }

        (current, next) = (next, current);
        return stillUnmatched;
    }

    /// <summary>All its worlds are counted, and its reading can only depart further than the best one's.</summary>
    private bool IsOutdone(in StateShare share) => share.Unmatched == 0 && share.Ratio < best.Ratio * TieShare;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Spread(in StateShare share, int length, bool mayGoOn)
    {
        double scale = choices.ScaleFor(dfa, share.State);
        double stillUnmatched = 0;
        foreach (ref readonly LetterChoice choice in choices.All)
        {
            Transition step = dfa.Step(share.State, choice.Letter);
            double unmatched = Scorer.Times(share.Unmatched, choice.Probability * scale);
            double ratio = Scorer.Times(share.Ratio, choice.Ratio);
            if (step.EndingsBefore != Endings.None)
            {
                matched += unmatched;
                unmatched = 0;
                Offer(step.EndingsBefore, length, ratio, share.Trace);
            }

            if (mayGoOn && step.Next!.Threads.Length > 0)
            {
                int traced = trace?.Extend(share.Trace, new ReadingStep(choice.Symbol)) ?? ReadingTrace.Empty;
                next.Add(new StateShare(step.Next, unmatched, ratio, traced));
                stillUnmatched += unmatched;
            }
        }

        return stillUnmatched;
    }

    private void Offer(Endings endings, int length, double ratio, int traced)
    {
        var fit = new Fit(Probability: 0, length, IsPartial: (endings & Endings.Whole) == 0, ratio, traced);
        if (best.Length == 0 || IsBetter(fit, best))
        {
            best = fit;
        }
    }

    /// <summary>
    /// The stretch that departs least from the best guess is best, then a whole match, then the longest.
    /// </summary>
    private static bool IsBetter(in Fit one, in Fit other)
    {
        if (one.Ratio != other.Ratio && Hit.PreferenceOf(one.Ratio) != Hit.PreferenceOf(other.Ratio))
        {
            return one.Ratio > other.Ratio;
        }

        return one.IsPartial != other.IsPartial ? other.IsPartial : one.Length > other.Length;
    }
}
