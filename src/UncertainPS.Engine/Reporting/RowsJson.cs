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
        WriteIntegers("pattern", row => row.Pattern);
        WriteIntegers("start", row => row.Start);
        WriteIntegers("end", row => row.End);
        WriteEach("probability", WriteProbability);
        WriteIntegers("distance", row => row.Distance);
        WriteNumbers("page", row => row.Location.Page);
        WriteNumbers("startTime", row => row.Location.StartTime);
        WriteNumbers("endTime", row => row.Location.EndTime);
        WriteTexts("document", row => row.DocumentId);
        WriteTexts("path", row => row.Path);
        WriteTexts("before", row => row.Before);
        WriteTexts("reading", row => row.BestGuess);
        WriteTexts("after", row => row.After);
        WriteTexts("box", row => row.Location.Box);
        WriteTexts("label", row => row.Location.Label);
        WriteTexts("lastLabel", row => row.Location.LastLabel == row.Location.Label ? null : row.Location.LastLabel);
        WriteTexts("labelName", row => row.LabelName);

        // A value is left out where it is the best guess.
        WriteTexts("value", row => row.Value == row.BestGuess ? null : row.Value);
        WriteEach("marks", WriteMarks);
        WriteLogos();
        json.WriteEndObject();
    }

    // Twelve digits settle a tie with a threshold, which allows 1e-9.
    private void WriteProbability(ReportRow row)
    {
        string digits = row.Probability.ToString("G12", CultureInfo.InvariantCulture);
        json.WriteRawValue(digits, skipInputValidation: true);
    }

    private void WriteMarks(ReportRow row)
    {
        json.WriteStartArray();
        foreach (TextMark mark in row.Marks)
        {
            json.WriteNumberValue(mark.Start);
            json.WriteNumberValue(mark.Length);
        }

        json.WriteEndArray();
    }

    private void WriteLogos()
    {
        var columns = new Numbering<LogoColumn>();
        var symbols = new Numbering<string>();
        WriteIntegers("traits", row => (int)row.Logo.Traits);
        WriteIntegers("logoShift", row => row.Logo.Start - row.Start);
        WriteIntegers("logoLength", row => row.Logo.Length);
        WriteIntegers("logoSteps", row => row.Logo.Length + row.Logo.Deletions);

        // These two arrays run on from row to row. A row has as many columns as its steps and the cap allow, and has
        // offsets only if its steps pass the cap.
        WriteEach("logoColumns", row => WriteColumnNumbers(row.Logo, columns));
        WriteEach("logoOffsets", WriteOffsets);
        json.WriteArray("columns", columns.Items, column => WriteColumn(column, symbols));
        json.WriteArray("symbols", symbols.Items, json.WriteStringValue);
    }

    private void WriteColumnNumbers(Logo logo, Numbering<LogoColumn> columns)
    {
        foreach (LogoColumn column in logo.Columns)
        {
            json.WriteNumberValue(columns.Of(column));
        }
    }

    private void WriteOffsets(ReportRow row)
    {
        foreach (int offset in row.Logo.Offsets ?? [])
        {
            json.WriteNumberValue(offset);
        }
    }

    private void WriteColumn(LogoColumn column, Numbering<string> symbols)
    {
        cancellation.ThrowIfCancellationRequested();
        json.WriteStartArray();
        json.WriteNumberValue(symbols.Of(column.Term));
        json.WriteNumberValue(column.Agreement);
        json.WriteNumberValue(column.Hidden);
        json.WriteNumberValue(column.HiddenProbability);
        json.WriteNumberValue((int)column.Kind);
        foreach ((string symbol, float probability, bool isAccepted) in column.Choices)
        {
            // The lowest bit says whether the pattern accepts the symbol, and the others give its number.
            int acceptedBit = isAccepted ? 1 : 0;
            json.WriteNumberValue((symbols.Of(symbol) << 1) | acceptedBit);
            json.WriteNumberValue(probability);
        }

        json.WriteEndArray();
    }

    // An integer is written several times faster than the same number as a double.
    private void WriteIntegers(string name, Func<ReportRow, long> read)
    {
        if (rows.Length > 0)
        {
            WriteEach(name, row => json.WriteNumberValue(read(row)));
        }
    }

    private void WriteNumbers(string name, Func<ReportRow, double?> read)
    {
        if (rows.Any(row => read(row) is not null))
        {
            WriteEach(name, row => WriteNumberOrNull(read(row)));
        }
    }

    // JSON has no way to write infinity or NaN.
    private void WriteNumberOrNull(double? number)
    {
        if (number is not null && double.IsFinite(number.Value))
        {
            json.WriteNumberValue(number.Value);
        }
        else
        {
            json.WriteNullValue();
        }
    }

    private void WriteTexts(string name, Func<ReportRow, string?> read)
    {
        if (rows.Any(row => !string.IsNullOrEmpty(read(row))))
        {
            var texts = new Numbering<string>();
            json.WriteStartObject(name);
            WriteEach("at", row => json.WriteNumberValue(texts.Of(read(row) ?? "")));
            json.WriteArray("values", texts.Items, json.WriteStringValue);
            json.WriteEndObject();
        }
    }

    private void WriteEach(string name, Action<ReportRow> write)
    {
        cancellation.ThrowIfCancellationRequested();
        json.WriteArray(name, rows, write);
    }

    /// <summary>Numbers distinct items from 0, in the order in which they first come.</summary>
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
