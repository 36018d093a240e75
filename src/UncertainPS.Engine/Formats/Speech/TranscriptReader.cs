using System.Diagnostics.CodeAnalysis;
using System.Text;
using System.Text.Json;
using UncertainPS.Formats.Input;
using UncertainPS.Formats.Json;

namespace UncertainPS.Formats.Speech;

/// <summary>
/// Reads a speech recogniser's JSON, which is held whole, as word tokens. A value that is looked at sets the line of
/// any fault.
/// </summary>
internal abstract class TranscriptReader(ReadContext context) : DocumentReader(context)
{
    /// <summary>In bytes. An hour of speech takes from one to ten megabytes.</summary>
    public const int LargestFile = 1 << 28;

    // Single-precision sums pass 1 by a hair.
    private const double LargestRoundedProbability = 1.001;

    protected const double MillisecondsPerSecond = 1000;

    private const int StillReading = 0;
    private const int NoLine = -1;

    // The line to name in a fault. While a document is written, the fault names a position instead.
    private int line = StillReading;

    public override string? Place =>
        line switch
        {
            StillReading => base.Place,
            NoLine => null,
            _ => $"line {line}",
        };

    public static UncertainException TooLarge() =>
        new(ErrorId.LimitExceeded, $"a transcript may have at most {LargestFile >> 20} MiB.");

    public sealed override bool Advance()
    {
        try
        {
            List<JsonValue> values = JsonValue.ParseAll(ReadFile(), ref line);
            Read([.. values.SelectMany(value => value.Type == JsonTokenType.StartArray ? value.Members! : [value])]);
            return false;
        }
        catch (JsonException fault)
        {
            throw new UncertainException(ErrorId.InvalidTranscript, "the JSON breaks off or is malformed.", fault);
        }
    }

    /// <param name="roots">The file's value or, if it is a list or a log of them, each.</param>
    protected abstract void Read(List<JsonValue> roots);

    protected void Write(string id, List<SpokenWord> words)
    {
        line = NoLine;
        Write(SpokenText.ToDraft(id, words));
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
    protected List<JsonValue> Items(JsonValue? array)
    {
        if (array is null)
        {
            return [];
        }

        if (array.Type != JsonTokenType.StartArray)
        {
            throw WrongType(array, "an array");
        }

        return array.Members!;
    }

    /// <summary>The members of an array of objects; none if it is absent.</summary>
    protected List<JsonValue> Objects(JsonValue? array)
    {
        List<JsonValue> members = Items(array);
        members.ForEach(member => AsObject(member));
        return members;
    }

    /// <summary>The value itself. Looking into anything but an object would find nothing, in silence.</summary>
    [return: NotNullIfNotNull(nameof(value))]
    protected JsonValue? AsObject(JsonValue? value)
    {
        if (value is not null && value.Type != JsonTokenType.StartObject)
        {
            throw WrongType(value, "an object");
        }

        return value;
    }

    protected UncertainException WrongType(JsonValue value, string expected)
    {
        // Below its depth, ConvertTo-Json writes an object as "@{…}" or a type's name, and a list of them as blanks.
        ReadOnlySpan<byte> text = value.Utf8.Span.TrimStart((byte)' ');
        bool seemsFlattened =
            value.Type == JsonTokenType.String
            && (text.IsEmpty || text.StartsWith("@{"u8) || text.StartsWith("System."u8));
        string advice = seemsFlattened ? " If ConvertTo-Json wrote the file, it left this out: give it -Depth 20." : "";
        return Fault(value, $"{Name(value)} must be {expected}.{advice}");
    }

    protected JsonValue Needed(JsonValue holder, string key) =>
        AsObject(holder)[key] ?? throw Fault(holder, $"\"{key}\" is missing.");

    protected ReadOnlySpan<byte> Bytes(JsonValue value)
    {
        line = value.Line;
        if (value.Type is not (JsonTokenType.String or JsonTokenType.Number))
        {
            throw WrongType(value, "a string");
        }

        return value.Utf8.Span;
    }

    [return: NotNullIfNotNull(nameof(value))]
    protected string? TextOf(JsonValue? value) =>
        value is null ? null : Encoding.UTF8.GetString(Bytes(value).Checked());

    protected double? Number(JsonValue? value)
    {
        if (value is null || value.Type == JsonTokenType.Null)
        {
            return null;
        }

        if (!value.TryGetNumber(out double number))
        {
            throw WrongType(value, "a number");
        }

        return number;
    }

    protected double? Probability(JsonValue? value)
    {
        double? number = Number(value);
        if (number is null)
        {
            return null;
        }

        if (number is < 0 or >= LargestRoundedProbability)
        {
            throw Fault(value!, $"{Name(value!)} is {Wording.Number(number.Value)}, but must be from 0 to 1.");
        }

        return Math.Min(number.Value, 1);
    }

    protected static bool IsTrue(JsonValue? value) => value?.Type == JsonTokenType.True;

    protected static bool IsFalse(JsonValue? value) => value?.Type == JsonTokenType.False;

    private static string Name(JsonValue value) => value.Key is null ? "a value" : Wording.Quote(value.Key);

    private Memory<byte> ReadFile()
    {
        using var text = new MemoryStream();
        while (Lines.TryReadPart(out ReadOnlySpan<byte> part, out bool startsLine))
        {
            if (text.Length + part.Length > LargestFile)
            {
                throw TooLarge();
            }

            if (startsLine && Lines.LineNumber > 1)
            {
                text.WriteByte((byte)'\n');
            }

            text.Write(startsLine ? part.WithoutMark() : part);
        }

        return text.GetBuffer().AsMemory(0, (int)text.Length);
    }
}
