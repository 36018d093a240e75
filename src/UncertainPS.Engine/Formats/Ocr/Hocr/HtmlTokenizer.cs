using System.Runtime.CompilerServices;
using System.Text;
using UncertainPS.Formats.Input;

namespace UncertainPS.Formats.Ocr.Hocr;

/// <summary>Takes the tags and text of an HTML file in order. Spans are good only during the call.</summary>
internal interface IHtmlHandler
{
    /// <summary>Whether the text of a word is being read, where a comment is unlikely.</summary>
    bool IsInWord { get; }

    void StartTag(in HtmlTag tag);

    void EndTag(in HtmlTag tag);

    /// <param name="html">Its character references are not yet resolved.</param>
    void Text(ReadOnlySpan<byte> html);

    /// <summary>Text that is to be taken as it is.</summary>
    void LiteralText(string text);
}

/// <summary>
/// Cuts an HTML file of any length into tags and text, leaving out comments, declarations, scripts and styles.
/// It is written by hand because a general tokenizer alone takes longer than all of this reader, and because a browser
/// would lose the rest of the page to a "&lt;" that an OCR program did not escape.
/// </summary>
internal sealed class HtmlTokenizer(LineReader lines, IHtmlHandler handler, int windowSize = 1 << 16)
{
    /// <summary>In bytes. A page may hold its image inside a tag.</summary>
    private const int LongestToken = 1 << 26;

    private const int ShortestTag = 3;
    private const int WindowGrowth = 4;

    // The bytes from start to end are not yet used. A token is handled only when it lies wholly among them.
    private byte[] window = new byte[windowSize];
    private int start;
    private int end;
    private long linesBeforeWindow;
    private bool isAtEnd;

    /// <summary>Where the current token begins.</summary>
    public long Line => linesBeforeWindow + RawBytes.CountLines(window.AsSpan(0, start)) + 1;

    /// <summary>
    /// Hands on the tokens of one more window. False at the end, where a token that breaks off is lost.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Advance()
    {
        Fill();
        while (start < end)
        {
            ReadOnlySpan<byte> html = window.AsSpan(start, end - start);
            int length = html[0] == '<' ? ReadMarkup(html) : ReadText(html);
            if (length == HtmlTag.Incomplete)
            {
                break;
            }

            start += length;
        }

        return !isAtEnd;
    }

    /// <summary>The length up to and with a closing text, or <see cref="HtmlTag.Incomplete"/>.</summary>
    private static int LengthThrough(ReadOnlySpan<byte> html, ReadOnlySpan<byte> closer)
    {
        int at = html.IndexOf(closer);
        return at < 0 ? HtmlTag.Incomplete : at + closer.Length;
    }

    /// <summary>The length of a script or style element up to its end tag, which then closes nothing.</summary>
    private static int LengthOfCode(ReadOnlySpan<byte> html, int tagLength, ReadOnlySpan<byte> name)
    {
        ReadOnlySpan<byte> opener = "</"u8;
        int at = tagLength;
        while (true)
        {
            int skipped = html[at..].IndexOf(opener);
            int nameStart = at + skipped + opener.Length;
            if (skipped < 0 || nameStart + name.Length > html.Length)
            {
                return HtmlTag.Incomplete;
            }

            if (Ascii.EqualsIgnoreCase(html.Slice(nameStart, name.Length), name))
            {
                return at + skipped;
            }

            at = nameStart;
        }
    }

    private void Fill()
    {
        linesBeforeWindow = Line - 1;
        window.AsSpan(start..end).CopyTo(window);
        end -= start;
        start = 0;
        if (end == window.Length)
        {
            if (end >= LongestToken)
            {
                throw Markup.TooLong(LongestToken, "byte");
            }

            Array.Resize(ref window, Math.Min(WindowGrowth * end, LongestToken));
        }

        while (end < window.Length && !isAtEnd)
        {
            int count = RawBytes.Read(lines, window.AsSpan(end));
            end += count;
            isAtEnd = count == 0;
        }
    }

    // Each of the following gives the length of what it has read, or HtmlTag.Incomplete.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ReadText(ReadOnlySpan<byte> html)
    {
        int length = html.IndexOf((byte)'<');
        if (length < 0 && !isAtEnd)
        {
            return HtmlTag.Incomplete;
        }

        ReadOnlySpan<byte> text = length < 0 ? html : html[..length];
        handler.Text(text);
        return text.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ReadMarkup(ReadOnlySpan<byte> html)
    {
        if (html.Length < ShortestTag)
        {
            return HtmlTag.Incomplete;
        }

        if (html[1] is (byte)'!' or (byte)'?')
        {
            return ReadDeclaration(html);
        }

        bool isEndTag = html[1] == '/';
        int nameStart = isEndTag ? 2 : 1;
        var tag = default(HtmlTag);
        int length = char.IsAsciiLetter((char)html[nameStart]) ? tag.Parse(html, nameStart) : HtmlTag.NoTag;
        if (length == HtmlTag.NoTag)
        {
            return ReadStrayBracket();
        }

        if (length == HtmlTag.Incomplete)
        {
            return HtmlTag.Incomplete;
        }

        if (isEndTag)
        {
            handler.EndTag(tag);
            return length;
        }

        bool isCode = Ascii.EqualsIgnoreCase(tag.Name, "script"u8) || Ascii.EqualsIgnoreCase(tag.Name, "style"u8);
        if (isCode && !tag.IsSelfClosing)
        {
            return LengthOfCode(html, length, tag.Name);
        }

        handler.StartTag(tag);
        return length;
    }

    private int ReadDeclaration(ReadOnlySpan<byte> html)
    {
        ReadOnlySpan<byte> dataOpener = "<![CDATA["u8;
        ReadOnlySpan<byte> dataCloser = "]]>"u8;
        if (html.StartsWith(dataOpener))
        {
            int length = LengthThrough(html, dataCloser);
            if (length != HtmlTag.Incomplete)
            {
                ReadOnlySpan<byte> data = html[dataOpener.Length..(length - dataCloser.Length)];
                handler.LiteralText(Encoding.UTF8.GetString(data.Checked()));
            }

            return length;
        }

        if (html.StartsWith("<!--"u8))
        {
            return ReadComment(html);
        }

        ReadOnlySpan<byte> inside = html[1..];
        int bracket = inside.IndexOfAny((byte)'<', (byte)'>');
        if (bracket < 0)
        {
            return HtmlTag.Incomplete;
        }

        return inside[bracket] == '>' ? LengthThrough(html, ">"u8) : ReadStrayBracket();
    }

    /// <summary>
    /// Specks are misread as "&lt;!--". That is text if the element around it ends before the comment does.
    /// </summary>
    private int ReadComment(ReadOnlySpan<byte> html)
    {
        int openerLength = "<!--".Length;
        ReadOnlySpan<byte> inside = html[openerLength..];
        int nextTag = inside.IndexOf((byte)'<');
        bool meetsEndTag = nextTag >= 0 && inside[nextTag..].StartsWith("</"u8);
        if (meetsEndTag && html[..(openerLength + nextTag)].IndexOf("-->"u8) < 0)
        {
            // People put a space after the opener when they comment an end tag out.
            if (handler.IsInWord || inside[0] > ' ')
            {
                return ReadStrayBracket();
            }
        }

        return LengthThrough(html, "-->"u8);
    }

    private int ReadStrayBracket()
    {
        handler.LiteralText("<");
        return 1;
    }
}
