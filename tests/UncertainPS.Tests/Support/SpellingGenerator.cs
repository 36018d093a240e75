using UncertainPS.Cmdlets.Remoting;
using UncertainPS.Patterns;
using UncertainPS.Search;
using UncertainPS.Text;

namespace UncertainPS.Tests.Support;

/// <summary>Seeded documents, options and patterns for matches of any length. They are small enough to enumerate.</summary>
internal sealed class SpellingGenerator
{
    /// <summary>In a trial with unbounded repeats, no document is longer.</summary>
    private const int ShortDocument = 12;

    private const int MostRows = 40;

    private readonly Generator generator;
    private readonly string[] alphabet;
    private readonly SymbolKind kind;
    private readonly bool hasUnboundedRepeats;
    private int protections;

    public SpellingGenerator(Generator generator, int seed, bool isShort = false)
    {
        this.generator = generator;
        (alphabet, kind) = (seed % 3) switch
        {
            0 => (["A", "C", "G", "T"], SymbolKind.Nucleotides),
            1 => (["a", "a", "a", "A", "e", "e", "é", "1", " ", "-", "\n"], SymbolKind.Characters),
            _ => ((string[])["go", "go", "Go", "stop", "stop", "um", "N2"], SymbolKind.Tokens),
        };
        hasUnboundedRepeats = isShort || seed % 4 == 3;
        int[] lengths = hasUnboundedRepeats ? [1, 2, 5, 9, ShortDocument] : [0, 1, 3, 8, 30, 70, 130];
        double doubt = generator.Pick<double>(hasUnboundedRepeats ? [0, 0.2, 0.35] : [0, 0.1, 0.2]);
        Documents = [.. Enumerable.Range(0, 4).Select(i => Document($"d{i}", generator.Pick(lengths), doubt))];
    }

    public List<Model> Documents { get; }

    private Random Random => generator.Random;

    private string Separator => kind == SymbolKind.Tokens ? " " : "";

    /// <summary>Any mix of options, with a pattern for each name.</summary>
    public (Query Query, Spelling[] Spellings) NextQuery(int patterns, bool mayEdit = true)
    {
        bool areBases = kind == SymbolKind.Nucleotides;
        int slack = generator.Pick([0, 0, 0, 1, 1, 2]);
        bool edits = mayEdit && Random.Next(2) == 0;
        bool isRing = mayEdit && Random.Next(7) == 0 && !hasUnboundedRepeats;
        var query = new Query([], new Threshold(generator.Pick([0, 1e-7, 1e-4, 0.011, 0.1, 0.51])))
        {
            Syntax = generator.Pick([
                PatternSyntax.Regex,
                PatternSyntax.Regex,
                PatternSyntax.Literal,
                areBases ? PatternSyntax.Iupac : PatternSyntax.Wildcard,
            ]),
            Edits = edits ? slack : null,
            Mismatches = edits ? 0 : slack,
            BothStrands = areBases && Random.Next(2) == 0,
            CaseSensitive = Random.Next(4) == 0,
            WholeWord = !areBases && Random.Next(4) == 0,
            Ignore = !areBases && Random.Next(3) == 0 ? NextIgnored() : IgnoredText.None,
            MinimumOverlap = !isRing && Random.Next(4) == 0 ? Random.Next(1, 4) : 0,
            Circular = isRing,
            MaximumStart = generator.Pick<long?>([null, null, null, null, 2, 20]),
            NearEnd = generator.Pick<long?>([null, null, null, null, 1, 6]),
            Context = generator.Pick([0, 0, 2]),
        };
        Spelling[] spellings = [.. Enumerable.Range(0, patterns).Select(_ => NextPattern(query))];
        return (
            query with
            {
                Patterns = [.. spellings.Select((spelling, i) => new Pattern(spelling.Text, $"p{i:00}"))],
            },
            spellings
        );
    }

    private static string Fold(string symbol, Query query)
    {
        string bare = query.Ignore.HasFlag(IgnoredText.Accent) ? symbol.Replace('é', 'e') : symbol;
        return query.CaseSensitive ? bare : bare.ToLowerInvariant();
    }

    private static PatternItem AnyOf(Query query, params string[] members) =>
        new(symbol => members.Any(member => Fold(member, query) == Fold(symbol, query)));

    private IgnoredText NextIgnored() =>
        kind == SymbolKind.Tokens ? IgnoredText.Filler : (IgnoredText)Random.Next(1, (int)IgnoredText.Filler);

    private Spelling NextPattern(Query query)
    {
        while (true)
        {
            Spelling pattern = Sequence(query, Random.Next(1, 6) + Random.Next(2 * (query.Edits ?? 0) + 1), depth: 0);
            if (pattern.Longest > 0 && pattern.Longest <= 2 * ShortDocument && pattern.Rows.Count <= MostRows)
            {
                PatternItem boundary = new(null, 'b');
                bool isBounded = query.WholeWord && kind != SymbolKind.Tokens;
                return isBounded ? pattern.Select(pattern.Text, row => [boundary, .. row, boundary]) : pattern;
            }
        }
    }

    private Spelling Sequence(Query query, int parts, int depth)
    {
        Spelling sequence = Spelling.Empty;
        for (int i = 0; i < parts && sequence.Rows.Count <= MostRows; i++)
        {
            sequence = sequence.Then(Part(query, depth), Separator);
        }

        return sequence;
    }

    private Spelling Part(Query query, int depth)
    {
        bool isRegex = query.Syntax == PatternSyntax.Regex;
        bool isIupac = query.Syntax == PatternSyntax.Iupac;
        switch (Random.Next(12))
        {
            case 0 when isRegex && depth < 2:
                return Sequence(query, Random.Next(3), depth + 1).Or(Sequence(query, Random.Next(1, 3), depth + 1));
            case 1 when isRegex && depth == 0:
                Spelling group = Sequence(query, 2, depth + 1);
                return (group with { Text = $"(?:{group.Text})" }).Repeated(
                    0,
                    group.Rows.Count > 6 ? 1 : 2,
                    group.Rows.Count > 6 ? "?" : "{0,2}"
                );
            case 2 when isRegex:
                char assertion = generator.Pick<char>(
                    kind == SymbolKind.Tokens ? ['^', '$'] : ['^', '$', 'b', 'b', 'B']
                );
                return Spelling.Of(
                    char.IsLetter(assertion) ? $@"\{assertion}" : $"{assertion}",
                    new PatternItem(null, assertion)
                );
            case 3 or 4 when isRegex || (isIupac && depth == 0):
                (int least, int most, string written) = generator.Pick([
                    (0, 1, "{0,1}"),
                    (2, 2, "{2}"),
                    (1, 3, "{1,3}"),
                    (0, 2, "{0,2}"),
                ]);
                return Symbol(query).Repeated(least, most, written);
            case 5 when isRegex && hasUnboundedRepeats && depth == 0:
                return Random.Next(2) == 0
                    ? Symbol(query).Repeated(1, ShortDocument + 3, "+")
                    : Symbol(query).Repeated(0, ShortDocument + 3, "*");
            case 6 or 7 when isIupac && depth == 0:
                Spelling inner = Sequence(query, Random.Next(1, 4), depth + 1);
                int protection = ++protections;
                return inner.Select($"<{inner.Text}>", row =>
                    row.Select(item => item with { Protection = protection })
                );
            default:
                return Symbol(query);
        }
    }

    private Spelling Symbol(Query query)
    {
        string one = generator.Pick(alphabet);
        string other = generator.Pick(alphabet);
        bool isText = kind == SymbolKind.Characters;
        string Listed() =>
            isText
                ? string.Concat(new[] { one, other }.Select(symbol => symbol == "-" ? @"\-" : symbol))
                : one + Separator + other;
        switch (query.Syntax, Random.Next(9))
        {
            case (PatternSyntax.Regex or PatternSyntax.Wildcard, 0) when one != other:
                return Spelling.Of($"[{Listed()}]", AnyOf(query, one, other));
            case (PatternSyntax.Regex, 1):
                return Spelling.Of($"[^{Listed()}]", new PatternItem(symbol => !AnyOf(query, one, other).Fits(symbol)));
            case (PatternSyntax.Regex, 2):
                return Spelling.Of(".", new PatternItem(symbol => symbol != "\n") { AcceptsUnlisted = true });
            case (PatternSyntax.Regex, 3) when isText:
                return Spelling.Of(@"\w", new PatternItem(symbol => char.IsLetterOrDigit(symbol[0])));
            case (PatternSyntax.Regex, 3) when kind == SymbolKind.Tokens:
                return Spelling.Of("/.*o.*/", new PatternItem(symbol => symbol.Contains('o')));
            case (PatternSyntax.Wildcard or PatternSyntax.Iupac, 1):
                return Spelling.Of(
                    query.Syntax == PatternSyntax.Iupac ? "N" : "?",
                    new PatternItem(_ => true) { AcceptsUnlisted = true }
                );
            case (PatternSyntax.Iupac, 2):
                return Spelling.Of("R", AnyOf(query, "A", "G"));
        }

        // At the edge of a whole word, any other character would stand in for the boundary.
        one = query.WholeWord && !char.IsLetterOrDigit(one[0]) ? "a" : one;
        return SpanOracle.IsPassedOver(one, query)
            ? Spelling.Empty with
            {
                Text = one,
            }
            : Spelling.Of(one, AnyOf(query, one));
    }

    private Model Document(string id, int length, double doubt)
    {
        var document = new Model(id, kind, [.. Enumerable.Range(0, length).Select(_ => Position(doubt))], []);

        // Every document of tokens has one that is long, so that all cut a pattern alike.
        return kind == SymbolKind.Tokens && length > 0 && document.Positions.All(position => position.Count == 0)
            ? Document(id, length, doubt)
            : document;
    }

    private Dictionary<string, double> Position(double doubt)
    {
        if (Random.NextDouble() >= doubt)
        {
            return new() { [generator.Pick(alphabet)] = 1 };
        }

        double[] shares = generator.Pick<double[]>([
            [0.5, 0.5],
            [0.9, 0.1],
            [0.4, 0.3, 0.3],
            [0.6, 0.25],
            [0.999, 0.001],
            [0.7],
            [],
        ]);
        var position = new Dictionary<string, double>();
        foreach (double share in shares)
        {
            position.TryAdd(generator.Pick(alphabet), share);
        }

        return position;
    }
}
