using System.Buffers;
using System.Text.RegularExpressions;

namespace UncertainPS.Formats.Tables;

/// <summary>Takes the symbol out of a column's name, such as <c>p_N2</c>, <c>P(N2)</c> or <c>N2_prob</c>.</summary>
internal static partial class SymbolNames
{
    // Only these words count, so that door_open and door_closed keep their door.
    private const string Word =
        "(?:p|pr|probs?|probas?|probability|probabilities|scores?|pred|predicted|prediction|class|conf|confidence"
        + "|posterior|softmax|pct|percent|share|votes|%)";

    private const string InBrackets = $@"^\.?(?:{Word}[_.:= -])*?{Word} ?[(\[](?<symbol>.+)[)\]]$";
    private const string AfterPrefix = $@"^\.?(?:{Word}[_.:= -]+)+(?<symbol>.+)$";
    private const string BeforeSuffix = $@"^(?<symbol>.+?)(?:[_. ]{Word}| ?[(\[]{Word}[)\]])$";
    private const int LongestName = 200;

    private static readonly SearchValues<char> Joints = SearchValues.Create("_.:= -([");

    /// <summary>What surrounds the symbol, in lower case; empty if nothing does.</summary>
    public static string AffixOf(string name) => Split(name).Affix;

    public static string Bare(string name) => Split(name).Symbol;

    /// <summary>The names without their affix, if they all have the same one.</summary>
    public static string[] Of(string[] names) =>
        names.DistinctBy(AffixOf).Count() == 1 ? [.. names.Select(Bare)] : names;

    private static (string Affix, string Symbol) Split(string name)
    {
        if (!name.AsSpan().ContainsAny(Joints) || name.Length > LongestName)
        {
            return ("", name);
        }

        Group symbol = Affixed().Match(name).Groups["symbol"];
        if (!symbol.Success)
        {
            return ("", name);
        }

        string affix = name.Remove(symbol.Index, symbol.Length).Insert(symbol.Index, "*");
        return (affix.ToLowerInvariant(), symbol.Value);
    }

    [GeneratedRegex(
        $"{InBrackets}|{AfterPrefix}|{BeforeSuffix}",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Affixed();
}
