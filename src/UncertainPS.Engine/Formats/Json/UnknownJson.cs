using System.Text;
using System.Text.Json;

namespace UncertainPS.Formats.Json;

/// <summary>Says what can be said of JSON that no format recognises.</summary>
internal sealed class UnknownJson
{
    private const int MostKeysNamed = 5;

    private readonly JsonValue? first;

    /// <param name="sample">The start of the file.</param>
    /// <param name="isWhole">Whether that is all of it. If not, it is expected to break off.</param>
    public UnknownJson(ReadOnlySpan<byte> sample, bool isWhole)
    {
        int line = 0;
        try
        {
            first = JsonValue.ParseAll(sample.ToArray(), ref line).FirstOrDefault();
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

    /// <summary>A sentence that names its first keys, after a space. Empty if it has none.</summary>
    public string Keys
    {
        get
        {
            string[] keys = [.. first?.Members?.Select(member => member.Key).OfType<string>() ?? []];
            return keys.Length == 0 ? "" : $" Its keys are {Wording.List(keys, MostKeysNamed)}.";
        }
    }

    /// <summary>The cause to give if it is only a service's error, or the status of a job.</summary>
    public string? JobFault()
    {
        JsonValue? error = first?["error"];
        JsonValue? status = first?["status"];
        string? statusText = status is null ? null : Encoding.UTF8.GetString(status.Utf8.Span);
        bool isErrorReply = error?["message"] is not null || (error is not null && error == first!.Members![0]);
        return JobFaults.OfStatus(statusText, error) ?? (isErrorReply ? JobFaults.Failed(error) : null);
    }
}
