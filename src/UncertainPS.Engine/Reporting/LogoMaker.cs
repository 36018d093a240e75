using UncertainPS.Patterns;
using UncertainPS.Patterns.Automata;
using UncertainPS.Search;
using UncertainPS.Search.Results;
using UncertainPS.Text;

namespace UncertainPS.Reporting;

/// <summary>Copies the distributions under a hit out of its block. For one thread.</summary>
internal sealed class LogoMaker(Query query)
{
    private const int MostRemembered = 1 << 16;

    private readonly ColumnMaker columnMaker = new();

    // The two caches hold for one table of distributions, which must not be kept alive.
    private readonly WeakReference<DistributionTable?> cachedTable = new(null);
    private readonly Dictionary<(int Pattern, SymbolKind Kind, bool IsReverse), SpelledPattern> patterns = [];
    private readonly Dictionary<(SpelledPattern Pattern, int Offset, int Row), LogoColumn> columnsByRow = [];

    public Logo Make(TextBlock text, int document, Hit hit)
    {
        var view = new DocumentView(text, document, query.Circular);
        return query.Patterns[hit.Pattern].IsPlain(query.Options)
            ? MakeOfTerms(view, document, hit)
            : MakeOfReading(view, document, hit);
    }

    private Logo MakeOfReading(DocumentView view, int document, Hit hit)
    {
        (Hit part, Reading reading) = MatchMaker.Read(query, view, hit);

        // A reading takes a mismatch for its best guess, which would hide it.
        bool isAligned = query.Edits is not null;
        if (query.Mismatches > 0 && query.MatcherOf(view, hit) is AutomatonMatcher automaton)
        {
            reading = automaton.ReadClosest(view, part);
            isAligned = true;
        }

        var steps = new StepColumns(columnMaker, query.Options, view, hit.IsReverse);
        var columns = new LogoColumn[reading.Steps.Length];
        int[] offsets = new int[columns.Length];
        int offset = 0;
        for (int i = 0; i < columns.Length; i++)
        {
            ReadingStep step = reading.Steps[i];
            columns[i] = steps.Of(step, part.Start + offset);
            offsets[i] = offset;
            if (step.Kind != StepKind.Deleted)
            {
                offset++;
            }
        }

        StepKind[] kinds = Array.ConvertAll(columns, column => column.Kind);
        int[]? drawn = MostDoubtful(kinds, step => columns[step].Agreement);
        LogoTraits traits = TraitsOf(hit, view.Kind, isCorrelated: false);
        return new Logo(
            view.Text.OffsetOf(document, part.Start) + 1,
            part.Length,
            isAligned ? traits : traits | LogoTraits.ReadAs,
            drawn is null ? columns : Array.ConvertAll(drawn, step => columns[step]),
            drawn is null ? null : Array.ConvertAll(drawn, step => offsets[step])
        )
        {
            Deletions = columns.Length - part.Length,
            Marks = MarksOf(view, hit, part.Start, kinds),
        };
    }

    private Logo MakeOfTerms(DocumentView view, int document, Hit hit)
    {
        TextBlock text = view.Text;
        SymbolKind kind = view.Kind;
        ClearStaleCaches(text.Table);
        SpelledPattern pattern = PatternOf(text, kind, hit);
        int length = pattern.Bound.Length;
        int start = BestStart(text, hit, pattern.Bound);
        bool isCorrelated = text.IsCorrelated(start, start + length);
        StepKind[] kinds = KindsOf(text, start, pattern.Bound);
        int[]? offsets = MostDoubtful(kinds, offset =>
            Agreement(text.Distribution(start + offset), pattern.Bound, offset)
        );
        var columns = new LogoColumn[offsets?.Length ?? length];
        for (int i = 0; i < columns.Length; i++)
        {
            int offset = offsets?[i] ?? i;

            // A row says nothing of correlations, so it stands for a position only where there are none.
            columns[i] = isCorrelated
                ? Column(text, start, offset, pattern)
                : CachedColumn(text, start, offset, pattern);
        }

        LogoTraits traits = TraitsOf(hit, kind, isCorrelated);
        return new Logo(text.OffsetOf(document, start) + 1, length, traits, columns, offsets)
        {
            Marks = MarksOf(view, hit, start, kinds),
        };
    }

    /// <summary>The steps that get a column, in the order of the text; null if all do. Differences come first.</summary>
    private static int[]? MostDoubtful(StepKind[] kinds, Func<int, double> agreementOf)
    {
        if (kinds.Length <= Caps.Columns)
        {
            return null;
        }

        IEnumerable<int> doubtfulFirst = Enumerable
            .Range(0, kinds.Length)
            .OrderBy(step => kinds[step] == StepKind.Paired)
            .ThenBy(agreementOf);
        return [.. doubtfulFirst.Take(Caps.Columns).Order()];
    }

    /// <summary>Finds the differences in the text of a hit's best guess.</summary>
    /// <param name="start">Where the steps begin. In a run that may be after the hit's start.</param>
    private static TextMark[] MarksOf(DocumentView view, Hit hit, int start, StepKind[] kinds)
    {
        if (Array.TrueForAll(kinds, kind => kind == StepKind.Paired))
        {
            return [];
        }

        int separator = BestGuess.Separator(view.Kind).Length;
        int character = start > hit.Start ? view.BestGuessOf(hit.Start, start).Length + separator : 0;
        int position = start;
        var marks = new List<TextMark>();
        foreach (StepKind kind in kinds)
        {
            if (kind == StepKind.Deleted)
            {
                // No separator follows the last token.
                marks.Add(new TextMark(position == hit.End ? character - separator : character, Length: 0));
                continue;
            }

            int length = BestGuess.At(view.Text, view.Wrap(position)).Length;
            if (kind != StepKind.Paired)
            {
                marks.Add(new TextMark(character, length));
            }

            character += length + separator;
            position++;
        }

        return [.. marks];
    }

    /// <summary>A merged hit spans several occurrences, and its logo shows the likeliest.</summary>
    private static int BestStart(TextBlock text, Hit hit, BoundPattern pattern)
    {
        if (hit.Length == pattern.Length)
        {
            return hit.Start;
        }

        var threshold = new Threshold(hit.Probability);
        IEnumerable<int> starts = Enumerable.Range(hit.Start, hit.Length - pattern.Length + 1);
        return starts.MaxBy(start => Scorer.Score(text, start, pattern, threshold));
    }

    private static StepKind[] KindsOf(TextBlock text, int start, BoundPattern pattern)
    {
        var kinds = new StepKind[pattern.Length];
        for (int offset = 0; offset < kinds.Length; offset++)
        {
            kinds[offset] = KindOf(text.Distribution(start + offset), pattern, offset);
        }

        return kinds;
    }

    private static StepKind KindOf(ReadOnlySpan<Choice> choices, BoundPattern pattern, int offset)
    {
        bool agrees =
            pattern.Keys[offset] == BoundPattern.Any
            || (!choices.IsEmpty && pattern.Accepts(offset, choices[0].Symbol));
        return agrees ? StepKind.Paired : StepKind.Substituted;
    }

    private static double Agreement(ReadOnlySpan<Choice> choices, BoundPattern pattern, int offset) =>
        Math.Min(1, Scorer.Accepted(choices, pattern, offset));

    private LogoTraits TraitsOf(Hit hit, SymbolKind kind, bool isCorrelated)
    {
        LogoTraits traits = LogoTraits.None;
        if (hit.IsReverse)
        {
            traits |= LogoTraits.Reverse;
        }

        if (isCorrelated)
        {
            traits |= LogoTraits.Correlated;
        }

        if ((kind & SymbolKind.AnyTokens) != 0)
        {
            traits |= LogoTraits.Tokens;
        }

        if (kind == SymbolKind.Nucleotides || query.BothStrands || query.Syntax == PatternSyntax.Iupac)
        {
            traits |= LogoTraits.Bases;
        }

        return traits;
    }

    private void ClearStaleCaches(DistributionTable table)
    {
        cachedTable.TryGetTarget(out DistributionTable? last);
        if (last != table || columnsByRow.Count > MostRemembered || patterns.Count > MostRemembered)
        {
            cachedTable.SetTarget(table);
            patterns.Clear();
            columnsByRow.Clear();
        }
    }

    private SpelledPattern PatternOf(TextBlock text, SymbolKind kind, Hit hit)
    {
        var key = (hit.Pattern, kind, hit.IsReverse);
        if (!patterns.TryGetValue(key, out SpelledPattern? spelled))
        {
            Pattern pattern = query.Patterns[hit.Pattern];
            BoundPattern bound = pattern
                .Bind(text.Alphabet, kind, query.Options)
                .First(strand => strand.IsReverse == hit.IsReverse);
            spelled = new SpelledPattern(bound, Spell(pattern, kind));
            patterns.Add(key, spelled);
        }

        return spelled;
    }

    /// <summary>Each of the pattern's terms as the logo writes it. An IUPAC code stays as it was typed.</summary>
    private string[] Spell(Pattern pattern, SymbolKind kind)
    {
        List<string>? codes = query.Syntax == PatternSyntax.Iupac ? Symbols.Characters(pattern.Text) : null;
        var spelled = new List<string>();
        foreach (var term in pattern.Terms(kind, query.Options)[0])
        {
            string text = codes is null
                ? ColumnMaker.Spell(term.IsOneSymbol ? term.Members![..1] : term.Members, kind)
                : codes[term.Place - 1];
            spelled.Add(Caps.Clip(text));
        }

        return [.. spelled];
    }

    private LogoColumn CachedColumn(TextBlock text, int start, int offset, SpelledPattern pattern)
    {
        (SpelledPattern, int, int) key = (pattern, offset, text.Rows[start + offset]);
        if (!columnsByRow.TryGetValue(key, out LogoColumn? column))
        {
            column = Column(text, start, offset, pattern);
            columnsByRow.Add(key, column);
        }

        return column;
    }

    private LogoColumn Column(TextBlock text, int start, int offset, SpelledPattern pattern)
    {
        BoundPattern bound = pattern.Bound;
        ReadOnlySpan<Choice> choices = text.Distribution(start + offset);
        bool acceptsAnything = bound.Keys[offset] == BoundPattern.Any;
        bool Accepts(int symbol) => !acceptsAnything && bound.Accepts(offset, symbol);
        return columnMaker.Make(
            text.Alphabet,
            choices,
            pattern.TermAt(offset),
            KindOf(choices, bound, offset),
            Accepts,
            Agreement(choices, bound, offset)
        );
    }

    /// <summary>A pattern bound on one strand, with the text of its terms in the order of the forward strand.</summary>
    private sealed class SpelledPattern(BoundPattern bound, string[] terms)
    {
        public BoundPattern Bound => bound;

        public string TermAt(int offset) => terms[bound.IsReverse ? bound.Length - 1 - offset : offset];
    }
}
