using System.Buffers;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Unicode;

namespace UncertainPS.Formats.Speech.LanguageModels;

/// <summary>Joins a language model's tokens into text, and cuts that into words.</summary>
/// <remarks>
/// A word's probability is the product of those of the tokens that reach into it. A token that reaches into several
/// words is shared among them, so that together they count it once.
/// </remarks>
internal sealed class ModelText
{
    // A model writes JSON, Markdown and code as well as prose, so these part words even with no space beside them.
    private static readonly SearchValues<char> Separators = SearchValues.Create("\"()[]{}<>*`|=;!?\\\uFFFD");

    private readonly List<ModelToken> tokens;
    private readonly string text;

    // The characters that each token has a byte of.
    private readonly (int Start, int End)[] extents;

    private ModelText(List<ModelToken> tokens)
    {
        this.tokens = tokens;
        extents = new (int, int)[tokens.Count];
        var bytes = new List<byte>();
        Decoder decoder = Encoding.UTF8.GetDecoder();
        var decoded = new StringBuilder();
        for (int i = 0; i < tokens.Count; i++)
        {
            int start = decoded.Length;
            char[] characters = new char[Encoding.UTF8.GetMaxCharCount(tokens[i].Bytes.Length)];
            int count = decoder.GetChars(tokens[i].Bytes, characters, flush: false);
            decoded.Append(characters, 0, count);
            bytes.AddRange(tokens[i].Bytes);

            // The decoder holds back a character that the next token finishes.
            bool isUnfinished = EndsInsideCharacter(CollectionsMarshal.AsSpan(bytes));
            extents[i] = (start, isUnfinished ? decoded.Length + 1 : decoded.Length);
        }

        text = decoded.ToString();
    }

    public static List<SpokenWord> WordsOf(List<ModelToken> tokens) =>
        new ModelText(tokens.FindAll(token => !IsControlToken(token.Bytes))).Words();

    /// <summary>Such as the token that ends an answer.</summary>
    private static bool IsControlToken(ReadOnlySpan<byte> token) => token.StartsWith("<|"u8) && token.EndsWith("|>"u8);

    private static bool EndsInsideCharacter(ReadOnlySpan<byte> utf8) =>
        !utf8.IsEmpty && Rune.DecodeLastFromUtf8(utf8, out _, out _) == OperationStatus.NeedMoreData;

    private static bool IsSeparator(string text, int at)
    {
        char character = text[at];
        if (character is ',' or ':')
        {
            // As in 1,200 and 9:45.
            bool isInNumber =
                at > 0 && at + 1 < text.Length && char.IsDigit(text[at - 1]) && char.IsDigit(text[at + 1]);
            return !isInNumber;
        }

        if (char.IsWhiteSpace(character) || Separators.Contains(character))
        {
            return true;
        }

        // Dashes, curly quotes and the marks of other scripts, but not an apostrophe or a hyphen.
        return !char.IsAscii(character)
            && char.IsPunctuation(character)
            && character is not ('\u2019' or '\u2010' or '\u2011');
    }

    /// <summary>The words of a text, without the punctuation around them.</summary>
    /// <param name="breaks">Places where a word ends although no separator follows.</param>
    private static List<(int Start, int End)> Cut(string text, HashSet<int> breaks)
    {
        var words = new List<(int Start, int End)>();
        int start = 0;
        for (int at = 0; at <= text.Length; at++)
        {
            bool isSeparator = at == text.Length || IsSeparator(text, at);
            if (isSeparator || breaks.Contains(at))
            {
                (int first, int end) = SpokenText.CoreOf(text.AsSpan(start, at - start));
                if (end > first)
                {
                    words.Add((start + first, start + end));
                }

                start = isSeparator ? at + 1 : at;
            }
        }

        return words;
    }

    private List<SpokenWord> Words()
    {
        List<(int Start, int End)> ranges = Cut(text, UnspacedBreaks());
        List<int>[] tokensOfWord = TokensOfWords(ranges);
        int[] wordCounts = new int[tokens.Count];
        foreach (int token in tokensOfWord.SelectMany(own => own))
        {
            wordCounts[token]++;
        }

        var words = new List<SpokenWord>();
        for (int i = 0; i < ranges.Count; i++)
        {
            List<int> own = tokensOfWord[i];
            double probability = 1;
            foreach (int token in own)
            {
                probability *= Confidence.Share(tokens[token].Probability, wordCounts[token]);
            }

            var word = new SpokenWord(text[ranges[i].Start..ranges[i].End], probability, start: null, end: null);
            if (own.Count == 1 && wordCounts[own[0]] == 1)
            {
                AddAlternatives(word, own[0]);
            }

            words.Add(word);
        }

        return words;
    }

    /// <summary>Chinese and Japanese have no spaces, so there each token that is whole characters is a word.</summary>
    private HashSet<int> UnspacedBreaks()
    {
        var breaks = new HashSet<int>();
        for (int i = 1; i < extents.Length; i++)
        {
            int at = extents[i].Start;
            bool isBetweenCharacters = extents[i - 1].End == at && at > 0 && at < text.Length;
            if (isBetweenCharacters && (Scripts.IsUnspaced(text.AsSpan(at)) || IsAfterUnspaced(at)))
            {
                breaks.Add(at);
            }
        }

        return breaks;
    }

    private bool IsAfterUnspaced(int at)
    {
        Rune.DecodeLastFromUtf16(text.AsSpan(0, at), out _, out int length);
        return Scripts.IsUnspaced(text.AsSpan(at - length));
    }

    private List<int>[] TokensOfWords(List<(int Start, int End)> ranges)
    {
        var tokensOfWord = new List<int>[ranges.Count];
        int first = 0;
        for (int word = 0; word < ranges.Count; word++)
        {
            while (extents[first].End <= ranges[word].Start)
            {
                first++;
            }

            int end = first;
            while (end < extents.Length && extents[end].Start < ranges[word].End)
            {
                end++;
            }

            tokensOfWord[word] = [.. Enumerable.Range(first, end - first)];
        }

        return tokensOfWord;
    }

    /// <summary>Adds the rivals of a word's only token that would be one word in its place.</summary>
    private void AddAlternatives(SpokenWord word, int token)
    {
        // Directly after a word, a rival with no space before it would be part of that word.
        int start = extents[token].Start;
        bool followsWord = start > 0 && char.IsLetterOrDigit(text[start - 1]) && !IsAfterUnspaced(start);
        foreach (ModelToken rival in tokens[token].Rivals)
        {
            bool isSame = rival.Bytes.AsSpan().SequenceEqual(tokens[token].Bytes);
            if (isSame || !Utf8.IsValid(rival.Bytes) || IsControlToken(rival.Bytes))
            {
                continue;
            }

            string other = Encoding.UTF8.GetString(rival.Bytes);
            List<(int Start, int End)> ranges = Cut(other, breaks: []);
            if (ranges.Count == 1 && (!followsWord || IsSeparator(other, 0) || Scripts.IsUnspaced(other)))
            {
                word.Alternatives.Add(new Alternative(other[ranges[0].Start..ranges[0].End], rival.Probability));
            }
        }
    }
}
