using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Text;
using System.Text.Json;
using UncertainPS.Formats.Input;

namespace UncertainPS.Formats.Json;

/// <summary>
/// Reads a service's JSON, which is held whole. A value that is looked at sets the line of any fault.
/// </summary>
internal abstract class JsonFileReader(ReadContext context, ErrorId faultId) : DocumentReader(context)
{
    /// <summary>In bytes. An hour of speech, or ten pages, take from one to ten megabytes.</summary>
    public const int LargestFile = 1 << 28;

    private static readonly SearchValues<byte> NumbersAndSpaces = SearchValues.Create(" 0123456789.-"u8);

    // 0 while the file is being read, and while no line is to blame.
    private int line;
    private bool isParsed;

    public override string? Place
    {
        get
        {
            if (line > 0)
            {
                return $"line {line}";
            }

            return isParsed ? null : base.Place;
        }
    }

    public sealed override bool Advance()
    {
        List<JsonValue> values;
        try
        {
            values = JsonValue.ParseAll(ReadFile(), ref line);
        }
        catch (JsonException fault)
        {
            throw new UncertainException(faultId, "the JSON breaks off or is malformed.", fault);
        }

        isParsed = true;
        ForgetLine();
        Read([.. values.SelectMany(ItemsOrSelf)]);
        return false;
    }

    /// <summary>
    /// The outermost objects that have one of some keys, whatever a client or a workflow wrapped them in.
    /// </summary>
    protected static IEnumerable<JsonValue> ObjectsWith(IEnumerable<JsonValue> values, params string[] keys)
    {
        foreach (JsonValue value in values.Where(value => value.Members is not null))
        {
            if (keys.Any(key => value[key] is not null))
            {
                yield return value;
                continue;
            }

            foreach (JsonValue found in ObjectsWith(value.Members!, keys))
            {
                yield return found;
            }
        }
    }

    /// <param name="roots">The file's value or, if it is a list or a log of them, each.</param>
    protected abstract void Read(List<JsonValue> roots);

    /// <summary>What follows concerns the file as a whole.</summary>
    protected void ForgetLine() => line = 0;

    protected UncertainException Fault(JsonValue at, string cause)
    {
        line = at.Line;
        return new UncertainException(faultId, cause);
    }

    protected UncertainException WrongType(JsonValue value, string expected)
    {
        // Below its depth, ConvertTo-Json writes a list as its parts with spaces between them.
        // An object's part is empty.
        ReadOnlySpan<byte> text = value.Utf8.Span.TrimStart((byte)' ');
        bool isFlatObject = text.IsEmpty || JsonValue.IsFlattenedObject(text);
        bool isFlatList = text.Contains((byte)' ') && !text.ContainsAnyExcept(NumbersAndSpaces);
        bool seemsFlattened = value.Type == JsonTokenType.String && (isFlatObject || isFlatList);
        string advice = seemsFlattened ? " If ConvertTo-Json wrote the file, it left this out: give it -Depth 20." : "";
        return Fault(value, $"{Describe(value)} must be {expected}.{advice}");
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
        List<JsonValue> items = Items(array);
        foreach (JsonValue item in items)
        {
            if (item.Type != JsonTokenType.StartObject)
            {
                throw WrongType(item, "an object");
            }
        }

        return items;
    }

    /// <summary>The value itself. Looking into anything but an object would find nothing, in silence.</summary>
    [return: NotNullIfNotNull(nameof(value))]
    protected JsonValue? AsObject(JsonValue? value) =>
        value is null || value.Type == JsonTokenType.StartObject ? value : throw WrongType(value, "an object");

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

    /// <summary>
    /// One of a fixed set of names, in upper case. Amazon's .NET library saves each as {"Value": name}.
    /// </summary>
    protected string? NameOf(JsonValue? value) => TextOf(value?["value"] ?? value)?.ToUpperInvariant();

    protected double? Number(JsonValue? value)
    {
        if (value is null || value.Type == JsonTokenType.Null)
        {
            return null;
        }

        return value.TryGetNumber(out double number) ? number : throw WrongType(value, "a number");
    }

    /// <param name="whole">The value that means certain: 1, or 100 for a percentage.</param>
    protected double? Probability(JsonValue? value, double whole = 1)
    {
        // Single-precision sums pass 1 by a hair.
        const double Slack = 1.001;
        double? number = Number(value);
        if (number < 0 || number >= Slack * whole)
        {
            string range = $"from 0 to {Wording.Number(whole)}";
            throw Fault(value!, $"{Describe(value!)} is {Wording.Number(number.Value)}, but must be {range}.");
        }

        return number is null ? null : Math.Min(number.Value / whole, 1);
    }

    private static List<JsonValue> ItemsOrSelf(JsonValue value) =>
        value.Type == JsonTokenType.StartArray ? value.Members! : [value];

    private static string Describe(JsonValue value) => value.Key is null ? "a value" : Wording.Quote(value.Key);

    private Memory<byte> ReadFile()
    {
        using var text = new MemoryStream();
        while (Lines.TryReadPart(out ReadOnlySpan<byte> part, out bool startsLine))
        {
            if (text.Length + part.Length > LargestFile)
            {
                throw new UncertainException(
                    ErrorId.LimitExceeded,
                    $"a service's JSON may have at most {LargestFile >> 20} MiB."
                );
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
