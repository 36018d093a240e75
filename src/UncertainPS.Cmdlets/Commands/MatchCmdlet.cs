using System.Management.Automation;

namespace UncertainPS.Cmdlets.Commands;

/// <summary>Declares the parameters of a search that gives single matches.</summary>
public abstract class MatchCmdlet : SearchCmdlet
{
    private protected MatchCmdlet() { }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int Top { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int Context { get; set; }

    [Parameter]
    public SwitchParameter Approximate { get; set; }

    [Parameter]
    public SwitchParameter Merge { get; set; }
}
