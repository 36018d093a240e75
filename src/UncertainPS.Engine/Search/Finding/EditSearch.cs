using UncertainPS.Patterns;
using UncertainPS.Patterns.Clues;
using UncertainPS.Scanning.Edits;
using UncertainPS.Text;

namespace UncertainPS.Search.Finding;

/// <summary>
/// Proposes starts for -Edit by scanning the best guess for stretches that are within the edits of a clue. Safe to call
/// from several threads.
/// </summary>
internal sealed class EditSearch(Query query, ClueTable table)
{
    // A large segment is filtered a window at a time, so that what is copied stays small.
    private const int StartsPerWindow = 1 << 20;

    // Building a filter costs about as much for each position of a clue as putting so many of a text into codes.
    private const int CodedPerCluePosition = 8;

    private readonly int edits = query.Edits.GetValueOrDefault();
    private readonly int mostOffset = table.Clues.Select(owned => owned.Clue.MostOffset).DefaultIfEmpty().Max();
    private readonly long cluePositions = table.Clues.Sum(owned => (long)owned.Clue.Positions.Length);
    private readonly Lazy<SharedFilter?> shared = new(() => Share(query, table));
    private BoundFilter? lastFilter;

    /// <param name="allowed">The starts of matches that can count, ascending.</param>
    public void Propose(TextBlock text, List<StartRange> allowed, Candidates candidates, CancellationToken cancellation)
    {
        BoundFilter filter = FilterFor(text);
        List<StartRange> clueStarts = Widen(allowed, text.Length);
        var found = new List<EditCandidate>();
        foreach (List<StartRange> window in Windows(clueStarts))
        {
            int end = (int)Math.Min(text.Length, (long)window[^1].End + table.Longest);
            var bestGuess = new BestGuessBytes(text, window[0].First, end, filter.IsPassedOver, filter.ByteOfSymbol);
            found.Clear();
            filter.Filter.Propose(bestGuess.Bytes, bestGuess.ToBytes(window), found, cancellation);
            foreach (EditCandidate candidate in found)
            {
                (int matcher, Clue clue) = table.Clues[candidate.Target];
                candidates.Add(matcher, StartsFor(clue, candidate.Starts, bestGuess, table.Matchers[matcher].Longest));
            }
        }
    }

    /// <summary>
    /// Rules out most matches that would hang off a document. Null unless the matcher's clue is all of it.
    /// </summary>
    public OverhangFilter? OverhangFilterFor(int matcher, Alphabet alphabet)
    {
        int clue = table.WholeClues[matcher];
        if (clue == ClueTable.NoClue || table.PassedOver is not null)
        {
            return null;
        }

        BoundFilter filter = Bind(alphabet);
        ByteSet[] positions = filter.Targets[clue].Positions;
        if (positions.Length > OverhangFilter.LongestTarget)
        {
            return null;
        }

        return filter.Overhangs[clue] ??= new OverhangFilter(positions, edits, query.MinimumOverlap);
    }

    private static IEnumerable<List<StartRange>> Windows(List<StartRange> ranges)
    {
        var window = new List<StartRange>();
        foreach (StartRange range in ranges)
        {
            StartRange left = range;
            while (!left.IsEmpty)
            {
                if (window.Count > 0 && left.First - window[0].First >= StartsPerWindow)
                {
                    yield return window;
                    window = [];
                }

                window.Add(left.WithCount(StartsPerWindow));
                left = left with { First = window[^1].End };
            }
        }

        if (window.Count > 0)
        {
            yield return window;
        }
    }

    /// <summary>The starts of the clues of matches that start in some ranges.</summary>
    private List<StartRange> Widen(List<StartRange> allowed, int textLength)
    {
        if (mostOffset == 0 && table.PassedOver is null)
        {
            return allowed;
        }

        long reach = table.PassedOver is null ? mostOffset + edits : table.Longest;
        return StartRanges.Joined(
            allowed.Select(range => range with { End = (int)Math.Min(textLength, range.End + reach) })
        );
    }

    private StartRange StartsFor(Clue clue, StartRange inBytes, in BestGuessBytes bestGuess, int longest)
    {
        StartRange clueStarts = bestGuess.ToPositions(inBytes);
        if (clue.MostOffset == 0)
        {
            // Whatever is inserted before such a clue is part of the stretch that the filter found.
            return clueStarts;
        }

        if (table.PassedOver is null)
        {
            return clue.Behind(-edits, edits).StartsFor(clueStarts);
        }

        return clueStarts with
        {
            First = clueStarts.First - longest,
        };
    }

    /// <summary>Overhangs are filtered by an alphabet's own bytes, so they have no use for codes.</summary>
    private static SharedFilter? Share(Query query, ClueTable table)
    {
        if (query.MinimumOverlap > 0 || !ClueCodes.CanServe(table))
        {
            return null;
        }

        var codes = new ClueCodes(table, query.Edits.GetValueOrDefault());
        return new SharedFilter(codes, new EditFilter(codes.Targets, query.Width));
    }

    private BoundFilter FilterFor(TextBlock text)
    {
        Alphabet alphabet = text.Alphabet;
        long toCode = (long)text.Length + alphabet.Keys(caseSensitive: true).Length;
        bool isCodingCheaper = lastFilter?.Alphabet != alphabet && toCode <= cluePositions * CodedPerCluePosition;
        SharedFilter? coded = isCodingCheaper ? shared.Value : null;
        if (coded is null)
        {
            return Bind(alphabet);
        }

        bool[]? isPassedOver = PassedOverSymbols(alphabet, new ClueSpeller(alphabet, table.Folding));
        return new BoundFilter(alphabet, coded.Codes.Targets, coded.Filter, isPassedOver)
        {
            ByteOfSymbol = coded.Codes.BytesOf(alphabet),
        };
    }

    private BoundFilter Bind(Alphabet alphabet)
    {
        BoundFilter? filter = lastFilter;
        if (filter?.Alphabet != alphabet)
        {
            var speller = new ClueSpeller(alphabet, table.Folding);
            bool[]? isPassedOver = PassedOverSymbols(alphabet, speller);
            List<EditTarget> targets = table.Clues.ConvertAll(owned =>
                TargetOf(owned.Clue, alphabet, speller, isPassedOver)
            );
            filter = new BoundFilter(alphabet, targets, new EditFilter(targets, query.Width), isPassedOver);
            lastFilter = filter;
        }

        return filter;
    }

    private bool[]? PassedOverSymbols(Alphabet alphabet, ClueSpeller speller)
    {
        if (table.PassedOver is null)
        {
            return null;
        }

        bool[] isPassedOver = new bool[alphabet.Keys(caseSensitive: true).Length];
        foreach (string symbol in speller.MembersOf([table.PassedOver])!)
        {
            int number = alphabet.KeyOf(symbol, caseSensitive: true);
            isPassedOver[number] = number != 0;
        }

        return isPassedOver;
    }

    private EditTarget TargetOf(Clue clue, Alphabet alphabet, ClueSpeller speller, bool[]? isPassedOver)
    {
        var positions = new ByteSet[clue.Positions.Length];
        int mostEdits = edits;
        for (int offset = 0; offset < positions.Length; offset++)
        {
            string[]? members = speller.MembersOf(clue.Positions[offset]);
            positions[offset] = members is null ? ByteSet.All : BytesOf(members, alphabet);

            // A position that the filter's text leaves out may be the very one that this symbol stands on.
            if (isPassedOver is not null && MayBePassedOver(members, alphabet, isPassedOver))
            {
                mostEdits++;
            }
        }

        return new EditTarget(positions, Math.Min(mostEdits, positions.Length));
    }

    /// <param name="members">Null for every symbol.</param>
    private static bool MayBePassedOver(string[]? members, Alphabet alphabet, bool[] isPassedOver) =>
        members is null || Array.Exists(members, member => isPassedOver[alphabet.KeyOf(member, caseSensitive: true)]);

    private static ByteSet BytesOf(string[] members, Alphabet alphabet)
    {
        ByteSet bytes = default;
        foreach (string member in members)
        {
            int key = alphabet.KeyOf(member, caseSensitive: false);
            if (key != 0)
            {
                bytes.Add(Sketch.ByteOf(key));
            }
        }

        return bytes;
    }

    private sealed record SharedFilter(ClueCodes Codes, EditFilter Filter);

    /// <param name="IsPassedOver">For each symbol, if any can be.</param>
    private sealed record BoundFilter(
        Alphabet Alphabet,
        List<EditTarget> Targets,
        EditFilter Filter,
        bool[]? IsPassedOver
    )
    {
        /// <summary>Null if the filter reads the text's heavy bytes.</summary>
        public byte[]? ByteOfSymbol { get; init; }

        /// <summary>For each target, made on first use. A race only repeats the work.</summary>
        public OverhangFilter?[] Overhangs => field ??= new OverhangFilter?[Targets.Count];
    }
}
