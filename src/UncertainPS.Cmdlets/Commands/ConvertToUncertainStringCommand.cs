using System.Management.Automation;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Formats.Tables;

namespace UncertainPS.Cmdlets.Commands;

[Cmdlet(VerbsData.ConvertTo, "UncertainString")]
[OutputType(typeof(UncertainString))]
public sealed class ConvertToUncertainStringCommand : TableCmdlet
{
    private RowArguments? rows;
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
        base.Begin();
        if (IsBound(nameof(Id)) && DocumentProperty is not null)
        {
            throw new UncertainException(
                ErrorId.ConflictingParameters,
                "-Id names one document, and -DocumentProperty a column that names several. Give one or the other."
            );
        }
    }

    private protected override void Process()
    {
        // A table with a row missing would join positions that are not neighbours, so one bad row gives one error and no string.
        if (!hasFailed)
        {
            // It stays set if the row throws.
            hasFailed = true;
            (rows ??= new RowArguments(Symbol ?? [])).Add(InputObject);
            hasFailed = false;
        }
    }

    private protected override void End()
    {
        if (rows is { Count: > 0 } && !hasFailed)
        {
            Emit(RowTable.Read(rows.Names, rows.Rows(Cancellation), Id, TableOptions, Normalize, Notices));
        }
        else if (!hasFailed)
        {
            Notices.Warn("There were no rows, so no uncertain string was made.");
        }
    }
}
