using System.Text;
using UncertainPS.Formats.Input;
using UncertainPS.Text;

namespace UncertainPS.Formats.Ocr.Hocr;

/// <summary>Turns the bytes between tags, or of an attribute, into text.</summary>
internal static class HtmlText
{
    // The references that OCR programs write. "&amp;" comes last, so that what it gives is not resolved again.
    private static readonly (string Reference, string Text)[] CommonReferences =
    [
        ("&#39;", "'"),
        ("&quot;", "\""),
        ("&lt;", "<"),
        ("&gt;", ">"),
        ("&amp;", "&"),
    ];

    /// <summary>With its character references resolved.</summary>
    public static string Decode(ReadOnlySpan<byte> html)
    {
        if (html.Length == 1 && Ascii.IsValid(html[0]))
        {
            return Symbols.Of((char)html[0]);
        }

        string text = Encoding.UTF8.GetString(html.Checked());
        return html.Contains((byte)'&') ? ResolveReferences(text) : text;
    }

    private static string ResolveReferences(string text)
    {
        int common = CommonReferences.Sum(known => text.AsSpan().Count(known.Reference));
        if (common < text.AsSpan().Count('&'))
        {
            return PrivateLibraries.Get<IHtmlLibrary>().ResolveReferences(text);
        }

        foreach ((string reference, string resolved) in CommonReferences)
        {
            text = text.Replace(reference, resolved, StringComparison.Ordinal);
        }

        return text;
    }
}
