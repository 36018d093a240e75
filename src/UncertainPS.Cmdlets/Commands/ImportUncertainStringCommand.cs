using System.Management.Automation;
using UncertainPS.Search;
using UncertainPS.Sources;

namespace UncertainPS.Cmdlets.Commands;

[Cmdlet(VerbsData.Import, "UncertainString")]
[OutputType(typeof(UncertainString))]
public sealed class ImportUncertainStringCommand : SourceCmdlet
{
    [Parameter(Position = 0)]
    [SupportsWildcards]
    [ValidateNotNull]
    public override PSObject[]? Path { get; set; }

    private protected override void Use(Source source, object target) => Emit(source.Strings(Cancellation));
}
