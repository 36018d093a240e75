using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace UncertainPS.Formats.Input;

/// <summary>The encoding that an XML declaration or an HTML meta element names.</summary>
internal static partial class DeclaredEncoding
{
    private const int Reach = 2048;

    /// <summary>Null for UTF-8, and for a declaration that the bytes belie: an editor that saves in another encoding leaves it as it was.</summary>
    public static Encoding? Of(ReadOnlySpan<byte> head)
    {
        Match declared = Declaration().Match(Encoding.Latin1.GetString(head[..Math.Min(head.Length, Reach)]));
        if (
            !declared.Success
            || (
                !Ascii.IsValid(head)
                && Utf8.ToUtf16(
                    head,
                    new char[head.Length],
                    out _,
                    out _,
                    replaceInvalidSequences: false,
                    isFinalBlock: false
                ) != OperationStatus.InvalidData
            )
        )
        {
            return null;
        }

        // As browsers do, take Latin-1 for its Windows superset, whose quotation marks would otherwise become control characters.
        string name = declared.Groups[1].Value.ToLowerInvariant();
        return CodePagesEncodingProvider.Instance.GetEncoding(
            name is "iso-8859-1" or "latin1" or "latin-1" or "cp1252" ? "windows-1252" : name
        );
    }

    [GeneratedRegex(
        """(?:<\?xml[^>]*encoding|<meta[^>]*charset)\s*=\s*["']?([\w-]+)""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Declaration();
}
