using UncertainPS.Formats;
using UncertainPS.Formats.Tables;
using UncertainPS.Search;
using UncertainPS.Text;

namespace UncertainPS.Watching;

/// <summary>
/// Watches the rows of a table, from a file or a pipeline. A bad row is reported, and the watch goes on.
/// </summary>
internal sealed class LiveTable
{
    private readonly Watcher watcher;
    private readonly TableTarget target;
    private readonly IResultSink<UncertainMatch> results;
    private readonly Dictionary<string, DocumentRows> documents = [];
    private TableLayout layout = null!;
    private RowParser parser = null!;
    private (int Column, string First)[] groupings = [];
    private DocumentRows? latest;
    private ColumnGuess? guess;

    /// <param name="id">Of the document, when no column names it.</param>
    /// <param name="path">Null for rows from a pipeline.</param>
    public LiveTable(
        Query query,
        string id,
        string? path,
        ReadOptions options,
        Notices notices,
        IResultSink<UncertainMatch> results,
        CancellationToken cancellation
    )
    {
        QueryCheck.Warn(query, notices);
        this.results = results;
        watcher = new Watcher(query, path, results, cancellation);
        var unused = new TextBlockBuilder(BlockShape.WholeDocuments);
        target = new TableTarget(unused, id, path, options.Table, options.Normalize, notices);
    }

    /// <summary>Works out what the columns are for. The documents go on, if there are some already.</summary>
    /// <param name="sample">At least one row. They are not added.</param>
    public void LayOut(TableHeader header, List<TableRow> sample)
    {
        Adopt(new TableLayout(header, sample, target.Options, target.Normalize, target.Warn));
        bool isGuessed =
            !layout.IsLong && !layout.IsInPercent && !target.Normalize && target.Options.Symbols.Length == 0;
        guess = isGuessed ? new ColumnGuess(sample, target.Options) : null;
    }

    /// <summary>Whether a new file's first row goes on under the old header, as it does when a log is cut.</summary>
    public bool IsContinuedBy(TableRow row)
    {
        if (layout is null || row.Cells.SequenceEqual(layout.Header.Names))
        {
            return false;
        }

        string[] words = Array.FindAll(layout.Header.Names, name => !CellValues.IsNumber(name));
        bool hasOldNames = 2 * words.Intersect(row.Cells).Count() > words.Length;
        bool isWordList = layout.IsLong && layout.Probability < 0;
        return !hasOldNames && (isWordList || row.Cells.Any(CellValues.IsNumber));
    }

    /// <summary>The rows from here on are those of another file.</summary>
    public void BeginFile()
    {
        foreach (DocumentRows document in documents.Values)
        {
            document.ForgetOrder();
        }
    }

    public void Add(TableRow row)
    {
        if (StrayRows.IsRepeatedHeader(row, layout.Header))
        {
            return;
        }

        CorrectColumns(row);
        WarnOfGroupings(row);
        DocumentRows? document = null;
        try
        {
            document = DocumentOf(row);
            document.Add(row, layout, parser);
        }
        catch (UncertainException fault) when (IsOfRow(fault))
        {
            bool isSpoiled = document?.Spoil() == true;
            Report(fault, row.Line, isSpoiled);
        }

        if (!layout.IsLong || watcher.Kind == SymbolKind.Tokens)
        {
            watcher.RequireEveryPattern();
        }
    }

    /// <summary>Takes a line that could not be split into cells, and so names no document.</summary>
    public void AddBadLine(UncertainException fault, long line)
    {
        bool isOneDocument = layout is { Document: < 0 };
        if (isOneDocument)
        {
            DocumentNamed(target.Id).AddEmpty(layout);
        }

        Report(fault, line, isSpoiled: isOneDocument);
    }

    /// <inheritdoc cref="Watcher.Flush"/>
    public void Flush() => watcher.Flush();

    /// <inheritdoc cref="Watcher.Close"/>
    public void Close()
    {
        foreach (DocumentRows document in documents.Values)
        {
            document.Complete();
        }

        watcher.Close();
        watcher.RequireEveryPattern();
    }

    // Adding a row may also search a batch, and a fault there lies with a pattern.
    private static bool IsOfRow(UncertainException fault) =>
        fault.Id is ErrorId.InvalidTable or ErrorId.InvalidProbability or ErrorId.InvalidSymbol;

    private void Adopt(TableLayout chosen)
    {
        layout = chosen;
        parser = new RowParser(layout, target);
        groupings = layout.Groupings;
        target.Notices.Explain($"{target.Path ?? "The table"} has {layout.Describe()}.");

        var symbols = new TableSymbols(target);
        foreach (string symbol in layout.Symbols)
        {
            symbols.NumberOf(symbol);
        }

        // The symbols of a long table count as short until a longer one comes.
        if (!layout.IsLong || watcher.Kind == SymbolKind.None)
        {
            watcher.Use(symbols.Kind);
        }
    }

    private void CorrectColumns(TableRow row)
    {
        TableLayout? corrected = guess?.Correct(layout, row);
        if (corrected is null)
        {
            return;
        }

        target.Warn(
            $"the first rows were read with {layout.Header.List(layout.SymbolColumns)} as the symbols, but from here "
                + $"on they are {layout.Header.List(corrected.SymbolColumns)}. To be sure, name them with -Symbol."
        );
        Adopt(corrected);
    }

    private void Report(UncertainException fault, long line, bool isSpoiled)
    {
        Flush();
        string place = target.Path is null ? $"row {line}" : $"{target.Path}, line {line}";
        results.Fail(fault.At(place).WithOutcome(isSpoiled ? "Its position is left empty." : "The row is left out."));
    }

    private void WarnOfGroupings(TableRow row)
    {
        if (GroupingColumns.WarnIfVaried(groupings, row, layout.Header, target))
        {
            groupings = [];
        }
    }

    private DocumentRows DocumentOf(TableRow row)
    {
        string id = layout.Document < 0 ? target.Id : parser.Required(row, layout.Document);
        if (latest?.Id != id)
        {
            latest = DocumentNamed(id);
        }

        return latest;
    }

    private DocumentRows DocumentNamed(string id)
    {
        if (!documents.TryGetValue(id, out DocumentRows? document))
        {
            document = new DocumentRows(id, watcher, target);
            documents.Add(id, document);
        }

        return document;
    }
}
