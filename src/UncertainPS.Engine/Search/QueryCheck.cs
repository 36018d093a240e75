using System.Text.RegularExpressions;
using UncertainPS.Patterns;
using UncertainPS.Text;

namespace UncertainPS.Search;

/// <summary>What can be said of a query without looking at the data's text.</summary>
internal static partial class QueryCheck
{
    /// <summary>Throws for options that conflict and for a malformed pattern.</summary>
    public static void Refuse(Query query)
    {
        if (query.Edits is not null && query.Mismatches > 0)
        {
            throw Conflict(
                "-Edit and -Mismatch exclude each other. -Edit counts substitutions, insertions and deletions in the "
                    + "best guess, and -Mismatch lets positions differ in any reading."
            );
        }

        if (query.Circular && query.MinimumOverlap > 0)
        {
            throw Conflict(
                "With -Circular a document has no ends for a pattern to hang off, so it takes no -MinimumOverlap."
            );
        }

        PatternOptions options = query.Options;
        foreach (Pattern pattern in query.Patterns)
        {
            pattern.Check(options);
        }
    }

    public static void RefuseExactRelevance(Query query)
    {
        if (query.Edits is not null)
        {
            throw Conflict(
                "-Relevance Exact cannot be used with -Edit, whose probabilities rank alignments and are no shares "
                    + "of the possible worlds. Use Max, Or or Expected."
            );
        }

        if (query.Circular)
        {
            throw Conflict("-Relevance Exact cannot be used with -Circular. Use Max, Or or Expected.");
        }
    }

    /// <summary>Warns of what is surely a slip.</summary>
    public static void Warn(Query query, Notices notices)
    {
        int slack = query.Edits ?? query.Mismatches;
        Pattern? tooShort = slack == 0 ? null : query.Patterns.MinBy(pattern => pattern.MostSymbols);
        if (tooShort is not null && slack >= tooShort.MostSymbols && query.Syntax != PatternSyntax.Regex)
        {
            string option = OptionOfSlack(query);
            notices.Warn(
                $"{option} {slack} lets every position of the pattern {tooShort} differ, so it matches everywhere."
            );
        }

        if (query.Syntax == PatternSyntax.Wildcard)
        {
            WarnOfRegexSpelling(query, notices);
        }
    }

    /// <summary>For a search that has met tokens, where a word that is long in letters is still one position.</summary>
    public static void WarnOfTooFewTokens(Query query, Notices notices)
    {
        int slack = query.Edits ?? query.Mismatches;
        if (slack == 0 || query.Syntax is PatternSyntax.Regex or PatternSyntax.Iupac)
        {
            return;
        }

        // One with too few characters has had its warning.
        foreach (Pattern pattern in query.Patterns.Where(pattern => pattern.MostSymbols > slack))
        {
            List<Term>[] strands = pattern.Terms(SymbolKind.Tokens, query.Options);
            if (strands.Length > 0 && strands[0].Count <= slack)
            {
                string option = OptionOfSlack(query);
                notices.Warn(
                    $"In transcripts and other documents of tokens, {option} counts whole tokens, not letters. "
                        + $"So {option} {slack} lets all of the pattern {pattern} differ, and it matches everywhere."
                );
                return;
            }
        }
    }

    private static string OptionOfSlack(Query query) => query.Edits is null ? "-Mismatch" : "-Edit";

    private static UncertainException Conflict(string message) => new(ErrorId.ConflictingParameters, message);

    private static void WarnOfRegexSpelling(Query query, Notices notices)
    {
        foreach (Pattern pattern in query.Patterns)
        {
            Match? spelling = RegexSpelling()
                .Matches(pattern.Text)
                .FirstOrDefault(match => match.Groups["regex"].Success);
            if (spelling is not null)
            {
                string negation = spelling.Value == "[!" ? ", where a negated class starts with [^" : "";
                notices.Warn(
                    $"-Syntax Wildcard takes {Wording.Quote(spelling.Value)} in the pattern {pattern} for plain "
                        + $"characters. For a regular expression, use -Syntax Regex{negation}."
                );
                return;
            }
        }
    }

    // The last alternative passes over whatever is escaped on purpose.
    [GeneratedRegex(@"(?<regex>\\[dDwWsSb]|\\[pP]\{|\{\d+(,\d*)?\}|\[!|(?<=\])\+|\([^()|]+\|[^()]+\))|[\\`].")]
    private static partial Regex RegexSpelling();
}
