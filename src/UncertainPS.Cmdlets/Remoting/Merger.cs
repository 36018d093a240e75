using System.Management.Automation;
using UncertainPS.Patterns;

namespace UncertainPS.Cmdlets.Remoting;

/// <summary>A host's whole answer.</summary>
internal sealed record Answer(string Host, List<object> Results);

/// <summary>
/// Makes one answer of the hosts' whole ones. They come in the order of -Session, so timing decides neither a tie nor
/// the rounding of a sum.
/// </summary>
internal abstract class Merger
{
    /// <summary>The answer so far is final, whatever other hosts say.</summary>
    public virtual bool IsSettledBy(object result) => false;

    public abstract IEnumerable<object> Merge(IReadOnlyList<Pattern> patterns, List<Answer> answers);

    /// <summary>
    /// Adds PSComputerName as a note, not as a property of the type, so local results keep their columns.
    /// </summary>
    public static PSObject WithHost(string host, object result)
    {
        var marked = PSObject.AsPSObject(result);
        marked.Properties.Add(new PSNoteProperty("PSComputerName", host), preValidated: true);
        return marked;
    }
}
