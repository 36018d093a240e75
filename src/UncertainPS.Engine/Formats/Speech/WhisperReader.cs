using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using UncertainPS.Formats.Input;
using UncertainPS.Formats.Json;

namespace UncertainPS.Formats.Speech;

/// <summary>Reads what openai-whisper, faster-whisper, whisper-timestamped, WhisperX, whisper.cpp and OpenAI's service write.</summary>
internal sealed class WhisperReader(ReadContext context) : TranscriptReader(context)
{
    private readonly List<SpokenWord> words = [];

    protected override void Read(List<JsonValue> roots)
    {
        foreach (JsonValue root in roots)
        {
            List<JsonValue> segments = Items(root["segments"] ?? root["transcription"]);
            if (
                (root["words"] ?? root["word_segments"]) is JsonValue listed
                && Items(listed).Count > 0
                && !segments.Exists(segment => segment["words"] is not null)
            )
            {
                AddWords(listed, root);
            }
            else if ((root["segments"] ?? root["transcription"]) is not null)
            {
                segments.ForEach(AddSegment);
            }
            else
            {
                AddSegment(
                    (root["start"] ?? root["words"]) is not null
                        ? root
                        : throw Fault(root, "it has no \"segments\", as a Whisper transcript does.")
                );
            }
        }

        Write(Context.FileName, words);
    }

    private void AddSegment(JsonValue segment)
    {
        if (segment["words"] is JsonValue listed && (Items(listed).Count > 0 || segment["text"] is null))
        {
            AddWords(listed, segment);
        }
        else if (segment["tokens"]?.Members is [{ Type: JsonTokenType.StartObject }, ..] tokens)
        {
            AddTokens(tokens, segment);
        }
        else if (SpokenWord.Tokens(TextOf(Needed(segment, "text"))) is [_, ..] spoken)
        {
            WarnAt(
                segment,
                "words",
                "a segment lists no words, so they get its times and its average probability, if any. Run Whisper with --word_timestamps True, or whisper.cpp with --output-json-full."
            );
            (double? start, double? end) = Times(segment);
            double probability = Math.Exp(Math.Min(0, Number(segment["avg_logprob"]) ?? 0));
            words.AddRange(
                spoken.Select(word => new SpokenWord(word, probability, start, end)
                {
                    Speaker = TextOf(segment["speaker"]),
                })
            );
        }
    }

    private void AddWords(JsonValue listed, JsonValue segment)
    {
        (string? speaker, double? start, double? end) = (
            TextOf(segment["speaker"]),
            Times(segment).Start,
            Times(segment).End
        );
        bool afterSpaced = false;
        foreach (JsonValue item in Items(listed))
        {
            string text = TextOf(item["word"] ?? item["text"] ?? Needed(item, "word"));
            double? probability = Probability(item["probability"] ?? item["confidence"] ?? item["score"]);
            if (probability is null)
            {
                WarnAt(
                    item,
                    "probability",
                    $"{Wording.Quote(text)} has no probability, and counts as certain with any other word like it."
                );
            }

            // whisper-timestamped's mark for a hesitation.
            if (text == "[*]")
            {
                continue;
            }

            // Whisper starts each word with a space, but also cuts "well-known" and "3.5" before their punctuation.
            var word = new SpokenWord(
                text,
                probability ?? 1,
                Number(item["start"]) ?? start,
                Number(item["end"]) ?? end
            )
            {
                Speaker = TextOf(item["speaker"]) ?? speaker,
            };
            bool continues = afterSpaced && text is ['-' or '.' or ',' or ':' or '\'' or '’' or '%' or '&' or '/', ..];
            Add(word, continues);
            afterSpaced = continues || text.StartsWith(' ');
        }
    }

    // whisper.cpp lists the model's tokens, which are parts of words and even of characters.
    private void AddTokens(List<JsonValue> tokens, JsonValue segment)
    {
        (string? speaker, (double? Start, double? End) whole) = (TextOf(segment["speaker"]), Times(segment));
        var bytes = new List<byte>();
        double probability = 1;
        double? start = null;
        string before = "";
        foreach (JsonValue token in tokens)
        {
            ReadOnlySpan<byte> part = Bytes(Needed(token, "text"));
            if ((part.StartsWith("[_"u8) && part.EndsWith("]"u8)) || part.StartsWith("<|"u8))
            {
                continue;
            }

            bytes.AddRange(part);
            probability *= Probability(token["p"]) ?? 1;
            start ??= Times(token).Start;
            if (!Utf8.IsValid([.. bytes]) && bytes.Count < 64)
            {
                continue;
            }

            string text = Encoding.UTF8.GetString(Utf8Text.Checked([.. bytes]));
            bool continues =
                before.Length > 0
                && text is not [' ', ..]
                && !Scripts.IsUnspaced(text)
                && !Scripts.IsUnspaced(before.TrimStart());
            Add(
                new SpokenWord(text, probability, start ?? whole.Start, Times(token).End ?? whole.End)
                {
                    Speaker = speaker,
                },
                continues
            );
            (probability, start, before) = (1, null, text.Length > 0 ? text : before);
            bytes.Clear();
        }

        if (bytes.Count > 0)
        {
            WarnAt(
                segment,
                "bytes",
                "a segment ends in text that is not valid UTF-8, which is left out. If the file is in another encoding, name it with -Encoding."
            );
        }
    }

    // Punctuation is no token, so neither its probability nor its time counts.
    private void Add(SpokenWord part, bool continues)
    {
        if (!continues || words is not [.., { Text.Length: < 1000 } last])
        {
            words.Add(part);
        }
        else if (SpokenWord.Tokens(last.Text).Length == 0)
        {
            part.Text = last.Text + part.Text;
            words[^1] = part;
        }
        else
        {
            last.Text += part.Text;
            if (SpokenWord.Tokens(part.Text).Length > 0)
            {
                (last.Probability, last.End) = (last.Probability * part.Probability, part.End);
            }
        }
    }

    // whisper.cpp counts milliseconds.
    private (double? Start, double? End) Times(JsonValue item) =>
        item["offsets"] is JsonValue offsets
            ? (Number(offsets["from"]) / 1000, Number(offsets["to"]) / 1000)
            : (Number(item["start"]), Number(item["end"]));
}
