using System.Text;
using System.Text.Json;
using UncertainPS.Formats.Input;

namespace UncertainPS.Formats.Json;

/// <summary>Tells the JSON formats apart by their keys. Words would not do: a transcript may say anything.</summary>
internal static class JsonKinds
{
    /// <summary>A transcript begins with its whole text, so its telling keys may come late.</summary>
    public const int LargestSample = 1 << 24;

    // A key, after the key of the object that holds it. In the order of precedence.
    private static readonly (UncertainFormat Format, string[] Keys)[] Signs =
    [
        (UncertainFormat.JsonLines, ["/positions"]),
        (UncertainFormat.AmazonTranscribe, ["results/transcripts", "results/items", "results/channel_labels"]),
        (
            UncertainFormat.Watson,
            [
                "/result_index",
                "results/result_index",
                "results/final",
                "results/word_alternatives",
                "alternatives/timestamps",
                "alternatives/word_confidence",
            ]
        ),
        (
            UncertainFormat.Whisper,
            [
                "segments/words",
                "segments/text",
                "transcription/offsets",
                "transcription/tokens",
                "word_segments/word",
                "/avg_logprob",
                "/segments[]",
                "/transcription[]",
                "/words/word",
            ]
        ),
    ];

    public static bool IsJson(ReadOnlySpan<byte> sample) =>
        sample.TrimStart(Utf8Text.WhiteSpace) switch
        {
            [(byte)'{', .. var rest] => rest.TrimStart(Utf8Text.WhiteSpace)
                is []
                    or [(byte)'"' or (byte)'\'' or (byte)'}', ..],
            [(byte)'[', .. var rest] => rest.TrimStart(Utf8Text.WhiteSpace)
                is []
                    or [(byte)'{' or (byte)'[' or (byte)'"' or (byte)']', ..],
            _ => false,
        };

    /// <summary>By the keys of the first value, as far as the sample goes and is well formed.</summary>
    public static UncertainFormat? Identify(ReadOnlySpan<byte> sample)
    {
        byte[] text = sample.ToArray();
        JsonValue.BlankOutNonNumbers(text);
        var json = new Utf8JsonReader(
            text,
            isFinalBlock: false,
            new JsonReaderState(new JsonReaderOptions { AllowTrailingCommas = true })
        );
        var seen = new HashSet<string>();
        var path = new Stack<string>([""]);
        string key = "";
        try
        {
            while (json.Read() && !seen.Contains("/positions"))
            {
                if (json.TokenType == JsonTokenType.PropertyName)
                {
                    key = json.ValueSpan.Length < 32 ? Encoding.UTF8.GetString(json.ValueSpan).ToLowerInvariant() : "?";
                    seen.Add($"{path.Peek()}/{key}");
                    seen.Add(key == "word" && json.CurrentDepth <= 4 ? $"/{path.Peek()}/word" : "");
                    continue;
                }

                if (json.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray)
                {
                    path.Push(key.Length > 0 ? key : path.Peek());
                }
                else if (json.TokenType is JsonTokenType.EndObject or JsonTokenType.EndArray)
                {
                    // Silence gives no segments.
                    string closed = path.Pop();
                    seen.Add(
                        json.CurrentDepth == 1
                        && text.AsSpan(0, (int)json.TokenStartIndex).TrimEnd(Utf8Text.WhiteSpace)[^1] == '['
                            ? $"/{closed}[]"
                            : ""
                    );
                }

                key = "";
            }
        }
        catch (JsonException)
        {
            // The keys before the fault may be enough, and then the reader says what is wrong.
        }

        return Signs
            .Where(sign => seen.Overlaps(sign.Keys))
            .Select(sign => (UncertainFormat?)sign.Format)
            .FirstOrDefault();
    }
}
