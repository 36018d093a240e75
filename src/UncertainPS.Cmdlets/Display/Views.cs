using System.ComponentModel;
using System.Globalization;
using System.Management.Automation;

namespace UncertainPS.Cmdlets.Display;

/// <summary>
/// The format file's one way into C#. It is public only for that; what it returns is for eyes, and may change.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Views
{
    private const int LongestPreview = 200;
    private const string InMemory = "(in memory)";

    // Below this a double starts to lose digits, so the logarithm is shown.
    private const double LeastPlainProbability = 1e-300;

    /// <summary>The text of one cell. The row may be a copy that came through remoting or Import-Clixml.</summary>
    public static string Cell(PSObject row, string column, int width = 0)
    {
        ArgumentNullException.ThrowIfNull(row);
        return column switch
        {
            "Place" => Place(row),
            "DocumentId" or "Id" => Cells.Name(Text(row, column), width),
            "Pattern" => Pattern(row),
            "MatchDocument" or "MatchPlace" or "MatchPattern" or "MatchText" => MatchCell(row, column, width),
            "MatchStart" => $"{Text(row, "Start")}".PadLeft(MatchColumns.Start),
            "Preview" => Preview(row),
            "Probability" => Probability(row),
            "Relevance" or "ExpectedCount" or "MaximumProbability" => Cells.Probability(Get<double?>(row, column)),
            "SizeInBytes" => Cells.Size(Get<long>(row, column)),
            "FileName" => Cells.Plain(Path.GetFileName(Text(row, "Path")) ?? InMemory),
            _ => Cells.Plain(Text(row, column)),
        };
    }

    private static string MatchCell(PSObject row, string column, int consoleWidth)
    {
        string place = Cells.Place(Get<int?>(row, "Page"), Get<double?>(row, "StartTime"));
        var columns = new MatchColumns(consoleWidth, HasPlace: place.Length > 0);
        return column switch
        {
            "MatchDocument" => Cells.Padded(Cells.Name(Text(row, "DocumentId"), columns.Document), columns.Document),
            "MatchPlace" => Cells.Padded(place, columns.Place),
            "MatchPattern" => Cells.Padded(Cells.Fit(Pattern(row), columns.Pattern), columns.Pattern),
            _ => MatchTextOf(row).Show(columns.BestGuess),
        };
    }

    private static MatchText MatchTextOf(PSObject row) =>
        new(
            Text(row, "Before"),
            Text(row, "BestGuess") ?? "",
            Text(row, "After"),
            Text(row, "Value"),
            AreTokens: row.BaseObject is UncertainMatch { IsOfTokens: true }
        );

    private static string Place(PSObject row)
    {
        string path = Text(row, "Path") ?? InMemory;
        string? host = Text(row, "PSComputerName");
        return Cells.Plain(host is null ? path : $"{path} on {host}");
    }

    private static string Pattern(PSObject row)
    {
        string strand = Text(row, "Strand") == "-" ? "(-) " : "";
        string? name = Text(row, "PatternName");
        return strand + Cells.Plain(string.IsNullOrEmpty(name) ? Text(row, "Pattern") : name);
    }

    // A live string is asked only for its start, because its BestGuess may spell out a whole chromosome.
    private static string Preview(PSObject row)
    {
        string? text = row.BaseObject is UncertainString live
            ? live.BestGuessOfFirst(LongestPreview + 1)
            : Text(row, "BestGuess");
        return Cells.Start(text, LongestPreview);
    }

    private static string Probability(PSObject row)
    {
        double? probability = Get<double?>(row, "Probability");
        double? logarithm = Get<double?>(row, "LogProbability");
        if (probability.GetValueOrDefault() < LeastPlainProbability && logarithm is not null)
        {
            return string.Create(CultureInfo.CurrentCulture, $"e^{logarithm:F1}");
        }

        return Cells.Probability(probability);
    }

    private static string? Text(PSObject row, string property) => Get<string>(row, property);

    private static T? Get<T>(PSObject row, string property)
    {
        object? value = row.Properties[property]?.Value;
        return value is null ? default : LanguagePrimitives.ConvertTo<T>(value);
    }
}
