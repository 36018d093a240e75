using System.Collections;
using System.Management.Automation;
using System.Numerics;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Cmdlets.Sources;
using UncertainPS.Patterns;

namespace UncertainPS.Cmdlets.Searching;

/// <summary>
/// Makes patterns of text, of a table of names to patterns, or of objects with a Pattern or a Sequence.
/// </summary>
internal sealed class PatternArguments
{
    private readonly List<Pattern> patterns = [];
    private readonly Notices notices;

    private PatternArguments(Notices notices) => this.notices = notices;

    public static List<Pattern> Parse(PSObject[] items, Notices notices)
    {
        // PowerShell keeps the typed text of a lone number, but not of one in a list.
        if (items.Length == 1 && IsNumber(items[0]?.BaseObject))
        {
            return [new Pattern(Arguments.TextOf(items[0]))];
        }

        var parser = new PatternArguments(notices);
        foreach (PSObject item in items)
        {
            parser.Add(item, name: null);
        }

        return parser.patterns;
    }

    /// <summary>An empty line from Get-Content, or an empty row of a spreadsheet from Import-Csv.</summary>
    public static bool IsBlank(PSObject item) =>
        item.BaseObject switch
        {
            string line => string.IsNullOrWhiteSpace(line),
            PSCustomObject => item.Properties.Any() && item.Properties.All(cell => cell.Value is null or ""),
            _ => false,
        };

    private static bool IsNumber(object? value) =>
        value is int or long or double or decimal or BigInteger or float or short or byte or uint or ulong;

    private static string? TextOrNull(object? value)
    {
        string? text = value is null ? null : Arguments.TextOf(value);
        return string.IsNullOrEmpty(text) ? null : text;
    }

    private static UncertainException NotAPattern(PSObject item)
    {
        if (SourceResolver.IsSource(item))
        {
            return new UncertainException(
                ErrorId.InvalidPattern,
                $"Something to search ({item.BaseObject.GetType().Name}) was given as the pattern. "
                    + "The pattern comes first, then what to search; or name that with -Path, -InputObject or -Index."
            );
        }

        return new UncertainException(
            ErrorId.InvalidPattern,
            $"A {item.TypeNames.FirstOrDefault()} is not a pattern. "
                + "Give text, a hashtable of names to patterns, or objects with a Pattern or Sequence property."
        );
    }

    private void Add(object? value, string? name)
    {
        PSObject item = PSObject.AsPSObject(value ?? "");
        switch (item.BaseObject)
        {
            case string or char or Enum:
                patterns.Add(new Pattern(Arguments.TextOf(item), name));
                break;
            case ValueType when IsNumber(item.BaseObject):
                AddNumber(Arguments.TextOf(item), name);
                break;
            case IDictionary table:
                AddTable(table);
                break;
            case IList list:
                foreach (object? element in list)
                {
                    Add(element, name);
                }

                break;
            case PSCustomObject when IsBlank(item):
                break;
            default:
                AddObject(item, name);
                break;
        }
    }

    private void AddNumber(string text, string? name)
    {
        patterns.Add(new Pattern(text, name));
        notices.Warn(
            $"The pattern {text} was given as a number, which drops leading zeros and exponents. Put it in quotes."
        );
    }

    // A table with only a Pattern or Sequence, and perhaps a Name, is one pattern. Any other maps names to patterns.
    private void AddTable(IDictionary table)
    {
        object? pattern = table["Pattern"] ?? table["Sequence"];
        int keysOfOnePattern = table.Contains("Name") ? 2 : 1;
        if (pattern is not null && table.Count == keysOfOnePattern)
        {
            Add(pattern, TextOrNull(table["Name"]));
            return;
        }

        foreach ((string name, object? value) in Arguments.Entries(table))
        {
            Add(value, name);
        }
    }

    private void AddObject(PSObject item, string? outerName)
    {
        PSPropertyInfo? pattern = item.Properties["Pattern"] ?? item.Properties["Sequence"];
        if (pattern is null)
        {
            throw NotAPattern(item);
        }

        PSPropertyInfo? name = item.Properties["Name"] ?? item.Properties["PatternName"];
        int first = patterns.Count;
        Add(pattern.Value, TextOrNull(name?.Value) ?? outerName);

        PSPropertyInfo? mate = item.Properties["Pattern2"] ?? item.Properties["Sequence2"] ?? item.Properties["Index2"];
        string? mateText = TextOrNull(mate?.Value);
        if (mateText is null)
        {
            return;
        }

        for (int i = first; i < patterns.Count; i++)
        {
            patterns[i] = new Pattern(patterns[i].Text, patterns[i].Name) { MateText = mateText };
        }
    }
}
