using System.Globalization;
using System.Text.RegularExpressions;
using UncertainPS.Patterns;
using UncertainPS.Text;

namespace UncertainPS.Tests.Support;

/// <summary>What one position of a pattern accepts, as the oracle reads the well-formed patterns that <see cref="Generator"/> writes.</summary>
internal sealed record Wish(string[]? Members, bool CaseSensitive)
{
    public static readonly Dictionary<string, string> Codes = new[]
    {
        "A A",
        "C C",
        "G G",
        "T TU",
        "U TU",
        "R AG",
        "Y CTU",
        "S CG",
        "W ATU",
        "K GTU",
        "M AC",
        "B CGTU",
        "D AGTU",
        "H ACTU",
        "V ACG",
    }.ToDictionary(pair => pair[..1], pair => pair[2..]);

    private static readonly Dictionary<string, string> Pairs = new()
    {
        ["A"] = "TU",
        ["C"] = "G",
        ["G"] = "C",
        ["T"] = "A",
        ["U"] = "A",
    };

    public bool IsAny => Members is null;

    /// <summary>For each strand.</summary>
    public static Wish[][] Of(Model document, string pattern, PatternOptions options)
    {
        string[]?[] forward = Read(document, pattern, options.Syntax);
        string[]?[][] strands = options.BothStrands
            ?
            [
                forward,
                [
                    .. forward
                        .Reverse()
                        .Select(members => members?.SelectMany(member => Translate(Pairs, member)).ToArray()),
                ],
            ]
            : [forward];
        string AsRead(string member) =>
            document.Kind == SymbolKind.Nucleotides ? member.Replace('U', 'T').Replace('u', 't') : member;
        return
        [
            .. strands.Select(strand =>
                strand.Select(members => new Wish(members?.Select(AsRead).ToArray(), options.CaseSensitive)).ToArray()
            ),
        ];
    }

    public bool Accepts(string symbol) =>
        Members?.Any(member =>
            string.Equals(member, symbol, CaseSensitive ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase)
        )
        ?? true;

    private static string[]?[] Read(Model document, string pattern, PatternSyntax syntax)
    {
        if (syntax == PatternSyntax.Iupac)
        {
            return [.. Characters(pattern).Select(code => code is "N" or "n" ? null : Translate(Codes, code))];
        }

        bool isTokens = document.Kind == SymbolKind.Tokens;
        bool isShort =
            isTokens
            && document.Positions.SelectMany(position => position.Keys).All(token => Characters(token).Length == 1);
        bool bySpaces = isTokens && (!isShort || (pattern.Contains(' ') && syntax == PatternSyntax.Literal));
        string[] Cut(string text) =>
            bySpaces
                ? text.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                : Characters(isTokens ? text.Replace(" ", "") : text);
        return syntax == PatternSyntax.Literal
            ? [.. Cut(pattern).Select(symbol => new[] { symbol })]
            :
            [
                .. Regex
                    .Split(pattern, @"(\[.*?\])")
                    .SelectMany(part =>
                        part.StartsWith('[')
                            ? [Cut(part[1..^1])]
                            : Cut(part).Select(symbol => symbol == "?" ? null : new[] { symbol })
                    ),
            ];
    }

    private static string[] Translate(Dictionary<string, string> table, string letter) =>
        Characters(char.IsLower(letter[0]) ? table[letter.ToUpperInvariant()].ToLowerInvariant() : table[letter]);

    private static string[] Characters(string text)
    {
        var characters = new StringInfo(text.Normalize());
        return
        [
            .. Enumerable
                .Range(0, characters.LengthInTextElements)
                .Select(i => characters.SubstringByTextElements(i, 1)),
        ];
    }
}
