using UncertainPS.Patterns;
using UncertainPS.Search;
using UncertainPS.Search.Results;
using UncertainPS.Text;

namespace UncertainPS.Reporting;

/// <summary>Copies the distributions under a hit out of its block. For one thread.</summary>
internal sealed class LogoMaker(Query query)
{
    private const int MostRemembered = 1 << 16;
    private const int LastPlace = Caps.Choices - 1;

    private readonly HashSet<LogoColumn> shared = [];

    // The two caches hold for one table of distributions, which must not be kept alive.
    private readonly WeakReference<DistributionTable?> cachedTable = new(null);
    private readonly Dictionary<(int Pattern, SymbolKind Kind, bool IsReverse), SpelledPattern> patterns = [];
    private readonly Dictionary<(SpelledPattern Pattern, int Offset, int Row), LogoColumn> columnsByRow = [];

    public Logo Make(TextBlock text, int document, Hit hit)
    {
        if (!query.Patterns[hit.Pattern].IsPlain(query.Options))
        {
            return MakeOfReading(text, document, hit);
        }

        ClearStaleCaches(text.Table);
        SymbolKind kind = text.Documents.Kind(document);
        SpelledPattern pattern = PatternOf(text, kind, hit);
        int length = pattern.Bound.Length;
        int start = BestStart(text, hit, pattern.Bound);
        bool isCorrelated = text.IsCorrelated(start, start + length);
        int[]? offsets = length <= Caps.Columns ? null : MostDoubtful(text, start, pattern.Bound);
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
        return new Logo(text.OffsetOf(document, start) + 1, length, traits, columns, offsets);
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

    /// <summary>The offsets that get a column when not all can, in the order of the text.</summary>
    private static int[] MostDoubtful(TextBlock text, int start, BoundPattern pattern)
    {
        double AgreementAt(int offset) => Agreement(text.Distribution(start + offset), pattern, offset);

        IEnumerable<int> doubtfulFirst = Enumerable.Range(0, pattern.Length).OrderBy(AgreementAt);
        return [.. doubtfulFirst.Take(Caps.Columns).Order()];
    }

    /// <summary>A column's last place goes to the pattern's own symbol, however far down that ranks.</summary>
    private static int RankInLastPlace(ReadOnlySpan<Choice> choices, Func<int, bool> accepts)
    {
        for (int rank = LastPlace; rank < choices.Length; rank++)
        {
            if (accepts(choices[rank].Symbol))
            {
                return rank;
            }
        }

        return LastPlace;
    }

    private static double Agreement(ReadOnlySpan<Choice> choices, BoundPattern pattern, int offset) =>
        Math.Min(1, Scorer.Accepted(choices, pattern, offset));

    // A probability too small for a float must not become 0: what is possible stays possible.
    private static float Narrow(double probability) =>
        probability > 0 ? Math.Max((float)probability, float.Epsilon) : 0;

    private static string SpellMembers(string[]? members, SymbolKind kind) =>
        members switch
        {
            null => "?",
            [string only] => only,
            _ => $"[{string.Join(BestGuess.Separator(kind), members)}]",
        };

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
                ? SpellMembers(term.IsOneSymbol ? term.Members![..1] : term.Members, kind)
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
        return Column(text, choices, pattern.TermAt(offset), Accepts, Agreement(choices, bound, offset));
    }

    /// <summary>For a pattern that is no row of terms: a column for each position, with what it was read as.</summary>
    private Logo MakeOfReading(TextBlock text, int document, Hit hit)
    {
        var view = new DocumentView(text, document, query.Circular);
        (Hit part, Reading reading) = MatchMaker.Read(query, view, hit);
        ReadingStep[] steps = [.. reading.Steps.Where(step => step.Kind != StepKind.Deleted)];
        LogoColumn[] columns =
        [
            .. steps.Select((step, offset) => ColumnOfStep(text, view.Wrap(part.Start + offset), step)),
        ];
        int[]? offsets = null;
        if (columns.Length > Caps.Columns)
        {
            offsets =
            [
                .. Enumerable
                    .Range(0, columns.Length)
                    .OrderBy(offset => columns[offset].Agreement)
                    .Take(Caps.Columns)
                    .Order(),
            ];
            columns = Array.ConvertAll(offsets, offset => columns[offset]);
        }

        LogoTraits traits = TraitsOf(hit, view.Kind, isCorrelated: false);
        return new Logo(text.OffsetOf(document, part.Start) + 1, part.Length, traits, columns, offsets);
    }

    private LogoColumn ColumnOfStep(TextBlock text, int position, ReadingStep step)
    {
        Choice[] choices = text.Distribution(position).ToArray();
        double agreement = choices.Where(choice => choice.Symbol == step.Symbol).Sum(choice => choice.Probability);
        string term = step.Symbol == 0 ? "?" : Caps.Clip(text.Alphabet[step.Symbol]);
        return Column(text, choices, term, symbol => symbol == step.Symbol, Math.Min(1, agreement));
    }

    private LogoColumn Column(
        TextBlock text,
        ReadOnlySpan<Choice> choices,
        string term,
        Func<int, bool> accepts,
        double agreement
    )
    {
        int rankInLastPlace = RankInLastPlace(choices, accepts);
        var shown = new LogoChoice[Math.Min(choices.Length, Caps.Choices)];
        double hiddenProbability = 0;
        for (int rank = 0; rank < choices.Length; rank++)
        {
            (int symbol, double probability) = choices[rank];
            if (rank >= LastPlace && rank != rankInLastPlace)
            {
                hiddenProbability += probability;
                continue;
            }

            string name = Caps.Clip(text.Alphabet[symbol]);
            shown[Math.Min(rank, LastPlace)] = new LogoChoice(name, Narrow(probability), accepts(symbol));
        }

        int hidden = choices.Length - shown.Length;
        return Share(new LogoColumn(term, Narrow(agreement), shown, hidden, Narrow(hiddenProbability)));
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

    /// <summary>A pattern bound on one strand, with the text of its terms in the order of the forward strand.</summary>
    private sealed class SpelledPattern(BoundPattern bound, string[] terms)
    {
        public BoundPattern Bound => bound;

        public string TermAt(int offset) => terms[bound.IsReverse ? bound.Length - 1 - offset : offset];
    }
}
