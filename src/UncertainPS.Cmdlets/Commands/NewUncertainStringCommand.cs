using System.Collections;
using System.Management.Automation;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Text;

namespace UncertainPS.Cmdlets.Commands;

[Cmdlet(VerbsCommon.New, "UncertainString", DefaultParameterSetName = nameof(Text))]
[OutputType(typeof(UncertainString))]
public sealed class NewUncertainStringCommand : UncertainCmdlet
{
    private int made;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Text))]
    [AllowEmptyString]
    public PSObject[] Text { get; set; } = [];

    [Parameter(Mandatory = true, ParameterSetName = nameof(Position))]
    [AllowEmptyCollection]
    public PSObject[]? Position { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Id { get; set; }

    [Parameter]
    [ValidateNotNull]
    public PSObject[] Correlation { get; set; } = [];

    [Parameter]
    public SwitchParameter Normalize { get; set; }

    [Parameter]
    public SwitchParameter Tokens { get; set; }

    private protected override void Process()
    {
        // Hashtables in the first place can only be meant as positions.
        if (
            (
                Position
                ?? (!MyInvocation.ExpectingInput && Text.Any(item => item.BaseObject is IDictionary) ? Text : null)
            )
            is PSObject[] positions
        )
        {
            Attempt(positions, () => Make(null, draft => PositionArguments.AddPositions(positions, draft)));
            return;
        }

        // PowerShell keeps the typed text of a lone number, but not of one in a list.
        if (Text.Length > 1 && Array.Find(Text, item => item.BaseObject is ValueType and not char) is PSObject number)
        {
            Notices.Warn(
                $"The text {Arguments.TextOf(number)} was given as a number, which drops leading zeros and exponents. Put it in quotes."
            );
        }

        foreach (PSObject item in Text)
        {
            Attempt(item, () => Make(Field(item, nameof(Id)), draft => NotationParser.Parse(NotationOf(item), draft)));
        }
    }

    private static string? Field(PSObject item, string name) =>
        (item.BaseObject is IDictionary table ? table[name] : item.Properties[name]?.Value) is object value
            ? Arguments.TextOf(value)
            : null;

    private static string NotationOf(PSObject item) =>
        item.BaseObject is string or ValueType
            ? Arguments.TextOf(item)
            : Field(item, nameof(Text))
                ?? throw Arguments.NotA(
                    "notation. Give text such as 'P[S:0.7,F:0.3]FP', or hashtables as -Position",
                    item
                );

    private void Make(string? ownId, Action<DocumentDraft> fill)
    {
        made++;
        var draft = new DocumentDraft(Id ?? ownId ?? $"string{made}")
        {
            Kind = Tokens ? SymbolKind.Tokens : SymbolKind.Characters,
        };
        fill(draft);
        Array.ForEach(Correlation, rule => draft.Correlate(PositionArguments.Correlation(rule)));
        if (draft is { Kind: SymbolKind.Characters, FirstToken: string token })
        {
            throw new UncertainException(
                ErrorId.InvalidCorrelation,
                $"A correlation names {Wording.Quote(token)}, which is more than one character. For a string of tokens, add -Tokens."
            );
        }

        Emit([UncertainString.From(draft, Normalize, Notices)]);
    }
}
