using UncertainPS.Formats.Input;

namespace UncertainPS.Formats.Ocr;

/// <summary>The tokens of an HTML file of any length. It is tokenized a window at a time, and each window begins after the last whole tag of the one before.</summary>
internal sealed class HtmlStream(LineReader lines, int windowSize = 1 << 15)
{
    /// <summary>In characters. A page may hold its image inside a tag.</summary>
    public const int LongestToken = 1 << 26;

    private readonly IHtmlLibrary library = PrivateLibraries.Get<IHtmlLibrary>();
    private readonly List<HtmlToken> tokens = [];
    private char[] window = new char[windowSize];

    /// <summary>Where the last token ended; null while the file is being read, and at its end.</summary>
    public long? Line { get; private set; }

    public IEnumerable<HtmlToken> Read()
    {
        using var text = new CharReader(lines);
        long line = 1;
        int held = 0;
        for (bool isLast = false; !isLast; )
        {
            held += text.ReadBlock(window.AsSpan(held));
            isLast = held < window.Length;
            tokens.Clear();
            library.Tokenize(window, held, tokens);
            int whole = isLast
                ? tokens.Count
                : tokens.FindLastIndex(token => token.Kind != HtmlTokenKind.Text && token.End < held) + 1;
            int used = 0;
            for (int i = 0; i < whole; i++)
            {
                int end = Math.Max(used, tokens[i].End);
                Line = line += window.AsSpan(used..end).Count('\n');
                used = end;
                yield return tokens[i];
            }

            Line = null;
            window.AsSpan(used..held).CopyTo(window);
            held -= used;
            if (whole == 0 && !isLast)
            {
                Array.Resize(
                    ref window,
                    held < LongestToken ? (int)Math.Min(8L * held, LongestToken) : throw Markup.TooLong(LongestToken)
                );
            }
        }
    }
}
