using System.Management.Automation;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Cmdlets.Sources;
using UncertainPS.Formats.Tables;

namespace UncertainPS.Cmdlets.Commands;

/// <summary>Makes uncertain strings of the rows of a table.</summary>
[Cmdlet(VerbsData.ConvertTo, "UncertainString")]
[OutputType(typeof(UncertainString))]
public sealed class ConvertToUncertainStringCommand : TableCmdlet
{
    private RowArguments rows = null!;
    private LiveInputHint hint = null!;
    private bool hasFailed;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [AllowNull]
    public PSObject? InputObject { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [PSDefaultValue(Value = "table")]
    public string Id { get; set; } = "table";

    private protected override void Begin()
    {
        TableSettings.Check(this);
        TableSettings.CheckId(this);
        rows = new RowArguments(Symbol ?? []);
        hint = new LiveInputHint(this);
    }

    private protected override void Process()
    {
        hint.NoteRow();
        if (!hasFailed)
        {
            rows.Add(InputObject);
        }
    }

    private protected override void End()
    {
        if (hasFailed)
        {
            return;
        }

        if (rows.Count == 0)
        {
            Notices.Warn("There were no rows, so no uncertain string was made.");
            return;
        }

        TableOptions options = TableSettings.Of(this);
        EmitAll(RowTable.Read(rows.Names, rows.Rows(Cancellation), Id, options, Normalize, Notices));
    }

    // A table with a row missing would join positions that are not neighbours, so one bad row gives one error and no
    // string.
    private protected override UncertainException OnFault(UncertainException fault)
    {
        hasFailed = true;
        return fault;
    }
}
