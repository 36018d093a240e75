using System.Text;
using UncertainPS.Formats.Json;

namespace UncertainPS.Formats.Speech;

/// <summary>The causes to give for a response that tells of a job instead of holding its result.</summary>
internal static class JobFaults
{
    private const int LongestReason = 300;

    /// <param name="error">The service's own words: a string, or an object with a message.</param>
    public static string Failed(JsonValue? error)
    {
        JsonValue? message = error?["message"] ?? error?["code"] ?? error;
        string reason = message is null ? "" : Encoding.UTF8.GetString(message.Utf8.Span);
        if (reason.Length == 0)
        {
            return "the job failed, so there is nothing to search.";
        }

        // A quoted text is cut shorter than a service's explanation is.
        string shown = string.Concat(
            reason.Take(LongestReason).Select(character => char.IsControl(character) ? ' ' : character)
        );
        return $"the job failed, so there is nothing to search. The service says: {shown}";
    }

    public static string Unfinished(string? status)
    {
        string known = status is null ? "" : $" (its status is {Wording.Quote(status)})";
        return $"the job has not finished{known}. Fetch its result when it has.";
    }

    /// <param name="where">Where the transcript can be fetched.</param>
    public static string HeldElsewhere(string where) =>
        $"it tells of a finished job, but does not hold the transcript. Download that from {where}.";
}
