using System.IO.Enumeration;

namespace UncertainPS.Formats.Tables;

/// <summary>The names of a table's columns.</summary>
internal sealed class TableHeader(string[] names)
{
    private const int MostListed = 12;

    private ILookup<string, int>? columnsByName;
    private TableHeader? withoutAffixes;

    public string[] Names { get; } = names;

    public IEnumerable<int> Columns => Enumerable.Range(0, Names.Length);

    /// <summary>The columns with just this name or, failing that, with this name in another case.</summary>
    public int[] Matching(string name)
    {
        name = name.Trim();
        columnsByName ??= Columns.ToLookup(column => Names[column], StringComparer.OrdinalIgnoreCase);
        int[] similar = [.. columnsByName[name]];
        int[] exact = Array.FindAll(similar, column => Names[column] == name);
        return exact.Length > 0 ? exact : similar;
    }

    /// <summary>The one column that a parameter names, or -1 for no name.</summary>
    public int Require(string? name, string parameter)
    {
        if (name is null)
        {
            return -1;
        }

        int[] columns = Matching(name);
        if (columns.Length == 0)
        {
            throw Absent(name, parameter);
        }

        if (columns.Length > 1)
        {
            throw new UncertainException(
                ErrorId.InvalidTable,
                $"-{parameter} names {Wording.Quote(name)}, and several columns are called that. Rename all but one."
            );
        }

        return columns[0];
    }

    /// <summary>
    /// The columns that a value of <c>-Symbol</c> names: in full, without their affix, or by a wildcard.
    /// </summary>
    /// <param name="free">The columns that a wildcard may match.</param>
    public int[] RequireSymbol(string symbol, int[] free)
    {
        if (Matching(symbol).Length > 0)
        {
            return [Require(symbol, "Symbol")];
        }

        withoutAffixes ??= new TableHeader(Array.ConvertAll(Names, SymbolNames.Bare));
        int[] bare = withoutAffixes.Matching(symbol);
        if (bare.Length == 1)
        {
            return bare;
        }

        int[] matched = Array.FindAll(free, column => FileSystemName.MatchesSimpleExpression(symbol, Names[column]));
        if (matched.Length == 0)
        {
            throw Absent(symbol, "Symbol");
        }

        return matched;
    }

    /// <summary>The column with the first of these names that any has, or -1.</summary>
    public int FirstOf(params string[] usualNames) => usualNames.SelectMany(Matching).FirstOrDefault(-1);

    public string List(IEnumerable<int> columns) =>
        Wording.List([.. columns.Select(column => Names[column])], MostListed);

    public string Quote(int column) => Wording.Quote(Names[column]);

    public UncertainException Overlong(TableRow row) =>
        Miscount(
            row.Extent,
            "If a cell holds the delimiter, as a decimal comma may, quote it; "
                + "if the delimiter is another, give -Delimiter."
        );

    public UncertainException CutShort(TableRow row) => Miscount(row.Cells.Length, "It may be cut short.");

    private UncertainException Miscount(int cells, string advice) =>
        new(
            ErrorId.InvalidTable,
            $"the row has {Wording.Count(cells, "cell")}, but the header has {Names.Length}. {advice}"
        );

    private UncertainException Absent(string name, string parameter)
    {
        bool seemsUnsplit = Names.Length == 1 && Names[0].AsSpan().ContainsAny(",;|\t");
        string advice = seemsUnsplit ? " Check -Delimiter." : "";
        return new UncertainException(
            ErrorId.InvalidTable,
            $"-{parameter} names {Wording.Quote(name)}, but the columns are {List(Columns)}.{advice}"
        );
    }
}
