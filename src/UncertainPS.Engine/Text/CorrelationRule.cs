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

    /// <summary>From a JSON object or a hashtable. Every key is needed, and no other is taken: a misspelt one would change the answers.</summary>
    public static CorrelationRule From(IEnumerable<KeyValuePair<string, object?>> fields)
    {
        var values = new Dictionary<string, string?>(StringComparer.OrdinalIgnoreCase);
        foreach ((string key, object? value) in fields)
        {
            if (
                !Keys.Contains(key, StringComparer.OrdinalIgnoreCase)
                || !values.TryAdd(key, Convert.ToString(value, CultureInfo.InvariantCulture))
            )
            {
                throw Fault(
                    $"has the key {Wording.Quote(key)}. It takes each of these once: {string.Join(", ", Keys)}"
                );
            }
        }

        string Text(string key) =>
            values.GetValueOrDefault(key) is { Length: > 0 } text ? text : throw Fault($"lacks {key}");

        double Number(string key) =>
            double.TryParse(Text(key), NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
                ? number
                : throw Fault($"has {key} {Wording.Quote(Text(key))}, which is not a number");

        long Whole(string key) =>
            double.IsInteger(Number(key))
                ? long.CreateSaturating(Number(key))
                : throw Fault($"has {key} {Wording.Quote(Text(key))}, which is not a whole number");

        return new CorrelationRule(
            Whole("position"),
            Text("symbol"),
            Whole("givenPosition"),
            Text("givenSymbol"),
            Number("ifPresent"),
            Number("ifAbsent")
        );
    }

    public override string ToString() => $"{Wording.Quote(Symbol)} at position {Position}";

    private static UncertainException Fault(string cause) => new(ErrorId.InvalidCorrelation, $"a correlation {cause}.");
}
