using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;

namespace UncertainPS.Cmdlets.Parameters;

/// <summary>Offers the usual names for -Encoding.</summary>
internal sealed class EncodingCompleter : IArgumentCompleter
{
    private static readonly string[] Names =
    [
        "utf8",
        "unicode",
        "bigendianunicode",
        "utf32",
        "ascii",
        "ansi",
        "oem",
        "latin1",
        "windows-1252",
    ];

    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters
    ) =>
        Names
            .Where(name => name.StartsWith(wordToComplete, StringComparison.OrdinalIgnoreCase))
            .Select(name => new CompletionResult(name));
}
