using UncertainPS.Patterns;

namespace UncertainPS.Cmdlets.Remoting;

/// <summary>For -Quiet: true as soon as one host has a match.</summary>
internal sealed class AnyMerger : Merger
{
    public override bool IsSettledBy(object result) => result is true;

    public override IEnumerable<object> Merge(IReadOnlyList<Pattern> patterns, List<Answer> answers)
    {
        bool hasMatch = answers.Exists(answer => answer.Results.Exists(IsSettledBy));
        return [hasMatch];
    }
}
