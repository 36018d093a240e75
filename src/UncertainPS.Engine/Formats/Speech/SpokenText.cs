using System.Globalization;
using System.Text;
using UncertainPS.Text;

namespace UncertainPS.Formats.Speech;

/// <summary>The one path from a recogniser's words to a document of tokens.</summary>
internal static class SpokenText
{
    public static DocumentDraft ToDraft(string id, IEnumerable<SpokenWord> words)
    {
        var draft = new DocumentDraft(id) { Kind = SymbolKind.Tokens };
        foreach (SpokenWord word in words)
        {
            Add(word, draft);
        }

        return draft;
    }

    /// <summary>The words of a text, without the punctuation around them.</summary>
    public static string[] Tokens(string text)
    {
        string[] words = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return [.. words.Select(WithoutPunctuation).Where(word => word.Length > 0)];
    }

    /// <summary>
    /// Where the words lie in running text. Chinese and Japanese show no breaks between words, so each of their
    /// characters is one.
    /// </summary>
    public static IEnumerable<Range> WordRanges(string text)
    {
        int start = 0;
        int at = 0;
        while (at < text.Length)
        {
            int end = at + StringInfo.GetNextTextElementLength(text, at);
            bool isSpace = char.IsWhiteSpace(text[at]);
            if (isSpace || Scripts.IsUnspaced(text.AsSpan(at)))
            {
                if (at > start)
                {
                    yield return start..at;
                }

                if (!isSpace)
                {
                    yield return at..end;
                }

                start = end;
            }

            at = end;
        }

        if (at > start)
        {
            yield return start..at;
        }
    }

    /// <summary>The text with a space between any two of its <see cref="WordRanges"/>.</summary>
    public static string WithWordsApart(string text)
    {
        var spaced = new StringBuilder();
        int done = 0;
        foreach (Range word in WordRanges(text))
        {
            if (done > 0 && word.Start.Value == done)
            {
                spaced.Append(' ');
            }

            spaced.Append(text.AsSpan(done..word.End));
            done = word.End.Value;
        }

        return spaced.Append(text.AsSpan(done)).ToString();
    }

    /// <summary>The words of a phrase that has a confidence and times only as a whole.</summary>
    public static List<SpokenWord> WordsOf(string text, double probability, double? start, double? end) =>
        [.. WordRanges(text).Select(range => new SpokenWord(text[range], probability, start, end))];

    /// <summary>The part of a word that is left without the punctuation around it.</summary>
    public static (int Start, int End) CoreOf(ReadOnlySpan<char> word)
    {
        int start = 0;
        while (start < word.Length && IsPunctuation(word[start]) && !BeginsNumber(word[start..]))
        {
            start++;
        }

        int end = word.Length;
        while (end > start && IsPunctuation(word[end - 1]))
        {
            end--;
        }

        return (start, end);
    }

    /// <summary>False for white space and punctuation.</summary>
    public static bool HasTokens(string text) => Tokens(text).Length > 0;

    private static void Add(SpokenWord word, DocumentDraft draft)
    {
        if (word.IsGap)
        {
            draft.EndPosition();
            return;
        }

        string[] tokens = Tokens(word.Text);
        var location = new Location
        {
            StartTime = word.Start,
            EndTime = word.End,
            Label = word.Speaker,
        };
        draft.Locate(draft.Length, tokens.Length, location);
        double probability = Confidence.Share(Confidence.OfReading(word.Probability), tokens.Length);
        foreach (string token in tokens)
        {
            draft.AddChoice(token, probability);
            if (tokens.Length == 1)
            {
                AddAlternatives(word, draft);
            }

            draft.EndPosition();
        }
    }

    private static void AddAlternatives(SpokenWord word, DocumentDraft draft)
    {
        foreach (Alternative alternative in word.Alternatives)
        {
            // One of several words would shift the positions after it.
            string[] tokens = Tokens(alternative.Text);
            if (tokens.Length == 1)
            {
                draft.AddChoice(tokens[0], alternative.Probability);
            }
        }
    }

    private static string WithoutPunctuation(string word)
    {
        (int start, int end) = CoreOf(word);
        return word[start..end];
    }

    // The sign of -5 and the point of .5 are part of the number.
    private static bool BeginsNumber(ReadOnlySpan<char> text) => text is ['-' or '.', >= '0' and <= '9', ..];

    // The exceptions are spoken, or stand for a word that was masked.
    private static bool IsPunctuation(char character) =>
        (char.IsPunctuation(character) && character is not ('%' or '#' or '&' or '@' or '*'))
        || Scripts.IsDirectionMark(character);
}
