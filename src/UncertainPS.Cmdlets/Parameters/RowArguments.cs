using System.Collections;
using System.Data;
using System.Globalization;
using System.Management.Automation;
using UncertainPS.Formats.Tables;

namespace UncertainPS.Cmdlets.Parameters;

/// <summary>Gathers objects, hashtables or arrays of numbers as a table. A later row may bring a new column, so rows are kept sparse until the end.</summary>
/// <param name="arrayColumns">The names for the elements of an array.</param>
internal sealed class RowArguments(string[] arrayColumns)
{
    private readonly List<string> names = [];
    private readonly Dictionary<string, int> columns = [];
    private readonly List<(int Column, string Cell)[]> rows = [];
    private readonly List<(int Column, string Cell)> cells = [];

    public int Count => rows.Count;

    public string[] Names => [.. names];

    public void Add(PSObject? item)
    {
        switch (item?.BaseObject)
        {
            case null:
                break;
            case string or ValueType or FileSystemInfo or UncertainString:
                throw Arguments.NotA(
                    "a row of a table. Pipe in objects, as Import-Csv gives them, or read a file with Import-UncertainString",
                    item
                );
            case IDictionary entries:
                AddRow(entries.Keys.Cast<object>().Select(key => (TextOf(key), entries[key])));
                break;
            case DataRow row:
                AddRow(
                    row.Table.Columns.Cast<DataColumn>().Select(column => (column.ColumnName, (object?)row[column]))
                );
                break;
            case DataTable table:
                table.Rows.Cast<DataRow>().ToList().ForEach(row => Add(PSObject.AsPSObject(row)));
                break;
            case IEnumerable list:
                AddList([
                    .. list.Cast<object?>().Select(element => element is null ? null : PSObject.AsPSObject(element)),
                ]);
                break;
            default:
                AddRow(
                    item.Properties.Where(property => property.IsGettable)
                        .Select(property => (property.Name, (object?)property.Value))
                );
                break;
        }
    }

    public IEnumerable<TableRow> Rows(CancellationToken cancellation) =>
        rows.Select(
            (row, index) =>
            {
                cancellation.ThrowIfCancellationRequested();
                string[] dense = new string[names.Count];
                Array.Fill(dense, "");
                Array.ForEach(row, entry => dense[entry.Column] = entry.Cell);
                return new TableRow(dense, index + 1);
            }
        );

    // Whatever the session's culture, and with every digit.
    private static string TextOf(object? value) =>
        (value is PSObject { BaseObject: not PSCustomObject } wrapped ? wrapped.BaseObject : value) switch
        {
            null or DBNull => "",
            string text => text.Trim(),
            DateTime time => time.ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK", CultureInfo.InvariantCulture),
            DateTimeOffset time => time.ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK", CultureInfo.InvariantCulture),
            IFormattable number => number.ToString(null, CultureInfo.InvariantCulture),
            var other => other.ToString() ?? "",
        };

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
                $"Row {Count + 1} is a list of {Wording.Count(elements.Count, "number")}, so -Symbol must name that many symbols, in order."
            );
        }
    }

    private void AddRow(IEnumerable<(string Name, object? Value)> properties)
    {
        cells.Clear();
        foreach ((string name, object? value) in properties)
        {
            if (columns.TryAdd(name.Trim(), names.Count))
            {
                names.Add(name.Trim());
            }

            if (TextOf(value) is { Length: > 0 } cell)
            {
                cells.Add((columns[name.Trim()], cell));
            }
        }

        // Import-Csv makes an object of a line that has only delimiters.
        if (cells.Count > 0)
        {
            rows.Add([.. cells]);
        }
    }
}
