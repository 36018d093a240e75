using System.Management.Automation;
using UncertainPS.Search;

namespace UncertainPS.Cmdlets.Commands;

/// <summary>A cmdlet whose search gives single matches.</summary>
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

    private protected sealed override ISearch<object> CreateSearcher(Query query) =>
        CreateSearcher(
            query with
            {
                Approximate = Approximate,
                Context = Context,
                Merge = Merge,
            },
            Top > 0 ? Top : null
        );

    /// <param name="query">With this class's parameters applied.</param>
    /// <param name="top">How many of the best to keep for each pattern; null for all.</param>
    private protected abstract ISearch<object> CreateSearcher(Query query, int? top);
}
