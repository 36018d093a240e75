using System.Management.Automation;

namespace UncertainPS.Cmdlets.Indexes;

/// <summary>The parameters that give a new index its settings.</summary>
internal interface IIndexParameters
{
    double MinimumThreshold { get; }

    double Tolerance { get; }

    int Horizon { get; }

    int MinimumLength { get; }

    SwitchParameter CaseSensitive { get; }
}
