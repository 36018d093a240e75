using System.Globalization;
using System.Text.Json;
using UncertainPS.Formats.Input;
using UncertainPS.Text;
using static UncertainPS.Formats.Json.JsonLinesSyntax;

namespace UncertainPS.Formats.Json;

/// <summary>Reads a document from each line. Keys come in any order and any letter case.</summary>
internal sealed class JsonLinesReader(ReadContext context) : DocumentReader(context)
{
    private const string ExampleChoices = """{"S":0.7,"F":0.3}""";
    private const string ExamplePositions = $"""["P",{ExampleChoices}]""";
    private const string ExampleDocument = $$"""{"id":"d1","positions":{{ExamplePositions}}}""";

    // A position takes 4 bytes of JSON if it is certain, and about 20 if not.
    private const int BytesPerPosition = 4;

    private readonly int chunkSize = BytesPerPosition * Math.Min(context.Shape.Capacity, BlockShape.StreamingCapacity);

    public override bool Advance()
    {
        if (TryPassRecords(chunkSize, boundary: "\n"u8, chunk => new JsonLinesReader(chunk)))
        {
            return true;
        }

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
            throw IsTooDeep(line) ? JsonValue.TooDeep() : Malformed(line, fault);
        }
    }

    private static UncertainException Malformed(ReadOnlySpan<byte> line, JsonException fault)
    {
        string message = $"the JSON breaks off or is malformed at byte {fault.BytePositionInLine + 1}.";
        if (line.Trim(Utf8Text.Blanks).SequenceEqual("{"u8))
        {
            message += " Each document must be on one line, as ConvertTo-Json -Compress writes it.";
        }

        return new UncertainException(ErrorId.InvalidJsonLines, message, fault);
    }

    // The parser reports its own limit as it does any other fault.
    private static bool IsTooDeep(ReadOnlySpan<byte> line)
    {
        var json = new Utf8JsonReader(line, new JsonReaderOptions { MaxDepth = JsonValue.DeepestNesting + 1 });
        try
        {
            while (json.Read())
            {
                if (json.CurrentDepth >= JsonValue.DeepestNesting)
                {
                    return true;
                }
            }
        }
        catch (JsonException)
        {
            // The line is malformed before it gets too deep.
        }

        return false;
    }

    private static void ReadPositions(ref Utf8JsonReader json, DocumentDraft draft)
    {
        if (json.TokenType != JsonTokenType.StartArray)
        {
            throw Fault($"\"positions\" must be an array, such as {ExamplePositions}.");
        }

        while (json.Read() && json.TokenType != JsonTokenType.EndArray)
        {
            if (json.TokenType is JsonTokenType.String or JsonTokenType.Number)
            {
                draft.AddCertain(ReadString(ref json, "a symbol"));
            }
            else if (json.TokenType == JsonTokenType.StartObject)
            {
                ReadChoices(ref json, draft);
            }
            else
            {
                throw Fault($"position {draft.Length + 1} must be a symbol, or an object such as {ExampleChoices}.");
            }
        }
    }

    private static void ReadChoices(ref Utf8JsonReader json, DocumentDraft draft)
    {
        while (TryReadKey(ref json, out string symbol))
        {
            if (!TryReadNumber(ref json, out double probability))
            {
                throw Fault(
                    $"position {draft.Length + 1}: "
                        + $"the probability of {Wording.Quote(symbol)} must be a number, such as 0.7."
                );
            }

            draft.AddChoice(symbol, probability);
        }

        draft.EndPosition();
    }

    /// <summary>A number, or a string that holds one.</summary>
    private static bool TryReadNumber(ref Utf8JsonReader json, out double number)
    {
        if (json.TokenType == JsonTokenType.Number)
        {
            number = json.GetDouble();
            return true;
        }

        number = 0;
        return json.TokenType == JsonTokenType.String
            && double.TryParse(json.ValueSpan, NumberStyles.Float, CultureInfo.InvariantCulture, out number);
    }

    private static void ReadCorrelations(ref Utf8JsonReader json, DocumentDraft draft)
    {
        bool isArray = json.TokenType == JsonTokenType.StartArray;
        while (isArray && json.Read() && json.TokenType == JsonTokenType.StartObject)
        {
            var fields = new List<KeyValuePair<string, object?>>();
            while (TryReadKey(ref json, out string key))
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

    /// <summary>Reads "tokens" or "dna", which give the document this kind if they are true.</summary>
    private static void ReadKind(ref Utf8JsonReader json, string key, SymbolKind kind, DocumentDraft draft)
    {
        if (json.TokenType is JsonTokenType.Null or JsonTokenType.False)
        {
            return;
        }

        if (json.TokenType != JsonTokenType.True)
        {
            throw Fault($"\"{key}\" must be true or false.");
        }

        if (draft.Kind != SymbolKind.Characters)
        {
            throw Fault("\"tokens\" and \"dna\" cannot both be true.");
        }

        draft.Kind = kind;
    }

    private static void RefuseUndeclaredTokens(DocumentDraft draft)
    {
        if (draft.Kind != SymbolKind.Tokens && draft.FirstToken is not null)
        {
            throw Fault(
                $"document {Wording.Quote(draft.Id)}: {Wording.Quote(draft.FirstToken)} is more than one character. "
                    + "Add \"tokens\":true, or give each character its own position."
            );
        }
    }

    private DocumentDraft ReadDocument(ReadOnlySpan<byte> line)
    {
        var json = new Utf8JsonReader(line);
        if (!json.Read() || json.TokenType != JsonTokenType.StartObject)
        {
            throw Fault($"each line must be one object, such as {ExampleDocument}.");
        }

        var draft = new DocumentDraft(FindId(json));
        var keys = new HashSet<string>();

        // These are checked against the positions, which may come later. So a copy of the reader waits at each.
        Utf8JsonReader locations = default;
        Utf8JsonReader variants = default;
        while (TryReadKey(ref json, out string key))
        {
            if (!keys.Add(key.ToLowerInvariant()))
            {
                throw Fault($"the key {Wording.Quote(key)} comes twice.");
            }

            if (key.Equals("locations", StringComparison.OrdinalIgnoreCase))
            {
                locations = json;
            }
            else if (key.Equals("variants", StringComparison.OrdinalIgnoreCase))
            {
                variants = json;
            }

            ReadValue(ref json, key, draft);
        }

        if (locations.TokenType is not (JsonTokenType.None or JsonTokenType.Null))
        {
            JsonLocations.Read(ref locations, draft, WarnOfKey);
        }

        if (variants.TokenType is not (JsonTokenType.None or JsonTokenType.Null))
        {
            JsonVariants.Read(ref variants, draft);
        }

        // Throws if anything follows the object.
        json.Read();
        if (!keys.Contains("positions"))
        {
            throw Fault($"document {Wording.Quote(draft.Id)} has no \"positions\".");
        }

        RefuseUndeclaredTokens(draft);
        return draft;
    }

    // The id is read first, wherever it stands, so that faults in the positions can name it.
    private string FindId(Utf8JsonReader json)
    {
        while (TryReadKey(ref json, out string key))
        {
            if (key.Equals("id", StringComparison.OrdinalIgnoreCase) && json.TokenType != JsonTokenType.Null)
            {
                return ReadString(ref json, "\"id\"");
            }

            json.Skip();
        }

        return Context.FileName;
    }

    private void ReadValue(ref Utf8JsonReader json, string key, DocumentDraft draft)
    {
        switch (key.ToLowerInvariant())
        {
            case "positions":
                ReadPositions(ref json, draft);
                break;
            case "id" or "locations" or "variants":
            case "correlations" when json.TokenType == JsonTokenType.Null:
                json.Skip();
                break;
            case "correlations":
                ReadCorrelations(ref json, draft);
                break;
            case "tokens":
                ReadKind(ref json, "tokens", SymbolKind.Tokens, draft);
                break;
            case "dna":
                ReadKind(ref json, "dna", SymbolKind.Nucleotides, draft);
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
