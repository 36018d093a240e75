using UncertainPS.Patterns;
using UncertainPS.Text;

namespace UncertainPS.Search.Results;

/// <summary>Makes the user's object for a hit.</summary>
internal static class MatchMaker
{
    public static UncertainMatch Make(Query query, TextBlock text, int document, Hit hit) =>
        Make(query, new DocumentView(text, document, query.Circular), document, hit, forgotten: 0);

    /// <param name="forgotten">The positions of a live document that came before those in the block.</param>
    public static UncertainMatch Make(Query query, in DocumentView view, int document, Hit hit, long forgotten)
    {
        TextBlock text = view.Text;
        Pattern pattern = query.Patterns[hit.Pattern];
        long start = forgotten + text.OffsetOf(document, hit.Start) + 1;
        string bestGuess = view.BestGuessOf(hit.Start, hit.End);
        bool hasContext = query.Context > 0;
        var match = new UncertainMatch(
            pattern,
            text.Documents.Id(document),
            text.Documents.Origin(document).Path,
            start,
            end: start + hit.Length - 1,
            hit.Probability,
            strand: hit.IsReverse ? "-" : "+",
            bestGuess,
            before: hasContext ? view.BestGuessOf((long)hit.Start - query.Context, hit.Start) : null,
            after: hasContext ? view.BestGuessOf(hit.End, (long)hit.End + query.Context) : null,
            LocationOf(view, hit)
        );
        (match.Value, match.Distance) = ValueOf(query, view, hit, bestGuess);
        match.IsOfTokens = (view.Kind & SymbolKind.AnyTokens) != 0;
        match.Evidence = query.Observer?.Take(text, document, hit);
        return match;
    }

    /// <summary>A hit's reading. For a merged run it is that of its likeliest part, which is given too.</summary>
    public static (Hit Part, Reading Reading) Read(Query query, in DocumentView document, Hit hit)
    {
        Matcher matcher = query.MatcherOf(document, hit);
        Hit part = hit;
        if (!hit.Competes && hit.Length > matcher.Longest)
        {
            var parts = new HitList();
            var starts = new StartRange(hit.Start, Math.Min(hit.End - matcher.Longest + 1, document.End));
            matcher.Verify(document.Text, starts, new Threshold(hit.Probability), parts, CancellationToken.None);
            part = parts.MaxBy(candidate => candidate.Probability);
        }

        return (part, matcher.Read(document, part));
    }

    private static (string Value, int Distance) ValueOf(
        Query query,
        in DocumentView document,
        Hit hit,
        string bestGuess
    )
    {
        // Most matches are a literal pattern as it was written, and need no second look.
        bool isLiteral = query.Syntax == PatternSyntax.Literal && !hit.IsReverse && query.Options.ArePlain;
        if (isLiteral && bestGuess == query.Patterns[hit.Pattern].Text && !bestGuess.Contains('?'))
        {
            return (bestGuess, 0);
        }

        // Nor does an alignment without edits, which reads each position as its best guess.
        if (query.Edits is not null && hit.Edits == 0)
        {
            return (bestGuess, 0);
        }

        Reading reading = Read(query, document, hit).Reading;
        return (reading.Spell(document.Text.Alphabet, document.Kind), reading.Distance);
    }

    private static MatchLocation LocationOf(DocumentView document, Hit hit)
    {
        TextBlock text = document.Text;
        if (hit.End <= document.End)
        {
            return MatchLocation.Of(text, hit.Start, hit.End);
        }

        (int Start, int End)[] parts = [.. document.Stretches(hit.Start, hit.End)];
        IEnumerable<LocatedRun> runs = parts.SelectMany(part => text.Locations.Within(part.Start, part.End));
        List<string> variants = [.. parts.SelectMany(part => text.Alleles.LabelsUnder(part.Start, part.End))];
        return MatchLocation.Of(runs, hit.Start).WithVariants(variants);
    }
}
