using System.Collections;
using System.Management.Automation;
using System.Reflection;
using System.Text;
using UncertainPS.Cmdlets.Commands;
using UncertainPS.Cmdlets.Parameters;

namespace UncertainPS.Cmdlets.Remoting;

/// <summary>
/// The user's command as each host runs it. Options travel by name, so a host that lacks one refuses the search, and
/// never ignores the option.
/// </summary>
internal sealed record RemoteCommand(string Name, Dictionary<string, object> Parameters)
{
    // Patterns are read on this machine, and travel in the request.
    private static readonly string[] LocalOnly =
    [
        nameof(IRemotable.Session),
        nameof(IRemotable.TimeoutSec),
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

        CmdletAttribute name = cmdlet.GetType().GetCustomAttribute<CmdletAttribute>()!;
        return new RemoteCommand($@"UncertainPS\{name.VerbName}-{name.NounName}", ParametersOf(cmdlet));
    }

    public static UncertainException LocalSource() =>
        new(
            ErrorId.ConflictingParameters,
            "-Session searches what is on each host, not strings, indexes or piped files from here. "
                + "Give its path there as -Index, -Path or -LiteralPath."
        );

    private static Dictionary<string, object> ParametersOf(SearchCmdlet cmdlet)
    {
        // -Path may have been bound as the pattern.
        string[] alwaysSent = [nameof(cmdlet.Path)];
        IEnumerable<string> names = cmdlet.MyInvocation.BoundParameters.Keys.Union(alwaysSent).Except(LocalOnly);
        var parameters = new Dictionary<string, object>();
        foreach (string name in names)
        {
            // Common parameters such as -ErrorAction are no properties of the cmdlet. They act here.
            object? value = cmdlet.GetType().GetProperty(name)?.GetValue(cmdlet);
            if (value is not null)
            {
                parameters.Add(name, Plain(value));
            }
        }

        return parameters;
    }

    /// <summary>A value in a form that remoting carries unchanged.</summary>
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
