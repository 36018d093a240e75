using System.Text;
using System.Text.Json;

namespace UncertainPS.Formats.Json;

/// <summary>The causes to give for a response that tells of a job instead of holding its result.</summary>
internal static class JobFaults
{
    private const int LongestReason = 300;

    /// <summary>The cause that a job's status stands for, or null if the job has a result.</summary>
    /// <param name="status">In any service's spelling.</param>
    /// <param name="error">As for <see cref="Reason"/>.</param>
    public static string? OfStatus(string? status, JsonValue? error) =>
        status?.Replace("_", "", StringComparison.Ordinal).ToUpperInvariant() switch
        {
            "NOTSTARTED" or "CREATED" or "QUEUED" or "RUNNING" or "INPROGRESS" or "PROCESSING" => Unfinished(status),
            "FAILED" or "ERROR" => Failed(error),
            "CANCELED" or "CANCELLED" or "SKIPPED" =>
                $"the job's status is {Wording.Quote(status)}, so there is nothing to search.",
            _ => null,
        };

    /// <param name="error">As for <see cref="Reason"/>.</param>
    public static string Failed(JsonValue? error) => $"the job failed, so there is nothing to search.{Reason(error)}";

    public static string Unfinished(string? status)
    {
        string known = status is null ? "" : $" (its status is {Wording.Quote(status)})";
        return $"the job has not finished{known}. Fetch its result when it has.";
    }

    /// <param name="where">Where the transcript can be fetched.</param>
    public static string HeldElsewhere(string where) =>
        $"it tells of a finished job, but does not hold the transcript. Download that from {where}.";

    /// <summary>A sentence with the service's own words, after a space. Empty if it gave none.</summary>
    /// <param name="error">A string, an object with a message, or a list of those.</param>
    public static string Reason(JsonValue? error)
    {
        // A quoted text is cut shorter than a service's explanation is.
        IEnumerable<char> reason = string.Join(' ', Messages(error)).Take(LongestReason);
        string shown = string.Concat(reason.Select(character => char.IsControl(character) ? ' ' : character));
        return shown.Length == 0 ? "" : $" The service says: {shown}";
    }

    private static IEnumerable<string> Messages(JsonValue? error) =>
        error?.Type switch
        {
            null => [],
            JsonTokenType.StartArray => error.Members!.SelectMany(Messages),
            JsonTokenType.StartObject =>
            [
                .. Messages(error["message"] ?? error["code"] ?? error["errorCode"]),
                .. Messages(error["innerError"]),
            ],
            _ => [Encoding.UTF8.GetString(error.Utf8.Span)],
        };
}
