using System.Globalization;
using System.Text;
using System.Text.Json;
using UncertainPS.Formats.Input;

namespace UncertainPS.Formats.Json;

/// <summary>A JSON value that knows its line, which <see cref="JsonElement"/> does not. Keys are found in any letter case, and null counts as absent.</summary>
internal sealed class JsonValue
{
    public const int DeepestNesting = 64;

    private JsonValue(JsonTokenType type, string? key, int line) => (Type, Key, Line) = (type, key, line);

    public JsonTokenType Type { get; }

    public int Line { get; }

    /// <summary>The members of an object or an array.</summary>
    public List<JsonValue>? Members { get; private set; }

    /// <summary>Of a string or a number, unescaped. Not yet checked: whisper.cpp cuts characters in two between its tokens.</summary>
    public ReadOnlyMemory<byte> Utf8 { get; private set; }

    public string? Key { get; }

    public JsonValue? this[string key]
    {
        get
        {
            foreach (JsonValue member in Members ?? [])
            {
                if (key.Equals(member.Key, StringComparison.OrdinalIgnoreCase))
                {
                    return member.Type == JsonTokenType.Null ? null : member;
                }
            }

            return null;
        }
    }

    /// <summary>The values of a text, which may hold several in a row, as a log of responses does.</summary>
    /// <param name="text">With LF between its lines. The values refer to it.</param>
    /// <param name="line">Follows the parser, so that it is that of a fault.</param>
    public static List<JsonValue> ParseAll(Memory<byte> text, ref int line)
    {
        BlankOutNonNumbers(text.Span);
        var values = new List<JsonValue>();
        var parser = new Parser();
        for (line = 1; !text.Span.TrimStart(Utf8Text.WhiteSpace).IsEmpty; )
        {
            var json = new Utf8JsonReader(
                text.Span,
                new JsonReaderOptions { AllowTrailingCommas = true, MaxDepth = DeepestNesting + 1 }
            );
            int firstLine = line;
            (parser.Text, parser.Counted) = (text, 0);
            try
            {
                json.Read();
                values.Add(parser.Read(ref json, null, ref line));
            }
            catch (JsonException fault)
            {
                line = firstLine + (int)(fault.LineNumber ?? 0);
                throw;
            }

            line = firstLine + text.Span[..(int)json.BytesConsumed].Count((byte)'\n');
            text = text[(int)json.BytesConsumed..];
        }

        return values;
    }

    public static UncertainException TooDeep() =>
        new(ErrorId.LimitExceeded, $"JSON may be nested at most {DeepestNesting} deep.");

    /// <summary>Python writes NaN and Infinity, which JSON does not have. Each becomes an empty array of the same length, which is then read as null.</summary>
    public static void BlankOutNonNumbers(Span<byte> text)
    {
        bool inString = false;
        for (int at = 0; at < text.Length; at++)
        {
            inString ^= text[at] == '"';
            at += inString && text[at] == '\\' ? 1 : 0;
            int length =
                inString ? 0
                : text[at..].StartsWith("NaN"u8) ? 3
                : text[at..].StartsWith("Infinity"u8) ? 8
                : text[at..].StartsWith("-Infinity"u8) ? 9
                : 0;
            if (length > 0)
            {
                text.Slice(at, length).Fill((byte)' ');
                "[\t]"u8.CopyTo(text[at..]);
            }
        }
    }

    /// <summary>A number, or a string that holds one, as Amazon writes them.</summary>
    public bool TryGetNumber(out double number) =>
        double.TryParse(Utf8.Span, NumberStyles.Float, CultureInfo.InvariantCulture, out number)
        && double.IsFinite(number);

    private sealed class Parser
    {
        public ReadOnlyMemory<byte> Text { get; set; }

        /// <summary>How far the lines are counted.</summary>
        public int Counted { get; set; }

        public JsonValue Read(ref Utf8JsonReader json, string? key, ref int line)
        {
            int start = (int)json.TokenStartIndex;
            line += Text.Span[Counted..start].Count((byte)'\n');
            Counted = start;
            var value = new JsonValue(
                Text.Span[start..].StartsWith("[\t]"u8) ? JsonTokenType.Null : json.TokenType,
                key,
                line
            );
            if (json.TokenType is JsonTokenType.String or JsonTokenType.Number)
            {
                value.Utf8 = json.ValueIsEscaped
                    ? Unescape(ref json)
                    : Text.Slice(start + (json.TokenType == JsonTokenType.String ? 1 : 0), json.ValueSpan.Length);
            }
            else if (json.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray)
            {
                value.Members = json.CurrentDepth < DeepestNesting ? [] : throw TooDeep();
                while (json.Read() && json.TokenType is not (JsonTokenType.EndObject or JsonTokenType.EndArray))
                {
                    string? name = null;
                    if (json.TokenType == JsonTokenType.PropertyName)
                    {
                        name = Encoding.UTF8.GetString(json.ValueSpan);
                        json.Read();
                    }

                    value.Members.Add(Read(ref json, name, ref line));
                }
            }

            return value;
        }

        // What cannot be unescaped is kept as a byte that is not UTF-8, and is a fault only if it is used.
        private static ReadOnlyMemory<byte> Unescape(ref Utf8JsonReader json)
        {
            try
            {
                byte[] text = new byte[json.ValueSpan.Length];
                return text.AsMemory(0, json.CopyString(text));
            }
            catch (InvalidOperationException)
            {
                return new byte[] { 0xFF };
            }
        }
    }
}
