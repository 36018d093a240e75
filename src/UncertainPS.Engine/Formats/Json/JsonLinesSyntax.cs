using System.Text;
using System.Text.Json;
using UncertainPS.Text;

namespace UncertainPS.Formats.Json;

/// <summary>The steps over keys and values that every part of a JSON Lines document is read with.</summary>
internal static class JsonLinesSyntax
{
    public static UncertainException Fault(string cause) => new(ErrorId.InvalidJsonLines, cause);

    /// <summary>Moves to the next value of an object, and gives its key. False at the object's end.</summary>
    public static bool TryReadKey(ref Utf8JsonReader json, out string key)
    {
        key = "";
        if (!json.Read() || json.TokenType != JsonTokenType.PropertyName)
        {
            return false;
        }

        key = ReadString(ref json, "a key");
        json.Read();
        return true;
    }

    /// <summary>A string, or a number as it is written.</summary>
    /// <param name="what">Names the value in a fault.</param>
    public static string ReadString(ref Utf8JsonReader json, string what)
    {
        if (json.TokenType == JsonTokenType.Number)
        {
            return Encoding.UTF8.GetString(json.ValueSpan);
        }

        if (json.TokenType is not (JsonTokenType.String or JsonTokenType.PropertyName))
        {
            throw Fault($"{what} must be a string.");
        }

        // Most symbols are one ASCII character, and those need no new string.
        if (json.ValueSpan.Length == 1 && Ascii.IsValid(json.ValueSpan[0]))
        {
            return Symbols.Of((char)json.ValueSpan[0]);
        }

        try
        {
            return json.GetString()!;
        }
        catch (InvalidOperationException)
        {
            throw Fault($"{what} is not valid Unicode text.");
        }
    }
}
