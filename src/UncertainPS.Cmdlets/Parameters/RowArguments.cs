using System.Collections;
using System.Data;
using System.Globalization;
using System.Management.Automation;
using UncertainPS.Formats.Tables;

namespace UncertainPS.Cmdlets.Parameters;

/// <summary>
/// Gathers objects, hashtables or arrays of numbers as a table. A later row may bring a new column, so rows are kept
/// sparse until the end.
/// </summary>
/// <param name="arrayColumns">The names for the elements of an array.</param>
internal sealed class RowArguments(string[] arrayColumns)
{
    private const string TimeFormat = "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK";

    private readonly List<string> names = [];
    private readonly Dictionary<string, int> columns = [];
    private readonly List<(int Column, string Cell)[]> rows = [];
    private readonly List<(int Column, string Cell)> cells = [];

    private long taken;

    public long Count => taken + rows.Count;

    public string[] Names => [.. names];

    public void Add(PSObject? item)
    {
        switch (item?.BaseObject)
        {
            case null:
                break;
            case string or ValueType or FileSystemInfo or UncertainString:
                throw Arguments.NotA(
                    "a row of a table. "
                        + "Pipe in objects, as Import-Csv gives them, or read a file with Import-UncertainString",
                    item
                );
            case IDictionary entries:
                AddRow(entries.Keys.Cast<object>().Select(key => (TextOf(key), entries[key])));
                break;
            case DataRow row:
                IEnumerable<DataColumn> dataColumns = row.Table.Columns.Cast<DataColumn>();
                AddRow(dataColumns.Select(column => (column.ColumnName, (object?)row[column])));
                break;
            case DataTable table:
                foreach (DataRow row in table.Rows)
                {
                    Add(PSObject.AsPSObject(row));
                }

                break;
            case IEnumerable list:
                AddList([.. list.Cast<object?>().Select(Arguments.Wrap)]);
                break;
            default:
                IEnumerable<PSPropertyInfo> readable = item.Properties.Where(property => property.IsGettable);
                AddRow(readable.Select(property => (property.Name, (object?)property.Value)));
                break;
        }
    }

    /// <summary>The rows, each with a cell for every column.</summary>
    public IEnumerable<TableRow> Rows(CancellationToken cancellation)
    {
        for (int index = 0; index < rows.Count; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            string[] dense = new string[names.Count];
            Array.Fill(dense, "");
            foreach ((int column, string cell) in rows[index])
            {
                dense[column] = cell;
            }

            yield return new TableRow(dense, taken + index + 1);
        }
    }

    /// <summary>Hands over the rows that came since the last call, and forgets them.</summary>
    public List<TableRow> Take(CancellationToken cancellation)
    {
        List<TableRow> latest = [.. Rows(cancellation)];
        taken += rows.Count;
        rows.Clear();
        return latest;
    }

    // The text does not depend on the session's culture, and keeps every digit.
    private static string TextOf(object? value)
    {
        object? plain = value is PSObject { BaseObject: not PSCustomObject } ? Arguments.Unwrap(value) : value;
        return plain switch
        {
            null or DBNull => "",
            string text => text.Trim(),
            DateTime time => time.ToString(TimeFormat, CultureInfo.InvariantCulture),
            DateTimeOffset time => time.ToString(TimeFormat, CultureInfo.InvariantCulture),
            IFormattable number => number.ToString(format: null, CultureInfo.InvariantCulture),
            _ => plain.ToString() ?? "",
        };
    }

    private int ColumnNamed(string name)
    {
        if (columns.TryAdd(name, names.Count))
        {
            names.Add(name);
        }

        return columns[name];
    }

    /// <summary>A list of numbers is one row, and any other list is a list of rows.</summary>
    private void AddList(List<PSObject?> elements)
    {
        if (elements.Count == 0 || !elements.TrueForAll(element => element?.BaseObject is ValueType))
        {
            elements.ForEach(Add);
        }
        else if (elements.Count == arrayColumns.Length)
        {
            AddRow(arrayColumns.Zip(elements, (name, element) => (name, (object?)element)));
        }
        else
        {
            throw new UncertainException(
                ErrorId.InvalidTable,
                $"Row {Count + 1} is a list of {Wording.Count(elements.Count, "number")}, "
                    + "so -Symbol must name that many symbols, in order."
            );
        }
    }

    private void AddRow(IEnumerable<(string Name, object? Value)> properties)
    {
        cells.Clear();
        foreach ((string name, object? value) in properties)
        {
            int column = ColumnNamed(name.Trim());
            string cell = TextOf(value);
            if (cell.Length > 0)
            {
                cells.Add((column, cell));
            }
        }

        // Import-Csv makes an object of a line that has only delimiters.
        if (cells.Count > 0)
        {
            rows.Add([.. cells]);
        }
    }
}
