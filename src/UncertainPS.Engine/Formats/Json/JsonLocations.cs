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
        if (!runs.Any())
        {
            return;
        }

        json.WriteStartArray("locations");
        foreach (LocatedRun run in runs)
        {
            WriteRun(json, run with { Start = run.Start - start });
            written();
        }

        json.WriteEndArray();
    }

    /// <param name="json">At the array.</param>
    /// <param name="draft">With all its positions.</param>
    /// <param name="unknownKey">Is told of each key that is skipped.</param>
    public static void Read(ref Utf8JsonReader json, DocumentDraft draft, Action<string> unknownKey)
    {
        long firstFree = 1;
        bool isArray = json.TokenType == JsonTokenType.StartArray;
        while (isArray && json.Read() && json.TokenType == JsonTokenType.StartObject)
        {
            (int position, int length, Location location) = ReadRun(ref json, unknownKey);
            long last = (long)position + length - 1;
            if (position < firstFree || last > draft.Length)
            {
                throw Fault(
                    $"each needs a \"position\" from 1 to {draft.Length}, "
                        + "and they must come in order, without overlap, and end within the document"
                );
            }

            draft.Locate(position - 1, length, location);
            firstFree = last + 1;
        }

        if (json.TokenType != JsonTokenType.EndArray)
        {
            throw Fault("it must be an array of objects");
        }
    }

    /// <summary>Leaves out each key whose value is the default.</summary>
    private static void WriteRun(Utf8JsonWriter json, LocatedRun run)
    {
        Location location = run.Location;
        json.WriteStartObject();
        json.WriteNumber("position", run.Start + 1);
        WriteIfGiven(json, "length", run.Length == 1 ? null : run.Length);
        WriteIfGiven(json, "page", location.Page);
        WriteIfGiven(json, "line", location.Line == 0 ? null : location.Line);
        if (location.Box is not null)
        {
            Box box = location.Box.Value;
            json.WriteStartArray("box");
            json.WriteNumberValue(box.Left);
            json.WriteNumberValue(box.Top);
            json.WriteNumberValue(box.Right);
            json.WriteNumberValue(box.Bottom);
            json.WriteEndArray();
        }

        WriteIfGiven(json, "startTime", location.StartTime);
        WriteIfGiven(json, "endTime", location.EndTime);
        if (location.Label is not null)
        {
            json.WriteString("label", location.Label);
        }

        json.WriteEndObject();
    }

    private static void WriteIfGiven(Utf8JsonWriter json, string key, double? value)
    {
        if (value is not null)
        {
            json.WriteNumber(key, value.Value);
        }
    }

    /// <summary>The run starts as the file counts, from 1, or at 0 if it names no position.</summary>
    private static LocatedRun ReadRun(ref Utf8JsonReader json, Action<string> unknownKey)
    {
        int position = 0;
        int length = 1;
        Location location = default;
        while (JsonLinesSyntax.TryReadKey(ref json, out string key))
        {
            if (json.TokenType == JsonTokenType.Null)
            {
                continue;
            }

            switch (key.ToLowerInvariant())
            {
                case "position":
                    position = ReadWholeNumber(ref json, key, least: 1);
                    break;
                case "length":
                    length = ReadWholeNumber(ref json, key, least: 1);
                    break;
                case "page":
                    location = location with { Page = ReadWholeNumber(ref json, key, least: 1) };
                    break;
                case "line":
                    location = location with { Line = ReadWholeNumber(ref json, key, least: 0) };
                    break;
                case "box":
                    location = location with { Box = ReadBox(ref json) };
                    break;
                case "starttime":
                    location = location with { StartTime = ReadNumber(ref json, key) };
                    break;
                case "endtime":
                    location = location with { EndTime = ReadNumber(ref json, key) };
                    break;
                case "label":
                    location = location with { Label = JsonLinesSyntax.ReadString(ref json, "a \"label\"") };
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

        if (json.TokenType != JsonTokenType.EndArray || sides.Count != 4 || !sides.TrueForAll(float.IsFinite))
        {
            throw Fault("\"box\" must be four numbers: left, top, right and bottom");
        }

        return new Box(sides[0], sides[1], sides[2], sides[3]);
    }

    private static double ReadNumber(ref Utf8JsonReader json, string key)
    {
        double number = json.TokenType == JsonTokenType.Number ? json.GetDouble() : double.NaN;
        if (!double.IsFinite(number))
        {
            throw Fault($"{Wording.Quote(key)} must be a number");
        }

        return number;
    }

    private static int ReadWholeNumber(ref Utf8JsonReader json, string key, int least)
    {
        double number = ReadNumber(ref json, key);
        if (!double.IsInteger(number) || number < least || number > int.MaxValue)
        {
            throw Fault($"{Wording.Quote(key)} must be a whole number from {least}");
        }

        return (int)number;
    }

    private static UncertainException Fault(string cause) => JsonLinesSyntax.Fault($"in \"locations\", {cause}.");
}
