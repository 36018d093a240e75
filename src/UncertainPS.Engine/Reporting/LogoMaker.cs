using UncertainPS.Patterns;
using UncertainPS.Patterns.Automata;
using UncertainPS.Search;
using UncertainPS.Search.Results;
using UncertainPS.Text;

namespace UncertainPS.Reporting;

/// <summary>Copies the distributions under a hit out of its block. For one thread.</summary>
internal sealed class LogoMaker
{
    private readonly Query query;
    private readonly ColumnMaker columnMaker = new();
    private readonly TermColumns termColumns;

    public LogoMaker(Query query)
    {
        this.query = query;
        termColumns = new TermColumns(query, columnMaker);
    }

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
        int[]? drawn = kinds.Length > Caps.Columns ? MostDoubtful(kinds, step => columns[step].Agreement) : null;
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
        SpelledPattern pattern = termColumns.PatternOf(text, view.Kind, hit);
        BoundPattern bound = pattern.Bound;
        int start = hit.Length == bound.Length ? hit.Start : BestStart(text, hit, bound);
        int[]? offsets = bound.Length > Caps.Columns ? MostDoubtful(text, start, bound) : null;
        LogoColumn[] columns = termColumns.Of(text, start, pattern, offsets);

        // Differences get their columns first, so if the columns show none, there are none.
        bool differs = Array.Exists(columns, column => column.Kind != StepKind.Paired);
        LogoTraits traits = TraitsOf(hit, view.Kind, text.IsCorrelated(start, start + bound.Length));
        return new Logo(text.OffsetOf(document, start) + 1, bound.Length, traits, columns, offsets)
        {
            Marks = differs ? MarksOf(view, hit, start, KindsOf(text, start, bound)) : [],
        };
    }

    private static int[] MostDoubtful(TextBlock text, int start, BoundPattern pattern)
    {
        double AgreementAt(int offset) => TermColumns.Agreement(text.Distribution(start + offset), pattern, offset);
        return MostDoubtful(KindsOf(text, start, pattern), AgreementAt);
    }

    /// <summary>Of too many steps, those that get a column, in the order of the text. Differences come first.</summary>
    private static int[] MostDoubtful(StepKind[] kinds, Func<int, double> agreementOf)
    {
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
        var threshold = new Threshold(hit.Probability);
        IEnumerable<int> starts = Enumerable.Range(hit.Start, hit.Length - pattern.Length + 1);
        return starts.MaxBy(start => Scorer.Score(text, start, pattern, threshold));
    }

    private static StepKind[] KindsOf(TextBlock text, int start, BoundPattern pattern)
    {
        var kinds = new StepKind[pattern.Length];
        for (int offset = 0; offset < kinds.Length; offset++)
        {
            kinds[offset] = TermColumns.KindOf(text.Distribution(start + offset), pattern, offset);
        }

        return kinds;
    }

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
}
