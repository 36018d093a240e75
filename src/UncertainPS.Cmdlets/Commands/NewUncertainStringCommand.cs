using System.Collections;
using System.Management.Automation;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Text;

namespace UncertainPS.Cmdlets.Commands;

/// <summary>Makes uncertain strings of notation, or of a list of positions.</summary>
[Cmdlet(VerbsCommon.New, "UncertainString", DefaultParameterSetName = nameof(Text))]
[OutputType(typeof(UncertainString))]
public sealed class NewUncertainStringCommand : UncertainCmdlet
{
    private int draftCount;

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
        PSObject[]? positions = GivenPositions();
        if (positions is not null)
        {
            Attempt(positions, () => MakeOfPositions(positions));
            return;
        }

        WarnOfNumberInList();
        foreach (PSObject item in Text)
        {
            Attempt(item, () => MakeOfNotation(item));
        }
    }

    private static string? Field(PSObject item, string name)
    {
        object? value = item.BaseObject is IDictionary table ? table[name] : item.Properties[name]?.Value;
        return value is null ? null : Arguments.TextOf(value);
    }

    private static string NotationOf(PSObject item)
    {
        if (item.BaseObject is string or ValueType)
        {
            return Arguments.TextOf(item);
        }

        return Field(item, nameof(Text))
            ?? throw Arguments.NotA("notation. Give text such as 'P[S:0.7,F:0.3]FP', or hashtables as -Position", item);
    }

    private PSObject[]? GivenPositions()
    {
        if (Position is not null)
        {
            return Position;
        }

        // Hashtables in the first argument bind to -Text, but can only be meant as positions.
        bool textHoldsPositions = !MyInvocation.ExpectingInput && Text.Any(item => item.BaseObject is IDictionary);
        return textHoldsPositions ? Text : null;
    }

    // PowerShell keeps the typed text of a lone number, but not of one in a list.
    private void WarnOfNumberInList()
    {
        PSObject? number = Array.Find(Text, item => item.BaseObject is ValueType and not char);
        if (Text.Length > 1 && number is not null)
        {
            Notices.Warn(
                $"The text {Arguments.TextOf(number)} was given as a number, which drops leading zeros and exponents. "
                    + "Put it in quotes."
            );
        }
    }

    private void MakeOfPositions(PSObject[] positions)
    {
        DocumentDraft draft = StartDraft(ownId: null);
        PositionArguments.AddPositions(positions, draft);
        Finish(draft);
    }

    private void MakeOfNotation(PSObject item)
    {
        DocumentDraft draft = StartDraft(Field(item, nameof(Id)));
        NotationParser.Parse(NotationOf(item), draft);
        Finish(draft);
    }

    private DocumentDraft StartDraft(string? ownId)
    {
        draftCount++;
        string id = Id ?? ownId ?? $"string{draftCount}";
        return new DocumentDraft(id) { Kind = Tokens ? SymbolKind.Tokens : SymbolKind.Characters };
    }

    private void Finish(DocumentDraft draft)
    {
        foreach (PSObject rule in Correlation)
        {
            draft.Correlate(PositionArguments.Correlation(rule));
        }

        if (draft.Kind == SymbolKind.Characters && draft.FirstToken is not null)
        {
            throw new UncertainException(
                ErrorId.InvalidCorrelation,
                $"A correlation names {Wording.Quote(draft.FirstToken)}, which is more than one character. "
                    + "For a string of tokens, add -Tokens."
            );
        }

        Emit(UncertainString.From(draft, Normalize, Notices));
    }
}
