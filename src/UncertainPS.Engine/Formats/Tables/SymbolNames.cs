using System.Buffers;
using System.Text.RegularExpressions;

namespace UncertainPS.Formats.Tables;

/// <summary>Takes the symbol out of a column's name, such as <c>p_N2</c>, <c>P(N2)</c> or <c>N2_prob</c>.</summary>
internal static partial class SymbolNames
{
    // Only these words count, so that door_open and door_closed keep their door.
    private const string Word =
        "(?:p|pr|probs?|probas?|probability|probabilities|scores?|pred|predicted|prediction|class|conf|confidence|posterior|softmax|pct|percent|share|votes|%)";

    private static readonly SearchValues<char> Joints = SearchValues.Create("_.:= -([");

    /// <summary>What surrounds the symbol, in lower case; empty if nothing does.</summary>
    public static string AffixOf(string name) => Split(name).Affix;

    public static string Bare(string name) => Split(name).Symbol;

    /// <summary>The names without their affix, if they all have the same one.</summary>
    public static string[] Of(string[] names) =>
        names.DistinctBy(AffixOf).Count() == 1 ? [.. names.Select(Bare)] : names;

    private static (string Affix, string Symbol) Split(string name)
    {
        if (
            !name.AsSpan().ContainsAny(Joints)
            || name.Length > 200
            || Affixed().Match(name) is not { Success: true } match
        )
        {
            return ("", name);
        }

        Group symbol = match.Groups["symbol"];
        return (name.Remove(symbol.Index, symbol.Length).Insert(symbol.Index, "*").ToLowerInvariant(), symbol.Value);
    }

    [GeneratedRegex(
        $@"^\.?(?:{Word}[_.:= -])*?{Word} ?[(\[](?<symbol>.+)[)\]]$|^\.?(?:{Word}[_.:= -]+)+(?<symbol>.+)$|^(?<symbol>.+?)(?:[_. ]{Word}| ?[(\[]{Word}[)\]])$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Affixed();
}
