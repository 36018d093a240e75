using System.Text.Json;
using UncertainPS.Formats.Json;

namespace UncertainPS.Formats.Speech;

/// <summary>
/// Reads a cloud service's JSON. A file may hold one response, several, or the messages of a stream, and some may tell
/// of a job that gave nothing.
/// </summary>
internal abstract class ServiceReader(ReadContext context) : TranscriptReader(context)
{
    private readonly List<Recording> recordings = [];
    private Recording? stream;
    private (JsonValue At, string Cause)? firstFailure;

    /// <summary>The recording that all the messages of a stream add to.</summary>
    protected Recording Stream => stream ??= NewRecording();

    /// <summary>
    /// A job that failed is reported last, so that the other recordings in the file are still searched.
    /// </summary>
    protected sealed override void Read(List<JsonValue> roots)
    {
        // Some client libraries hand over a response in a list with nulls.
        foreach (JsonValue root in roots.Where(root => root.Type != JsonTokenType.Null))
        {
            ReadResponse(root);
        }

        Finish();
        for (int i = 0; i < recordings.Count; i++)
        {
            string name = recordings[i].Name ?? $"{i + 1}";
            string id = recordings.Count == 1 ? Context.FileName : $"{Context.FileName}#{name}";
            foreach ((string channelId, List<SpokenWord> words) in recordings[i].Documents(id))
            {
                Write(channelId, words);
            }
        }

        if (firstFailure is not null)
        {
            throw Fault(firstFailure.Value.At, firstFailure.Value.Cause);
        }
    }

    protected abstract void ReadResponse(JsonValue root);

    /// <summary>Called after the last response, to add what a stream has left open.</summary>
    protected virtual void Finish() { }

    protected Recording NewRecording(string? name = null)
    {
        var recording = new Recording(name);
        recordings.Add(recording);
        return recording;
    }

    /// <summary>For a message with no words, so that a stream of silence is an empty document.</summary>
    protected void BeginStream() => stream ??= NewRecording();

    /// <summary>The messages that follow are of another recording.</summary>
    protected void EndStream() => stream = null;

    /// <summary>The name of a channel that the service gives as a number.</summary>
    protected string ChannelName(JsonValue? number, int whenAbsent = 0)
    {
        string given = IdOf(number) ?? "";
        return given.Length > 0 ? $"ch_{given}" : $"ch_{whenAbsent}";
    }

    /// <summary>Notes a response that holds no transcript.</summary>
    protected void Report(JsonValue at, string cause) => firstFailure ??= (at, cause);

    /// <summary>Warns once that words get the confidence of their phrase.</summary>
    protected void WarnOfPhraseConfidence(JsonValue at, string advice) =>
        WarnAt(
            at,
            "confidence",
            $"a phrase has no word confidences, so its words get the confidence of the whole, if any. {advice}"
        );
}
