using System.Globalization;

namespace UncertainPS.Text;

/// <summary>A correlation as users state it, with positions from 1.</summary>
internal sealed record CorrelationRule(
    long Position,
    string Symbol,
    long GivenPosition,
    string GivenSymbol,
    double IfPresent,
    double IfAbsent
)
{
    private static readonly string[] Keys =
    [
        "position",
        "symbol",
        "givenPosition",
        "givenSymbol",
        "ifPresent",
        "ifAbsent",
    ];

    /// <summary>
    /// From a JSON object or a hashtable. Every key is needed, and no other is taken: a misspelt one would change the
    /// answers.
    /// </summary>
    public static CorrelationRule From(IEnumerable<KeyValuePair<string, object?>> fields)
    {
        var values = new Dictionary<string, string?>(StringComparer.OrdinalIgnoreCase);
        foreach ((string key, object? value) in fields)
        {
            bool isKnown = Keys.Contains(key, StringComparer.OrdinalIgnoreCase);
            if (!isKnown || values.ContainsKey(key))
            {
                throw Fault(
                    $"has the key {Wording.Quote(key)}. It takes each of these once: {string.Join(", ", Keys)}"
                );
            }

            values[key] = Convert.ToString(value, CultureInfo.InvariantCulture);
        }

        return new CorrelationRule(
            Whole(values, "position"),
            Text(values, "symbol"),
            Whole(values, "givenPosition"),
            Text(values, "givenSymbol"),
            Number(values, "ifPresent"),
            Number(values, "ifAbsent")
        );
    }

    public override string ToString() => $"{Wording.Quote(Symbol)} at position {Position}";

    private static string Text(Dictionary<string, string?> values, string key)
    {
        string? text = values.GetValueOrDefault(key);
        if (string.IsNullOrEmpty(text))
        {
            throw Fault($"lacks {key}");
        }

        return text;
    }

    private static double Number(Dictionary<string, string?> values, string key)
    {
        string text = Text(values, key);
        if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number))
        {
            throw Fault($"has {key} {Wording.Quote(text)}, which is not a number");
        }

        return number;
    }

    private static long Whole(Dictionary<string, string?> values, string key)
    {
        double number = Number(values, key);
        if (!double.IsInteger(number))
        {
            throw Fault($"has {key} {Wording.Quote(Text(values, key))}, which is not a whole number");
        }

        return long.CreateSaturating(number);
    }

    private static UncertainException Fault(string cause) => new(ErrorId.InvalidCorrelation, $"a correlation {cause}.");
}
