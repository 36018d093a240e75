using UncertainPS.Cmdlets.Commands;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Indexing;

namespace UncertainPS.Cmdlets.Indexes;

/// <summary>Turns <see cref="IIndexParameters"/> into the engine's settings.</summary>
internal static class IndexArguments
{
    /// <summary>Refuses values that no index can have.</summary>
    public static IndexSettings SettingsOf<TCmdlet>(TCmdlet cmdlet)
        where TCmdlet : UncertainCmdlet, IIndexParameters
    {
        Thresholds.Check(cmdlet.MinimumThreshold, nameof(cmdlet.MinimumThreshold), lowest: IndexSettings.LowestMinimum);
        bool hasTolerance = cmdlet.IsBound(nameof(cmdlet.Tolerance));
        if (hasTolerance)
        {
            Thresholds.Check(cmdlet.Tolerance, nameof(cmdlet.Tolerance), lowest: IndexSettings.LowestMinimum);
        }

        int horizon = cmdlet.Horizon == 0 ? IndexSettings.NoHorizon : cmdlet.Horizon;
        return new IndexSettings(cmdlet.MinimumThreshold)
        {
            Tolerance = hasTolerance ? cmdlet.Tolerance : null,
            Horizon = cmdlet.IsBound(nameof(cmdlet.Horizon)) ? horizon : null,
            MinimumLength = cmdlet.IsBound(nameof(cmdlet.MinimumLength)) ? cmdlet.MinimumLength : null,
            CaseSensitive = cmdlet.CaseSensitive,
        };
    }

    /// <summary>The parameters that were given, and ask for something else than an index has.</summary>
    public static IEnumerable<string> Differing(UncertainCmdlet cmdlet, IndexSettings asked, IndexSettings actual)
    {
        (string Name, bool IsSame)[] parameters =
        [
            (nameof(IIndexParameters.MinimumThreshold), asked.MinimumThreshold == actual.MinimumThreshold),
            (nameof(IIndexParameters.Tolerance), asked.Tolerance == actual.Tolerance),
            (nameof(IIndexParameters.Horizon), asked.Horizon == actual.Horizon),
            (nameof(IIndexParameters.MinimumLength), asked.MinimumLength == actual.MinimumLength),
            (nameof(IIndexParameters.CaseSensitive), asked.CaseSensitive == actual.CaseSensitive),
        ];
        return parameters
            .Where(parameter => !parameter.IsSame)
            .Select(parameter => parameter.Name)
            .Where(cmdlet.IsBound);
    }
}
