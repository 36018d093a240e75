using UncertainPS.Text;

namespace UncertainPS.Formats.Tables;

/// <summary>
/// Turns a table's rows into documents. One document in row order streams; otherwise rows are held until their document
/// is complete.
/// </summary>
internal sealed class TableWriter
{
    public const string HowToGroup = "If the table holds several documents, name their column with -DocumentProperty.";

    private readonly TableLayout layout;
    private readonly TableTarget target;
    private readonly RowParser parser;
    private readonly TableSymbols symbols;
    private readonly List<HeldDocument> held = [];

    // Null for a document that is already written.
    private readonly Dictionary<string, HeldDocument?> documents = [];
    private (int Column, string First)[] groupings;
    private HeldDocument? current;
    private DenseDocument? streamed;
    private long heldRows;
    private bool isInterleaved;

    // False while no position has had a second row: a melted table lists one symbol for every document before the next
    // symbol.
    private bool hasWholePositions;

    public TableWriter(TableLayout layout, TableTarget target)
    {
        this.layout = layout;
        this.target = target;
        groupings = layout.Groupings;
        parser = new RowParser(layout, target);
        symbols = new TableSymbols(target);

        // In a wide table, a symbol's number is its place among the symbols' columns.
        foreach (string symbol in layout.Symbols)
        {
            symbols.NumberOf(symbol);
        }
    }

    /// <summary>
    /// Past this many rows, documents that have so far come one after another are taken to be complete.
    /// </summary>
    public int MostHeldRows { get; init; } = 200_000;

    private Origin Origin =>
        new(target.Path, symbols.Kind) { LabelName = layout.Label < 0 ? null : layout.Header.Names[layout.Label] };

    public void Add(TableRow row)
    {
        target.Line = row.Line;
        if (row.Extent > layout.Header.Names.Length)
        {
            throw layout.Header.Overlong(row);
        }

        WatchGroupings(row);
        bool isInRowOrder = !layout.IsLong && layout.Document < 0 && layout.Position < 0;
        if (isInRowOrder)
        {
            Stream(row);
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
        if (target.Doubt.HasErasedAll)
        {
            target.Warn(DoubtWatch.Warning);
        }
    }

    private void WatchGroupings(TableRow row)
    {
        if (GroupingColumns.WarnIfVaried(groupings, row, layout.Header, target))
        {
            groupings = [];
        }
    }

    private void Stream(TableRow row)
    {
        streamed ??= new DenseDocument(target.Text, target.Id, Origin, layout.Symbols, target.Normalize)
        {
            Doubt = target.Doubt,
        };
        ReadOnlySpan<double> weights = parser.WeightsOf(row, target.Id, streamed.Length);
        streamed.CutIfFull();
        streamed.Add(weights);
        Location location = parser.LocationOf(row);
        if (location != default)
        {
            target.Text.Locate(1, location);
        }
    }

    private void Hold(TableRow row, HeldDocument document)
    {
        string? name = layout.Position < 0 ? null : parser.Required(row, layout.Position);
        double order = OrderOf(name);
        Location location = parser.LocationOf(row);
        int position = document.PositionOf(name, order, location, row.Line, out bool isNew);
        hasWholePositions |= !isNew || !layout.IsLong || name is null;
        heldRows++;
        if (layout.IsLong)
        {
            HoldChoice(row, document, position);
        }
        else if (isNew)
        {
            HoldPosition(row, document, position);
        }
        else
        {
            throw new UncertainException(
                ErrorId.InvalidTable,
                $"position {Wording.Quote(name!)} comes twice. {HowToGroup}"
            );
        }
    }

    /// <summary>NaN for a position that is neither a number nor a time.</summary>
    private double OrderOf(string? position) =>
        position is not null && layout.Values.TrySeconds(position, out double order) ? order : double.NaN;

    private void HoldChoice(TableRow row, HeldDocument document, int position)
    {
        if (row.Cells.Length <= Math.Max(layout.Symbol, layout.Probability))
        {
            throw layout.Header.CutShort(row);
        }

        string symbol = row[layout.Symbol];
        bool isCertain = layout.Probability < 0;
        double weight = isCertain ? 1 : parser.WeightOf(row[layout.Probability], symbol, document.Id, position);

        // A row with neither a symbol nor a probability stands for an empty position.
        bool isEmpty = symbol.Length == 0 && (isCertain || weight == 0);
        if (!isEmpty)
        {
            document.Add(position, symbols.NumberOf(parser.Required(row, layout.Symbol)), weight, row.Line);
        }
    }

    private void HoldPosition(TableRow row, HeldDocument document, int position)
    {
        ReadOnlySpan<double> weights = parser.WeightsOf(row, document.Id, position);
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
        string id = DocumentIdOf(row);
        if (id == current?.Id)
        {
            return current;
        }

        if (documents.TryGetValue(id, out HeldDocument? known))
        {
            isInterleaved = true;
            current = known ?? throw AlreadyWritten(id);
            return current;
        }

        if (heldRows > MostHeldRows && !isInterleaved && hasWholePositions)
        {
            WriteHeld();
            target.Line = row.Line;
        }

        current = new HeldDocument(id);
        documents[id] = current;
        held.Add(current);
        return current;
    }

    private string DocumentIdOf(TableRow row)
    {
        if (layout.Document < 0)
        {
            return target.Id;
        }

        // A spreadsheet's merged cells leave the name on the first row alone.
        if (row[layout.Document].Length == 0 && current is not null)
        {
            return current.Id;
        }

        return parser.Required(row, layout.Document);
    }

    private void WriteHeld()
    {
        foreach (HeldDocument document in held)
        {
            document.WriteTo(target, Origin, symbols.Spellings);
            documents[document.Id] = null;
        }

        held.Clear();
        heldRows = 0;
    }

    private UncertainException AlreadyWritten(string id) =>
        new(
            ErrorId.InvalidTable,
            $"document {Wording.Quote(id)} goes on here, long after its other rows, which were already used. "
                + $"Sort the table by {layout.Header.Quote(layout.Document)}."
        );
}
