using System.Text.Json;
using UncertainPS.Patterns;
using UncertainPS.Search;
using UncertainPS.Search.Collectors;

namespace UncertainPS.Reporting;

/// <summary>Writes the part of a page's data that covers all matches: the search, its totals, and each pattern's counts by threshold.</summary>
internal static class SummaryJson
{
    private const double LowestWithoutMatches = 0.001;

    public static void Write(Utf8JsonWriter json, Report report, ReportCover cover)
    {
        json.WriteStartObject();
        json.WriteString("title", cover.Title);
        json.WriteString("time", cover.Time);
        json.WriteNumber("searched", report.Ledger.Documents);
        WriteTotals(json, report.Totals);
        WriteQuery(json, report);
        WriteMessages(json, "errors", cover.Errors);
        WriteMessages(json, "warnings", cover.Warnings);
        json.WriteStartObject("caps");
        json.WriteNumber("columns", Caps.Columns);
        json.WriteNumber("choices", Caps.Choices);
        json.WriteNumber("characters", Caps.Characters);
        json.WriteEndObject();

        // The first stop lets every match through; the others are the steps above it.
        double lowest = LowestStop(report);
        int lowestStep = lowest > 0 ? ThresholdSteps.Of(lowest) : 0;
        json.WriteArray("stops", Enumerable.Range(lowestStep, ThresholdSteps.Count - lowestStep), step =>
            json.WriteNumberValue(step == lowestStep ? lowest : ThresholdSteps.Value(step))
        );
        json.WriteArray("patterns", Enumerable.Range(0, report.Tallies.Length), pattern =>
            WritePattern(json, report, pattern, lowestStep)
        );
        json.WriteEndObject();
    }

    private static double LowestStop(Report report)
    {
        // An approximate search gives matches under its threshold, and 0 has no place on a log axis.
        Threshold threshold = report.Query.Threshold;
        double least =
            report.Totals.Count > 0 ? report.LeastProbability : Math.Max(threshold.Value, LowestWithoutMatches);
        return threshold.Value > 0 && threshold.Admits(least) ? threshold.Value
            : ThresholdSteps.Of(least) is > 0 and int step ? ThresholdSteps.Value(step)
            : least;
    }

    private static void WriteTotals(Utf8JsonWriter json, Totals totals)
    {
        json.WriteNumber("count", totals.Count);
        json.WriteNumber("documents", totals.Documents);
        json.WriteNumber("expected", totals.Expected);
        json.WriteNumber("best", totals.Maximum);
    }

    private static void WriteQuery(Utf8JsonWriter json, Report report)
    {
        Query query = report.Query;
        json.WriteStartObject("query");
        json.WriteNumber("threshold", query.Threshold.Value);
        json.WriteString("syntax", query.Syntax.ToString());
        json.WriteNumber("mismatch", query.Mismatches);
        json.WriteNumber("maximumStart", query.MaximumStart ?? 0);
        json.WriteNumber("top", report.Top ?? 0);
        json.WriteNumber("context", query.Context);
        json.WriteBoolean("bothStrands", query.BothStrands);
        json.WriteBoolean("caseSensitive", query.CaseSensitive);
        json.WriteBoolean("approximate", query.Approximate);
        json.WriteBoolean("merge", query.Merge);
        json.WriteBoolean("bestPerDocument", query.BestPerDocument);
        json.WriteEndObject();
    }

    private static void WriteMessages(Utf8JsonWriter json, string name, Messages messages)
    {
        json.WriteStartObject(name);
        json.WriteNumber("count", messages.Count);
        json.WriteArray("first", messages.First, json.WriteStringValue);
        json.WriteEndObject();
    }

    private static void WritePattern(Utf8JsonWriter json, Report report, int number, int lowestStep)
    {
        Pattern pattern = report.Query.Patterns[number];
        json.WriteStartObject();
        json.WriteString("text", Caps.Clip(pattern.Text));
        json.WriteString("name", Caps.Clip(pattern.Name ?? ""));
        json.WriteBoolean("isClipped", Math.Max(pattern.Text.Length, pattern.Name?.Length ?? 0) > Caps.Characters);
        WriteTotals(json, report.Tallies[number].Totals);
        json.WriteNumber("bestLeftOut", report.Kept.BestLeftOut(number));
        json.WriteArray("steps", report.Tallies[number].Steps.OrderBy(step => step.Key), step =>
        {
            json.WriteStartArray();
            json.WriteNumberValue(Math.Max(0, step.Key - lowestStep));
            json.WriteNumberValue(step.Value.Count);
            json.WriteNumberValue(step.Value.Expected);
            json.WriteEndArray();
        });
        json.WriteEndObject();
    }
}
