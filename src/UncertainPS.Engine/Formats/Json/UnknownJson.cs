using System.Text;
using System.Text.Json;

namespace UncertainPS.Formats.Json;

/// <summary>Says what can be said of JSON that no format recognises.</summary>
internal sealed class UnknownJson
{
    private const int MostKeysNamed = 5;

    private readonly JsonValue? first;
    private readonly bool isFlattened;

    /// <param name="sample">The start of the file.</param>
    /// <param name="isWhole">Whether that is all of it. If not, it is expected to break off.</param>
    public UnknownJson(ReadOnlySpan<byte> sample, bool isWhole)
    {
        int line = 0;
        try
        {
            List<JsonValue> values = JsonValue.ParseAll(sample.ToArray(), ref line);
            isFlattened = values.Exists(HasFlattenedPart);
            first = values.FirstOrDefault();
            if (first is { Type: JsonTokenType.StartArray })
            {
                first = first.Members!.FirstOrDefault();
            }
        }
        catch (JsonException)
        {
            DamagedLine = isWhole ? line : null;
        }
    }

    /// <summary>Where it is malformed or breaks off, if it does.</summary>
    public int? DamagedLine { get; }

    /// <summary>Sentences that name its first keys and what may be wrong, each after a space.</summary>
    public string Description
    {
        get
        {
            string[] keys = [.. first?.Members?.Select(member => member.Key).OfType<string>() ?? []];
            string named = keys.Length == 0 ? "" : $" Its keys are {Wording.List(keys, MostKeysNamed)}.";
            return isFlattened ? $"{named} ConvertTo-Json seems to have left parts out: give it -Depth 20." : named;
        }
    }

    /// <summary>The cause to give if it is only a service's error, or the status of a job.</summary>
    public string? JobFault()
    {
        JsonValue? error = first?["error"];
        JsonValue? status = first?["status"];
        string? statusText = status is null ? null : Encoding.UTF8.GetString(status.Utf8.Span);
        bool beginsWithError = error is not null && error == first!.Members![0];
        bool isErrorReply = beginsWithError || error?["message"] is not null;
        return JobFaults.OfStatus(statusText, error) ?? (isErrorReply ? JobFaults.Failed(error) : null);
    }

    private static bool HasFlattenedPart(JsonValue value) =>
        value.Members?.Exists(HasFlattenedPart) ?? JsonValue.IsFlattenedObject(value.Utf8.Span);
}
