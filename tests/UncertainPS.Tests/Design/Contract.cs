using System.Globalization;
using System.Management.Automation;
using System.Reflection;
using UncertainPS.Cmdlets;

namespace UncertainPS.Tests.Design;

/// <summary>What scripts can rely on, a fact to a line. Whatever may be added later is a line of its own, so that an addition changes no line.</summary>
internal static class Contract
{
    public static List<string> Lines()
    {
        using var shell = new Shell();
        IEnumerable<IEnumerable<string>> groups =
        [
            .. shell
                .Run<CmdletInfo>("Get-Command -Module UncertainPS*")
                .OrderBy(cmdlet => cmdlet.Name, StringComparer.Ordinal)
                .Select(OfCmdlet),
            .. typeof(UncertainString)
                .Assembly.GetExportedTypes()
                .OrderBy(type => type.Name, StringComparer.Ordinal)
                .Select(OfType),
            Enum.GetValues<ErrorId>().OrderBy(id => id.ToString(), StringComparer.Ordinal).Select(OfError),
        ];
        return [.. groups.SelectMany(group => group.Prepend("")).Skip(1)];
    }

    private static IEnumerable<string> OfCmdlet(CmdletInfo cmdlet)
    {
        using var fresh = (IDisposable)Activator.CreateInstance(cmdlet.ImplementingType);
        return
        [
            cmdlet.DefaultParameterSet is string set ? $"{cmdlet.Name}, by default in set {set}" : cmdlet.Name,
            .. cmdlet.OutputType.Select(output => $"{cmdlet.Name} writes {NameOf(output.Type)}"),
            .. cmdlet
                .Parameters.Values.ExceptBy(Cmdlet.CommonParameters, parameter => parameter.Name)
                .OrderBy(parameter => parameter.Name, StringComparer.Ordinal)
                .SelectMany(parameter =>
                    OfParameter(parameter, cmdlet.ImplementingType.GetProperty(parameter.Name)?.GetValue(fresh))
                )
                .Select(line => $"{cmdlet.Name} {line}"),
        ];
    }

    private static IEnumerable<string> OfParameter(ParameterMetadata parameter, object? initial)
    {
        foreach ((string set, ParameterSetMetadata use) in parameter.ParameterSets)
        {
            string?[] facts =
            [
                NameOf(parameter.ParameterType),
                set == ParameterAttribute.AllParameterSets ? null : $"in set {set}",
                use.IsMandatory ? "mandatory" : null,
                use.Position >= 0 ? $"position {use.Position}" : null,
                use.ValueFromPipeline ? "from the pipeline" : null,
                use.ValueFromPipelineByPropertyName ? "from the pipeline by name" : null,
                // The default number of threads is the machine's.
                initial is Enum or string { Length: > 0 } or (int and not 0) or (long and not 0) or (double and not 0)
                && parameter.Name != "ThrottleLimit"
                    ? string.Create(CultureInfo.InvariantCulture, $"default {initial}")
                    : null,
            ];
            yield return $"-{parameter.Name}: {string.Join(", ", facts.OfType<string>())}";
        }

        foreach (string alias in Cmdlet.OptionalCommonParameters.Contains(parameter.Name) ? [] : parameter.Aliases)
        {
            yield return $"-{parameter.Name} has the alias {alias}";
        }
    }

    // Properties are in the order of their declaration, which is that of the columns of Export-Csv.
    private static IEnumerable<string> OfType(Type type) =>
        type.IsEnum
            ? Enum.GetNames(type).Select(name => $"{type.FullName}.{name}")
            : type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
                .OrderBy(property => property.MetadataToken)
                .Select(property => $"{type.FullName}.{property.Name}: {NameOf(property.PropertyType)}");

    private static string OfError(ErrorId id)
    {
        var fault = new UncertainException(id, "A fault.");

        // HostIncompatible ends only the host's side of a search.
        bool endsCommand = Errors.EndsCommand(fault) && id != ErrorId.HostIncompatible;
        return $"Error {id}: {Errors.Record(fault, target: null).CategoryInfo.Category}{(endsCommand ? ", ends the command" : "")}";
    }

    private static string NameOf(Type type) =>
        Nullable.GetUnderlyingType(type) is Type inner ? $"{inner.Name}?" : type.Name;
}
