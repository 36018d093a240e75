using System.Collections;
using System.Globalization;
using System.Management.Automation;
using UncertainPS.Text;

namespace UncertainPS.Cmdlets.Parameters;

/// <summary>Reads positions and correlations from hashtables and objects.</summary>
internal static class PositionArguments
{
    public static void AddPositions(PSObject[] positions, DocumentDraft draft)
    {
        foreach (PSObject position in positions)
        {
            if (position.BaseObject is string or ValueType)
            {
                draft.AddCertain(Arguments.TextOf(position));
            }
            else
            {
                AddChoices(position, draft);
            }
        }

        if (draft.FirstToken is not null)
        {
            draft.Kind = SymbolKind.Tokens;
        }
    }

    public static CorrelationRule Correlation(PSObject item)
    {
        if (!HasFields(item))
        {
            throw new UncertainException(
                ErrorId.InvalidCorrelation,
                "A correlation must be a hashtable with position, symbol, givenPosition, givenSymbol, "
                    + "ifPresent and ifAbsent."
            );
        }

        return CorrelationRule.From(Fields(item));
    }

    private static void AddChoices(PSObject position, DocumentDraft draft)
    {
        string place = $"document {Wording.Quote(draft.Id)}, position {draft.Length + 1}";
        if (!HasFields(position))
        {
            throw new UncertainException(
                ErrorId.InvalidSymbol,
                $"{place} must be a symbol or a hashtable such as @{{ S = 0.7; F = 0.3 }}."
            );
        }

        foreach ((string symbol, object? value) in Fields(position))
        {
            string text = Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
            if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double probability))
            {
                throw new UncertainException(
                    ErrorId.InvalidProbability,
                    $"{place}: {Wording.Quote(symbol)} has {Wording.Quote(text)}, which is not a number."
                );
            }

            draft.AddChoice(symbol, probability);
        }

        draft.EndPosition();
    }

    private static bool HasFields(PSObject item) => item.BaseObject is IDictionary or PSCustomObject;

    private static IEnumerable<KeyValuePair<string, object?>> Fields(PSObject item)
    {
        if (item.BaseObject is IDictionary table)
        {
            return Arguments.Entries(table).Select(entry => Field(entry.Key, entry.Value));
        }

        return item.Properties.Select(property => Field(property.Name, property.Value));
    }

    private static KeyValuePair<string, object?> Field(string name, object? value) =>
        new(name, Arguments.Unwrap(value));
}
