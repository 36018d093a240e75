using System.Globalization;
using System.Text.RegularExpressions;

namespace UncertainPS.Formats.Tables;

/// <summary>
/// Reads the numbers and times of one table. Whether 1,200 is twelve hundred depends on the decimal mark of its other
/// cells.
/// </summary>
internal sealed partial class CellValues(char? decimalMark)
{
    // As in 1,200.
    private const int ShortestGroupedNumber = 5;

    private static readonly string[] DateForms =
    [
        "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK",
        "yyyy-MM-dd HH:mm:ss.FFFFFFFK",
        "yyyy-MM-dd'T'HH:mmK",
        "yyyy-MM-dd HH:mmK",
        "yyyy-MM-dd",
    ];

    /// <summary>Takes the decimal mark from the first cell that leaves no doubt.</summary>
    public static CellValues For(IEnumerable<TableRow> sample, char? decimalMark)
    {
        if (decimalMark is not null)
        {
            return new CellValues(decimalMark);
        }

        string? decisive = sample.SelectMany(row => row.Cells).FirstOrDefault(ShowsDecimalMark);
        if (decisive is null)
        {
            return new CellValues(decimalMark: null);
        }

        return new CellValues(decisive.Contains(',') ? ',' : '.');
    }

    /// <summary>
    /// The ways in which R, pandas, databases and people say that there is no value. NaN is not one: it marks a failed
    /// calculation.
    /// </summary>
    public static bool IsMissing(string cell) =>
        cell
            is ""
                or "-"
                or "–"
                or "—"
                or "."
                or "NA"
                or "N/A"
                or "n/a"
                or "na"
                or "#N/A"
                or "<NA>"
                or "NULL"
                or "null"
                or "None";

    public static bool IsNumber(string cell) => Numbers.TryParse(cell, out _);

    /// <param name="mayBeLarge">False for a probability, whose separator can only be a decimal mark.</param>
    public bool TryNumber(string cell, bool mayBeLarge, out double value)
    {
        if (!mayBeLarge || cell.Length < ShortestGroupedNumber || !Groups().IsMatch(cell))
        {
            return Numbers.TryParse(cell, out value);
        }

        char separator = cell.First(character => !char.IsAsciiDigit(character) && character != '-');
        bool isAmbiguous = OneGroup().IsMatch(cell);
        if (isAmbiguous && separator == (decimalMark ?? '.'))
        {
            return Numbers.TryParse(cell, out value);
        }

        if (isAmbiguous && decimalMark is null)
        {
            throw new UncertainException(
                ErrorId.InvalidTable,
                $"the comma in {Wording.Quote(cell)} may mark decimals or thousands. "
                    + "Say which with -DecimalMark ',' or -DecimalMark '.'."
            );
        }

        string ungrouped = cell.Replace(separator.ToString(), "", StringComparison.Ordinal);
        return Numbers.TryParse(ungrouped, out value);
    }

    /// <summary>
    /// Seconds as a number, as h:mm:ss, or since 1970 for an ISO 8601 date, which is in UTC unless it names an offset.
    /// </summary>
    public bool TrySeconds(string cell, out double seconds)
    {
        if (TryNumber(cell, mayBeLarge: true, out seconds))
        {
            return true;
        }

        Match clock = Clock().Match(cell);
        if (clock.Success)
        {
            double Part(string name) => Numbers.TryParse(clock.Groups[name].ValueSpan, out double part) ? part : 0;
            double hours = (Part("days") * 24) + Part("hours");
            double minutes = (hours * 60) + Part("minutes");
            seconds = (minutes * 60) + Part("seconds");
            return true;
        }

        bool isDate = DateTimeOffset.TryParseExact(
            cell,
            DateForms,
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal,
            out DateTimeOffset date
        );
        seconds = (date - DateTimeOffset.UnixEpoch).TotalSeconds;
        return isDate;
    }

    private static bool ShowsDecimalMark(string cell) =>
        cell.AsSpan().ContainsAny('.', ',') && IsNumber(cell) && !OneGroup().IsMatch(cell);

    // 1,200 or 1.200: the mark may be for decimals or for thousands.
    [GeneratedRegex(@"^-?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex OneGroup();

    // 1,200,300.5 or 1 200,5: digits in threes, then perhaps decimals after another mark.
    [GeneratedRegex(@"^-?[1-9][0-9]{0,2}([.,' \u00A0\u202F])[0-9]{3}(\1[0-9]{3})*((?!\1)[.,][0-9]+)?$")]
    private static partial Regex Groups();

    [GeneratedRegex(
        @"^(?:(?<days>[0-9]{1,6})\.)?(?<hours>[0-9]{1,6}):"
            + @"(?<minutes>[0-5][0-9]):(?<seconds>[0-5][0-9](?:[.,][0-9]{1,12})?)$"
    )]
    private static partial Regex Clock();
}
