using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;

namespace UncertainPS.Formats.Ocr.Hocr;

/// <summary>A start or end tag, with the attributes that hOCR uses. Their references are not yet resolved.</summary>
internal ref struct HtmlTag
{
    /// <summary>The bytes end before the tag does.</summary>
    public const int Incomplete = 0;

    /// <summary>Another tag begins inside it, so its "&lt;" is only a character that was not escaped.</summary>
    public const int NoTag = -1;

    private static readonly SearchValues<byte> BareValueEnds = SearchValues.Create(" \t\r\n<>"u8);

    public ReadOnlySpan<byte> Name { get; private set; }

    public ReadOnlySpan<byte> Class { get; private set; }

    public ReadOnlySpan<byte> Id { get; private set; }

    public ReadOnlySpan<byte> Title { get; private set; }

    /// <summary>The text that stands for an image.</summary>
    public ReadOnlySpan<byte> Alt { get; private set; }

    /// <summary>Of a meta element.</summary>
    public ReadOnlySpan<byte> Content { get; private set; }

    public bool IsSelfClosing { get; private set; }

    /// <summary>In lower case.</summary>
    public readonly string NameAsText() =>
        Name.SequenceEqual("span"u8) ? "span" : Encoding.Latin1.GetString(Name).ToLowerInvariant();

    /// <param name="html">From the tag's "&lt;" on.</param>
    /// <param name="nameStart">Where its name begins.</param>
    /// <returns>The tag's length, <see cref="Incomplete"/> or <see cref="NoTag"/>.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Parse(ReadOnlySpan<byte> html, int nameStart)
    {
        int at = EndOfName(html, nameStart);
        Name = html[nameStart..at];
        while (at < html.Length)
        {
            switch (html[at])
            {
                case (byte)'>':
                    IsSelfClosing = html[at - 1] == '/';
                    return at + 1;
                case (byte)'<':
                    return NoTag;
                case <= (byte)' ' or (byte)'/' or (byte)'=':
                    at++;
                    break;
                default:
                    at = ParseAttribute(html, at);
                    break;
            }
        }

        return Incomplete;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool EndsName(byte next) => next is <= (byte)' ' or (byte)'/' or (byte)'<' or (byte)'=' or (byte)'>';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int EndOfName(ReadOnlySpan<byte> html, int at)
    {
        while (at < html.Length && !EndsName(html[at]))
        {
            at++;
        }

        return at;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SkipSpaces(ReadOnlySpan<byte> html, int at)
    {
        while (at < html.Length && html[at] <= ' ')
        {
            at++;
        }

        return at;
    }

    /// <param name="expected">Lower-case letters.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsNamed(ReadOnlySpan<byte> name, ReadOnlySpan<byte> expected) =>
        name.Length == expected.Length && (name.SequenceEqual(expected) || Ascii.EqualsIgnoreCase(name, expected));

    /// <returns>Where the tag goes on.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ParseAttribute(ReadOnlySpan<byte> html, int start)
    {
        int nameEnd = EndOfName(html, start);
        int equalsSign = SkipSpaces(html, nameEnd);
        if (equalsSign == html.Length || html[equalsSign] != '=')
        {
            return equalsSign;
        }

        int valueStart = SkipSpaces(html, equalsSign + 1);
        if (valueStart == html.Length)
        {
            return html.Length;
        }

        bool isQuoted = html[valueStart] is (byte)'"' or (byte)'\'';
        int quoteLength = isQuoted ? 1 : 0;
        ReadOnlySpan<byte> rest = html[(valueStart + quoteLength)..];
        int length = isQuoted ? rest.IndexOf(html[valueStart]) : rest.IndexOfAny(BareValueEnds);
        if (length < 0)
        {
            return html.Length;
        }

        Keep(html[start..nameEnd], rest[..length]);
        return valueStart + length + (2 * quoteLength);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Keep(ReadOnlySpan<byte> name, ReadOnlySpan<byte> value)
    {
        if (IsNamed(name, "id"u8))
        {
            Id = value;
        }
        else if (name[0] is (byte)'t' or (byte)'T' && IsNamed(name, "title"u8))
        {
            // Testing the first letter is quicker than comparing every "class", which is as long, with "title".
            Title = value;
        }
        else if (IsNamed(name, "class"u8))
        {
            Class = value;
        }
        else if (IsNamed(name, "alt"u8))
        {
            Alt = value;
        }
        else if (IsNamed(name, "content"u8))
        {
            Content = value;
        }
    }
}
