using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Json;
using UncertainPS.Formats.Input;

namespace UncertainPS.Formats.Json;

/// <summary>
/// A JSON value that knows its line, which <see cref="JsonElement"/> does not. Keys are found in any letter case, and
/// with or without underscores, since each client library spells them its own way. Null counts as absent.
/// </summary>
internal sealed class JsonValue
{
    public const int DeepestNesting = 64;

    private const byte NeverInUtf8 = 0xFF;

    private static readonly SearchValues<byte> StringOrNonNumberStarts = SearchValues.Create("\"NI"u8);

    private JsonValue(JsonTokenType type, string? key, int line)
    {
        Type = type;
        Key = key;
        Line = line;
    }

    public JsonTokenType Type { get; }

    public int Line { get; }

    /// <summary>The members of an object or an array.</summary>
    public List<JsonValue>? Members { get; private set; }

    /// <summary>
    /// Of a string or a number, unescaped. Not yet checked: whisper.cpp cuts characters in two between its tokens.
    /// </summary>
    public ReadOnlyMemory<byte> Utf8 { get; private set; }

    public string? Key { get; }

    /// <summary>Stands in for NaN and Infinity. It is valid JSON, fits in their place, and nobody writes it.</summary>
    private static ReadOnlySpan<byte> NonNumber => "[\t]"u8;

    public JsonValue? this[string key]
    {
        get
        {
            foreach (JsonValue member in Members ?? [])
            {
                if (member.Key is not null && IsSameKey(key, member.Key))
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
        var options = new JsonReaderOptions { AllowTrailingCommas = true, MaxDepth = DeepestNesting + 1 };
        line = 1;
        while (!text.Span.TrimStart(Utf8Text.WhiteSpace).IsEmpty)
        {
            var json = new Utf8JsonReader(text.Span, options);
            int firstLine = line;
            try
            {
                json.Read();
                values.Add(new Parser(text).Read(ref json, key: null, ref line));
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

    /// <summary>Whether two keys differ only in case and underscores, as pageNumber and page_number do.</summary>
    public static bool IsSameKey(ReadOnlySpan<char> key, ReadOnlySpan<char> other)
    {
        while (true)
        {
            key = key.TrimStart('_');
            other = other.TrimStart('_');
            if (key.IsEmpty || other.IsEmpty)
            {
                return key.IsEmpty && other.IsEmpty;
            }

            if (char.ToUpperInvariant(key[0]) != char.ToUpperInvariant(other[0]))
            {
                return false;
            }

            key = key[1..];
            other = other[1..];
        }
    }

    /// <summary>Below its depth, ConvertTo-Json writes an object as "@{…}" or as the name of a type.</summary>
    public static bool IsFlattenedObject(ReadOnlySpan<byte> text) =>
        text.StartsWith("@{"u8) || text.StartsWith("System."u8);

    public static UncertainException TooDeep() =>
        new(ErrorId.LimitExceeded, $"JSON may be nested at most {DeepestNesting} deep.");

    /// <summary>Python writes NaN and Infinity, which JSON does not have. Each is made to read as null.</summary>
    public static void BlankOutNonNumbers(Span<byte> text)
    {
        int at = 0;
        while (at < text.Length)
        {
            int skipped = text[at..].IndexOfAny(StringOrNonNumberStarts);
            if (skipped < 0)
            {
                return;
            }

            at += skipped;
            at = text[at] == '"' ? EndOfString(text, at) : BlankOutWord(text, at);
        }
    }

    /// <summary>A number, or a string that holds one, as Amazon writes them.</summary>
    public bool TryGetNumber(out double number) =>
        double.TryParse(Utf8.Span, NumberStyles.Float, CultureInfo.InvariantCulture, out number)
        && double.IsFinite(number);

    /// <summary>Where the text goes on after the string that opens at <paramref name="quote"/>.</summary>
    private static int EndOfString(ReadOnlySpan<byte> text, int quote)
    {
        int at = quote + 1;
        while (at < text.Length && text[at] != '"')
        {
            int length = text[at] == '\\' ? 2 : 1;
            at += length;
        }

        return at + 1;
    }

    /// <summary>Overwrites a NaN or Infinity, if one starts here. Gives where the text goes on.</summary>
    private static int BlankOutWord(Span<byte> text, int start)
    {
        ReadOnlySpan<byte> word = text[start] == 'N' ? "NaN"u8 : "Infinity"u8;
        if (!text[start..].StartsWith(word))
        {
            return start + 1;
        }

        int end = start + word.Length;
        if (text[start] == 'I' && text[..start].EndsWith("-"u8))
        {
            start--;
        }

        text[start..end].Fill((byte)' ');
        NonNumber.CopyTo(text[start..]);
        return end;
    }

    /// <param name="text">What the reader of JSON was given.</param>
    private sealed class Parser(ReadOnlyMemory<byte> text)
    {
        private int linesCountedTo;

        public JsonValue Read(ref Utf8JsonReader json, string? key, ref int line)
        {
            int start = (int)json.TokenStartIndex;
            line += text.Span[linesCountedTo..start].Count((byte)'\n');
            linesCountedTo = start;

            bool isNonNumber = text.Span[start..].StartsWith(NonNumber);
            var value = new JsonValue(isNonNumber ? JsonTokenType.Null : json.TokenType, key, line);
            switch (json.TokenType)
            {
                case JsonTokenType.Number:
                    value.Utf8 = text.Slice(start, json.ValueSpan.Length);
                    break;
                case JsonTokenType.String:
                    value.Utf8 = json.ValueIsEscaped
                        ? Unescape(ref json)
                        : text.Slice(start + 1, json.ValueSpan.Length);
                    break;
                case JsonTokenType.StartObject or JsonTokenType.StartArray:
                    value.Members = ReadMembers(ref json, ref line);
                    break;
            }

            return value;
        }

        private List<JsonValue> ReadMembers(ref Utf8JsonReader json, ref int line)
        {
            if (json.CurrentDepth >= DeepestNesting)
            {
                throw TooDeep();
            }

            var members = new List<JsonValue>();
            while (json.Read() && json.TokenType is not (JsonTokenType.EndObject or JsonTokenType.EndArray))
            {
                string? key = null;
                if (json.TokenType == JsonTokenType.PropertyName)
                {
                    ReadOnlySpan<byte> utf8 = json.ValueIsEscaped ? Unescape(ref json).Span : json.ValueSpan;
                    key = Encoding.UTF8.GetString(utf8);
                    json.Read();
                }

                members.Add(Read(ref json, key, ref line));
            }

            return members;
        }

        // What cannot be unescaped is kept as a byte that is not UTF-8, and is a fault only if it is used.
        private static ReadOnlyMemory<byte> Unescape(ref Utf8JsonReader json)
        {
            try
            {
                byte[] unescaped = new byte[json.ValueSpan.Length];
                int length = json.CopyString(unescaped);
                return unescaped.AsMemory(0, length);
            }
            catch (InvalidOperationException)
            {
                return new byte[] { NeverInUtf8 };
            }
        }
    }
}
