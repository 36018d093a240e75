namespace UncertainPS.Tests.Support;

/// <summary>One thing in a spelled-out pattern: a position, or an assertion between two.</summary>
/// <param name="Accepts">Null for an assertion.</param>
internal sealed record PatternItem(Func<string, bool>? Accepts, char Assertion = ' ')
{
    /// <summary>It has probability 1, apart from any line break that it refuses.</summary>
    public bool AcceptsUnlisted { get; init; }

    /// <summary>Above 0, and the same, for the symbols of one protected part.</summary>
    public int Protection { get; init; }

    public bool IsSymbol => Accepts is not null;

    public bool IsEditable => IsSymbol && Protection == 0;

    /// <param name="symbol">Null for what a position leaves unlisted.</param>
    public bool Fits(string? symbol) => symbol is null ? AcceptsUnlisted : Accepts!(symbol);
}

/// <summary>A pattern's text, with every row of items that it stands for. The oracle never parses the text.</summary>
internal sealed record Spelling(string Text, List<PatternItem[]> Rows)
{
    public static Spelling Empty { get; } =
        new(
            "",
            [
                [],
            ]
        );

    public int Shortest => Rows.Min(row => row.Count(item => item.IsSymbol));

    public int Longest => Rows.Max(row => row.Count(item => item.IsSymbol));

    public static Spelling Of(string text, PatternItem item) =>
        new(
            text,
            [
                [item],
            ]
        );

    public Spelling Then(Spelling next, string separator) =>
        new(
            Text.Length == 0 ? next.Text : Text + separator + next.Text,
            [.. Rows.SelectMany(row => next.Rows.Select(more => (PatternItem[])[.. row, .. more]))]
        );

    public Spelling Or(Spelling other) => new($"({Text}|{other.Text})", [.. Rows, .. other.Rows]);

    public Spelling Repeated(int least, int most, string written)
    {
        List<PatternItem[]> rows = [];
        Spelling copies = Empty;
        for (int count = 0; count <= most; count++)
        {
            if (count >= least)
            {
                rows.AddRange(copies.Rows);
            }

            copies = count < most ? copies.Then(this, "") : copies;
        }

        return new Spelling(Text + written, rows);
    }

    public Spelling Select(string text, Func<PatternItem[], IEnumerable<PatternItem>> change) =>
        new(text, [.. Rows.Select(row => change(row).ToArray())]);

    public Spelling ReverseComplement()
    {
        static string Complement(string symbol) => "TGCA"["ACGT".IndexOf(symbol, StringComparison.Ordinal)].ToString();
        static PatternItem Mirror(PatternItem item) =>
            item with
            {
                Accepts = item.IsSymbol ? symbol => item.Accepts!(Complement(symbol)) : null,
                Assertion = item.Assertion switch
                {
                    '^' => '$',
                    '$' => '^',
                    var same => same,
                },
            };
        return Select(Text, row => Enumerable.Reverse(row).Select(Mirror));
    }
}
