using UncertainPS.Patterns;
using UncertainPS.Scanning;
using UncertainPS.Search;
using UncertainPS.Text;

namespace UncertainPS.Reporting;

/// <summary>Copies the distributions under a hit out of its block. For one thread.</summary>
internal sealed class LogoMaker(Query query)
{
    private const int MostRemembered = 1 << 16;

    private readonly HashSet<LogoColumn> shared = [];

    // These two hold for one table of distributions, which must not be kept alive.
    private readonly WeakReference<DistributionTable?> table = new(null);
    private readonly Dictionary<(int Pattern, SymbolKind Kind, bool IsReverse), Reading> readings = [];
    private readonly Dictionary<(Reading Reading, int Offset, int Row), LogoColumn> known = [];

    public Logo Make(TextBlock text, int document, Hit hit)
    {
        SymbolKind kind = text.Documents.Kind(document);
        Reading reading = ReadingOf(text, kind, hit);
        int length = reading.Bound.Length;
        int start =
            hit.Length == length
                ? hit.Start
                : Enumerable
                    .Range(hit.Start, hit.Length - length + 1)
                    .MaxBy(at => Scorer.Score(text, at, reading.Bound, new Threshold(hit.Probability)));
        bool isCorrelated = text.HasCorrelations && !text.Correlations(start, start + length).IsEmpty;
        int[]? offsets = length <= Caps.Columns ? null : MostDoubtful(text, start, reading.Bound);
        var columns = new LogoColumn[offsets?.Length ?? length];
        for (int i = 0; i < columns.Length; i++)
        {
            int offset = offsets?[i] ?? i;
            (Reading, int, int) key = (reading, offset, text.Rows[start + offset]);

            // A row says nothing of correlations, so it stands for a position only where there are none.
            columns[i] =
                isCorrelated ? Column(text, start, offset, reading)
                : known.TryGetValue(key, out LogoColumn? column) ? column
                : known[key] = Column(text, start, offset, reading);
        }

        LogoTraits traits =
            (hit.IsReverse ? LogoTraits.Reverse : 0)
            | (isCorrelated ? LogoTraits.Correlated : 0)
            | ((kind & SymbolKind.AnyTokens) != 0 ? LogoTraits.Tokens : 0)
            | (
                kind == SymbolKind.Nucleotides || query.BothStrands || query.Syntax == PatternSyntax.Iupac
                    ? LogoTraits.Bases
                    : 0
            );
        return new Logo(text.OffsetOf(document, start) + 1, length, traits, columns, offsets);
    }

    private static int[] MostDoubtful(TextBlock text, int start, BoundPattern pattern) =>
        [
            .. Enumerable
                .Range(0, pattern.Length)
                .OrderBy(offset => Agreement(text.Distribution(start + offset), pattern, offset))
                .Take(Caps.Columns)
                .Order(),
        ];

    private static double Agreement(ReadOnlySpan<Choice> choices, BoundPattern pattern, int offset) =>
        Math.Min(1, Scorer.Accepted(choices, pattern, offset));

    // What is possible stays possible.
    private static float Narrow(double probability) =>
        probability > 0 ? Math.Max((float)probability, float.Epsilon) : 0;

    private Reading ReadingOf(TextBlock text, SymbolKind kind, Hit hit)
    {
        if (
            !table.TryGetTarget(out DistributionTable? last)
            || last != text.Table
            || known.Count > MostRemembered
            || readings.Count > MostRemembered
        )
        {
            table.SetTarget(text.Table);
            readings.Clear();
            known.Clear();
        }

        if (!readings.TryGetValue((hit.Pattern, kind, hit.IsReverse), out Reading? reading))
        {
            Pattern pattern = query.Patterns[hit.Pattern];
            BoundPattern bound = pattern
                .Bind(text.Alphabet, kind, query.Options)
                .First(candidate => candidate.IsReverse == hit.IsReverse);
            readings[(hit.Pattern, kind, hit.IsReverse)] = reading = new Reading(bound, Spell(pattern, kind));
        }

        return reading;
    }

    private string[] Spell(Pattern pattern, SymbolKind kind)
    {
        List<string>? codes = query.Syntax == PatternSyntax.Iupac ? Symbols.Characters(pattern.Text) : null;
        return
        [
            .. pattern
                .Read(kind, query.Options)[0]
                .Select(term =>
                    Caps.Clip(
                        codes?[term.Place - 1]
                            ?? term.Members switch
                            {
                                null => "?",
                                [string only] => only,
                                string[] members => $"[{string.Join(BestGuess.Separator(kind), members)}]",
                            }
                    )
                ),
        ];
    }

    private LogoColumn Column(TextBlock text, int start, int offset, Reading reading)
    {
        BoundPattern pattern = reading.Bound;
        ReadOnlySpan<Choice> choices = text.Distribution(start + offset);
        bool isAny = pattern.Keys[offset] == BoundPattern.Any;

        // The last place goes to the pattern's own symbol, however far down it ranks.
        int last = Caps.Choices - 1;
        while (last < choices.Length && !pattern.Accepts(offset, choices[last].Symbol))
        {
            last++;
        }

        last = last < choices.Length ? last : Caps.Choices - 1;
        var shown = new LogoChoice[Math.Min(choices.Length, Caps.Choices)];
        double hidden = 0;
        for (int rank = 0; rank < choices.Length; rank++)
        {
            (int symbol, double probability) = choices[rank];
            if (rank < Caps.Choices - 1 || rank == last)
            {
                shown[Math.Min(rank, Caps.Choices - 1)] = new LogoChoice(
                    Caps.Clip(text.Alphabet[symbol]),
                    Narrow(probability),
                    !isAny && pattern.Accepts(offset, symbol)
                );
            }
            else
            {
                hidden += probability;
            }
        }

        string term = reading.Terms[pattern.IsReverse ? pattern.Length - 1 - offset : offset];
        return Share(
            new LogoColumn(
                term,
                Narrow(Agreement(choices, pattern, offset)),
                shown,
                choices.Length - shown.Length,
                Narrow(hidden)
            )
        );
    }

    private LogoColumn Share(LogoColumn column)
    {
        if (shared.TryGetValue(column, out LogoColumn? same))
        {
            return same;
        }

        if (shared.Count > MostRemembered)
        {
            shared.Clear();
        }

        shared.Add(column);
        return column;
    }

    private sealed class Reading(BoundPattern bound, string[] terms)
    {
        public BoundPattern Bound { get; } = bound;

        /// <summary>Those of the forward strand, whichever strand is bound.</summary>
        public string[] Terms { get; } = terms;
    }
}
