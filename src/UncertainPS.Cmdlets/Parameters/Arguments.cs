using System.Collections;
using System.Management.Automation;

namespace UncertainPS.Cmdlets.Parameters;

/// <summary>What every reader of loosely typed arguments needs.</summary>
internal static class Arguments
{
    /// <summary>As it was typed, if PowerShell still knows: 007 stays 007.</summary>
    public static string TextOf(object value) => LanguagePrimitives.ConvertTo<string>(value);

    public static object? Unwrap(object? value) => value is PSObject wrapped ? wrapped.BaseObject : value;

    /// <summary>A hashtable has no order of its own, so its keys are sorted to make results repeatable.</summary>
    public static IEnumerable<KeyValuePair<string, object?>> Entries(IDictionary table)
    {
        IEnumerable<KeyValuePair<string, object?>> entries = table
            .Keys.Cast<object>()
            .Select(key => KeyValuePair.Create(TextOf(key), table[key]));
        return table is Hashtable && table.GetType().Name != "OrderedHashtable"
            ? entries.OrderBy(entry => entry.Key, StringComparer.Ordinal)
            : entries;
    }

    public static UncertainException NotA(string wanted, PSObject item) =>
        new(
            ErrorId.InvalidSource,
            $"{(item.BaseObject is string text ? $"The text {Wording.Quote(text)}" : $"A {item.TypeNames.FirstOrDefault()}")} is not {wanted}."
        );
}
