using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace UncertainPS.Formats.Input;

/// <summary>The encoding that an XML declaration or an HTML meta element names.</summary>
internal static partial class DeclaredEncoding
{
    private const int BytesSearched = 2048;

    /// <summary>
    /// Null for UTF-8, also when the declaration says otherwise: an editor that saves a file as UTF-8 leaves the
    /// declaration as it was.
    /// </summary>
    public static Encoding? Of(ReadOnlySpan<byte> head)
    {
        ReadOnlySpan<byte> searched = head[..Math.Min(head.Length, BytesSearched)];
        Match declaration = Declaration().Match(Encoding.Latin1.GetString(searched));
        if (!declaration.Success || IsEvidentlyUtf8(head))
        {
            return null;
        }

        // As browsers do, take Latin-1 for its Windows superset, whose quotation marks are control codes in Latin-1.
        string name = declaration.Groups[1].Value.ToLowerInvariant();
        if (name is "iso-8859-1" or "latin1" or "latin-1" or "cp1252")
        {
            name = "windows-1252";
        }

        return CodePagesEncodingProvider.Instance.GetEncoding(name);
    }

    /// <summary>It goes beyond ASCII, and is valid UTF-8 but perhaps for a last character that is cut off.</summary>
    private static bool IsEvidentlyUtf8(ReadOnlySpan<byte> head)
    {
        if (Ascii.IsValid(head))
        {
            return false;
        }

        char[] decoded = new char[head.Length];
        OperationStatus status = Utf8.ToUtf16(
            head,
            decoded,
            out _,
            out _,
            replaceInvalidSequences: false,
            isFinalBlock: false
        );
        return status != OperationStatus.InvalidData;
    }

    [GeneratedRegex(
        """(?:<\?xml[^>]*encoding|<meta[^>]*charset)\s*=\s*["']?([\w-]+)""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Declaration();
}
