using UncertainPS.Patterns;
using UncertainPS.Search;
using UncertainPS.Text;

namespace UncertainPS.Reporting;

/// <summary>A pattern bound on one strand, with the text of its terms in the order of the forward strand.</summary>
/// <param name="number">Tells it from the others that are bound to the same table.</param>
internal sealed class SpelledPattern(int number, BoundPattern bound, string[] terms)
{
    public int Number => number;

    public BoundPattern Bound => bound;

    public string TermAt(int offset) => terms[bound.IsReverse ? bound.Length - 1 - offset : offset];
}

/// <summary>
/// Makes a logo's column for each term of a plain pattern. Rows repeat, so most columns are remembered. For one thread.
/// </summary>
internal sealed class TermColumns(Query query, ColumnMaker maker)
{
    private const int MostRemembered = 1 << 16;

    // The two caches hold for one table of distributions, which must not be kept alive.
    private readonly WeakReference<DistributionTable?> cachedTable = new(null);
    private readonly Dictionary<PatternKey, SpelledPattern> patterns = [];
    private readonly Dictionary<ColumnKey, LogoColumn> columnsByRow = [];

    public static StepKind KindOf(ReadOnlySpan<Choice> choices, BoundPattern pattern, int offset)
    {
        bool agrees =
            pattern.Keys[offset] == BoundPattern.Any
            || (!choices.IsEmpty && pattern.Accepts(offset, choices[0].Symbol));
        return agrees ? StepKind.Paired : StepKind.Substituted;
    }

    public static double Agreement(ReadOnlySpan<Choice> choices, BoundPattern pattern, int offset) =>
        Math.Min(1, Scorer.Accepted(choices, pattern, offset));

    /// <summary>Good until the next call.</summary>
    public SpelledPattern PatternOf(TextBlock text, SymbolKind kind, Hit hit)
    {
        ClearStaleCaches(text.Table);
        var key = new PatternKey(hit.Pattern, kind, hit.IsReverse);
        if (!patterns.TryGetValue(key, out SpelledPattern? spelled))
        {
            spelled = new SpelledPattern(patterns.Count, Bind(key, text.Alphabet), Spell(key));
            patterns.Add(key, spelled);
        }

        return spelled;
    }

    /// <param name="offsets">Those of the pattern that get a column; null for all.</param>
    public LogoColumn[] Of(TextBlock text, int start, SpelledPattern pattern, int[]? offsets)
    {
        int length = pattern.Bound.Length;
        bool isCorrelated = text.IsCorrelated(start, start + length);
        RowSpan rows = text.Rows.Slice(start, length);
        var columns = new LogoColumn[offsets?.Length ?? length];
        for (int i = 0; i < columns.Length; i++)
        {
            int offset = offsets?[i] ?? i;

            // A row says nothing of correlations, so it stands for a position only where there are none.
            columns[i] = isCorrelated
                ? Column(text, start, offset, pattern)
                : CachedColumn(text, start, offset, pattern, rows[offset]);
        }

        return columns;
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

    private BoundPattern Bind(PatternKey key, Alphabet alphabet)
    {
        BoundPattern[] strands = query.Patterns[key.Pattern].Bind(alphabet, key.Kind, query.Options);
        return strands.First(strand => strand.IsReverse == key.IsReverse);
    }

    /// <summary>Each of the pattern's terms as the logo writes it. An IUPAC code stays as it was typed.</summary>
    private string[] Spell(PatternKey key)
    {
        Pattern pattern = query.Patterns[key.Pattern];
        List<string>? codes = query.Syntax == PatternSyntax.Iupac ? Symbols.Characters(pattern.Text) : null;
        var spelled = new List<string>();
        foreach (Term term in pattern.Terms(key.Kind, query.Options)[0])
        {
            string[]? written = term.IsOneSymbol ? term.Members![..1] : term.Members;
            string text = codes is null ? ColumnMaker.Spell(written, key.Kind) : codes[term.Place - 1];
            spelled.Add(Caps.Clip(text));
        }

        return [.. spelled];
    }

    private LogoColumn CachedColumn(TextBlock text, int start, int offset, SpelledPattern pattern, int row)
    {
        var key = new ColumnKey(pattern.Number, offset, row);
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
        return maker.Make(
            text.Alphabet,
            choices,
            pattern.TermAt(offset),
            KindOf(choices, bound, offset),
            Accepts,
            Agreement(choices, bound, offset)
        );
    }

    // These are not tuples, because a dictionary with a key of our own type is compiled ahead of time.
    private readonly record struct PatternKey(int Pattern, SymbolKind Kind, bool IsReverse);

    private readonly record struct ColumnKey(int SpelledPattern, int Offset, int Row);
}
