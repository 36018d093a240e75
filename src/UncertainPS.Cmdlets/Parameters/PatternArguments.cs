using System.Collections;
using System.Management.Automation;
using UncertainPS.Patterns;

namespace UncertainPS.Cmdlets.Parameters;

/// <summary>Reads patterns from text, from a table of names to patterns, or from objects with a Pattern or a Sequence.</summary>
internal static class PatternArguments
{
    public static List<Pattern> From(PSObject[] items, Notices notices)
    {
        var patterns = new List<Pattern>(items.Length);
        foreach (PSObject item in items)
        {
            // PowerShell keeps the typed text of a lone number, but not of one in a list.
            Add(item, name: null, keepsTypedText: items.Length == 1, patterns, notices);
        }

        return patterns;
    }

    /// <summary>An empty line from Get-Content, or an empty row of a spreadsheet from Import-Csv.</summary>
    public static bool IsBlank(PSObject item) =>
        item.BaseObject is string line
            ? string.IsNullOrWhiteSpace(line)
            : item.BaseObject is PSCustomObject
                && item.Properties.Any()
                && item.Properties.All(cell => cell.Value is null or "");

    private static void Add(object? value, string? name, bool keepsTypedText, List<Pattern> patterns, Notices notices)
    {
        PSObject item = PSObject.AsPSObject(value ?? "");
        switch (item.BaseObject)
        {
            case string or char or Enum:
                patterns.Add(new Pattern(Arguments.TextOf(item), name));
                break;
            case int
            or long
            or double
            or decimal
            or System.Numerics.BigInteger
            or float
            or short
            or byte
            or uint
            or ulong:
                patterns.Add(new Pattern(Arguments.TextOf(item), name));
                if (!keepsTypedText)
                {
                    notices.Warn(
                        $"The pattern {Arguments.TextOf(item)} was given as a number, which drops leading zeros and exponents. Put it in quotes."
                    );
                }

                break;
            case IDictionary table
                when (table["Pattern"] ?? table["Sequence"]) is { } pattern
                    && table.Count == (table.Contains("Name") ? 2 : 1):
                Add(pattern, NameOf(table["Name"]), false, patterns, notices);
                break;
            case IDictionary table:
                Arguments
                    .Entries(table)
                    .ToList()
                    .ForEach(entry => Add(entry.Value, entry.Key, false, patterns, notices));
                break;
            case IList list:
                list.Cast<object?>().ToList().ForEach(element => Add(element, name, false, patterns, notices));
                break;
            case PSCustomObject when IsBlank(item):
                break;
            default:
                PSPropertyInfo property = item.Properties["Pattern"]
                    ?? item.Properties["Sequence"]
                    ?? throw NoPattern(item);
                Add(
                    property.Value,
                    NameOf((item.Properties["Name"] ?? item.Properties["PatternName"])?.Value) ?? name,
                    false,
                    patterns,
                    notices
                );
                break;
        }
    }

    private static string? NameOf(object? value) =>
        value is not null && Arguments.TextOf(value) is { Length: > 0 } name ? name : null;

    private static UncertainException NoPattern(PSObject item) =>
        new(
            ErrorId.InvalidPattern,
            SourceResolver.IsSource(item)
                ? $"Something to search ({item.BaseObject.GetType().Name}) was given as the pattern. The pattern comes first, then what to search; or name that with -Path, -InputObject or -Index."
                : $"A {item.TypeNames.FirstOrDefault()} is not a pattern. Give text, a hashtable of names to patterns, or objects with a Pattern or Sequence property."
        );
}
