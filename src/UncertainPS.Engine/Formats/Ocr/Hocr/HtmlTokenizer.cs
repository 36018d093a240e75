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
        int at = tagLength;
        while (true)
        {
            int skipped = html[at..].IndexOf("</"u8);
            if (skipped < 0 || at + skipped + 2 + name.Length > html.Length)
            {
                return HtmlTag.Incomplete;
            }

            at += skipped;
            if (Ascii.EqualsIgnoreCase(html.Slice(at + 2, name.Length), name))
            {
                return at;
            }

            at += 2;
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

            Array.Resize(ref window, Math.Min(4 * end, LongestToken));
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
        if (html.Length < 3)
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
        if (length <= HtmlTag.Incomplete)
        {
            return length == HtmlTag.NoTag ? ReadStrayBracket() : HtmlTag.Incomplete;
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

        int bracket = html[1..].IndexOfAny((byte)'<', (byte)'>') + 1;
        if (bracket == 0)
        {
            return HtmlTag.Incomplete;
        }

        return html[bracket] == '>' ? bracket + 1 : ReadStrayBracket();
    }

    /// <summary>
    /// Specks are misread as "&lt;!--". That is text if the element around it ends before the comment does.
    /// </summary>
    private int ReadComment(ReadOnlySpan<byte> html)
    {
        const int OpenerLength = 4;
        int nextTag = html[1..].IndexOf((byte)'<') + 1;
        bool closesFirst = nextTag == 0 || LengthThrough(html[..nextTag], "-->"u8) != HtmlTag.Incomplete;
        if (!closesFirst && html[nextTag..].StartsWith("</"u8))
        {
            // People put a space after the opener when they comment an end tag out.
            if (handler.IsInWord || html[OpenerLength] > ' ')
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
