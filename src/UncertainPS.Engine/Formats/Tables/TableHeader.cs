using System.Globalization;

namespace UncertainPS.Formats.Tables;

/// <summary>The names of a table's columns.</summary>
internal sealed class TableHeader(string[] names)
{
    private const int MostTitleRows = 50;
    private const int MostListed = 12;

    private ILookup<string, int>? columnsByName;

    public string[] Names { get; } = names;

    /// <summary>Finds the header under any titles, and leaves only the rows after it in the sample.</summary>
    /// <param name="mayHaveRowNames">R writes rows with one cell more than their header. With commas, that could be a decimal comma.</param>
    public static TableHeader TakeFrom(List<TableRow> sample, TableOptions options, bool mayHaveRowNames)
    {
        int found = Locate(sample, options, mayHaveRowNames);

        // Names over wider rows are a header all the same, and those rows get the error.
        found -=
            found > 0
            && IsData(sample[found].Cells)
            && !AreNumberedClasses(sample[found].Cells)
            && Extent(sample[found - 1]) > 1
            && options.Symbols.Length != Extent(sample[found])
                ? 1
                : 0;
        string[] names = sample[found].Cells[..Extent(sample[found])];
        if (IsData(names) && !AreNumberedClasses(names))
        {
            sample.RemoveRange(0, found);
            return options.Symbols.Length == names.Length
                ? new TableHeader(options.Symbols)
                : throw new UncertainException(
                    ErrorId.InvalidTable,
                    $"the table has no header. Add a row of column names, or name all {names.Length} columns in order with -Symbol."
                );
        }

        sample.RemoveRange(
            0,
            found
                + 1
                + sample
                    .Skip(found + 1)
                    .Take(2)
                    .TakeWhile(
                        (row, i) =>
                            IsSubheading(row.Cells)
                            || (found + i + 2 < sample.Count && IsUnits(row, sample[found + i + 2]))
                    )
                    .Count()
        );

        // NumPy writes its header as a comment.
        names =
            names is ["#", _, ..] && sample.All(row => row.Cells.Length < names.Length)
                ? names[1..]
                : [names[0].StartsWith("# ", StringComparison.Ordinal) ? names[0][2..] : names[0], .. names[1..]];
        return new TableHeader(
            mayHaveRowNames && sample.Count > 0 && sample.All(row => Extent(row) == names.Length + 1)
                ? ["", .. names]
                : names
        );
    }

    public static int Extent(TableRow row) => Array.FindLastIndex(row.Cells, cell => cell.Length > 0) + 1;

    /// <summary>The columns with just this name or, failing that, with this name in another case.</summary>
    public int[] Matching(string name)
    {
        columnsByName ??= Enumerable
            .Range(0, Names.Length)
            .ToLookup(column => Names[column], StringComparer.OrdinalIgnoreCase);
        int[] similar = [.. columnsByName[name.Trim()]];
        return similar.Where(column => Names[column] == name.Trim()).ToArray() is { Length: > 0 } exact
            ? exact
            : similar;
    }

    /// <summary>-1 for no name.</summary>
    public int Require(string? name, string parameter) =>
        name is null
            ? -1
            : Matching(name) switch
            {
                [int column] => column,
                [] => throw Absent(name, parameter),
                _ => throw new UncertainException(
                    ErrorId.InvalidTable,
                    $"-{parameter} names {Wording.Quote(name)}, and several columns are called that. Rename all but one."
                ),
            };

    /// <summary>The column with the first of these names that any has, or -1.</summary>
    public int FirstOf(params string[] usualNames) => usualNames.SelectMany(Matching).DefaultIfEmpty(-1).First();

    public UncertainException Absent(string name, string parameter)
    {
        string advice = Names is [string only] && only.AsSpan().ContainsAny(",;|\t") ? " Check -Delimiter." : "";
        return new UncertainException(
            ErrorId.InvalidTable,
            $"-{parameter} names {Wording.Quote(name)}, but the columns are {List(Enumerable.Range(0, Names.Length))}.{advice}"
        );
    }

    public string List(IEnumerable<int> columns) =>
        Wording.List([.. columns.Select(column => Names[column])], MostListed);

    private static int Locate(List<TableRow> sample, TableOptions options, bool mayHaveRowNames)
    {
        List<TableRow> first = sample[..Math.Min(sample.Count, MostTitleRows)];
        int usualExtent = sample.Select(Extent).Order().ElementAt(sample.Count / 2) - (mayHaveRowNames ? 1 : 0);
        string[] named = [.. options.NamedColumns];
        int byName =
            named.Length == 0
                ? -1
                : first.FindLastIndex(
                    Math.Max(0, first.FindIndex(row => IsData(row.Cells) && Extent(row) >= usualExtent)),
                    row =>
                        Extent(row) >= usualExtent
                        && named.All(name => row.Cells.Contains(name, StringComparer.OrdinalIgnoreCase))
                );
        if (byName >= 0)
        {
            return byName;
        }

        // A title may be as wide as the header, but then it comes before it. A title with a number in it is not as wide as the data.
        int data = first.FindIndex(row => IsData(row.Cells) && Extent(row) >= usualExtent);
        int words =
            data < 0
                ? -1
                : first.FindLastIndex(data, row =>
                    Extent(row) >= Math.Max(2, usualExtent)
                    && !row.Cells.Any(CellValues.IsNumber)
                    && IsDistinct(row.Cells)
                    && !IsSubheading(row.Cells)
                );
        if (words >= 0)
        {
            return words;
        }

        int widest = first.Take(data < 0 ? first.Count : data + 1).Max(Extent);
        return first.FindIndex(row =>
            Extent(row) >= Math.Min(widest, Math.Max(2, usualExtent + (mayHaveRowNames ? 1 : 0)))
            || (mayHaveRowNames && Extent(row) == usualExtent && usualExtent > 1)
        );
    }

    private static bool IsData(string[] cells) =>
        cells.Any(cell => Numbers.TryParse(cell, out double value) && value is > 0 and < 1)
        || 2 * cells.Count(CellValues.IsNumber) > cells.Count(cell => !CellValues.IsMissing(cell));

    /// <summary>A row of units, or the rule that Markdown and Format-Table draw under a header.</summary>
    private static bool IsSubheading(string[] cells) =>
        cells.All(cell =>
            cell.AsSpan().Trim("-:=").IsEmpty
            || cell
                is ['(', .., ')']
                    or ['[', .., ']']
                    or "%"
                    or "#"
                    or "s"
                    or "sec"
                    or "ms"
                    or "min"
                    or "unit"
                    or "units"
        ) && !cells.Any(cell => cell is ['(' or '[', >= '0' and <= '9', ..]);

    /// <summary>Words over numbers, and nothing else. Words that stand for a failed or missing number are data.</summary>
    private static bool IsUnits(TableRow row, TableRow next) =>
        row
            .Cells.Select(
                (cell, column) =>
                    cell is "" or "-"
                    || (
                        CellValues.IsNumber(next[column])
                        && !cell.Any(char.IsDigit)
                        && cell[0] != '#'
                        && !CellValues.IsMissing(cell)
                        && cell.ToUpperInvariant() is not ("NAN" or "INF" or "-INF" or "INFINITY")
                    )
            )
            .All(isUnit => isUnit);

    private static bool IsDistinct(string[] cells) =>
        cells.Any(cell => !CellValues.IsMissing(cell))
        && cells.Where(cell => cell.Length > 0).GroupBy(cell => cell).All(same => same.Count() == 1);

    /// <summary>Classes are often numbered. As probabilities, distinct whole numbers past 1 would be impossible.</summary>
    private static bool AreNumberedClasses(string[] cells) =>
        IsDistinct(cells)
        && cells.All(cell =>
            !CellValues.IsNumber(cell)
            || long.TryParse(cell, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out _)
        )
        && cells is not ["1", "0"];
}
