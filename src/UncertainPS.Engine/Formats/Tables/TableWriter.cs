using UncertainPS.Text;

namespace UncertainPS.Formats.Tables;

/// <summary>Turns a table's rows into documents. One document in row order streams; otherwise rows are held until their document is complete.</summary>
internal sealed class TableWriter
{
    private readonly TableLayout layout;
    private readonly TableTarget target;
    private readonly double[] weights;
    private readonly List<string> symbols = [];
    private readonly Dictionary<string, int> numbers = [];
    private readonly Dictionary<string, string> symbolsByFolding = [];
    private readonly List<HeldDocument> held = [];

    // Null for a document that is already written.
    private readonly Dictionary<string, HeldDocument?> documents = [];
    private (int Column, string First)[] groupings;
    private HeldDocument? current;
    private DenseDocument? streamed;
    private SymbolKind kind = SymbolKind.ShortTokens;
    private long heldRows;
    private bool isInterleaved;
    private bool hasWholePositions;

    public TableWriter(TableLayout layout, TableTarget target)
    {
        (this.layout, this.target, groupings) = (layout, target, layout.Groupings);
        weights = new double[layout.Symbols.Length];
        Array.ForEach(layout.Symbols, symbol => NumberOf(symbol));
    }

    /// <summary>Past this many rows, documents that have so far come one after another are taken to be complete.</summary>
    public int MostHeldRows { get; init; } = 200_000;

    private Origin Origin => new(target.Path, kind);

    public static UncertainException Overlong(TableRow row, TableHeader header) =>
        Miscount(
            TableHeader.Extent(row),
            header,
            "If a cell holds the delimiter, as a decimal comma may, quote it; if the delimiter is another, give -Delimiter."
        );

    public void Add(TableRow row)
    {
        target.Line = row.Line;
        if (TableHeader.Extent(row) > layout.Header.Names.Length)
        {
            throw Overlong(row, layout.Header);
        }

        WatchGroupings(row);
        if (!layout.IsLong && layout.Document < 0 && layout.Position < 0)
        {
            streamed ??= new DenseDocument(target.Text, target.Id, Origin, layout.Symbols, target.Normalize);
            ReadWeights(row, target.Id, streamed.Length);
            streamed.CutIfFull();
            streamed.Add(weights);
            if (LocationOf(row) is var location && location != default)
            {
                target.Text.Locate(1, location);
            }
        }
        else
        {
            Hold(row, DocumentOf(row));
        }
    }

    public void Finish()
    {
        if (streamed is not null)
        {
            target.Text.EndDocument();
        }

        WriteHeld();
    }

    private void WatchGroupings(TableRow row)
    {
        foreach ((int column, string first) in groupings)
        {
            if (row[column].Length > 0 && row[column] != first)
            {
                target.Warn(
                    "groups",
                    $"all rows are read as one document, so a match may span several values of {layout.Header.List([column])}. To keep them apart, name it with -DocumentProperty."
                );
                groupings = [];
            }
        }
    }

    private void Hold(TableRow row, HeldDocument document)
    {
        string? name = layout.Position < 0 ? null : Required(row, layout.Position);
        double order = name is not null && layout.Values.TrySeconds(name, out double number) ? number : double.NaN;
        int position = document.PositionOf(name, order, LocationOf(row), row.Line, out bool isNew);
        hasWholePositions |= !isNew || !layout.IsLong || name is null;
        heldRows++;
        if (layout.IsLong)
        {
            if (row.Cells.Length <= Math.Max(layout.Symbol, layout.Probability))
            {
                throw Miscount(row.Cells.Length, layout.Header, "It may be cut short.");
            }

            double weight =
                layout.Probability < 0
                    ? 1
                    : WeightOf(row, layout.Probability, row[layout.Symbol], document.Id, position);
            if (row[layout.Symbol].Length > 0 || (weight > 0 && layout.Probability >= 0))
            {
                document.Add(position, NumberOf(Required(row, layout.Symbol)), weight, row.Line);
            }

            return;
        }

        if (!isNew)
        {
            throw new UncertainException(
                ErrorId.InvalidTable,
                $"position {Wording.Quote(name!)} comes twice. If the table holds several documents, name their column with -DocumentProperty."
            );
        }

        ReadWeights(row, document.Id, position);
        for (int symbol = 0; symbol < weights.Length; symbol++)
        {
            if (weights[symbol] > 0)
            {
                document.Add(position, symbol, weights[symbol], row.Line);
            }
        }
    }

    private HeldDocument DocumentOf(TableRow row)
    {
        // A spreadsheet's merged cells leave the name on the first row alone.
        string id =
            layout.Document < 0 ? target.Id
            : row[layout.Document].Length == 0 && current is not null ? current.Id
            : Required(row, layout.Document);
        if (id == current?.Id)
        {
            return current;
        }

        if (documents.TryGetValue(id, out HeldDocument? known))
        {
            isInterleaved = true;
            return current = known
                ?? throw new UncertainException(
                    ErrorId.InvalidTable,
                    $"document {Wording.Quote(id)} goes on here, long after its other rows, which were already used. Sort the table by {layout.Header.List([layout.Document])}."
                );
        }

        // A melted table lists one symbol for every document before the next symbol.
        if (heldRows > MostHeldRows && !isInterleaved && hasWholePositions)
        {
            WriteHeld();
            target.Line = row.Line;
        }

        held.Add(current = documents[id] = new HeldDocument(id));
        return current;
    }

    private void WriteHeld()
    {
        foreach (HeldDocument document in held)
        {
            document.WriteTo(
                target.Text,
                Origin,
                symbols,
                target.Normalize,
                line => target.Line = line,
                message => target.Warn("gaps", message)
            );
            documents[document.Id] = null;
        }

        held.Clear();
        heldRows = 0;
    }

    private void ReadWeights(TableRow row, string document, long position)
    {
        double sum = 0;
        bool isCut = false;
        for (int symbol = 0; symbol < weights.Length; symbol++)
        {
            sum += weights[symbol] = WeightOf(
                row,
                layout.SymbolColumns[symbol],
                layout.Symbols[symbol],
                document,
                position
            );
            isCut |= layout.SymbolColumns[symbol] >= row.Cells.Length;
        }

        // Some programs leave out a row's last empty cells. Only the sum tells that from a file that was cut.
        bool fallsShort = sum < 2 - PositionRules.LargestSum;
        if (isCut && (fallsShort || PositionRules.IsTooLarge(sum)))
        {
            throw Miscount(row.Cells.Length, layout.Header, "It may be cut short.");
        }

        if (
            fallsShort
            && Array.FindIndex(layout.Dormant, column => Numbers.TryParse(row[column], out double value) && value > 0)
                is >= 0
                    and int woken
            && sum + WeightOf(row, layout.Dormant[woken], "", document, position) is > 0 and <= PositionRules.LargestSum
        )
        {
            throw new UncertainException(
                ErrorId.InvalidTable,
                $"{layout.Header.List([layout.Dormant[woken]])} has nothing in the first rows and was not taken for a symbol, but here it seems to be one. Name the symbols' columns with -Symbol."
            );
        }
    }

    private double WeightOf(TableRow row, int column, string symbol, string document, long position)
    {
        string cell = row[column];
        if (cell == "0" || CellValues.IsMissing(cell))
        {
            if (cell.Length > 1)
            {
                target.Warn(
                    "missing",
                    $"{PositionRules.Place(document, position)}: {Wording.Quote(symbol)} has {Wording.Quote(cell)}. That, and every other missing value, counts as 0."
                );
            }

            return 0;
        }

        bool isNumber = layout.Values.TryNumber(cell, mayBeLarge: target.Normalize, out double weight);
        return isNumber && weight >= 0
            ? weight
            : throw new UncertainException(
                ErrorId.InvalidProbability,
                $"{PositionRules.Place(document, position)}: {Wording.Quote(symbol)} has {(isNumber ? Wording.Number(weight) : Wording.Quote(cell))}, which is not a probability."
            );
    }

    private Location LocationOf(TableRow row) =>
        new()
        {
            Label = row[layout.Label] is { Length: > 0 } label ? label : null,
            StartTime = SecondsOf(row, layout.StartTime),
            EndTime = SecondsOf(row, layout.EndTime),
        };

    private double? SecondsOf(TableRow row, int column) =>
        CellValues.IsMissing(row[column]) ? null
        : layout.Values.TrySeconds(row[column], out double seconds) ? seconds
        : throw new UncertainException(
            ErrorId.InvalidTable,
            $"{Wording.Quote(row[column])} in {layout.Header.List([column])} is not a time. -TimeProperty takes seconds, h:mm:ss or an ISO 8601 date; give other text as -LabelProperty."
        );

    private int NumberOf(string symbol)
    {
        if (numbers.TryGetValue(symbol, out int number))
        {
            return number;
        }

        string normal = Symbols.Normalize(symbol);
        if (numbers.TryAdd(normal, symbols.Count))
        {
            symbols.Add(normal);
            kind = Symbols.IsOneCharacter(normal) ? kind : SymbolKind.Tokens;
            if (!target.Options.CaseSensitive && !symbolsByFolding.TryAdd(Symbols.Fold(normal), normal))
            {
                target.Warn(
                    "case",
                    $"the symbols {Wording.Quote(symbolsByFolding[Symbols.Fold(normal)])} and {Wording.Quote(normal)} differ only in case, so a search adds them up. To keep them apart, search with -CaseSensitive."
                );
            }
        }

        return numbers[symbol] = numbers[normal];
    }

    private string Required(TableRow row, int column) =>
        row[column].Length > 0
            ? row[column]
            : throw new UncertainException(
                ErrorId.InvalidTable,
                $"the row has nothing in {layout.Header.List([column])}."
            );

    private static UncertainException Miscount(int cells, TableHeader header, string advice) =>
        new(
            ErrorId.InvalidTable,
            $"the row has {Wording.Count(cells, "cell")}, but the header has {header.Names.Length}. {advice}"
        );
}
