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

    /// <summary>False for white space and punctuation.</summary>
    public static bool HasTokens(string text) => Tokens(text).Length > 0;

    private static void Add(SpokenWord word, DocumentDraft draft)
    {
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
        ReadOnlySpan<char> rest = word;
        while (!rest.IsEmpty && IsPunctuation(rest[0]) && !BeginsNumber(rest))
        {
            rest = rest[1..];
        }

        while (!rest.IsEmpty && IsPunctuation(rest[^1]))
        {
            rest = rest[..^1];
        }

        return rest.ToString();
    }

    // The sign of -5 and the point of .5 are part of the number.
    private static bool BeginsNumber(ReadOnlySpan<char> text) => text is ['-' or '.', >= '0' and <= '9', ..];

    // The exceptions are spoken, or stand for a word that was masked.
    private static bool IsPunctuation(char character) =>
        char.IsPunctuation(character) && character is not ('%' or '#' or '&' or '@' or '*');
}
