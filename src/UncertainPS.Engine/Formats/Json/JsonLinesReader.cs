using System.Globalization;
using System.Text;
using System.Text.Json;
using UncertainPS.Formats.Input;
using UncertainPS.Text;

namespace UncertainPS.Formats.Json;

/// <summary>Reads a document from each line. Keys come in any order and any letter case.</summary>
internal sealed class JsonLinesReader(ReadContext context) : DocumentReader(context)
{
    public override bool Advance()
    {
        if (!Lines.TryReadLine(out ReadOnlySpan<byte> line))
        {
            return false;
        }

        line = line.WithoutMark();
        if (line.Trim(Utf8Text.Blanks).IsEmpty)
        {
            return true;
        }

        try
        {
            Write(ReadDocument(line.Checked()));
            return true;
        }
        catch (JsonException fault)
        {
            if (IsTooDeep(line))
            {
                throw JsonValue.TooDeep();
            }

            string advice = line.Trim(Utf8Text.Blanks) is [(byte)'{']
                ? " Each document must be on one line, as ConvertTo-Json -Compress writes it."
                : "";
            throw new UncertainException(
                ErrorId.InvalidJsonLines,
                $"the JSON breaks off or is malformed at byte {fault.BytePositionInLine + 1}.{advice}",
                fault
            );
        }
    }

    private static UncertainException Fault(string cause) => new(ErrorId.InvalidJsonLines, cause);

    // The parser reports its own limit as it does any other fault.
    private static bool IsTooDeep(ReadOnlySpan<byte> line)
    {
        var json = new Utf8JsonReader(line, new JsonReaderOptions { MaxDepth = JsonValue.DeepestNesting + 1 });
        try
        {
            while (json.Read() && json.CurrentDepth < JsonValue.DeepestNesting) { }

            return json.CurrentDepth >= JsonValue.DeepestNesting;
        }
        catch (JsonException)
        {
            return false;
        }
    }

    public static string ReadString(ref Utf8JsonReader json, string what)
    {
        try
        {
            return json.TokenType switch
            {
                JsonTokenType.String or JsonTokenType.PropertyName => json.ValueSpan is [< 0x80 and byte only]
                    ? Symbols.Of((char)only)
                    : json.GetString()!,
                JsonTokenType.Number => Encoding.UTF8.GetString(json.ValueSpan),
                _ => throw Fault($"{what} must be a string."),
            };
        }
        catch (InvalidOperationException)
        {
            throw Fault($"{what} is not valid Unicode text.");
        }
    }

    /// <summary>Moves to the next value of an object, and gives its key; null at the object's end.</summary>
    public static string? NextKey(ref Utf8JsonReader json)
    {
        if (!json.Read() || json.TokenType != JsonTokenType.PropertyName)
        {
            return null;
        }

        string key = ReadString(ref json, "a key");
        json.Read();
        return key;
    }

    private static void ReadPositions(ref Utf8JsonReader json, DocumentDraft draft)
    {
        if (json.TokenType != JsonTokenType.StartArray)
        {
            throw Fault("\"positions\" must be an array, such as [\"P\",{\"S\":0.7,\"F\":0.3}].");
        }

        while (json.Read() && json.TokenType != JsonTokenType.EndArray)
        {
            if (json.TokenType is JsonTokenType.String or JsonTokenType.Number)
            {
                draft.AddCertain(ReadString(ref json, "a symbol"));
                continue;
            }

            if (json.TokenType != JsonTokenType.StartObject)
            {
                throw Fault(
                    $"position {draft.Length + 1} must be a symbol, or an object such as {{\"S\":0.7,\"F\":0.3}}."
                );
            }

            while (NextKey(ref json) is string symbol)
            {
                draft.AddChoice(
                    symbol,
                    json.TokenType == JsonTokenType.Number ? json.GetDouble()
                        : json.TokenType == JsonTokenType.String
                        && double.TryParse(
                            json.ValueSpan,
                            NumberStyles.Float,
                            CultureInfo.InvariantCulture,
                            out double quoted
                        )
                            ? quoted
                        : throw Fault(
                            $"position {draft.Length + 1}: the probability of {Wording.Quote(symbol)} must be a number, such as 0.7."
                        )
                );
            }

            draft.EndPosition();
        }
    }

    private static void ReadCorrelations(ref Utf8JsonReader json, DocumentDraft draft)
    {
        bool isArray = json.TokenType == JsonTokenType.StartArray;
        while (isArray && json.Read() && json.TokenType == JsonTokenType.StartObject)
        {
            var fields = new List<KeyValuePair<string, object?>>();
            while (NextKey(ref json) is string key)
            {
                fields.Add(new(key, ReadString(ref json, $"the {Wording.Quote(key)} of a correlation")));
            }

            draft.Correlate(CorrelationRule.From(fields));
        }

        if (json.TokenType != JsonTokenType.EndArray)
        {
            throw Fault("\"correlations\" must be an array of objects.");
        }
    }

    // The id is read first, wherever it stands, so that faults in the positions can name it.
    private string FindId(Utf8JsonReader json)
    {
        while (NextKey(ref json) is string key)
        {
            if (key.Equals("id", StringComparison.OrdinalIgnoreCase) && json.TokenType != JsonTokenType.Null)
            {
                return ReadString(ref json, "\"id\"");
            }

            json.Skip();
        }

        return Context.FileName;
    }

    private DocumentDraft ReadDocument(ReadOnlySpan<byte> line)
    {
        var json = new Utf8JsonReader(line);
        if (!json.Read() || json.TokenType != JsonTokenType.StartObject)
        {
            throw Fault(
                "each line must be one object, such as {\"id\":\"d1\",\"positions\":[\"P\",{\"S\":0.7,\"F\":0.3}]}."
            );
        }

        var draft = new DocumentDraft(FindId(json));
        var keys = new HashSet<string>();
        Utf8JsonReader locations = default;
        while (NextKey(ref json) is string key)
        {
            if (!keys.Add(key.ToLowerInvariant()))
            {
                throw Fault($"the key {Wording.Quote(key)} comes twice.");
            }

            // They are checked against the positions, which may come later.
            locations = key.Equals("locations", StringComparison.OrdinalIgnoreCase) ? json : locations;
            ReadValue(ref json, key, draft);
        }

        if (locations.TokenType is not (JsonTokenType.None or JsonTokenType.Null))
        {
            JsonLocations.Read(ref locations, draft, WarnOfKey);
        }

        // Throws if anything follows the object.
        json.Read();
        return !keys.Contains("positions") ? throw Fault($"document {Wording.Quote(draft.Id)} has no \"positions\".")
            : draft is { Kind: not SymbolKind.Tokens, FirstToken: string token }
                ? throw Fault(
                    $"document {Wording.Quote(draft.Id)}: {Wording.Quote(token)} is more than one character. Add \"tokens\":true, or give each character its own position."
                )
            : draft;
    }

    private void ReadValue(ref Utf8JsonReader json, string key, DocumentDraft draft)
    {
        switch (key.ToLowerInvariant())
        {
            case "positions":
                ReadPositions(ref json, draft);
                break;
            case "locations":
                json.Skip();
                break;
            case "id":
            case "correlations" or "tokens" or "dna" when json.TokenType is JsonTokenType.Null:
            case "tokens" or "dna" when json.TokenType is JsonTokenType.False:
                break;
            case "correlations":
                ReadCorrelations(ref json, draft);
                break;
            case ("tokens" or "dna") and string flag:
                draft.Kind =
                    json.TokenType != JsonTokenType.True ? throw Fault($"\"{flag}\" must be true or false.")
                    : draft.Kind != SymbolKind.Characters ? throw Fault("\"tokens\" and \"dna\" cannot both be true.")
                    : flag == "dna" ? SymbolKind.Nucleotides
                    : SymbolKind.Tokens;
                break;
            default:
                WarnOfKey(key);
                json.Skip();
                break;
        }
    }

    private void WarnOfKey(string key) =>
        WarnOnce("key", $"the key {Wording.Quote(key)} is not known, and is ignored with any others like it.");
}
