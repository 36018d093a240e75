using System.ComponentModel;
using System.Globalization;
using System.Management.Automation;

namespace UncertainPS.Cmdlets.Display;

/// <summary>The format file's one way into C#. It is public only for that; what it returns is for eyes, and may change.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Views
{
    private const int LongestPreview = 200;

    /// <summary>The text of one cell. The row may be a copy that came through remoting or Import-Clixml.</summary>
    public static string Cell(PSObject row, string column, int width = 0)
    {
        ArgumentNullException.ThrowIfNull(row);
        T? Get<T>(string property) =>
            row.Properties[property]?.Value is { } value ? LanguagePrimitives.ConvertTo<T>(value) : default;

        return column switch
        {
            "Place" => Cells.Plain(
                $"{Get<string>("Path") ?? "(in memory)"}{(Get<string>("PSComputerName") is string host ? $" on {host}" : "")}"
            ),
            "DocumentId" or "Id" => Cells.Document(
                Get<string>(column),
                Get<int?>("Page"),
                Get<double?>("StartTime"),
                width
            ),
            "Pattern" => (Get<string>("Strand") == "-" ? "(-) " : "")
                + Cells.Plain(Get<string>("PatternName") is { Length: > 0 } name ? name : Get<string>(column)),
            "Reading" => Cells.Reading(Get<string>("Before"), Get<string>("BestGuess"), Get<string>("After"), width),

            // Without spelling out a whole chromosome.
            "Preview" => Cells.Start(
                row.BaseObject is UncertainString live
                    ? live.BestGuessOfFirst(LongestPreview + 1)
                    : Get<string>("BestGuess"),
                LongestPreview
            ),
            "Probability" when Get<double>(column) < 1e-300 && Get<double?>("LogProbability") is double logarithm =>
                string.Create(CultureInfo.CurrentCulture, $"e^{logarithm:F1}"),
            "Probability" or "Relevance" or "ExpectedCount" or "MaximumProbability" => Cells.Probability(
                Get<double?>(column)
            ),
            "SizeInBytes" => Cells.Size(Get<long>(column)),
            "FileName" => Cells.Plain(Path.GetFileName(Get<string>("Path")) ?? "(in memory)"),
            _ => Cells.Plain(Get<string>(column)),
        };
    }
}
