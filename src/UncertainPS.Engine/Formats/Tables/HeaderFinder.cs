using System.Globalization;

namespace UncertainPS.Formats.Tables;

/// <summary>Finds a table's header among its first rows, which may have titles above it and units under it.</summary>
internal static class HeaderFinder
{
    private const int MostTitleRows = 50;
    private const int MostSubheadings = 2;

    /// <summary>Takes the header out of the sample, and leaves only the rows of data.</summary>
    /// <param name="mayHaveRowNames">
    /// R writes rows with one cell more than their header. With commas, that could be a decimal comma.
    /// </param>
    public static TableHeader TakeFrom(List<TableRow> sample, TableOptions options, bool mayHaveRowNames)
    {
        int found = Locate(sample, options, mayHaveRowNames);

        // Names over wider rows are a header all the same, and those rows get the error.
        bool followsNames = found > 0 && sample[found - 1].Extent > 1;
        if (followsNames && CannotBeNames(sample[found].Cells) && options.Symbols.Length != sample[found].Extent)
        {
            found--;
        }

        string[] names = sample[found].Cells[..sample[found].Extent];
        if (CannotBeNames(names))
        {
            sample.RemoveRange(0, found);
            return FromSymbols(options.Symbols, names.Length);
        }

        sample.RemoveRange(0, found + 1);

        // In a lone column of symbols, what looks like a unit is the first symbol.
        bool isWordList = options.SymbolColumn is not null && names.Count(name => name.Length > 0) == 1;
        sample.RemoveRange(0, isWordList ? CountUnderlines(sample) : CountSubheadings(sample));
        names = WithoutCommentMark(names, sample);
        bool hasRowNames = mayHaveRowNames && sample.Count > 0 && sample.All(row => row.Extent == names.Length + 1);
        return new TableHeader(hasRowNames ? ["", .. names] : names);
    }

    /// <summary>The row that is the header or, if the table has none, the first row of data.</summary>
    private static int Locate(List<TableRow> sample, TableOptions options, bool mayHaveRowNames)
    {
        List<TableRow> first = sample[..Math.Min(sample.Count, MostTitleRows)];
        int medianExtent = sample.Select(row => row.Extent).Order().ElementAt(sample.Count / 2);
        int headerExtent = mayHaveRowNames ? medianExtent - 1 : medianExtent;

        // A title with a number in it is not as wide as the data.
        int data = first.FindIndex(row => IsData(row.Cells) && row.Extent >= headerExtent);

        // Best: the last row up to the data that has every column that the user named.
        string[] named = [.. options.NamedColumns];
        if (named.Length > 0)
        {
            int byName = first.FindLastIndex(Math.Max(0, data), row =>
                row.Extent >= headerExtent && HasAll(row, named)
            );
            if (byName >= 0)
            {
                return byName;
            }
        }

        // Next: the last wide row of words above the data. A title may be as wide, but then it comes earlier.
        if (data >= 0)
        {
            int words = first.FindLastIndex(data, row =>
                row.Extent >= Math.Max(2, headerExtent) && AreWords(row.Cells)
            );
            if (words >= 0)
            {
                return words;
            }
        }

        // Else: the first row that is wide enough.
        List<TableRow> upToData = data < 0 ? first : first[..(data + 1)];
        int wideEnough = Math.Min(upToData.Max(row => row.Extent), Math.Max(2, medianExtent));
        bool mayBeOneShort = mayHaveRowNames && headerExtent > 1;
        return first.FindIndex(row => row.Extent >= wideEnough || (mayBeOneShort && row.Extent == headerExtent));
    }

    private static TableHeader FromSymbols(string[] symbols, int columns)
    {
        if (symbols.Length != columns)
        {
            throw new UncertainException(
                ErrorId.InvalidTable,
                "the table has no header. "
                    + $"Add a row of column names, or name all {columns} columns in order with -Symbol."
            );
        }

        return new TableHeader(symbols);
    }

    private static int CountUnderlines(List<TableRow> rows)
    {
        string[] first = rows.Count > 0 ? rows[0].Cells : [];
        return first.All(IsRule) && first.Any(cell => cell.Length > 1) ? 1 : 0;
    }

    private static int CountSubheadings(List<TableRow> rows)
    {
        int count = 0;
        while (count < Math.Min(MostSubheadings, rows.Count))
        {
            bool isUnits = count + 1 < rows.Count && IsUnits(rows[count], rows[count + 1]);
            if (!isUnits && !IsSubheading(rows[count].Cells))
            {
                break;
            }

            count++;
        }

        return count;
    }

    // NumPy writes its header as a comment. Where spaces part the cells, the mark is a cell of its own.
    private static string[] WithoutCommentMark(string[] names, List<TableRow> rows)
    {
        const string Mark = "# ";
        if (names is ["#", _, ..] && rows.All(row => row.Cells.Length < names.Length))
        {
            return names[1..];
        }

        return names[0].StartsWith(Mark, StringComparison.Ordinal) ? [names[0][Mark.Length..], .. names[1..]] : names;
    }

    private static bool HasAll(TableRow row, string[] names) =>
        names.All(name => row.Cells.Contains(name, StringComparer.OrdinalIgnoreCase));

    private static bool AreWords(string[] cells) =>
        !cells.Any(CellValues.IsNumber) && AreDistinct(cells) && !IsSubheading(cells);

    private static bool CannotBeNames(string[] cells) => IsData(cells) && !AreNumberedClasses(cells);

    /// <summary>A row with a fraction in it, or of which most is numbers.</summary>
    private static bool IsData(string[] cells)
    {
        if (cells.Any(cell => Numbers.ParseOrZero(cell) is > 0 and < 1))
        {
            return true;
        }

        return 2 * cells.Count(CellValues.IsNumber) > cells.Count(cell => !CellValues.IsMissing(cell));
    }

    /// <summary>A row of units, or the rule that Markdown and Format-Table draw under a header.</summary>
    private static bool IsSubheading(string[] cells) => cells.All(cell => IsRule(cell) || IsUnit(cell));

    private static bool IsRule(string cell) => cell.AsSpan().Trim("-:=").IsEmpty;

    private static bool IsUnit(string cell)
    {
        bool isBracketed = cell is ['(', .., ')'] or ['[', .., ']'];
        if (isBracketed)
        {
            return !char.IsAsciiDigit(cell[1]);
        }

        return cell is "%" or "#" or "s" or "sec" or "ms" or "min" or "unit" or "units";
    }

    /// <summary>Words over numbers, and nothing else.</summary>
    private static bool IsUnits(TableRow row, TableRow next)
    {
        for (int column = 0; column < row.Cells.Length; column++)
        {
            string cell = row[column];
            bool isBlank = cell is "" or "-";
            if (!isBlank && !(CellValues.IsNumber(next[column]) && IsPlainWord(cell)))
            {
                return false;
            }
        }

        return true;
    }

    // Words that stand for a failed or missing number are data.
    private static bool IsPlainWord(string cell)
    {
        bool isFailedNumber = cell[0] == '#' || cell.ToUpperInvariant() is "NAN" or "INF" or "-INF" or "INFINITY";
        return !isFailedNumber && !CellValues.IsMissing(cell) && !cell.Any(char.IsDigit);
    }

    private static bool AreDistinct(string[] cells)
    {
        string[] filled = Array.FindAll(cells, cell => cell.Length > 0);
        return !filled.All(CellValues.IsMissing) && filled.Distinct().Count() == filled.Length;
    }

    /// <summary>
    /// Classes are often numbered. As probabilities, distinct whole numbers past 1 would be impossible.
    /// </summary>
    private static bool AreNumberedClasses(string[] cells) =>
        AreDistinct(cells) && cells.Where(CellValues.IsNumber).All(IsWholeNumber) && cells is not ["1", "0"];

    private static bool IsWholeNumber(string cell) =>
        long.TryParse(cell, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out _);
}
