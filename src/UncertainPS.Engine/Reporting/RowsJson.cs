using System.Globalization;
using System.Runtime.InteropServices;
using System.Text.Json;

namespace UncertainPS.Reporting;

/// <summary>
/// Writes the table as an array for each field, which a browser parses much faster than an object for each row.
/// A text or a logo column is written once and referred to by number. A field that no row has is absent.
/// </summary>
internal sealed class RowsJson(Utf8JsonWriter json, ReportRow[] rows, CancellationToken cancellation)
{
    public void Write()
    {
        json.WriteStartObject();
        json.WriteNumber("count", rows.Length);
        json.WriteNumber("clipped", rows.Count(row => row.IsClipped));
        Numbers("pattern", row => row.Pattern);
        Numbers("start", row => row.Start);
        Numbers("end", row => row.End);

        // Twelve digits settle a tie with a threshold, which allows 1e-9.
        Each("probability", row =>
            json.WriteRawValue(row.Probability.ToString("G12", CultureInfo.InvariantCulture), skipInputValidation: true)
        );
        Numbers("page", row => row.MatchLocation.Page);
        Numbers("startTime", row => row.MatchLocation.StartTime);
        Numbers("endTime", row => row.MatchLocation.EndTime);
        Texts("document", row => row.DocumentId);
        Texts("path", row => row.Path);
        Texts("before", row => row.Before);
        Texts("reading", row => row.BestGuess);
        Texts("after", row => row.After);
        Texts("box", row => row.MatchLocation.Box);
        Texts("label", row => row.MatchLocation.Label);
        Logos();
        json.WriteEndObject();
    }

    private void Logos()
    {
        var columns = new Numbering<LogoColumn>();
        var symbols = new Numbering<string>();
        Numbers("traits", row => (int)row.Logo.Traits);
        Numbers("logoShift", row => row.Logo.Start - row.Start);
        Numbers("logoLength", row => row.Logo.Length);

        // These two run on from row to row. A row has as many as its length and the cap allow, and offsets only beyond the cap.
        Each("logoColumns", row =>
            Array.ForEach(row.Logo.Columns, column => json.WriteNumberValue(columns.Of(column)))
        );
        Each("logoOffsets", row => Array.ForEach(row.Logo.Offsets ?? [], json.WriteNumberValue));
        json.WriteArray("columns", columns.Items, column =>
        {
            cancellation.ThrowIfCancellationRequested();
            json.WriteStartArray();
            json.WriteNumberValue(symbols.Of(column.Term));
            json.WriteNumberValue(column.Agreement);
            json.WriteNumberValue(column.Hidden);
            json.WriteNumberValue(column.HiddenProbability);
            foreach ((string symbol, float probability, bool isAccepted) in column.Choices)
            {
                json.WriteNumberValue((2 * symbols.Of(symbol)) + (isAccepted ? 1 : 0));
                json.WriteNumberValue(probability);
            }

            json.WriteEndArray();
        });
        json.WriteArray("symbols", symbols.Items, json.WriteStringValue);
    }

    private void Numbers(string name, Func<ReportRow, double?> read)
    {
        if (rows.Any(row => read(row) is not null))
        {
            Each(name, row =>
            {
                if (read(row) is double value && double.IsFinite(value))
                {
                    json.WriteNumberValue(value);
                }
                else
                {
                    json.WriteNullValue();
                }
            });
        }
    }

    private void Texts(string name, Func<ReportRow, string?> read)
    {
        if (rows.Any(row => !string.IsNullOrEmpty(read(row))))
        {
            var texts = new Numbering<string>();
            json.WriteStartObject(name);
            Each("at", row => json.WriteNumberValue(texts.Of(read(row) ?? "")));
            json.WriteArray("values", texts.Items, json.WriteStringValue);
            json.WriteEndObject();
        }
    }

    private void Each(string name, Action<ReportRow> write)
    {
        cancellation.ThrowIfCancellationRequested();
        json.WriteArray(name, rows, write);
    }

    private sealed class Numbering<T>
        where T : notnull
    {
        private readonly Dictionary<T, int> numbers = [];

        public List<T> Items { get; } = [];

        public int Of(T item)
        {
            ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, item, out bool exists);
            if (!exists)
            {
                number = Items.Count;
                Items.Add(item);
            }

            return number;
        }
    }
}
