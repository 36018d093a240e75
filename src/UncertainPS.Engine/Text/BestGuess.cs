using System.Text;

namespace UncertainPS.Text;

/// <summary>The likeliest symbol of each position in a stretch of text.</summary>
internal static class BestGuess
{
    /// <summary>Stands for a position where no symbol is possible.</summary>
    private const string Unknown = "?";

    public static string Of(TextBlock text, int start, int end, SymbolKind kind)
    {
        var guess = new StringBuilder(end - start);
        for (int position = start; position < end; position++)
        {
            if (position > start)
            {
                guess.Append(Separator(kind));
            }

            guess.Append(At(text, position));
        }

        return guess.ToString();
    }

    public static string At(TextBlock text, int position)
    {
        ReadOnlySpan<Choice> choices = text.Distribution(position);
        return choices.IsEmpty ? Unknown : text.Alphabet[choices[0].Symbol];
    }

    public static string Separator(SymbolKind kind) => (kind & SymbolKind.AnyTokens) != 0 ? " " : "";
}
