using System.Collections;
using System.Management.Automation;

namespace UncertainPS.Cmdlets.Parameters;

/// <summary>What every reader of loosely typed arguments needs.</summary>
internal static class Arguments
{
    /// <summary>As it was typed, if PowerShell still knows: 007 stays 007.</summary>
    public static string TextOf(object value) => LanguagePrimitives.ConvertTo<string>(value);

    public static object? Unwrap(object? value) => value is PSObject wrapped ? wrapped.BaseObject : value;

    public static PSObject? Wrap(object? value) => value is null ? null : PSObject.AsPSObject(value);

    /// <summary>
    /// Null for a limit that was not given. Such a parameter refuses 0, so 0 is only its initial value.
    /// </summary>
    public static int? Limit(int value) => value > 0 ? value : null;

    /// <inheritdoc cref="Limit(int)"/>
    public static long? Limit(long value) => value > 0 ? value : null;

    /// <summary>A hashtable has no order of its own, so its keys are sorted to make results repeatable.</summary>
    public static IEnumerable<KeyValuePair<string, object?>> Entries(IDictionary table)
    {
        IEnumerable<KeyValuePair<string, object?>> entries = table
            .Keys.Cast<object>()
            .Select(key => KeyValuePair.Create(TextOf(key), table[key]));

        // ConvertFrom-Json -AsHashtable gives a kind of Hashtable that does keep its order.
        bool isUnordered = table is Hashtable && table.GetType().Name != "OrderedHashtable";
        return isUnordered ? entries.OrderBy(entry => entry.Key, StringComparer.Ordinal) : entries;
    }

    /// <summary>The fault for an argument of the wrong kind.</summary>
    /// <param name="wanted">Follows "is not", and may go on with advice.</param>
    /// <param name="item">The argument.</param>
    public static UncertainException NotA(string wanted, PSObject item)
    {
        string given = item.BaseObject is string text
            ? $"The text {Wording.Quote(text)}"
            : $"A {item.TypeNames.FirstOrDefault()}";
        return new UncertainException(ErrorId.InvalidSource, $"{given} is not {wanted}.");
    }
}
