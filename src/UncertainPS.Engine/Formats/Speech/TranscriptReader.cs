using System.Text.Json;
using UncertainPS.Formats.Json;

namespace UncertainPS.Formats.Speech;

/// <summary>Reads a speech recogniser's JSON as word tokens.</summary>
internal abstract class TranscriptReader(ReadContext context) : JsonFileReader(context, ErrorId.InvalidTranscript)
{
    protected const double MillisecondsPerSecond = 1000;

    /// <summary>The name or number of a speaker or a channel. Some programs save the number 1 as 1.0.</summary>
    protected string? IdOf(JsonValue? value) =>
        value?.Type == JsonTokenType.Number ? Wording.Number(Number(value) ?? 0) : TextOf(value);

    protected static bool IsTrue(JsonValue? value) => value?.Type == JsonTokenType.True;

    protected static bool IsFalse(JsonValue? value) => value?.Type == JsonTokenType.False;

    protected static List<SpokenWord> WithSpeaker(List<SpokenWord> words, string? speaker)
    {
        foreach (SpokenWord word in words)
        {
            word.Speaker ??= speaker;
        }

        return words;
    }

    protected void Write(string id, List<SpokenWord> words)
    {
        // A fault in a document names its position instead.
        ForgetLine();
        Write(SpokenText.ToDraft(id, words));
    }
}
