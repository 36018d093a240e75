using System.Text;
using System.Text.Json;
using UncertainPS.Formats.Input;
using UncertainPS.Formats.Json;
using UncertainPS.Text;

namespace UncertainPS.Formats.Speech;

/// <summary>Reads a speech recogniser's JSON, which is held whole, as word tokens. A value that is looked at sets the line of any fault.</summary>
internal abstract class TranscriptReader(ReadContext context) : DocumentReader(context)
{
    /// <summary>In bytes. An hour of speech takes from one to ten megabytes.</summary>
    public const int LargestFile = 1 << 28;

    /// <summary>For one stretch of speech. Recognisers list tens.</summary>
    protected const int MostAlternatives = 1000;

    // 0 while the file is being read, and -1 when the fault has a position to name instead.
    private int line;

    public override string? Place =>
        line == 0 ? base.Place
        : line < 0 ? null
        : $"line {line}";

    public sealed override bool Advance()
    {
        try
        {
            Read([
                .. JsonValue
                    .ParseAll(ReadFile(), ref line)
                    .SelectMany(root => root.Type == JsonTokenType.StartArray ? root.Members! : [root]),
            ]);
            return false;
        }
        catch (JsonException fault)
        {
            throw new UncertainException(ErrorId.InvalidTranscript, "the JSON breaks off or is malformed.", fault);
        }
    }

    protected static UncertainException TooManyAlternatives() =>
        new(ErrorId.LimitExceeded, $"a word may have at most {Wording.Count(MostAlternatives, "alternative")}.");

    /// <param name="roots">The file's value or, if it is a list or a log of them, each.</param>
    protected abstract void Read(List<JsonValue> roots);

    protected void Write(string id, List<SpokenWord> words)
    {
        line = -1;
        var draft = new DocumentDraft(id) { Kind = SymbolKind.Tokens };
        foreach (SpokenWord word in words)
        {
            string[] tokens = SpokenWord.Tokens(word.Text);
            draft.Locate(
                draft.Length,
                tokens.Length,
                new Location
                {
                    StartTime = word.Start,
                    EndTime = word.End,
                    Label = word.Speaker,
                }
            );
            foreach (string token in tokens)
            {
                draft.AddChoice(token, Confidence.Share(Confidence.OfReading(word.Probability), tokens.Length));
                foreach ((string text, double probability) in tokens.Length == 1 ? word.Alternatives : [])
                {
                    // One of several words would shift the positions after it.
                    if (SpokenWord.Tokens(text) is [string other])
                    {
                        draft.AddChoice(other, probability);
                    }
                }

                draft.EndPosition();
            }
        }

        Write(draft);
    }

    protected UncertainException Fault(JsonValue at, string cause)
    {
        line = at.Line;
        return new UncertainException(ErrorId.InvalidTranscript, cause);
    }

    protected void WarnAt(JsonValue at, string topic, string message)
    {
        line = at.Line;
        WarnOnce(topic, message);
    }

    /// <summary>The members of an array; none if it is absent.</summary>
    protected List<JsonValue> Items(JsonValue? array) =>
        array is null ? []
        : array.Type == JsonTokenType.StartArray ? array.Members!
        : throw Fault(array, $"{Name(array)} must be an array.");

    protected JsonValue Needed(JsonValue holder, string key) =>
        holder[key] ?? throw Fault(holder, $"\"{key}\" is missing.");

    protected ReadOnlySpan<byte> Bytes(JsonValue value)
    {
        line = value.Line;
        return value.Type is JsonTokenType.String or JsonTokenType.Number
            ? value.Utf8.Span
            : throw Fault(value, $"{Name(value)} must be a string.");
    }

    [return: System.Diagnostics.CodeAnalysis.NotNullIfNotNull(nameof(value))]
    protected string? TextOf(JsonValue? value) =>
        value is null ? null : Encoding.UTF8.GetString(Bytes(value).Checked());

    protected double? Number(JsonValue? value) =>
        value is null or { Type: JsonTokenType.Null } ? null
        : value.TryGetNumber(out double number) ? number
        : throw Fault(value, $"{Name(value)} must be a number.");

    // Single-precision sums pass 1 by a hair.
    protected double? Probability(JsonValue? value) =>
        Number(value) is not double number ? null
        : number is >= 0 and < 1.001 ? Math.Min(number, 1)
        : throw Fault(value!, $"{Name(value!)} is {Wording.Number(number)}, but must be from 0 to 1.");

    private static string Name(JsonValue value) => value.Key is null ? "a value" : Wording.Quote(value.Key);

    private Memory<byte> ReadFile()
    {
        using var text = new MemoryStream();
        while (Lines.TryReadPart(out ReadOnlySpan<byte> part, out bool startsLine))
        {
            if (text.Length + part.Length > LargestFile)
            {
                throw new UncertainException(
                    ErrorId.LimitExceeded,
                    $"a transcript may have at most {LargestFile >> 20} MiB."
                );
            }

            text.Write(startsLine && Lines.LineNumber > 1 ? "\n"u8 : []);
            text.Write(startsLine ? part.WithoutMark() : part);
        }

        return text.GetBuffer().AsMemory(0, (int)text.Length);
    }
}
