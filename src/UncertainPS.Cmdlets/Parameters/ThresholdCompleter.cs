using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;

namespace UncertainPS.Cmdlets.Parameters;

/// <summary>
/// Offers the usual thresholds, each with what it is good for. Without it, Tab would offer file names.
/// </summary>
internal sealed class ThresholdCompleter : IArgumentCompleter
{
    private static readonly (string Value, string Use)[] Usual =
    [
        ("0.5", "Likelier than not"),
        ("0.1", "Plausible readings"),
        ("0.01", "One doubtful base in a read"),
        ("0.001", "Misread letters in OCR"),
    ];

    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters
    ) =>
        Usual
            .Where(threshold => threshold.Value.StartsWith(wordToComplete, StringComparison.Ordinal))
            .Select(threshold => new CompletionResult(
                threshold.Value,
                threshold.Value,
                CompletionResultType.ParameterValue,
                threshold.Use
            ));
}
