using System.Text.Json;
using UncertainPS.Patterns;
using UncertainPS.Search;
using UncertainPS.Search.Collectors;

namespace UncertainPS.Reporting;

/// <summary>
/// Writes the part of a page's data that covers all matches: the search, its totals, and each pattern's counts by
/// threshold.
/// </summary>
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
        WriteCaps(json);

        // The stops are the thresholds that the page offers. The first lets every match through, and the others are the
        // steps above it.
        double lowest = LowestStop(report);
        int lowestStep = lowest > 0 ? ThresholdSteps.Of(lowest) : 0;
        json.WriteStartArray("stops");
        json.WriteNumberValue(lowest);
        for (int step = lowestStep + 1; step < ThresholdSteps.Count; step++)
        {
            json.WriteNumberValue(ThresholdSteps.Value(step));
        }

        json.WriteEndArray();
        long[] documents = report.DocumentSteps.Counts;
        long atFirstStop = documents[..(lowestStep + 1)].Sum();
        long[] byStop = [atFirstStop, .. documents[(lowestStep + 1)..]];
        json.WriteArray("documentsByStop", byStop, json.WriteNumberValue);
        IEnumerable<int> patterns = Enumerable.Range(0, report.Tallies.Length);
        json.WriteArray("patterns", patterns, pattern => WritePattern(json, report, pattern, lowestStep));
        json.WriteEndObject();
    }

    private static void WriteCaps(Utf8JsonWriter json)
    {
        json.WriteStartObject("caps");
        json.WriteNumber("columns", Caps.Columns);
        json.WriteNumber("choices", Caps.Choices);
        json.WriteEndObject();
    }

    private static double LowestStop(Report report)
    {
        Threshold threshold = report.Query.Threshold;
        double least =
            report.Totals.Count > 0 ? report.LeastProbability : Math.Max(threshold.Value, LowestWithoutMatches);
        if (threshold.Value > 0 && threshold.Admits(least))
        {
            return threshold.Value;
        }

        // The threshold will not do: an approximate search gave matches under it, or it is 0, which has no place on a
        // log axis.
        int step = ThresholdSteps.Of(least);
        return step > 0 ? ThresholdSteps.Value(step) : least;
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
        json.WriteNumber("edit", query.Edits ?? 0);
        json.WriteString("ignore", query.Ignore == default ? "" : query.Ignore.ToString());
        json.WriteNumber("minimumOverlap", query.MinimumOverlap);
        json.WriteNumber("nearEnd", query.NearEnd ?? 0);
        json.WriteBoolean("wholeWord", query.WholeWord);
        json.WriteBoolean("circular", query.Circular);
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
        Tally tally = report.Tallies[number];
        json.WriteStartObject();
        json.WriteString("text", Caps.Clip(pattern.Text));
        json.WriteString("name", Caps.Clip(pattern.Name ?? ""));
        json.WriteBoolean("isClipped", Math.Max(pattern.Text.Length, pattern.Name?.Length ?? 0) > Caps.Characters);
        WriteTotals(json, tally.Totals);
        json.WriteNumber("bestLeftOut", report.Kept.BestLeftOut(number));
        json.WriteArray("steps", tally.Steps.OrderBy(step => step.Key), step =>
        {
            json.WriteStartArray();
            json.WriteNumberValue(Math.Max(0, step.Key - lowestStep));
            json.WriteNumberValue(step.Value.Count);
            json.WriteNumberValue(step.Value.Expected);
            json.WriteNumberValue(step.Value.Missed);
            json.WriteEndArray();
        });
        json.WriteEndObject();
    }
}
