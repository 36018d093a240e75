using System.Globalization;
using System.Text.RegularExpressions;

namespace UncertainPS.Patterns.Trees;

/// <summary>
/// A class of characters in .NET's spelling, which .NET's own engine judges. That engine sees single UTF-16 units. So a
/// longer character is judged by its first code point, unless the class lists it whole.
/// </summary>
internal sealed class ClassSet : SymbolSet
{
    // One character below U+10000 of each Unicode category that occurs above it, to be judged in its place.
    private const string StandIns =
        "\uA7A0\uA7A1\uA717\uA500\uA8E0\uA880\uA8D0\uA6E6\uA830\uA8CE\uFB29\uFDFC\uA700\uA828\uFEFF\uE000";

    private readonly string[] items;
    private readonly bool isNegated;
    private readonly SymbolFolding folding;
    private readonly string[] longMembers;
    private readonly Regex regex;

    /// <param name="items">
    /// What stands between the brackets: characters, and escapes with all that belongs to them.
    /// </param>
    /// <exception cref="RegexParseException">The class is malformed.</exception>
    public ClassSet(string[] items, bool isNegated, SymbolFolding folding)
    {
        this.items = items;
        this.isNegated = isNegated;
        this.folding = folding;
        longMembers = [.. items.Where(IsLongCharacter).Select(folding.Fold)];
        regex = new Regex(InBrackets(items.Select(ForRegex)), folding.RegexOptions);
    }

    public static bool IsLongCharacter(string item) => item.Length > 1 && item[0] != '\\';

    public override bool Contains(string folded)
    {
        if (longMembers.Contains(folded))
        {
            return !isNegated;
        }

        char first = char.IsSurrogate(folded[0]) ? StandInFor(folded) : folded[0];
        return regex.IsMatch([first]);
    }

    /// <summary>As a regular expression has it.</summary>
    public override string ToString() => items.Length == 1 && !isNegated ? items[0] : InBrackets(items);

    /// <summary>The same class with T for U, as a sequence file is read.</summary>
    public ClassSet WithoutUracil()
    {
        string[] bases =
        [
            .. items.Select((item, index) => IsEndOfRange(index) ? item : Nucleotides.WithoutUracil(item)),
        ];
        return bases.AsSpan().SequenceEqual(items) ? this : new ClassSet(bases, isNegated, folding);
    }

    private static char StandInFor(string character)
    {
        UnicodeCategory category = CharUnicodeInfo.GetUnicodeCategory(character, 0);
        return StandIns.FirstOrDefault(standIn => char.GetUnicodeCategory(standIn) == category, defaultValue: '\uFFFE');
    }

    private string InBrackets(IEnumerable<string> members)
    {
        string negation = isNegated ? "^" : "";
        return $"[{negation}{string.Concat(members)}]";
    }

    private string ForRegex(string item, int index)
    {
        // U+FFFF is no character. It keeps a class valid whose members are all long.
        if (IsLongCharacter(item))
        {
            return @"\uFFFF";
        }

        // Without their accents, the ends of a range might change places.
        string bare = IsEndOfRange(index) ? item : folding.WithoutAccents(item);
        return bare.Length == item.Length ? bare : item;
    }

    private bool IsEndOfRange(int index) =>
        (index > 1 && items[index - 1] == "-") || (index < items.Length - 2 && items[index + 1] == "-");
}
