using System.Management.Automation;
using UncertainPS.Patterns;

namespace UncertainPS.Cmdlets.Searching;

/// <summary>The parameters that say what counts as a match, wherever the documents come from.</summary>
internal interface IPatternOptions
{
    double Threshold { get; }

    PatternSyntax Syntax { get; }

    int Mismatch { get; }

    int? Edit { get; }

    SwitchParameter WholeWord { get; }

    IgnoredText Ignore { get; }

    int MinimumOverlap { get; }

    long NearEnd { get; }

    SwitchParameter Circular { get; }

    SwitchParameter BothStrands { get; }

    SwitchParameter CaseSensitive { get; }

    long MaximumStart { get; }
}
