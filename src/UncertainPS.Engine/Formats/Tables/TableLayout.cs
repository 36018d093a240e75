namespace UncertainPS.Formats.Tables;

/// <summary>
/// What each column of a table is for; -1 where there is none. A wide table has a column for each symbol, and a long
/// one a row.
/// </summary>
internal sealed class TableLayout
{
    /// <summary>
    /// A table with more columns is taken for a vocabulary, where names such as "position" are words like any other.
    /// </summary>
    public const int MostColumnsWithRoles = 64;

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

        bool isNamedLong = Symbol >= 0 || Probability >= 0;
        if (isNamedLong || (options.Symbols.Length == 0 && HasLongTableNames()))
        {
            Position = NamedOrUsual(Position, PositionNames);
            Symbol = NamedOrUsual(Symbol, SymbolColumnNames);
            Probability = NamedOrUsual(Probability, ProbabilityNames);
            if (Symbol < 0)
            {
                throw new UncertainException(
                    ErrorId.InvalidTable,
                    $"-ProbabilityProperty needs -SymbolProperty too. The columns are {header.List(header.Columns)}."
                );
            }
        }
        else
        {
            PickSymbols(sample, options, normalize, warn);
        }

        IsInPercent = !normalize && Percentages.AreUsed(this, sample, warn);
        int[] spare = [.. header.Columns.Except([Document, Symbol, Probability, .. SymbolColumns])];
        if (StartTime < 0)
        {
            StartTime = UsualSecondsColumn(sample, spare);
            EndTime = StartTime;
        }

        if (Label < 0)
        {
            Label = UsualLabelColumn(sample, spare);
        }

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
    public int[] EmptyInSample { get; private set; } = [];

    /// <summary>Columns that seem to name documents, though none was asked for, each with its first value.</summary>
    public (int Column, string First)[] Groupings { get; }

    /// <summary>The probabilities are percentages, though they have no sign.</summary>
    public bool IsInPercent { get; }

    public bool IsLong => Symbol >= 0;

    public string Describe()
    {
        string values = IsInPercent ? "percentages" : "probabilities";
        if (!IsLong)
        {
            return $"a row per position, with {values} in {Header.List(SymbolColumns)}";
        }

        string probabilities = Probability < 0 ? "every one certain" : $"{values} in {Header.Quote(Probability)}";
        return $"a row per symbol, with symbols in {Header.Quote(Symbol)} and {probabilities}";
    }

    private static void CheckSymbols(string[] symbols)
    {
        foreach (IGrouping<string, string> same in symbols.GroupBy(symbol => symbol))
        {
            if (same.Key.Length == 0)
            {
                throw new UncertainException(
                    ErrorId.InvalidTable,
                    "a column of probabilities has no name. Name it, or leave it out of -Symbol."
                );
            }

            if (same.Count() > 1)
            {
                throw new UncertainException(
                    ErrorId.InvalidTable,
                    $"two columns are called {Wording.Quote(same.Key)}. Rename one, or leave them out of -Symbol."
                );
            }
        }
    }

    private int NamedOrUsual(int named, string[] usualNames) => named >= 0 ? named : Header.FirstOf(usualNames);

    private bool HasLongTableNames() =>
        Header.Names.Length <= MostColumnsWithRoles
        && NamedOrUsual(Position, PositionNames) >= 0
        && Header.FirstOf(SymbolColumnNames) >= 0
        && Header.FirstOf(ProbabilityNames) >= 0;

    private int UsualSecondsColumn(List<TableRow> sample, int[] spare)
    {
        int column = Header.FirstOf(SecondsNames);
        return spare.Contains(column) && sample.All(row => CellValues.IsNumber(row[column])) ? column : -1;
    }

    private int UsualLabelColumn(List<TableRow> sample, int[] spare)
    {
        if (Position >= 0)
        {
            return Position;
        }

        // A first column that names each row differently is there to be quoted.
        return spare is [0, ..] && !GroupingColumns.HasRepeats(sample, column: 0) ? 0 : -1;
    }

    private int[]? PercentageColumns(List<TableRow> sample, int[] free)
    {
        var numeric = new NumericColumns(Header, sample, free, arePercentages: true);
        return new SymbolColumnFinder(Header, numeric).FindBeyondDoubt();
    }

    private void PickSymbols(List<TableRow> sample, TableOptions options, bool normalize, Action<string> warn)
    {
        int[] free = [.. Header.Columns.Except([Document, Position, Label, StartTime, EndTime])];
        if (options.Symbols.Length > 0)
        {
            SymbolColumns = [.. options.Symbols.SelectMany(symbol => Header.RequireSymbol(symbol, free)).Distinct()];
        }
        else
        {
            var numeric = new NumericColumns(Header, sample, free);
            var finder = new SymbolColumnFinder(Header, numeric);
            SymbolColumns = finder.Find(normalize, warn, orElse: () => PercentageColumns(sample, free));
            EmptyInSample = [.. numeric.All.Where(numeric.IsAllZero).Except(SymbolColumns)];
        }

        string[] names = Array.ConvertAll(SymbolColumns, column => Header.Names[column]);
        Symbols = Array.ConvertAll(SymbolNames.Of(names), Text.Symbols.Normalize);
        CheckSymbols(Symbols);
    }
}
