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
                continue;
            }

            string place = $"document {Wording.Quote(draft.Id)}, position {draft.Length + 1}";
            foreach (
                (string symbol, object? value) in Fields(position)
                    ?? throw new UncertainException(
                        ErrorId.InvalidSymbol,
                        $"{place} must be a symbol or a hashtable such as @{{ S = 0.7; F = 0.3 }}."
                    )
            )
            {
                string text = Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
                draft.AddChoice(
                    symbol,
                    double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double probability)
                        ? probability
                        : throw new UncertainException(
                            ErrorId.InvalidProbability,
                            $"{place}: {Wording.Quote(symbol)} has {Wording.Quote(text)}, which is not a number."
                        )
                );
            }

            draft.EndPosition();
        }

        if (draft.FirstToken is not null)
        {
            draft.Kind = SymbolKind.Tokens;
        }
    }

    public static CorrelationRule Correlation(PSObject item) =>
        CorrelationRule.From(
            Fields(item)
                ?? throw new UncertainException(
                    ErrorId.InvalidCorrelation,
                    "A correlation must be a hashtable with position, symbol, givenPosition, givenSymbol, ifPresent and ifAbsent."
                )
        );

    private static IEnumerable<KeyValuePair<string, object?>>? Fields(PSObject item) =>
        (
            item.BaseObject switch
            {
                IDictionary table => Arguments.Entries(table),
                PSCustomObject => item.Properties.Select(property =>
                    KeyValuePair.Create<string, object?>(property.Name, property.Value)
                ),
                _ => null,
            }
        )?.Select(field => KeyValuePair.Create(field.Key, Arguments.Unwrap(field.Value)));
}
