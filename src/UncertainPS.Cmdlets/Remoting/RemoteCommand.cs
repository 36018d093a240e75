using System.Collections;
using System.Management.Automation;
using System.Reflection;
using System.Text;
using UncertainPS.Cmdlets.Commands;
using UncertainPS.Cmdlets.Parameters;

namespace UncertainPS.Cmdlets.Remoting;

/// <summary>
/// The user's command as each host runs it. Options travel by name, so a host that lacks one refuses the search, and never ignores the option.
/// </summary>
internal sealed record RemoteCommand(string Name, Dictionary<string, object> Parameters)
{
    // Patterns are read on this machine, and travel in the request.
    private static readonly string[] LocalOnly =
    [
        nameof(IRemotable.Session),
        nameof(SearchCmdlet.Pattern),
        nameof(SearchCmdlet.PatternPath),
        nameof(SearchCmdlet.PipelineInput),
    ];

    public static RemoteCommand Of(SearchCmdlet cmdlet)
    {
        if (cmdlet.InputObject is not null)
        {
            throw LocalSource();
        }

        if (cmdlet is { Index: null, Path: null, LiteralPath: null })
        {
            throw new UncertainException(
                ErrorId.MissingSource,
                "-Session needs -Index, -Path or -LiteralPath, which name what to search on each host."
            );
        }

        // The path may have been bound as the pattern. Common parameters such as -ErrorAction are no properties of the cmdlet: they act here.
        Dictionary<string, object> parameters = cmdlet
            .MyInvocation.BoundParameters.Keys.Union([nameof(cmdlet.Path), nameof(cmdlet.Threshold)])
            .Except(LocalOnly)
            .Select(parameter => (Name: parameter, Value: cmdlet.GetType().GetProperty(parameter)?.GetValue(cmdlet)))
            .Where(parameter => parameter.Value is not null)
            .ToDictionary(parameter => parameter.Name, parameter => Plain(parameter.Value!));
        CmdletAttribute name = cmdlet.GetType().GetCustomAttribute<CmdletAttribute>()!;
        return new RemoteCommand($@"UncertainPS\{name.VerbName}-{name.NounName}", parameters);
    }

    public static UncertainException LocalSource() =>
        new(
            ErrorId.ConflictingParameters,
            "-Session searches what is on each host, not strings, indexes or piped files from here. Give its path there as -Index, -Path or -LiteralPath."
        );

    private static object Plain(object value) =>
        value switch
        {
            SwitchParameter flag => flag.IsPresent,
            Enum choice => choice.ToString(),
            Encoding encoding => encoding.CodePage,
            PSObject[] paths => PathsIn(paths).ToArray(),
            _ => value,
        };

    private static IEnumerable<string> PathsIn(object? value) =>
        Arguments.Unwrap(value) switch
        {
            null => [],
            string or ValueType => [Arguments.TextOf(value!)],
            FileSystemInfo entry => [entry.FullName],
            IList list => list.Cast<object?>().SelectMany(PathsIn),
            _ => throw LocalSource(),
        };
}
