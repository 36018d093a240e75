using UncertainPS.Text;

namespace UncertainPS.Patterns;

/// <summary>
/// Recognises a pattern in plain text. A state is the occurrences under way, each as its next term and its mismatches so far.
/// States are made as they are reached; for a literal pattern they are those of Knuth, Morris and Pratt.
/// </summary>
internal sealed class PatternAutomaton
{
    public const int Start = 0;
    public const int Accepted = -1;

    /// <summary>The letter of every symbol that the pattern does not name.</summary>
    public const int Other = 0;

    private const int Unknown = -2;
    private const int MostStates = 200_000;
    private const int MostNumbers = 32_000_000;

    private readonly Term[] terms;
    private readonly int length;
    private readonly int mismatches;

    // Symbols that the same terms accept are one letter. Each letter has those terms, ascending.
    private readonly List<int[]> letters =
    [
        [],
    ];
    private readonly List<(int[] UnderWay, int[] Next)> states = [];
    private readonly Dictionary<int[], int> stateNumbers = new(SameNumbers.Instance);
    private long numbersHeld;

    public PatternAutomaton(List<Term>[] strands, PatternOptions options)
    {
        terms = [.. strands.SelectMany(strand => strand)];
        length = strands[0].Count;
        mismatches = Math.Min(options.Mismatches, length);
        var letterNumbers = new Dictionary<int[], int>(SameNumbers.Instance);
        foreach (
            IGrouping<string, int> symbol in terms
                .SelectMany((term, number) => (term.Members ?? []).Select(member => (member, number)))
                .GroupBy(pair => options.CaseSensitive ? pair.member : Symbols.Fold(pair.member), pair => pair.number)
        )
        {
            int[] accepting = [.. symbol.Distinct()];
            if (letterNumbers.TryAdd(accepting, letters.Count))
            {
                letters.Add(accepting);
            }

            Letters[symbol.Key] = letterNumbers[accepting];
        }

        Number([]);
    }

    /// <summary>The letter of each symbol that the pattern names.</summary>
    public Dictionary<string, int> Letters { get; } = [];

    public int Step(int state, int letter)
    {
        int[] next = states[state].Next;
        return next[letter] == Unknown ? next[letter] = Follow(states[state].UnderWay, letters[letter]) : next[letter];
    }

    private int Follow(int[] underWay, int[] accepting)
    {
        int counts = mismatches + 1;
        var reached = new List<int>();
        foreach (
            int occurrence in underWay.Concat(
                Enumerable.Range(0, length == 0 ? 0 : terms.Length / length).Select(strand => strand * length * counts)
            )
        )
        {
            (int term, int count) = Math.DivRem(occurrence, counts);
            count += terms[term].IsAny || accepting.AsSpan().BinarySearch(term) >= 0 ? 0 : 1;
            if (count < counts && (term + 1) % length == 0)
            {
                return Accepted;
            }

            if (count < counts)
            {
                reached.Add(((term + 1) * counts) + count);
            }
        }

        reached.Sort();
        return Number([.. reached]);
    }

    private int Number(int[] underWay)
    {
        if (stateNumbers.TryGetValue(underWay, out int known))
        {
            return known;
        }

        if (states.Count == MostStates || (numbersHeld += underWay.Length + letters.Count) > MostNumbers)
        {
            throw new UncertainException(
                ErrorId.LimitExceeded,
                "the pattern can overlap itself in too many ways for -Relevance Exact. Use Or or Expected, or fewer mismatches and wildcards."
            );
        }

        int[] next = new int[letters.Count];
        Array.Fill(next, Unknown);
        states.Add((underWay, next));
        return stateNumbers[underWay] = states.Count - 1;
    }
}
