using System.Runtime.InteropServices;
using UncertainPS.Text;

namespace UncertainPS.Patterns;

/// <summary>
/// The probability that a document contains a pattern at least once. It runs the pattern's automaton on the distribution
/// of its states, so overlapping occurrences are counted right. Positions must be independent.
/// </summary>
internal sealed class Containment(List<Term>[] strands, PatternOptions options)
{
    private readonly PatternAutomaton automaton = new(strands, options);
    private readonly ChoiceMerger merger = new();

    // A cut document's pieces each have another alphabet.
    private Alphabet? alphabet;
    private int[] letterOfSymbol = [];

    // The share of worlds, without an occurrence yet, that are in each state.
    private Dictionary<int, double> shares = new() { [PatternAutomaton.Start] = 1 };
    private Dictionary<int, double> nextShares = [];

    public int PatternLength { get; } = strands[0].Count;

    public double Probability { get; private set; }

    /// <summary>Begins another document.</summary>
    public void Restart()
    {
        shares.Clear();
        (shares[PatternAutomaton.Start], Probability) = (1, 0);
    }

    /// <summary>Takes in the next positions of the document.</summary>
    public void Add(TextBlock text, int start, int end, CancellationToken cancellation)
    {
        if (alphabet != text.Alphabet)
        {
            Bind(text.Alphabet);
        }

        for (int position = start; position < end; position++)
        {
            cancellation.ThrowIfCancellationRequested();
            Advance(merger.ByKey(text.Table[text.Rows[position]], letterOfSymbol));
        }
    }

    private void Bind(Alphabet other)
    {
        var wanted = new Dictionary<int, int>();
        foreach ((string symbol, int letter) in automaton.Letters)
        {
            wanted[other.KeyOf(symbol, options.CaseSensitive)] = letter;
        }

        (alphabet, letterOfSymbol) = (
            other,
            Array.ConvertAll(other.Keys(options.CaseSensitive), wanted.GetValueOrDefault)
        );
    }

    private void Advance(ReadOnlySpan<Choice> choices)
    {
        nextShares.Clear();
        foreach ((int state, double share) in shares)
        {
            // A position's unlisted remainder is some other symbol too.
            double other = 1;
            foreach (Choice choice in choices)
            {
                if (choice.Symbol != PatternAutomaton.Other)
                {
                    Carry(state, choice.Symbol, Scorer.Times(share, choice.Probability));
                    other -= choice.Probability;
                }
            }

            Carry(state, PatternAutomaton.Other, share * other);
        }

        nextShares.Remove(PatternAutomaton.Accepted, out double accepted);
        (shares, nextShares, Probability) = (nextShares, shares, Math.Min(1, Probability + accepted));
    }

    private void Carry(int state, int letter, double share)
    {
        if (share > 0)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(nextShares, automaton.Step(state, letter), out _) += share;
        }
    }
}
