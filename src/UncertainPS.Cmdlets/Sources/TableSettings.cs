using System.Management.Automation;
using UncertainPS.Cmdlets.Commands;
using UncertainPS.Formats.Tables;

namespace UncertainPS.Cmdlets.Sources;

/// <summary>Turns the table parameters into the engine's options.</summary>
internal static class TableSettings
{
    public static void Check(TableCmdlet cmdlet)
    {
        bool hasColumnPerSymbol = cmdlet.Symbol is not null;
        bool hasRowPerSymbol = cmdlet.SymbolProperty is not null || cmdlet.ProbabilityProperty is not null;
        if (hasColumnPerSymbol && hasRowPerSymbol)
        {
            throw new UncertainException(
                ErrorId.ConflictingParameters,
                "-Symbol is for a table with a column per symbol, and -SymbolProperty and -ProbabilityProperty for "
                    + "one with a row per symbol. Give one or the other."
            );
        }
    }

    /// <summary>For a cmdlet whose -Id names the document of a table that has only one.</summary>
    public static void CheckId(TableCmdlet cmdlet)
    {
        if (cmdlet.IsBound(nameof(ConvertToUncertainStringCommand.Id)) && cmdlet.DocumentProperty is not null)
        {
            throw new UncertainException(
                ErrorId.ConflictingParameters,
                "-Id names one document, and -DocumentProperty a column that names several. Give one or the other."
            );
        }
    }

    public static TableOptions Of(TableCmdlet cmdlet) =>
        new()
        {
            Symbols = cmdlet.Symbol ?? [],
            PositionColumn = cmdlet.PositionProperty,
            SymbolColumn = cmdlet.SymbolProperty,
            ProbabilityColumn = cmdlet.ProbabilityProperty,
            DocumentColumn = cmdlet.DocumentProperty,
            LabelColumn = cmdlet.LabelProperty,
            TimeColumns = cmdlet.TimeProperty ?? [],
            DecimalMark = cmdlet.DecimalMark?[0],
            CaseSensitive = IsCaseSensitive(cmdlet),
        };

    // Only some of the cmdlets that read tables have this switch, so it is looked up by name.
    private static bool IsCaseSensitive(TableCmdlet cmdlet)
    {
        object? given = cmdlet.MyInvocation.BoundParameters.GetValueOrDefault(nameof(SearchCmdlet.CaseSensitive));
        return given is SwitchParameter { IsPresent: true };
    }
}
