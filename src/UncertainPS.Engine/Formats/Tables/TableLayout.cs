namespace UncertainPS.Formats.Tables;

/// <summary>What each column of a table is for; -1 where there is none. A wide table has a column for each symbol, and a long one a row.</summary>
internal sealed class TableLayout
{
    private static readonly string[] PositionNames = ["position", "pos"];
    private static readonly string[] SymbolColumnNames = ["symbol", "token"];
    private static readonly string[] ProbabilityNames = ["probability", "prob"];
    private static readonly string[] SecondsNames = ["time_s", "time_sec", "time (s)", "seconds"];

    /// <param name="sample">The first rows after the header; at least one.</param>
    public TableLayout(
        TableHeader header,
        List<TableRow> sample,
        TableOptions options,
        bool normalize,
        Action<string> warn
    )
    {
        Header = header;
        Values = CellValues.For(sample, options.DecimalMark);
        Document = header.Require(options.DocumentColumn, "DocumentProperty");
        Position = header.Require(options.PositionColumn, "PositionProperty");
        Symbol = header.Require(options.SymbolColumn, "SymbolProperty");
        Probability = header.Require(options.ProbabilityColumn, "ProbabilityProperty");
        Label = header.Require(options.LabelColumn, "LabelProperty");
        StartTime = header.Require(options.TimeColumns.FirstOrDefault(), "TimeProperty");
        EndTime = header.Require(options.TimeColumns.LastOrDefault(), "TimeProperty");

        // In a vocabulary, the usual names of a long table's columns are words with numbers under them.
        bool looksLong =
            options.Symbols.Length == 0
            && header.Names.Length <= 64
            && (Position >= 0 || header.FirstOf(PositionNames) >= 0)
            && header.FirstOf(SymbolColumnNames) >= 0
            && header.FirstOf(ProbabilityNames) >= 0;
        if (Symbol >= 0 || Probability >= 0 || looksLong)
        {
            Position = Position >= 0 ? Position : header.FirstOf(PositionNames);
            Symbol = Symbol >= 0 ? Symbol : header.FirstOf(SymbolColumnNames);
            Probability = Probability >= 0 ? Probability : header.FirstOf(ProbabilityNames);
            if (Symbol < 0)
            {
                throw new UncertainException(
                    ErrorId.InvalidTable,
                    $"-ProbabilityProperty needs -SymbolProperty too. The columns are {header.List(Enumerable.Range(0, header.Names.Length))}."
                );
            }
        }
        else
        {
            PickSymbols(sample, options, normalize, warn);
        }

        int[] spare =
        [
            .. Enumerable.Range(0, header.Names.Length).Except([Document, Symbol, Probability, .. SymbolColumns]),
        ];
        if (
            StartTime < 0
            && header.FirstOf(SecondsNames) is int seconds
            && spare.Contains(seconds)
            && sample.All(row => CellValues.IsNumber(row[seconds]))
        )
        {
            StartTime = EndTime = seconds;
        }

        // A first column that names each row differently is there to be quoted.
        Label =
            Label >= 0 ? Label
            : Position >= 0 ? Position
            : spare is [0, ..] && sample.DistinctBy(row => row[0]).Count() == sample.Count ? 0
            : -1;
        Groupings = Document >= 0 ? [] : GroupingColumns.Find(header, sample, spare, Position);
    }

    public TableHeader Header { get; }

    public CellValues Values { get; }

    public int Document { get; }

    public int Position { get; }

    public int Symbol { get; }

    public int Probability { get; }

    public int Label { get; }

    public int StartTime { get; }

    public int EndTime { get; }

    /// <summary>Empty in a long table.</summary>
    public int[] SymbolColumns { get; private set; } = [];

    /// <summary>The symbol of each of <see cref="SymbolColumns"/>.</summary>
    public string[] Symbols { get; private set; } = [];

    /// <summary>Columns that were passed over only because the first rows have nothing in them.</summary>
    public int[] Dormant { get; private set; } = [];

    /// <summary>Columns that seem to name documents, though none was asked for, each with its first value.</summary>
    public (int Column, string First)[] Groupings { get; }

    public bool IsLong => Symbol >= 0;

    public string Describe() =>
        IsLong
            ? $"a row per symbol, with symbols in {Header.List([Symbol])} and {(Probability < 0 ? "every one certain" : $"probabilities in {Header.List([Probability])}")}"
            : $"a row per position, with probabilities in {Header.List(SymbolColumns)}";

    private void PickSymbols(List<TableRow> sample, TableOptions options, bool normalize, Action<string> warn)
    {
        int[] free =
        [
            .. Enumerable.Range(0, Header.Names.Length).Except([Document, Position, Label, StartTime, EndTime]),
        ];
        if (options.Symbols.Length > 0)
        {
            SymbolColumns = Tables.SymbolColumns.Named(Header, options.Symbols, free);
        }
        else
        {
            var columns = new SymbolColumns(Header, sample, free);
            SymbolColumns = columns.Detect(normalize, warn);
            Dormant = [.. columns.Silent.Except(SymbolColumns)];
        }

        Symbols =
        [
            .. SymbolNames.Of([.. SymbolColumns.Select(column => Header.Names[column])]).Select(Text.Symbols.Normalize),
        ];
        if (
            Symbols.GroupBy(symbol => symbol).FirstOrDefault(same => same.Count() > 1 || same.Key.Length == 0) is
            { } repeated
        )
        {
            throw new UncertainException(
                ErrorId.InvalidTable,
                repeated.Key.Length == 0
                    ? "a column of probabilities has no name. Name it, or leave it out of -Symbol."
                    : $"two columns are called {Wording.Quote(repeated.Key)}. Rename one, or leave them out of -Symbol."
            );
        }
    }
}
