using System.Text.Json;
using UncertainPS.Text;

namespace UncertainPS.Formats.Json;

/// <summary>The "locations" of a document in JSON Lines: an object for each run of positions.</summary>
internal static class JsonLocations
{
    /// <param name="json">Inside the document's object.</param>
    /// <param name="runs">Nothing is written for none.</param>
    /// <param name="start">Where the document starts in its block.</param>
    /// <param name="written">Called after each run.</param>
    public static void Write(Utf8JsonWriter json, IEnumerable<LocatedRun> runs, int start, Action written)
    {
        void Number(string key, double? value)
        {
            if (value is double given)
            {
                json.WriteNumber(key, given);
            }
        }

        if (!runs.Any())
        {
            return;
        }

        json.WriteStartArray("locations");
        foreach ((int first, int length, Location location) in runs)
        {
            json.WriteStartObject();
            Number("position", first - start + 1);
            Number("length", length == 1 ? null : length);
            Number("page", location.Page);
            Number("line", location.Line == 0 ? null : location.Line);
            if (location.Box is Box box)
            {
                json.WriteStartArray("box");
                Array.ForEach([box.Left, box.Top, box.Right, box.Bottom], json.WriteNumberValue);
                json.WriteEndArray();
            }

            Number("startTime", location.StartTime);
            Number("endTime", location.EndTime);
            if (location.Label is string label)
            {
                json.WriteString("label", label);
            }

            json.WriteEndObject();
            written();
        }

        json.WriteEndArray();
    }

    /// <param name="json">At the array.</param>
    /// <param name="draft">With all its positions.</param>
    /// <param name="unknownKey">Is told of each key that is skipped.</param>
    public static void Read(ref Utf8JsonReader json, DocumentDraft draft, Action<string> unknownKey)
    {
        long free = 1;
        bool isArray = json.TokenType == JsonTokenType.StartArray;
        while (isArray && json.Read() && json.TokenType == JsonTokenType.StartObject)
        {
            (int position, int length, Location location) = ReadRun(ref json, unknownKey);
            if (position < free || (long)position + length - 1 > draft.Length)
            {
                throw Fault(
                    $"each needs a \"position\" from 1 to {draft.Length}, and they must come in order, without overlap, and end within the document"
                );
            }

            draft.Locate(position - 1, length, location);
            free = (long)position + length;
        }

        if (json.TokenType != JsonTokenType.EndArray)
        {
            throw Fault("it must be an array of objects");
        }
    }

    private static LocatedRun ReadRun(ref Utf8JsonReader json, Action<string> unknownKey)
    {
        (int position, int length, Location location) = (0, 1, default);
        while (JsonLinesReader.NextKey(ref json) is string key)
        {
            switch (json.TokenType == JsonTokenType.Null ? null : key.ToLowerInvariant())
            {
                case null:
                    break;
                case "position":
                    position = Whole(ref json, key, least: 1);
                    break;
                case "length":
                    length = Whole(ref json, key, least: 1);
                    break;
                case "page":
                    location = location with { Page = Whole(ref json, key, least: 1) };
                    break;
                case "line":
                    location = location with { Line = Whole(ref json, key, least: 0) };
                    break;
                case "box":
                    location = location with { Box = ReadBox(ref json) };
                    break;
                case "starttime":
                    location = location with { StartTime = Number(ref json, key) };
                    break;
                case "endtime":
                    location = location with { EndTime = Number(ref json, key) };
                    break;
                case "label":
                    location = location with { Label = JsonLinesReader.ReadString(ref json, "a \"label\"") };
                    break;
                default:
                    unknownKey(key);
                    json.Skip();
                    break;
            }
        }

        return new LocatedRun(position, length, location);
    }

    private static Box ReadBox(ref Utf8JsonReader json)
    {
        var sides = new List<float>(4);
        bool isArray = json.TokenType == JsonTokenType.StartArray;
        while (isArray && json.Read() && json.TokenType == JsonTokenType.Number)
        {
            sides.Add(json.GetSingle());
        }

        return
            json.TokenType == JsonTokenType.EndArray
            && sides.TrueForAll(float.IsFinite)
            && sides is [float left, float top, float right, float bottom]
            ? new Box(left, top, right, bottom)
            : throw Fault("\"box\" must be four numbers: left, top, right and bottom");
    }

    private static double Number(ref Utf8JsonReader json, string key) =>
        json.TokenType == JsonTokenType.Number && json.GetDouble() is double number && double.IsFinite(number)
            ? number
            : throw Fault($"{Wording.Quote(key)} must be a number");

    private static int Whole(ref Utf8JsonReader json, string key, int least) =>
        Number(ref json, key) is double number && double.IsInteger(number) && number >= least && number <= int.MaxValue
            ? (int)number
            : throw Fault($"{Wording.Quote(key)} must be a whole number from {least}");

    private static UncertainException Fault(string cause) =>
        new(ErrorId.InvalidJsonLines, $"in \"locations\", {cause}.");
}
